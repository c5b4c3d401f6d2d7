// Each of these ends, and none says why.
import leon.collection._
import leon.lang._

object Measures {
  def gcd(a: BigInt, b: BigInt): BigInt = {
    require(a >= 0 && b >= 0)
    if (b == 0) a else gcd(b, a % b)
  }

  def digits(n: BigInt): BigInt = if (n == 0) BigInt(0) else 1 + digits(n / 10)

  def ackermann(m: BigInt, n: BigInt): BigInt = {
    require(m >= 0 && n >= 0)
    if (m == 0) n + 1
    else if (n == 0) ackermann(m - 1, 1)
    else ackermann(m - 1, ackermann(m, n - 1))
  } ensuring (_ >= 0)

  def search(low: Int, high: Int): Int = {
    require(0 <= low && high < 1000000)
    if (low >= high) low
    else {
      val middle = low + (high - low) / 2
      if (middle % 3 == 0) search(low, middle) else search(middle + 1, high)
    }
  }

  def interleave(xs: List[BigInt], ys: List[BigInt]): List[BigInt] = xs match {
    case Nil()         => ys
    case Cons(x, rest) => Cons(x, interleave(ys, rest))
  }

  def last(xs: List[BigInt]): BigInt = {
    require(!xs.isEmpty)
    if (xs.tail.isEmpty) xs.head else last(xs.tail)
  }

  def sort(xs: List[BigInt]): List[BigInt] = xs match {
    case Nil()         => xs
    case Cons(x, rest) => sort(rest.filter(_ < x)) ++ Cons(x, sort(rest.filter(_ >= x)))
  }

  def firstNegative(a: Array[Int]): Int = {
    var i = 0
    var found = false
    (while (i < a.length && !found) {
      if (a(i) < 0) found = true else i += 1
    }) invariant (i >= 0)
    i
  }

  def ping(n: BigInt): BigInt = pong(n - 5)
  def pong(n: BigInt): BigInt = if (n < 0) n else ping(n + 3)

  sealed abstract class Term
  case class Atom() extends Term
  case class Minus(left: Term, right: Term) extends Term
  case class Plus(left: Term, right: Term) extends Term
  case class Negated(term: Term) extends Term

  def atoms(term: Term): BigInt = term match {
    case Atom()      => 1
    case Minus(a, b) => atoms(Plus(a, Negated(b)))
    case Plus(a, b)  => atoms(a) + atoms(b)
    case Negated(a)  => atoms(a)
  }

  def isEven(n: BigInt): Boolean = n <= 0 || isOdd(n - 1)
  def isOdd(n: BigInt): Boolean = !isEven(n)
}
