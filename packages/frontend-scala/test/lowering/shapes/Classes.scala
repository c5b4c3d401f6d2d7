import leon.annotation._
import leon.lang._

object Classes {
  sealed abstract class Tree[A] {
    def size: BigInt
    def isLeaf: Boolean = false
  }
  case class Leaf[A]() extends Tree[A] {
    def size: BigInt = 0
    override def isLeaf: Boolean = true
  }
  case class Node[B](left: Tree[B], item: B, right: Tree[B]) extends Tree[B] {
    require(left.size <= right.size)
    def size: BigInt = left.size + right.size + 1
  }

  def root[A](node: Node[A]): A = node.item

  def isSmall[A](@induct tree: Tree[A], limit: BigInt): Boolean = {
    require(limit > 0)
    val size = tree.size
    val unused = size + 1
    require(size < limit)
    size >= 0 && size <= limit && (tree.isLeaf || size > 0)
  }.holds
}
