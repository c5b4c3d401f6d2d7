import leon.collection._
import leon.lang._

object Trees {

  /** A binary tree with items in its nodes. */
  sealed abstract class Tree[A]
  case class Leaf[A]() extends Tree[A]
  case class Node[A](left: Tree[A], item: A, right: Tree[A]) extends Tree[A]

  /** Swaps left and right, all the way down. */
  def mirror[A](t: Tree[A]): Tree[A] = t match {
    case Leaf()        => Leaf()
    case Node(l, x, r) => Node(mirror(r), x, mirror(l))
  }

  def items[A](t: Tree[A]): List[A] = t match {
    case Leaf()        => Nil()
    case Node(l, x, r) => items(l) ++ (x :: items(r))
  }

  def mirrorTwice[A](t: Tree[A]): Boolean = (mirror(mirror(t)) == t).holds

  def mirrorReverses[A](t: Tree[A]): Boolean = (items(mirror(t)) == items(t).reverse).holds

  def sumTo(n: BigInt): BigInt = {
    require(n >= 0)
    if (n == 0) BigInt(0) else n + sumTo(n - 1)
  } ensuring (_ >= n)

  def collatz(n: BigInt): BigInt =
    if (n <= 1) BigInt(0) else 1 + collatz(if (n % 2 == 0) n / 2 else 3 * n + 1)

  def mean(a: Int, b: Int): Int = {
    require(0 <= a && a <= b)
    a + (b - a) / 2
  }
}
