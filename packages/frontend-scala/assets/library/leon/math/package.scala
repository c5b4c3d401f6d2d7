package leon

package object math {
  def min(a: Int, b: Int): Int = if (a <= b) a else b
  def max(a: Int, b: Int): Int = if (a >= b) a else b
  def min(a: BigInt, b: BigInt): BigInt = if (a <= b) a else b
  def max(a: BigInt, b: BigInt): BigInt = if (a >= b) a else b
  def abs(n: BigInt): BigInt = if (n < 0) -n else n
}
