package leon.lang

import leon.annotation._
import leon.collection._
import leon.lang.StaticChecks.Ensuring
import proofbridge.{intrinsic, Runtime}
import scala.collection.immutable.{Set => ScalaSet}

/** A finite set. */
@intrinsic("set")
final class Set[T](val theSet: ScalaSet[T]) {
  @intrinsic("setContains") def contains(a: T): Boolean = theSet.contains(a)
  @intrinsic("setSubset") def subsetOf(that: Set[T]): Boolean = theSet.subsetOf(that.theSet)
  @intrinsic("setSize") def size: BigInt = BigInt(theSet.size)
  @intrinsic("setInsert") def +(a: T): Set[T] = new Set(theSet + a)
  @intrinsic("setUnion") def ++(that: Set[T]): Set[T] = new Set(theSet ++ that.theSet)
  @intrinsic("setDifference") def --(that: Set[T]): Set[T] = new Set(theSet -- that.theSet)
  @intrinsic("setIntersection") def &(that: Set[T]): Set[T] = new Set(theSet & that.theSet)

  @isabelle.function(term = "%A a. A - {a}")
  def -(a: T): Set[T] = this -- Set(a)

  @isabelle.function(term = "%A. A = {}")
  def isEmpty: Boolean = this == Set.empty[T]

  @ignore def toScala: ScalaSet[T] = theSet
  @ignore override def hashCode: Int = theSet.hashCode
  @ignore override def toString: String = theSet.mkString("Set(", ", ", ")")
  @ignore override def equals(other: Any): Boolean = other match {
    case that: Set[_] => theSet == that.theSet
    case _            => false
  }
}

object Set {
  @intrinsic("setOf") def apply[T](elems: T*): Set[T] = new Set(elems.toSet)
  @intrinsic("setOf") def empty[T]: Set[T] = new Set(ScalaSet.empty[T])
  @ignore def fromScala[T](set: ScalaSet[T]): Set[T] = new Set(set)

  def mkString[T](set: Set[T], infix: String, format: T => String): String =
    set.mkString(infix)(format)

  /** Extensions rather than members, so that a program's own of the same name come first. */
  implicit class SetOps[T](val set: Set[T]) {
    def nonEmpty: Boolean = !set.isEmpty

    /** The elements, in an order that is not specified. */
    @extern @pure
    def toList: List[T] = {
      List.fromScala(Runtime.canonical(set.theSet))
    }.ensuring(res => res.content == set && ListOps.noDuplicate(res))

    def forall(p: T => Boolean): Boolean = toList.forall(p)
    def exists(p: T => Boolean): Boolean = toList.exists(p)
    def filter(p: T => Boolean): Set[T] = toList.filter(p).content
    def withFilter(p: T => Boolean): Set[T] = filter(p)
    def map[R](f: T => R): Set[R] = toList.map(f).content
    def flatMap[R](f: T => Set[R]): Set[R] = toList.flatMap(a => f(a).toList).content
    def mkString(infix: String)(format: T => String): String =
      List.mkString(toList, infix, format)

    def toListPost(a: T): Unit = {}.ensuring(_ => toList.contains(a) == set.contains(a))

    def filterPost(p: T => Boolean)(a: T): Unit = {
      ListSpecs.filterContains(toList, p, a)
    }.ensuring(_ => filter(p).contains(a) == (p(a) && set.contains(a)))

    def withFilterPost(p: T => Boolean)(a: T): Unit = {
      filterPost(p)(a)
    }.ensuring(_ => withFilter(p).contains(a) == (p(a) && set.contains(a)))

    def mapPost1[R](f: T => R)(a: T): Unit = {
      if (set.contains(a)) ListSpecs.mapContains(toList, f, a)
    }.ensuring(_ => !set.contains(a) || map(f).contains(f(a)))

    def mapPost2[R](f: T => R)(b: R): T = {
      require(map(f).contains(b))
      ListSpecs.mapWitness(toList, f, b)
    }.ensuring(a => b == f(a) && set.contains(a))
  }
}
