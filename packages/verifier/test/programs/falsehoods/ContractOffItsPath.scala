// The call is not made where n is negative, so its contract says nothing there.
import leon.lang._

object ContractOffItsPath {
  def natural(n: BigInt): BigInt = {
    require(n >= 0)
    n
  } ensuring (_ >= 0)

  def absurd(n: BigInt): Boolean = {
    val m = if (n >= 0) natural(n) else n
    m >= 0
  }.holds
}
