package scala.math {
  def min(a: Int, b: Int): Int = if (a <= b) a else b
  def min(a: Long, b: Long): Long = if (a <= b) a else b
  def max(a: Int, b: Int): Int = if (a >= b) a else b
  def max(a: Long, b: Long): Long = if (a >= b) a else b

  /** As on the JVM, the least value stays negative. */
  def abs(n: Int): Int = if (n < 0 && n != Int.MinValue) -n else n
  def abs(n: Long): Long = if (n < 0L && n != Long.MinValue) -n else n
}

package scala {
  object Math {
    def min(a: Int, b: Int): Int = math.min(a, b)
    def min(a: Long, b: Long): Long = math.min(a, b)
    def max(a: Int, b: Int): Int = math.max(a, b)
    def max(a: Long, b: Long): Long = math.max(a, b)
    def abs(n: Int): Int = math.abs(n)
    def abs(n: Long): Long = math.abs(n)
  }
}
