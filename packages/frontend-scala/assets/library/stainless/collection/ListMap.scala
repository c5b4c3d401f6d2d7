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

object ListMapLemmas {
  def addApplyDifferent[K, V](lm: ListMap[K, V], a: K, b: V, a0: K): Unit = {
    require(lm.contains(a0) && a0 != a)
    Entries.withoutKeepsOthers(lm.toList, a, a0)
  }.ensuring(_ => (lm + ((a, b))).get(a0) == Some(lm(a0)))

  def addStillContains[K, V](lm: ListMap[K, V], a: K, b: V, a0: K): Unit = {
    require(lm.contains(a0))
    if (a0 != a) addApplyDifferent(lm, a, b, a0)
  }.ensuring(_ => (lm + ((a, b))).contains(a0))

  def addStillNotContains[K, V](lm: ListMap[K, V], a: K, b: V, a0: K): Unit = {
    require(!lm.contains(a0) && a0 != a)
  }.ensuring(_ => !(lm + ((a, b))).contains(a0))

  def removeNotPresentStillSame[K, V](lm: ListMap[K, V], a: K): Unit = {
    require(!lm.contains(a))
    Entries.withoutMissing(lm.toList, a)
  }.ensuring(_ => lm - a == lm)

  def addThenRemoveForNewKeyIsSame[K, V](lm: ListMap[K, V], a: K, b: V): Unit = {
    require(!lm.contains(a))
    Entries.withoutMissing(lm.toList, a)
  }.ensuring(_ => lm + ((a, b)) - a == lm)

  def removeCommutative[K, V](lm: ListMap[K, V], a1: K, a2: K): Unit = {
    Entries.withoutCommutes(lm.toList, a1, a2)
  }.ensuring(_ => lm - a1 - a2 == lm - a2 - a1)

  def removeValidProp[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, a: K): Unit = {
    require(lm.forall(p))
    ListSpecs.contentSubsetPreservesForall(lm.toList, Entries.without(lm.toList, a), p)
  }.ensuring(_ => (lm - a).forall(p))

  def addValidProp[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, a: K, b: V): Unit = {
    require(lm.forall(p) && p((a, b)))
    removeValidProp(lm, p, a)
  }.ensuring(_ => (lm + ((a, b))).forall(p))

  def applyForall[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, k: K): Unit = {
    require(lm.forall(p) && lm.contains(k))
    ListSpecs.forallContained(lm.toList, p, (k, lm(k)))
  }.ensuring(_ => p((k, lm(k))))
}

private object Entries {
  def keys[K, V](entries: List[(K, V)]): List[K] = {
    entries match {
      case Nil()             => Nil[K]()
      case Cons(entry, rest) => Cons(entry._1, keys(rest))
    }
  }.ensuring(_.size == entries.size)

  def distinctKeys[K, V](entries: List[(K, V)]): Boolean = ListOps.noDuplicate(keys(entries))

  def lookUp[K, V](entries: List[(K, V)], key: K): Option[V] = {
    entries match {
      case Nil()             => None[V]()
      case Cons(entry, rest) => if (entry._1 == key) Some(entry._2) else lookUp(rest, key)
    }
  }.ensuring { res =>
    res.isDefined == keys(entries).contains(key) &&
    (res.isEmpty || entries.contains((key, res.get)))
  }

  def without[K, V](entries: List[(K, V)], key: K): List[(K, V)] = {
    entries match {
      case Nil() => Nil[(K, V)]()
      case Cons(entry, rest) =>
        if (entry._1 == key) without(rest, key) else Cons(entry, without(rest, key))
    }
  }.ensuring { res =>
    res.content.subsetOf(entries.content) &&
    keys(res).content == keys(entries).content - key &&
    (distinctKeys(entries) ==> distinctKeys(res))
  }

  def withoutMissing[K, V](entries: List[(K, V)], key: K): Unit = {
    require(!keys(entries).contains(key))
    if (entries.nonEmpty) withoutMissing(entries.tail, key)
  }.ensuring(_ => without(entries, key) == entries)

  def withoutCommutes[K, V](entries: List[(K, V)], a: K, b: K): Unit = {
    if (entries.nonEmpty) withoutCommutes(entries.tail, a, b)
  }.ensuring(_ => without(without(entries, a), b) == without(without(entries, b), a))

  def withoutKeepsOthers[K, V](entries: List[(K, V)], key: K, other: K): Unit = {
    require(key != other)
    if (entries.nonEmpty) withoutKeepsOthers(entries.tail, key, other)
  }.ensuring(_ => lookUp(without(entries, key), other) == lookUp(entries, other))
}
