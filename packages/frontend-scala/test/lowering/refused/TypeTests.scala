import stainless.annotation.*

object LocalObject {
  sealed trait Token
  def isMine(other: Token): Boolean = {
    case object Mark extends Token
    other match { case Mark => true; case _ => false }
  }
}

object ClassOfLocalObject {
  sealed trait Token
  def isMine(other: Token): Boolean = {
    object Kinds { case class Mark() extends Token }
    other.isInstanceOf[Kinds.Mark]
  }
}

object IgnoredSecondParent {
  sealed trait Node
  sealed trait Leaf extends Node
  sealed trait Marked extends Node
  @ignore class Both extends Marked with Leaf
  def isLeaf(node: Node): Boolean = node.isInstanceOf[Leaf]
}
