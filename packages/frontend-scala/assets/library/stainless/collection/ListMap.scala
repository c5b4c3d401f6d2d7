package stainless.collection

import stainless.lang._
import stainless.lang.StaticChecks._

/** A map as a list of entries with distinct keys, which makes induction over it possible. */
case class ListMap[K, V](toList: List[(K, V)]) {
  require(Entries.distinctKeys(toList))

  def isEmpty: Boolean = toList.isEmpty

  def size: Int = toList.isize

  def head: (K, V) = {
    require(!isEmpty)
    toList.head
  }

  def tail: ListMap[K, V] = {
    require(!isEmpty)
    ListMap(toList.tail)
  }

  def get(key: K): Option[V] = Entries.lookUp(toList, key)

  def contains(key: K): Boolean = get(key).isDefined

  def apply(key: K): V = {
    require(contains(key))
    get(key).get
  }

  def keys(): List[K] = Entries.keys(toList)

  def keysOf(value: V): List[K] = Entries.keysOf(toList, value)

  /** Has the same entries, in any order. */
  def eq(other: ListMap[K, V]): Boolean = toList.content == other.toList.content

  def forall(p: ((K, V)) => Boolean): Boolean = toList.forall(p)

  def +(entry: (K, V)): ListMap[K, V] = {
    ListMap(Cons(entry, Entries.without(toList, entry._1)))
  }.ensuring(res => res.get(entry._1) == Some(entry._2) && res.toList.contains(entry))

  def -(key: K): ListMap[K, V] = {
    ListMap(Entries.without(toList, key))
  }.ensuring(res => !res.contains(key) && res.keys().content == keys().content - key)

  def ++(entries: List[(K, V)]): ListMap[K, V] = entries match {
    case Nil()             => this
    case Cons(entry, rest) => (this + entry) ++ rest
  }

  def --(ks: List[K]): ListMap[K, V] = ks match {
    case Nil()           => this
    case Cons(key, rest) => (this - key) -- rest
  }
}

object ListMap {
  def empty[K, V]: ListMap[K, V] = ListMap(List.empty[(K, V)])

  def fromList[K, V](entries: List[(K, V)]): ListMap[K, V] = empty[K, V] ++ entries
}
