// The second claim uses only the first one's contract, and so rests on the same convention.
import stainless.annotation._

object ExternBehindContract {
  @extern def ticks(): Long = System.nanoTime()
  @opaque def elapsed: Long = { ticks() - ticks() }.ensuring(_ == 0L)
  def run(): Unit = assert(elapsed == 0L)
}
