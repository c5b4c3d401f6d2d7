// On the JVM the argument runs after the assignment and gives 5, so the assertion fails.
object InlineArgumentRunsClosure {
  def check: Unit = {
    var n = 0
    val read = () => n
    inline def late(inline x: Int): Int = { require(n == 0); n = 5; x }
    val r = late(read())
    assert(r == 0)
  }
}
