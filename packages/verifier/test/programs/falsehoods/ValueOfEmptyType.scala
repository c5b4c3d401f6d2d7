// A call that never returns does not show that its type has a value.
import leon.lang._
import leon.lang.synthesis._

object ValueOfEmptyType {
  case class Never(n: BigInt) {
    require(n < n)
  }

  def never(n: BigInt): Never = never(n + 1)
  def absurd: Boolean = (never(0).n == 7).holds

  def any[A]: A = choose((a: A) => true)
  def indirectly: Never = any[Never]
  def absurdByChoice: Boolean = (indirectly.n == 7).holds
}
