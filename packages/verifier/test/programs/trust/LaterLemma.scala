// A lemma is used without being called, wherever it stands.
import stainless.annotation._
import stainless.lang._

object LaterLemma {
  @opaque
  def double(n: BigInt): BigInt = 2 * n

  def four(n: BigInt): Boolean = (double(double(n)) == 4 * n).holds

  def two(n: BigInt): Boolean = {
    unfold(double(n))
    double(n) == 2 * n
  }.holds
}
