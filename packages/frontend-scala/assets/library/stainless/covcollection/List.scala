package stainless.covcollection

import proofbridge.intrinsic
import stainless.annotation.ignore
import stainless.covcollection.{:: => Cons}
import stainless.lang.{decreases, Set}
import stainless.lang.StaticChecks._

/** A covariant list, shaped like Scala's own. A leading `b` means `BigInt` in place of `Int`. */
sealed abstract class List[+T] {
  def isEmpty: Boolean = this match {
    case Nil        => true
    case Cons(_, _) => false
  }

  def nonEmpty: Boolean = !isEmpty

  def head: T = {
    require(nonEmpty)
    (this: @unchecked) match { case Cons(x, _) => x }
  }

  def tail: List[T] = {
    require(nonEmpty)
    (this: @unchecked) match { case Cons(_, xs) => xs }
  }

  def headOption: Option[T] = if (isEmpty) None else Some(head)

  def tailOption: Option[List[T]] = if (isEmpty) None else Some(tail)

  def lastOption: Option[T] = if (isEmpty) None else Some(last)

  def last: T = {
    require(nonEmpty)
    if (tail.isEmpty) head else tail.last
  }.ensuring(res => contains[T](res))

  def init: List[T] = {
    require(nonEmpty)
    if (tail.isEmpty) List.empty[T] else head :: tail.init
  }.ensuring(res => res.bsize == bsize - 1 && res.content[T].subsetOf(content[T]))

  def bsize: BigInt = {
    this match {
      case Nil         => BigInt(0)
      case Cons(_, xs) => xs.bsize + 1
    }
  }.ensuring(_ >= 0)

  def blength: BigInt = bsize

  /** The size, or `Int.MaxValue` if that is less. */
  def size: Int = {
    this match {
      case Nil => 0
      case Cons(_, xs) =>
        val rest = xs.size
        if (rest == Int.MaxValue) rest else rest + 1
    }
  }.ensuring(_ >= 0)

  def length: Int = size

  def content[U >: T]: Set[U] = this match {
    case Nil         => Set.empty[U]
    case Cons(x, xs) => xs.content[U] + x
  }

  def toSet[U >: T]: Set[U] = content[U]

  def contains[U >: T](v: U): Boolean = {
    this match {
      case Nil         => false
      case Cons(x, xs) => (x: U) == v || xs.contains[U](v)
    }
  }.ensuring(_ == content[U].contains(v))

  def bapply(index: BigInt): T = {
    require(0 <= index && index < bsize)
    (this: @unchecked) match { case Cons(x, xs) => if (index == 0) x else xs.bapply(index - 1) }
  }.ensuring(res => contains[T](res))

  def apply(index: Int): T = {
    require(0 <= index && index < size)
    (this: @unchecked) match { case Cons(x, xs) => if (index == 0) x else xs(index - 1) }
  }.ensuring(res => contains[T](res))

  def ::[U >: T](elem: U): List[U] = Cons[U](elem, this)

  def ++[U >: T](that: List[U]): List[U] = {
    this match {
      case Nil         => that
      case Cons(x, xs) => Cons[U](x, xs ++ that)
    }
  }.ensuring { res =>
    res.bsize == bsize + that.bsize && res.content[U] == content[U] ++ that.content[U]
  }

  def :+[U >: T](t: U): List[U] = this ++ Cons[U](t, Nil)

  def reverse: List[T] = {
    this match {
      case Nil         => this
      case Cons(x, xs) => xs.reverse :+ x
    }
  }.ensuring(res => res.bsize == bsize && res.content[T] == content[T])

  def btake(i: BigInt): List[T] = {
    require(0 <= i)
    this match {
      case Cons(x, xs) if i > 0 => x :: xs.btake(i - 1)
      case _                    => List.empty[T]
    }
  }.ensuring { res =>
    res.bsize == (if (i < bsize) i else bsize) && res.content[T].subsetOf(content[T])
  }

