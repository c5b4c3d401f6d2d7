// Each call makes a new closure, so even a call is not equal to itself.
import leon.collection._
import leon.lang._

object FreshClosures {
  def adder(n: BigInt): BigInt => BigInt = x => x + n
  def isIn[A](a: A, xs: List[A]): Boolean = xs.contains(a)
  def absurd: Boolean = (adder(1) == adder(1)).holds
  def absurdInList: Boolean = isIn(adder(1), List(adder(1))).holds
  def results: Boolean = (adder(1)(2) == 3).holds
}
