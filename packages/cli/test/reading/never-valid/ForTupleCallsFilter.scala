// Scala 3.3 calls withFilter for a tuple pattern too, so the result is 0, and the assertion fails.
object ForTupleCallsFilter {
  case class Box(pair: (Int, Int)) {
    def withFilter(p: ((Int, Int)) => Boolean): Box = Box((0, 0))
    def map(f: ((Int, Int)) => Int): Int = f(pair)
  }
  def check: Unit = assert((for ((a, b) <- Box((1, 2))) yield a) == 1)
}
