// On the JVM the extern function sets the divisor to zero.
import stainless.lang.*
import stainless.annotation.*
object ExternAssigns {
  def r: Int = { var a = 1; @extern def x(): Unit = { a = 0 }; x(); 1 / a }
}
