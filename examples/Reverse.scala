// Claims with no proof hints. They need induction, and lemmas that nobody wrote down.
import stainless.lang._

object Reverse {
  sealed abstract class Chain
  case class End() extends Chain
  case class Link(value: BigInt, rest: Chain) extends Chain

  def append(xs: Chain, ys: Chain): Chain = xs match {
    case End()         => ys
    case Link(x, rest) => Link(x, append(rest, ys))
  }

  /** Plainly right, and quadratic. */
  def reverse(xs: Chain): Chain = xs match {
    case End()         => End()
    case Link(x, rest) => append(reverse(rest), Link(x, End()))
  }

  /** Linear. */
  def reverseOnto(xs: Chain, done: Chain): Chain = xs match {
    case End()         => done
    case Link(x, rest) => reverseOnto(rest, Link(x, done))
  }

  def fastAgrees(xs: Chain): Boolean = (reverseOnto(xs, End()) == reverse(xs)).holds

  def twiceIsIdentity(xs: Chain): Boolean = (reverse(reverse(xs)) == xs).holds
}
