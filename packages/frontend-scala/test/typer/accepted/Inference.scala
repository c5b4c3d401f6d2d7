import leon.lang._
import leon.collection._

object Inference {
  sealed abstract class Tree
  case class Leaf() extends Tree
  case class Node(left: Tree, value: BigInt, right: Tree) extends Tree

  def literals: List[BigInt] = List(1, 2, 3)
  def nested: List[List[BigInt]] = List(List(1), Nil(), Cons(2, Nil()))
  def pairs: Map[BigInt, List[Int]] = Map(BigInt(1) -> Nil(), (BigInt(2), List(3)))
  def openReceiver(xs: List[Int]) = Nil() ++ xs
  def consOntoNil = 1 :: 2 :: Nil()
  def subclassArgument(t: Tree): Boolean = Some(Leaf()) == Some(t) || Set(Leaf()).contains(t)
  def joined(c: Boolean) = if (c) Leaf() else Node(Leaf(), 0, Leaf())
  def joinedInside(c: Boolean): Option[Tree] = {
    if (c) Some(Leaf()) else if (!c) None() else Some(joined(c))
  } ensuring (_.isDefined)
  def joinedTuples(c: Boolean, xs: List[BigInt]) = if (c) (Nil[BigInt](), Leaf()) else (xs, joined(c))
  def folded(xs: List[BigInt]): BigInt = xs.foldLeft(BigInt(0))(_ + _) + xs.foldRight[BigInt](1)(_ * _)
  def foldedToList(xs: List[Int]): List[Int] = xs.foldLeft(List.empty[Int])((acc, x) => x :: acc)
  def mapped(xs: List[(Int, Tree)]) = xs.map { case (n, t) => (t, n + 1) }.filter(_._2 > 0).map(_._1)
  def failing(c: Boolean) = if (c) error("never") else BigInt(1)
  def unimplemented(c: Boolean): Tree = if (c) ??? else Leaf()
  def inferredFirst = later + 1
  def later = BigInt(2)
  def emptyCompared(xs: List[Tree], s: Set[Int]) = xs == Nil() && Set() == s && s != Set.empty
  def comprehension(xs: List[Int], ys: List[Int]) =
    for { x <- xs; if x > 0; y <- ys; z = x + y } yield (x, z)
  def compose[A, B, C](f: A => B, g: B => C): A => C = x => g(f(x))
  def composed: Int => Boolean = compose((x: Int) => x + 1, (y: Int) => y > 0) andThen (!_)
  def curried(a: Int)(b: Int)(c: Int) = a + b + c
  def partly: Int => Int => Int = curried(1)
  def partlyWithUnderscore = curried(1)(2) _
  def constructorAsFunction(xs: List[Int]) = xs.map(Some(_)) ++ xs.map(Some.apply)
  def polymorphicAsFunction(xs: List[Int]): List[Int] = xs.map(same)
  def same[A](a: A): A = a
  def thunk(): Int = 1
  def passThunk: () => Int = thunk
  def fromMap(m: Map[Int, BigInt]) = m.getOrElse(1, 0) + (m + (1 -> BigInt(2)) + ((3, BigInt(4))))(3)
  def orElse(o: Option[List[Int]]) = o.getOrElse(Nil()).size
  def chosen(n: BigInt) = synthesis.choose((x: BigInt, y: BigInt) => x + y == n)._1
  def quantified(f: (Int, Int) => Int) = forall((a: Int, b: Int) => f(a, b) == f(b, a))
  def lambdaBranches(c: Boolean): Int => Int = if (c) x => x else { x => -x }
  def functions: List[Int => Int] = List(_ + 1, x => x * 2)
  def either(c: Boolean): Either[Int, Tree] = if (c) Left(1) else Right(Leaf())
  def tupleOfLambdas: (Int => Int, BigInt) = (x => x, 0)
  def arrayOfLists(n: Int): Array[List[Int]] = Array.fill(n)(Nil())
  def mixedEquality(n: BigInt, b: Byte, l: Long) = n == 0 && 1 != n && b == l && 'a' == 97
}
