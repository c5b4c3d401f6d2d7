package leon.lang

import leon.annotation._
import proofbridge.intrinsic
import scala.collection.immutable.{Map => ScalaMap}

/** A finite multiset. `theBag` holds positive counts only. */
@intrinsic("bag")
final class Bag[T] private (val theBag: ScalaMap[T, BigInt]) {

  /** How often the element occurs. */
  @intrinsic("bagCount") def apply(a: T): BigInt = theBag.getOrElse(a, BigInt(0))
  @intrinsic("bagCount") def get(a: T): BigInt = apply(a)
  @intrinsic("bagInsert") def +(a: T): Bag[T] = new Bag(theBag.updated(a, apply(a) + 1))
  @intrinsic("bagUnion") def ++(that: Bag[T]): Bag[T] = combine(that)(_ + _)
  @intrinsic("bagDifference") def --(that: Bag[T]): Bag[T] = combine(that)(_ - _)
  @intrinsic("bagIntersection") def &(that: Bag[T]): Bag[T] = combine(that)(_.min(_))

  def isEmpty: Boolean = this == Bag.empty[T]

  @ignore private def combine(that: Bag[T])(count: (BigInt, BigInt) => BigInt): Bag[T] = {
    val counts = (theBag.keySet ++ that.theBag.keySet).map(a => (a, count(this(a), that(a))))
    new Bag(counts.filter(_._2 > 0).toMap)
  }

  @ignore override def hashCode: Int = theBag.hashCode
  @ignore override def toString: String = theBag.mkString("Bag(", ", ", ")")
  @ignore override def equals(other: Any): Boolean = other match {
    case that: Bag[_] => theBag == that.theBag
    case _            => false
  }
}

object Bag {

  /** The counts of one element add up, and a negative count is taken as 0. */
  @intrinsic("bagOf")
  def apply[T](counts: (T, BigInt)*): Bag[T] =
    new Bag(counts.filter(_._2 > 0).groupMapReduce(_._1)(_._2)(_ + _))

  @intrinsic("bagOf") def empty[T]: Bag[T] = new Bag(ScalaMap.empty[T, BigInt])

  implicit class BagOps[T](val bag: Bag[T]) {
    def nonEmpty: Boolean = !bag.isEmpty
  }
}
