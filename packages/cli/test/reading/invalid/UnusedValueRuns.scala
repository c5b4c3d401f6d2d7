// On the JVM the value is computed although nothing reads it, and the division throws.
object UnusedValueRuns {
  def check: Int = { val zero = 0; val unused = 1 / zero; 2 }
}
