// A generic function can pass on only what it was given.
import leon.collection._
import leon.lang._

object UnderLambdas {
  case class Tree(label: BigInt, children: List[Tree])

  def mirror(tree: Tree): Tree = Tree(tree.label, tree.children.map(mirror).reverse)
  def total(tree: Tree): BigInt = tree.children.foldLeft(tree.label)((sum, c) => sum + total(c))
}
