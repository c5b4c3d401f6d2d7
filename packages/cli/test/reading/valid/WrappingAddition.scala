// On the JVM an Int wraps and a narrow operand is promoted first, and the assertions hold.
object WrappingAddition {
  def next(n: Int): Int = n + 1
  def check: Unit = {
    assert(next(Int.MaxValue) == Int.MinValue)
    assert(Byte.MaxValue + 1 == 128)
  }
}
