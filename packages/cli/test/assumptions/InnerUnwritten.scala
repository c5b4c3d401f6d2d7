// On the JVM the inner function throws.
object InnerUnwritten {
  def r = { def g: Int = ???; g }
}
