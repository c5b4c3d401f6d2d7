// On the JVM the function that is passed gives two results, and the assertion fails.
import stainless.annotation._

object ExternInLambda {
  @extern def ticks(): Long = System.nanoTime()
  def steady(clock: () => Long): Unit = assert(clock() == clock())
  def run(): Unit = steady(() => ticks())
}
