// On the JVM the function is applied outside its domain.
import stainless.lang.*
import stainless.annotation.*
object PartialFunctionTakenApart {
  def r = { PartialFunction((x: Int) => { require(x > 0); x }) match { case ~>(p, g) => g(0) } }
}
