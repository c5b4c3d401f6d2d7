// On the JVM the method of Q overrides +.
object EncodedOperatorName {
  sealed class P { def +(x: Int): Int = 1 }
  class Q extends P { def $plus(x: Int): Int = 2 }
  def r = (new Q: P) + 1
}
