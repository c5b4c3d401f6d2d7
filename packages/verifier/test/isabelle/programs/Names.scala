import leon.lang._

/** Names that Isabelle uses itself. */
object Names {

  /** Not an antiquotation: @{term x}. Not a cartouche: \<close> › ‹. Not a comment: *) (*. Größe. */
  sealed abstract class list
  case object Nil extends list
  case class Cons(value: BigInt, size: BigInt, in: list) extends list

  sealed abstract class Bool
  case object True extends Bool
  case object False extends Bool

  def fst(o: BigInt, id: BigInt): BigInt = o - id

  def rev(end: list): list = end

  def rev_dom(lemma: (BigInt, BigInt)): BigInt = fst(lemma._1, lemma._2)

  def undefined(`a "b" c`: Bool): Boolean = `a "b" c` match {
    case True  => true
    case False => false
  }

  def **(größe: BigInt, x_ : BigInt, value: BigInt): BigInt = größe * x_ + value

  def size(div: list): BigInt = (div match {
    case Nil           => BigInt(0)
    case Cons(_, _, o) => 1 + size(o)
  }) ensuring (_ >= 0)

  def insert(Suc: BigInt, map: Set[BigInt]): Set[BigInt] = (map + Suc) ensuring (_.contains(Suc))
}
