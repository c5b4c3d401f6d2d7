import leon.annotation._
import leon.collection._
import leon.lang._

object Recursion {
  sealed abstract class Expr
  case class Number(value: BigInt) extends Expr
  case class Sum(terms: List[Expr]) extends Expr
  case class Scoped(first: Statement, result: Expr) extends Expr

  sealed abstract class Statement
  case object Skip extends Statement
  case class Show(shown: Expr, next: Statement) extends Statement

  def nodes(e: Expr): BigInt = (e match {
    case Number(_)    => BigInt(1)
    case Sum(terms)   => 1 + nodesOfAll(terms)
    case Scoped(s, r) => 1 + nodesOfStatement(s) + nodes(r)
  }) ensuring (_ > 0)

  def nodesOfAll(es: List[Expr]): BigInt = (es match {
    case Nil()         => BigInt(0)
    case Cons(e, rest) => nodes(e) + nodesOfAll(rest)
  }) ensuring (_ >= 0)

  def nodesOfStatement(s: Statement): BigInt = (s match {
    case Skip          => BigInt(0)
    case Show(e, rest) => nodes(e) + nodesOfStatement(rest)
  }) ensuring (_ >= 0)

  case class Rose(label: BigInt, children: List[Rose])

  def relabel(r: Rose): Rose = Rose(r.label + 1, r.children.map(c => relabel(c)))

  def keepsLabel(r: Rose): Boolean = (relabel(r).label > r.label).holds

  def isEven(n: BigInt): Boolean = {
    require(n >= 0)
    n == 0 || isOdd(n - 1)
  } ensuring (_ == (n % 2 == 0))

  def isOdd(n: BigInt): Boolean = {
    require(n >= 0)
    n != 0 && isEven(n - 1)
  } ensuring (_ == (n % 2 == 1))

  def merge(xs: List[BigInt], ys: List[BigInt]): List[BigInt] = ((xs, ys) match {
    case (Nil(), _)                             => ys
    case (_, Nil())                             => xs
    case (Cons(x, rest), Cons(y, _)) if x <= y => Cons(x, merge(rest, ys))
    case (_, Cons(y, rest))                     => Cons(y, merge(xs, rest))
  }) ensuring (_.content == xs.content ++ ys.content)

  def bySelectors[A](xs: List[A]): BigInt = {
    if (xs.isEmpty) BigInt(0) else 1 + bySelectors(xs.tail)
  } ensuring (_ == xs.size)

  def countDown(n: Int): Int = {
    require(n >= 0)
    if (n == 0) 0 else countDown(n - 1)
  } ensuring (_ == 0)

  def below(xs: List[BigInt], pivot: BigInt): List[BigInt] = (xs match {
    case Nil()         => Nil[BigInt]()
    case Cons(x, rest) => if (x < pivot) Cons(x, below(rest, pivot)) else below(rest, pivot)
  }) ensuring (_.size <= xs.size)

  def minima(xs: List[BigInt]): BigInt = {
    decreases(xs.size)
    xs match {
      case Nil()         => BigInt(0)
      case Cons(x, rest) => 1 + minima(below(rest, x))
    }
  } ensuring (_ >= 0)

  def underTrue(n: BigInt): Boolean = {
    require(true)
    if (true) n <= 0 || (true && underTrue(n - 1)) else false
  }

  def counter[A]: List[A] => BigInt = {
    case Nil()         => BigInt(0)
    case Cons(_, rest) => 1 + counter[A](rest)
  }

  def noneOf[A]: Boolean = Nil[A]().isEmpty

  def hiddenType: Boolean = (noneOf[BigInt] && noneOf[Boolean]).holds

  def appendNothing[A](xs: List[A]): Unit = {
    xs match {
      case Nil()         => ()
      case Cons(_, rest) => appendNothing(rest)
    }
  } ensuring (_ => xs ++ Nil[A]() == xs)
}