  def bdrop(i: BigInt): List[T] = {
    require(0 <= i)
    this match {
      case Cons(_, xs) if i > 0 => xs.bdrop(i - 1)
      case _                    => this
    }
  }.ensuring { res =>
    res.bsize == (if (i < bsize) bsize - i else BigInt(0)) && res.content[T].subsetOf(content[T])
  }

  def take(i: Int): List[T] = {
    require(0 <= i)
    this match {
      case Cons(x, xs) if i > 0 => x :: xs.take(i - 1)
      case _                    => List.empty[T]
    }
  }.ensuring(res => res.size == (if (i < size) i else size) && res.content[T].subsetOf(content[T]))

  def drop(i: Int): List[T] = {
    require(0 <= i)
    this match {
      case Cons(_, xs) if i > 0 => xs.drop(i - 1)
      case _                    => this
    }
  }.ensuring(_.content[T].subsetOf(content[T]))

  def bslice(from: BigInt, to: BigInt): List[T] = {
    require(0 <= from && from <= to && to <= bsize)
    bdrop(from).btake(to - from)
  }

  def evenSplit: (List[T], List[T]) = (btake(bsize / 2), bdrop(bsize / 2))

  def bupdated[U >: T](i: BigInt, y: U): List[U] = {
    require(0 <= i && i < bsize)
    if (i == 0) Cons[U](y, tail) else Cons[U](head, tail.bupdated[U](i - 1, y))
  }.ensuring(res => res.bsize == bsize && res.bapply(i) == y)

  def updated[U >: T](i: Int, y: U): List[U] = {
    require(0 <= i && i < size)
    if (i == 0) Cons[U](y, tail) else Cons[U](head, tail.updated[U](i - 1, y))
  }.ensuring(_.size == size)

  def -[U >: T](e: U): List[U] = {
    this match {
      case Nil         => List.empty[U]
      case Cons(x, xs) => if ((x: U) == e) xs - e else Cons[U](x, xs - e)
    }
  }.ensuring(res => res.bsize <= bsize && res.content[U] == content[U] - e)

  def --[U >: T](that: List[U]): List[U] = {
    this match {
      case Nil         => List.empty[U]
      case Cons(x, xs) => if (that.contains[U](x)) xs -- that else Cons[U](x, xs -- that)
    }
  }.ensuring(res => res.bsize <= bsize && res.content[U] == content[U] -- that.content[U])

  def &[U >: T](that: List[U]): List[U] = {
    this match {
      case Nil         => List.empty[U]
      case Cons(x, xs) => if (that.contains[U](x)) Cons[U](x, xs & that) else xs & that
    }
  }.ensuring(res => res.bsize <= bsize && res.content[U] == (content[U] & that.content[U]))

  /** Keeps the first occurrence of each element. */
  def unique: List[T] = this match {
    case Nil         => this
    case Cons(x, xs) => x :: (xs.unique - x)
  }

  def zip[B](that: List[B]): List[(T, B)] = {
    (this, that) match {
      case (Cons(x, xs), Cons(y, ys)) => (x, y) :: xs.zip(ys)
      case _                          => List.empty[(T, B)]
    }
  }.ensuring(_.bsize == (if (bsize < that.bsize) bsize else that.bsize))

  def map[R](f: T => R): List[R] = {
    this match {
      case Nil         => List.empty[R]
      case Cons(x, xs) => Cons(f(x), xs.map(f))
    }
  }.ensuring(res => res.size == size && res.bsize == bsize)

  def flatMap[R](f: T => List[R]): List[R] = this match {
    case Nil         => Nil
    case Cons(x, xs) => f(x) ++ xs.flatMap(f)
  }

  def foldLeft[R](z: R)(f: (R, T) => R): R = this match {
    case Nil         => z
    case Cons(x, xs) => xs.foldLeft(f(z, x))(f)
  }

  def foldRight[R](z: R)(f: (T, R) => R): R = this match {
    case Nil         => z
    case Cons(x, xs) => f(x, xs.foldRight(z)(f))
  }

