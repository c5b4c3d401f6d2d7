// In a generic function too, a quantifier ranges over the values that can exist.
import leon.lang._

object QuantifierOverInvariant {
  case class Positive(n: BigInt) {
    require(n > 0)
  }

  def all[A](p: A => Boolean): Boolean = forall((a: A) => p(a))
  def absurd: Boolean = (!all[Positive](_.n > 0)).holds
  def direct: Boolean = forall((p: Positive) => p.n > 0).holds
}
