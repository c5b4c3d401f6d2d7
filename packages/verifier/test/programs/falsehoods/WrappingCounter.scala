// At n = Int.MaxValue the counter wraps and never passes n.
import leon.lang._

object WrappingCounter {
  def upTo(i: Int, n: Int): Int = if (i <= n) upTo(i + 1, n) else i
  def absurd(n: Int): Boolean = (upTo(n, n) > n).holds
}
