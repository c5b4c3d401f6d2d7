import stainless.lang._

object Loops {
  def find(a: Array[Int], wanted: Int, unrelated: Int): Int = {
    require(a.length > 0 && unrelated > 0)
    var i = 0
    (while (i < a.length) {
      decreases(a.length - i)
      if (a(i) == wanted) return i
      i += 1
    }).invariant(i >= 0)
    -1
  }.ensuring(_ >= -1)

  def countTwice(step: BigInt): BigInt = {
    require(step > 0)
    var total = BigInt(0)
    def count(): Unit = { total += step }.ensuring(_ => total > old(total))
    count()
    if (step > 1) count()
    total
  }
}
