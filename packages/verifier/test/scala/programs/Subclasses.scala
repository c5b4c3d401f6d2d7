import stainless.collection._
import stainless.lang._

object Subclasses {
  sealed abstract class Tree
  case class Leaf() extends Tree
  case class Node(left: Tree, value: BigInt, right: Tree) extends Tree

  def top(node: Node): BigInt = node match { case Node(_, value, _) => value }

  def leftmost(node: Node): Node = node.left match {
    case inner: Node => leftmost(inner)
    case Leaf()      => node
  }

  def smallest(node: Node): BigInt = top(leftmost(node))

  case class Forest(first: Node, others: List[Node])

  def firstValue(forest: Forest): BigInt = top(forest.first)
  def plant(node: Node, nodes: List[Node]): Forest = Forest(node, nodes.reverse)
  def values(forest: Forest): List[BigInt] = forest.others.map(top)
  def second(forest: Forest): BigInt = if (forest.others.isEmpty) 0 else top(forest.others.head)

  def sum(nodes: List[Node]): BigInt = nodes match {
    case Cons(Node(_, value, _), rest) => value + sum(rest)
    case Nil()                         => 0
  }

  def sumReversed(nodes: List[Node]): BigInt = sum(nodes.reverse)

  def fromFunction(f: BigInt => Node): BigInt = top(f(0))

  def allPositive(nodes: List[Node]): Boolean = nodes.forall(_.value > 0).holds // postcondition

  def blindCast(tree: Tree): BigInt = tree.asInstanceOf[Node].value // cast correctness

  def checkedCast(tree: Tree): BigInt =
    if (tree.isInstanceOf[Leaf]) 0 else tree.asInstanceOf[Node].value

  def noLeafIsANode: Boolean = forall((node: Node) => (node: Tree) != Leaf()).holds

  def walk(start: Node): BigInt = {
    var node = start
    while (node.left.isInstanceOf[Node]) node = node.left.asInstanceOf[Node]
    top(node)
  }
}
