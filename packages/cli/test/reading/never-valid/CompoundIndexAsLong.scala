// On the JVM the index is read as a Long.
object CompoundIndexAsLong {
  case class A(n: Int) { def apply(i: Long) = 0; def update(i: Long, v: Int): Long = i }
  def r: Long = { val a = A(1); a(0xFFFFFFFF) += 0 }
  def check: Unit = assert(r == -1L)
}
