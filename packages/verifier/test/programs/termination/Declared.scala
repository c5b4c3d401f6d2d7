// A given measure is used as it is, right or wrong.
import leon.lang._

object Declared {
  def ninetyOne(n: BigInt): BigInt = {
    decreases(if (n > 100) BigInt(0) else 101 - n)
    if (n > 100) n - 10 else ninetyOne(ninetyOne(n + 11))
  } ensuring (r => r == (if (n > 100) n - 10 else BigInt(91)))

  def wrongMeasure(n: BigInt, m: BigInt): BigInt = {
    decreases(m)
    if (n <= 0) n else wrongMeasure(n - 1, m)
  }
}
