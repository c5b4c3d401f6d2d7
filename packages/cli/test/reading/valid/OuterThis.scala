// In the anonymous subclass, self and Counter.this are the outer instance, and the rest is its own.
object OuterThis {
  sealed abstract class Counter { self =>
    private def secret: Int = n + 10
    def n: Int = 0
    def twice: Int = 2 * n
    def seen: (Int, Int, Int, Int) = (0, 0, 0, 0)
    final def next: Counter = new Counter {
      override def n: Int = 1
      override def seen: (Int, Int, Int, Int) = (self.n, Counter.this.twice, secret, this.twice)
    }
  }
  case object Zero extends Counter
  def check(): Unit = assert(Zero.next.seen == (0, 0, 10, 2))
}
