// The postcondition runs the function again, at the same argument.
import leon.lang._

object RecursionInContract {
  def absurd(n: BigInt): BigInt = n ensuring (r => absurd(n) == r && r > n)
}
