package leon.lang

import leon.annotation._
import leon.collection._
import leon.lang.StaticChecks.Ensuring
import proofbridge.{intrinsic, Runtime}
import scala.collection.immutable.{Map => ScalaMap}

/** A finite map. */
@intrinsic("map")
final class Map[K, V](val theMap: ScalaMap[K, V]) {

  /** The key must be there. */
  @intrinsic("mapGet") def apply(k: K): V = theMap(k)
  @intrinsic("mapContains") def contains(k: K): Boolean = theMap.contains(k)
  @intrinsic("mapContains") def isDefinedAt(k: K): Boolean = contains(k)
  @intrinsic("mapUpdated") def updated(k: K, v: V): Map[K, V] = new Map(theMap.updated(k, v))
  @intrinsic("mapUpdated") def +(k: K, v: V): Map[K, V] = updated(k, v)
  @intrinsic("mapRemoved") def removed(k: K): Map[K, V] = new Map(theMap - k)
  @intrinsic("mapRemoved") def -(k: K): Map[K, V] = removed(k)
  @intrinsic("mapUnion") def ++(that: Map[K, V]): Map[K, V] = new Map(theMap ++ that.theMap)

  @inline def +(entry: (K, V)): Map[K, V] = updated(entry._1, entry._2)

  @isabelle.function(term = "%m k. m k")
  def get(k: K): Option[V] = if (contains(k)) Some(apply(k)) else None[V]()

  def getOrElse(k: K, default: V): V = if (contains(k)) apply(k) else default

  @ignore def toScala: ScalaMap[K, V] = theMap
  @ignore override def hashCode: Int = theMap.hashCode
  @ignore override def toString: String = theMap.mkString("Map(", ", ", ")")
  @ignore override def equals(other: Any): Boolean = other match {
    case that: Map[_, _] => theMap == that.theMap
    case _               => false
  }
}

object Map {
  @intrinsic("mapOf") def apply[K, V](entries: (K, V)*): Map[K, V] = new Map(entries.toMap)
  @intrinsic("mapOf") def empty[K, V]: Map[K, V] = new Map(ScalaMap.empty[K, V])
  @ignore def fromScala[K, V](map: ScalaMap[K, V]): Map[K, V] = new Map(map)

  /** A later entry wins. */
  def fromList[K, V](entries: List[(K, V)]): Map[K, V] = entries.foldLeft(empty[K, V])(_ + _)

  def mkString[K, V](
      map: Map[K, V],
      inner: String,
      outer: String,
      key: K => String,
      value: V => String
  ): String = List.mkString(map.toList, outer, (e: (K, V)) => key(e._1) + inner + value(e._2))

  implicit class ToMapOps[K, V](val entries: List[(K, V)]) {
    def toMap: Map[K, V] = fromList(entries)
  }

  /** Extensions rather than members, so that a program's own of the same name come first. */
  implicit class MapOps[K, V](val map: Map[K, V]) {
    def --(ks: Set[K]): Map[K, V] = ks.toList.foldLeft(map)(_ - _)

    /** The keys, in an order that is not specified. */
    @extern @pure
    def keys: List[K] = {
      List.fromScala(Runtime.canonical(map.theMap.keys))
    }.ensuring(res => ListOps.noDuplicate(res))

    @extern @pure
    def keysPost(k: K): Unit = {}.ensuring(_ => keys.contains(k) == map.contains(k))

    def toList: List[(K, V)] = entries(keys)

    def values: List[V] = toList.map(valueOf)

    def toListPost(k: K): Unit = {
      keysPost(k)
      entriesContain(keys, k)
    }.ensuring(_ => !map.contains(k) || toList.contains((k, map(k))))

    def valuesPost1(k: K): Unit = {
      toListPost(k)
      if (map.contains(k)) ListSpecs.mapContains(toList, valueOf, (k, map(k)))
    }.ensuring(_ => !map.contains(k) || values.contains(map(k)))

    def valuesPost2(v: V): K = {
      require(values.contains(v))
      val entry = ListSpecs.mapWitness(toList, valueOf, v)
      entriesAreMine(keys, entry)
      entry._1
    }.ensuring(k => map.contains(k) && map(k) == v)

    private def valueOf: ((K, V)) => V = _._2

    private def entries(ks: List[K]): List[(K, V)] = ks match {
      case Nil() => Nil[(K, V)]()
      case Cons(k, rest) =>
        if (map.contains(k)) Cons((k, map(k)), entries(rest)) else entries(rest)
    }

    private def entriesContain(ks: List[K], k: K): Unit = {
      if (ks.nonEmpty) entriesContain(ks.tail, k)
    }.ensuring(_ => !(map.contains(k) && ks.contains(k)) || entries(ks).contains((k, map(k))))

    private def entriesAreMine(ks: List[K], entry: (K, V)): Unit = {
      if (ks.nonEmpty) entriesAreMine(ks.tail, entry)
    }.ensuring(_ => !entries(ks).contains(entry) || map.get(entry._1) == Some(entry._2))
  }
}
