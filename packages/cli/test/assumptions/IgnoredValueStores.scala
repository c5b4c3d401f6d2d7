// On the JVM the ignored value sets the divisor to zero.
import stainless.lang.*
import stainless.annotation.*
object IgnoredValueStores {
  val a = Array(1)
  @ignore val z = { a(0) = 0 }
  def r: Int = 1 / a(0)
}