  def forall(p: T => Boolean): Boolean = this match {
    case Nil         => true
    case Cons(x, xs) => p(x) && xs.forall(p)
  }

  def exists(p: T => Boolean): Boolean = !forall(x => !p(x))

  def filter(p: T => Boolean): List[T] = {
    this match {
      case Nil         => this
      case Cons(x, xs) => if (p(x)) x :: xs.filter(p) else xs.filter(p)
    }
  }.ensuring(res => res.bsize <= bsize && res.content[T].subsetOf(content[T]) && res.forall(p))

  def withFilter(p: T => Boolean): List[T] = filter(p)

  def filterNot(p: T => Boolean): List[T] = filter(x => !p(x))

  def find(p: T => Boolean): Option[T] = filter(p).headOption

  def partition(p: T => Boolean): (List[T], List[T]) = (filter(p), filterNot(p))

  def count(p: T => Boolean): Int = filter(p).size

  def bcount(p: T => Boolean): BigInt = filter(p).bsize

  def takeWhile(p: T => Boolean): List[T] = {
    this match {
      case Cons(x, xs) if p(x) => x :: xs.takeWhile(p)
      case _                   => List.empty[T]
    }
  }.ensuring(res => res.bsize <= bsize && res.content[T].subsetOf(content[T]) && res.forall(p))

  def dropWhile(p: T => Boolean): List[T] = {
    this match {
      case Cons(x, xs) if p(x) => xs.dropWhile(p)
      case _                   => this
    }
  }.ensuring { res =>
    res.bsize <= bsize && res.content[T].subsetOf(content[T]) && (res.isEmpty || !p(res.head))
  }

  /** -1 where no element meets the predicate. */
  def bindexWhere(p: T => Boolean): BigInt = {
    this match {
      case Nil => BigInt(-1)
      case Cons(x, xs) =>
        if (p(x)) BigInt(0)
        else {
          val index = xs.bindexWhere(p)
          if (index < 0) index else index + 1
        }
    }
  }.ensuring(res => -1 <= res && res < bsize && (res >= 0) == exists(p))

  def scanLeft[R](z: R)(f: (R, T) => R): List[R] = {
    this match {
      case Nil         => List(z)
      case Cons(x, xs) => z :: xs.scanLeft(f(z, x))(f)
    }
  }.ensuring(_.nonEmpty)

  def scanRight[R](z: R)(f: (T, R) => R): List[R] = {
    this match {
      case Nil => List(z)
      case Cons(x, xs) =>
        val rest = xs.scanRight(z)(f)
        f(x, rest.head) :: rest
    }
  }.ensuring(_.nonEmpty)

  @ignore def toScala: scala.List[T] = foldRight(scala.List.empty[T])(_ :: _)
}

case object Nil extends List[Nothing]

final case class ::[+T](first: T, next: List[T]) extends List[T]

object List {
  @intrinsic("listOf") def apply[T](elems: T*): List[T] = elems.foldRight(empty[T])(_ :: _)

  def empty[T]: List[T] = Nil

  @ignore def fromScala[T](list: scala.List[T]): List[T] = list.foldRight(empty[T])(_ :: _)

  def bfill[T](n: BigInt)(x: T): List[T] = {
    decreases(if (n <= 0) BigInt(0) else n)
    if (n <= 0) empty[T] else x :: bfill(n - 1)(x)
  }.ensuring(res => if (n <= 0) res.isEmpty else res.bsize == n && res.content[T] == Set(x))

  def fill[T](n: Int)(x: T): List[T] = {
    decreases(if (n <= 0) 0 else n)
    if (n <= 0) empty[T] else x :: fill(n - 1)(x)
  }.ensuring(res => if (n <= 0) res.isEmpty else res.size == n && res.content[T] == Set(x))

  def brange(start: BigInt, until: BigInt): List[BigInt] = {
    require(start <= until)
    decreases(until - start)
    if (start == until) empty[BigInt] else start :: brange(start + 1, until)
  }.ensuring(_.bsize == until - start)
}
