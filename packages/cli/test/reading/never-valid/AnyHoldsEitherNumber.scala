// On the JVM the first branch is boxed as an Int, so the cast throws.
object AnyHoldsEitherNumber {
  def wide(c: Boolean): Long = { val a: Any = if (c) 1 else 2L; a.asInstanceOf[Long] }
  def named(c: Boolean, i: Int): Unit = {
    val either = if (c) i else 2L
    val a: Any = either
    assert(a.isInstanceOf[Long])
  }
}
