// On the JVM the value reaches the checked function, whose division throws.
import stainless.annotation.*

object LibraryPassesBrokenValue {
  case class Count(n: Int) { @invariant def isPositive: Boolean = n > 0 }
  @library def none: Count = Count(0)
  def share(c: Count): Int = 10 / c.n
  def check: Int = share(none)
}
