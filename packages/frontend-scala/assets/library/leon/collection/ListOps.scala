package leon.collection

import leon.annotation._
import leon.lang._
import leon.lang.StaticChecks.Ensuring

object ListOps {
  @isabelle.function(term = "List.concat")
  def flatten[T](ls: List[List[T]]): List[T] = ls match {
    case Nil()         => Nil[T]()
    case Cons(l, rest) => l ++ flatten(rest)
  }

  @isabelle.function(term = "List.distinct")
  def noDuplicate[T](l: List[T]): Boolean = l match {
    case Nil()       => true
    case Cons(x, xs) => !xs.contains(x) && noDuplicate(xs)
  }

  def isSorted(ls: List[BigInt]): Boolean = ls match {
    case Nil()       => true
    case Cons(x, xs) => xs.isEmpty || (x <= xs.head && isSorted(xs))
  }

  def sorted(ls: List[BigInt]): List[BigInt] = {
    ls match {
      case Nil()       => Nil[BigInt]()
      case Cons(x, xs) => insertSorted(x, sorted(xs))
    }
  }.ensuring(res => isSorted(res) && res.size == ls.size && res.content == ls.content)

  private def insertSorted(v: BigInt, ls: List[BigInt]): List[BigInt] = {
    require(isSorted(ls))
    ls match {
      case Cons(x, xs) if x < v => Cons(x, insertSorted(v, xs))
      case _                    => Cons(v, ls)
    }
  }.ensuring(res => isSorted(res) && res.size == ls.size + 1 && res.content == ls.content + v)

  def sum(l: List[BigInt]): BigInt = l.foldLeft(BigInt(0))(_ + _)

  def toMap[K, V](l: List[(K, V)]): Map[K, V] = Map.fromList(l)

  implicit class ListBigIntOps(val l: List[BigInt]) {
    def sum: BigInt = ListOps.sum(l)
    def sorted: List[BigInt] = ListOps.sorted(l)
    def isSorted: Boolean = ListOps.isSorted(l)
  }

  implicit class FlattenableListOps[T](val ls: List[List[T]]) {
    def flatten: List[T] = ListOps.flatten(ls)
  }
}
