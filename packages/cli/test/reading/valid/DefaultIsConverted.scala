// Where a BigInt is expected of the result, scalac converts the default.
object DefaultIsConverted {
  def count(m: Map[Int, BigInt], k: Int): BigInt = m.getOrElse(k, 0)
  def reset(m: Map[Int, BigInt], k: Int): Map[Int, BigInt] = m + (k -> 0)
  def check(m: Map[Int, BigInt]): Unit = assert(count(reset(m, 1), 1) == 0)
}
