// The lambda is applied to its own argument again, which is no part of a list.
import leon.collection._
import leon.lang._

object LoopThroughLambda {
  def applyTo[A](a: A, f: A => BigInt): BigInt = f(a)
  def spin(xs: List[BigInt]): BigInt = applyTo(xs, (ys: List[BigInt]) => spin(ys) + 1)
  def absurd: Boolean = (spin(Nil()) == 3).holds
}
