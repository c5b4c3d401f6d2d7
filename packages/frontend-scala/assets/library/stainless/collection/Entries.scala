package stainless.collection

import stainless.lang._
import stainless.lang.StaticChecks._

/** The lists of pairs that a `ListMap` holds. */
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

  def withoutContains[K, V](entries: List[(K, V)], key: K, entry: (K, V)): Unit = {
    require(entries.contains(entry) && entry._1 != key)
    if (entries.head != entry) withoutContains(entries.tail, key, entry)
  }.ensuring(_ => without(entries, key).contains(entry))

  def withoutIsMonotonic[K, V](few: List[(K, V)], many: List[(K, V)], key: K): Unit = {
    require(few.content.subsetOf(many.content))
    if (few.nonEmpty) {
      if (few.head._1 != key) withoutContains(many, key, few.head)
      withoutIsMonotonic(few.tail, many, key)
    }
  }.ensuring(_ => without(few, key).content.subsetOf(without(many, key).content))

  def keysContain[K, V](entries: List[(K, V)], entry: (K, V)): Unit = {
    require(entries.contains(entry))
    if (entries.head != entry) keysContain(entries.tail, entry)
  }.ensuring(_ => keys(entries).contains(entry._1))

  def lookUpFinds[K, V](entries: List[(K, V)], entry: (K, V)): Unit = {
    require(distinctKeys(entries) && entries.contains(entry))
    if (entries.head != entry) {
      keysContain(entries.tail, entry)
      lookUpFinds(entries.tail, entry)
    }
  }.ensuring(_ => lookUp(entries, entry._1) == Some(entry._2))

  def keysOf[K, V](entries: List[(K, V)], value: V): List[K] = entries match {
    case Nil() => Nil[K]()
    case Cons(entry, rest) =>
      if (entry._2 == value) Cons(entry._1, keysOf(rest, value)) else keysOf(rest, value)
  }
}
