// The invariant calls a method, which therefore may not assume it.
import leon.lang._

object InvariantProvesItself {
  case class Positive(n: BigInt) {
    require(absurd)
    def absurd: Boolean = (n > 0).holds
  }

  def make(n: BigInt): Positive = Positive(n)
}
