// The predicate of a choice is known only once it has a witness.
import leon.lang._
import leon.lang.synthesis._

object ChoiceWithoutWitness {
  def between(n: BigInt): BigInt = choose((m: BigInt) => n < m && m < n)
  def absurd(n: BigInt): Boolean = (between(n) == n).holds
  def absurdInPlace(n: BigInt): BigInt = choose((m: BigInt) => m < m) ensuring (_ == n)
}
