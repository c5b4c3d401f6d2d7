// On the JVM the boxed Int fails the extractor's test for a Long.
object ExtractorOnMixture {
  object Positive {
    def unapply(n: Long): Boolean = n > 0
  }

  def check(): Unit = {
    val small = 1
    val large = 2L
    (if (small > 0) small else large) match {
      case Positive() => ()
      case _          => assert(false)
    }
  }
}
