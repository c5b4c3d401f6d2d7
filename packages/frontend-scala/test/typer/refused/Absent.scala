import leon.instrumentation._
import leon.lang.xlang._
import leon.util.Random

object Absent {
  def cost = steps
  def random = Random.nextInt
  def any = epsilon((n: Int) => true)
  def boxed = 1.equals(1L)

  trait Two { def f(n: Int): Int; def g(n: Int): Int }
  def two: Two = n => n
}
