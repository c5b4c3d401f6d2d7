// On the JVM self is the outer counter, whose n is 0.
object OuterSelf {
  trait Counter { self =>
    def n: Int = 0
    def outer: Int = 0
    def next: Counter = new Counter {
      override def n: Int = 1
      override def outer: Int = self.n
    }
  }

  def check(): Unit = assert(new Counter {}.next.outer == 1)
}
