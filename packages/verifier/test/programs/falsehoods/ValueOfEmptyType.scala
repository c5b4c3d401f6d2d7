// A call that never returns does not show that its type has a value.
import leon.lang._

object ValueOfEmptyType {
  case class Never(n: BigInt) {
    require(n < n)
  }

  def never(n: BigInt): Never = never(n + 1)
  def absurd: Boolean = (never(0).n == 7).holds
}
