// Only a call that is seen to wait for itself is invalid.
import leon.lang._

object Endless {
  def collatz(n: BigInt): BigInt =
    if (n <= 1) BigInt(0) else 1 + collatz(if (n % 2 == 0) n / 2 else 3 * n + 1)

  def stuck(n: BigInt): BigInt = if (n == 4711) stuck(n) else n
}
