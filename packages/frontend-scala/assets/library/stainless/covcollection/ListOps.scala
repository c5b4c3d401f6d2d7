package stainless.covcollection

import stainless.lang.Map
import stainless.lang.StaticChecks._

object ListOps {
  def flatten[T](ls: List[List[T]]): List[T] = ls.flatMap(l => l)

  def sum(l: List[BigInt]): BigInt = l.foldLeft(BigInt(0))(_ + _)

  def noDuplicate[T](l: List[T]): Boolean = l match {
    case Nil     => true
    case x :: xs => !xs.contains(x) && noDuplicate(xs)
  }

  def isSorted(l: List[BigInt]): Boolean = l match {
    case Nil     => true
    case x :: xs => xs.isEmpty || (x <= xs.head && isSorted(xs))
  }

  def sorted(l: List[BigInt]): List[BigInt] = {
    l match {
      case Nil     => l
      case x :: xs => insertSorted(x, sorted(xs))
    }
  }.ensuring(res => isSorted(res) && res.bsize == l.bsize)

  private def insertSorted(v: BigInt, l: List[BigInt]): List[BigInt] = {
    require(isSorted(l))
    l match {
      case x :: xs if x < v => x :: insertSorted(v, xs)
      case _                => v :: l
    }
  }.ensuring(res => isSorted(res) && res.bsize == l.bsize + 1)

  def toMap[K, V](l: List[(K, V)]): Map[K, V] = l.foldLeft(Map.empty[K, V])(_ + _)
}
