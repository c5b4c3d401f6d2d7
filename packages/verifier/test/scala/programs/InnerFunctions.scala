import stainless.collection._
import stainless.lang._

object InnerFunctions {
  def knowsItsPath(n: BigInt, xs: List[BigInt]): BigInt = xs match {
    case Cons(head, _) if head > n =>
      val gap = head - n
      def share(total: BigInt): BigInt = total / gap + xs.head
      share(10)
    case _ => 0
  }

  def knowsItsLambda(n: BigInt): BigInt = {
    val next = (m: BigInt) => m + 1
    def grows: Boolean = (next(n) > n).holds
    0
  }

  def calledBeforeItsGuard(n: BigInt): BigInt = {
    if (n == 0) inverse
    assert(n == n)
    def inverse: BigInt = 1 / n // division by zero
    0
  }

  def seesLaterValues(): BigInt = {
    var divisor = BigInt(1)
    def inverse: BigInt = 1 / divisor // division by zero
    divisor = 0
    inverse
  }

  def afterValues(n: BigInt): BigInt = {
    require(n > 0)
    val half = n / 2
    require(half > 0)
    n / half
  }

  def tooSmall: BigInt = afterValues(1) // precondition

  def claimComesFirst(n: BigInt): Boolean = {
    import stainless.proof._
    (10 / n > 0) because (n != 0) // division by zero
  }

  def capturedByClass(n: BigInt): BigInt = {
    require(n > 0)
    case class Part(total: BigInt) { def share: BigInt = total / n }
    Part(10).share
  }

  def unusedDefault(option: Option[BigInt]): BigInt = {
    require(option.isDefined)
    option.getOrElse(error[BigInt]("undefined"))
  }

  def usedDefault(option: Option[BigInt], n: BigInt): BigInt =
    option.getOrElse(1 / n) // division by zero

  def converted(n: BigInt): BigInt = { require(n > 0); assert(n != 0); 0 }

  def domain: Boolean = {
    val inverse = PartialFunction[BigInt, BigInt] { case n if n != 0 => 6 / n }
    !inverse.pre(0) && inverse(2) == 3
  }.holds
}
