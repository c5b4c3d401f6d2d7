// The first contract follows from the second, which is false.
import leon.lang._

object MutualContracts {
  def absurd(n: BigInt): BigInt = {
    require(n >= 0)
    if (n == 0) BigInt(1) else down(n - 1)
  } ensuring (_ > 0)

  def down(n: BigInt): BigInt = {
    require(n >= 0)
    if (n == 0) BigInt(0) else absurd(n - 1)
  } ensuring (_ > 0)
}
