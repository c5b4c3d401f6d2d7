import leon.annotation._
import leon.collection._
import leon.lang._
import leon.lang.synthesis.choose

/** Each claim is false of the program, but true of a careless translation to HOL. */
object Unsound {
  def variableNamedLikeConstant(rev: List[Int] => List[Int]): Boolean =
    (rev(List(1, 2)) == List(2, 1)).holds

  def noSetHasAll: Boolean = {
    require(forall((s: Set[BigInt]) => !forall((n: BigInt) => s.contains(n))))
    false
  }.holds

  def one: BigInt = choose((n: BigInt) => n > 0)
  def another: BigInt = choose((n: BigInt) => n > 0)
  def choicesAgree: Boolean = (one == another).holds

  def roundsDown(n: BigInt): Boolean = (2 * (n / 2) <= n).holds

  def isUnsigned(n: Int): Boolean = (n >= 0).holds

  def shiftsOut(n: Int): Boolean = ((n << 32) == 0).holds

  def bump(n: BigInt): BigInt = bump(n) + 1
  def bumpIsAbsurd: Boolean = (bump(0) == 7 && bump(0) == 8).holds

  @isabelle.function(term = "%n. n + 1")
  def same(n: BigInt): BigInt = n
  def wrongMapping(n: BigInt): Boolean = (same(n) > n).holds
}
