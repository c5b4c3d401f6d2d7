import leon.collection._

object Types {
  sealed abstract class Tree
  case class Leaf(n: Int) extends Tree
  case class Other()

  def result(n: BigInt): Boolean = n + 1
  def narrowing(n: Int): Byte = n
  def tooLarge: Byte = 128
  def condition = if (1) true else false
  def branches(c: Boolean): Int = if (c) "one" else false
  def elements: List[Int] = List(1, true)
  def invariant(leaves: List[Leaf]): List[Tree] = leaves
  def incomparable(t: Tree, n: Int) = t == Other() || n != "n"
  def operands(n: Int) = n - true
  def recursive(n: Int) = if (n == 0) 0 else recursive(n - 1)
  def untyped = x => x
  def arity(xs: List[Int]) = xs.foldLeft(0)(x => x)
  def bounded[T <: Tree](t: T) = t
  def outOfBounds = (bounded(1), bounded[Other](Other()))
  def kinds(xs: List, ys: List[Int, Int]) = 0
  def assigned(n: Int) = { n = 1 }
  def returns(n: Int) = { return n }
  def abstractClass = new Tree
  def computed(n: Int): BigInt = n
  type Loop = List[Loop]
  def cyclicBound[A <: B, B <: A](a: A) = a.size
}
