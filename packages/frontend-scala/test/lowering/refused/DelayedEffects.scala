import stainless.collection._

object DelayedEffects {
  def inLambda(xs: List[Int]): Int = {
    var sum = 0
    xs.map(x => { sum += x; x })
    sum
  }

  def inFill(): Int = {
    var count = 0
    Array.fill(3) { count += 1; count }
    count
  }

  def inGuard(n: Int): Int = {
    var seen = 0
    n match {
      case _ if { seen = 1; false } => 0
      case _                        => seen
    }
  }

  def inPrecondition(a: Array[Int]): Int = {
    a(0) = 1
    require(a(0) == 1)
    0
  }

  def inLazyValue(): Int = {
    var x = 1
    lazy val first = x
    val seen = first
    assert(first == 1)
    x = 2
    first - seen
  }
}
