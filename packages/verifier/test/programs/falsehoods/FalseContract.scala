// A contract that is not proved serves nobody.
import leon.lang._

object FalseContract {
  def zero(n: BigInt): BigInt = BigInt(0) ensuring (_ > 0)
  def absurd(n: BigInt): Boolean = (zero(n) > 0).holds
  def unaffected(n: BigInt): Boolean = (zero(n) == 0).holds
}
