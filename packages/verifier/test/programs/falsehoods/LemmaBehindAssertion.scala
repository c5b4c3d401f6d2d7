// The lemma cannot fail only because its assertion throws first, so it is no lemma.
import leon.collection._
import leon.lang._

object LemmaBehindAssertion {
  def twice(xs: List[BigInt]): BigInt = xs match {
    case Nil()         => BigInt(0)
    case Cons(_, rest) => twice(rest) + 2
  }

  def lemma(xs: List[BigInt]): Boolean = {
    assert(twice(xs) < 2000000)
    twice(xs) < 2000000
  }.holds

  def absurd(xs: List[BigInt]): Boolean = (twice(xs) < 2000000).holds
}
