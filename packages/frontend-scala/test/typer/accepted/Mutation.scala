import stainless.lang._

object Mutation {
  def find(a: Array[Int], wanted: Int): Int = {
    var i = 0
    (while (i < a.length) {
      decreases(a.length - i)
      if (a(i) == wanted) return i
      i += 1
    }).invariant(0 <= i && i <= a.length)
    -1
  }

  def counts(n: Int): BigInt = {
    var (total, steps) = (BigInt(0), 0)
    def add(k: BigInt): Unit = { total += k; steps = steps + 1 }
    val cells = new Array[Long](n)
    cells(0) = 1
    cells(steps) *= 2
    n match {
      case 0 => add(1)
      case _ => total > 0
    }
    def even(k: Int): Boolean = k == 0 || odd(k - 1)
    def odd(k: Int): Boolean = k != 0 && even(k - 1)
    total
  }

  def bits(b: Byte, c: Char, l: Long): Long = {
    val small: Byte = -128
    val mixed = (b & 0xff) << l | ~c >>> small
    mixed + l.toInt.toShort + Int.MaxValue
  }
}
