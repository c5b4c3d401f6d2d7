// On the JVM the function is applied outside its domain.
import stainless.lang.*
import stainless.annotation.*
object PartialFunctionCopied {
  def r = { val f = PartialFunction((x: Int) => { require(x > 0); x }); f.copy(pre = (_: Int) => true)(0) }
}
