package stainless.covcollection

import proofbridge.intrinsic
import stainless.covcollection.{:: => Cons}
import stainless.lang.Set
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

  def zip[B](that: List[B]): List[(T, B)] = {
    (this, that) match {
      case (Cons(x, xs), Cons(y, ys)) => (x, y) :: xs.zip(ys)
      case _                          => List.empty[(T, B)]
    }
  }.ensuring(_.bsize == (if (bsize < that.bsize) bsize else that.bsize))

  def map[R](f: T => R): List[R] = {
    this match {
      case Nil         => List.empty[R]
      case Cons(x, xs) => f(x) :: xs.map(f)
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
}

case object Nil extends List[Nothing]

final case class ::[+T](first: T, next: List[T]) extends List[T]

object List {
  @intrinsic("listOf") def apply[T](elems: T*): List[T] = elems.foldRight(empty[T])(_ :: _)

  def empty[T]: List[T] = Nil
}

object ListOps {
  def flatten[T](ls: List[List[T]]): List[T] = ls.flatMap(l => l)

  def sum(l: List[BigInt]): BigInt = l.foldLeft(BigInt(0))(_ + _)

  def noDuplicate[T](l: List[T]): Boolean = l match {
    case Nil     => true
    case x :: xs => !xs.contains(x) && noDuplicate(xs)
  }
}
