import stainless.annotation._
import stainless.equations._
import stainless.lang._

object Equations {
  @opaque def double(n: BigInt): BigInt = n + n
  def reveal(n: BigInt): Unit = unfold(double(n)).ensuring(_ => double(n) == 2 * n)

  def chain(n: BigInt): Unit = {
    (double(n) ==:| reveal(n) |: 2 * n ==:| trivial |: n + n).qed
    assert(double(n) == n + n)
  }

  def falseStep(n: BigInt): Unit =
    (n + 1 ==:| trivial |: n + 2).qed // body assertion
}
