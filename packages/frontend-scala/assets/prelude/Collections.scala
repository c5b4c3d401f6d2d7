// Scala's own sets and maps, for a program that imports neither Leon's nor Stainless's.

package scala {
  @intrinsic("set") final abstract class Set[T] {
    @intrinsic("setContains") def contains(element: T): Boolean
    @intrinsic("setContains") def apply(element: T): Boolean
    @intrinsic("setSubset") def subsetOf(that: Set[T]): Boolean
    @intrinsic("setInsert") def +(element: T): Set[T]
    @intrinsic("setUnion") def ++(that: Set[T]): Set[T]
    @intrinsic("setUnion") def union(that: Set[T]): Set[T]
    @intrinsic("setDifference") def --(that: Set[T]): Set[T]
    @intrinsic("setDifference") def diff(that: Set[T]): Set[T]
    @intrinsic("setIntersection") def &(that: Set[T]): Set[T]
    @intrinsic("setIntersection") def intersect(that: Set[T]): Set[T]

    def -(element: T): Set[T] = this -- Set(element)
    def isEmpty: Boolean = this == Set.empty[T]
    def nonEmpty: Boolean = !isEmpty
  }

  object Set {
    @intrinsic("setOf") def apply[T](elements: T*): Set[T]
    @intrinsic("setOf") def empty[T]: Set[T]
  }

  @intrinsic("map") final abstract class Map[K, V] {
    @intrinsic("mapGet") def apply(key: K): V
    @intrinsic("mapContains") def contains(key: K): Boolean
    @intrinsic("mapContains") def isDefinedAt(key: K): Boolean
    @intrinsic("mapUpdated") def updated(key: K, value: V): Map[K, V]
    @intrinsic("mapRemoved") def -(key: K): Map[K, V]
    @intrinsic("mapUnion") def ++(that: Map[K, V]): Map[K, V]

    def +(entry: (K, V)): Map[K, V] = updated(entry._1, entry._2)
    def get(key: K): Option[V] = if (contains(key)) Some(apply(key)) else None
    def getOrElse(key: K, default: => V): V = if (contains(key)) apply(key) else default
  }

  object Map {
    @intrinsic("mapOf") def apply[K, V](entries: (K, V)*): Map[K, V]
    @intrinsic("mapOf") def empty[K, V]: Map[K, V]
  }
}

package scala.collection.immutable {
  type Set[T] = scala.Set[T]
  val Set = scala.Set
  type Map[K, V] = scala.Map[K, V]
  val Map = scala.Map
  type Seq[+A] = scala.Seq[A]
}
