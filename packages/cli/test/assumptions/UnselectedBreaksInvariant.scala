// On the JVM nothing checks an @invariant, and the assertion fails.
import stainless.annotation.*

object UnselectedBreaksInvariant {
  case class Count(n: Int) { @invariant def isPositive: Boolean = n > 0 }
  def none: Count = Count(0)
  def check: Unit = assert(none.n > 0)
}
