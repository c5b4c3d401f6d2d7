package leon.collection

import leon.annotation._
import leon.lang._
import leon.lang.StaticChecks.Ensuring
import leon.math.{max, min}
import proofbridge.intrinsic

@isabelle.typ(name = "List.list")
sealed abstract class List[T] {

  // Size and membership

  @isabelle.function(term = "%xs. xs = []")
  def isEmpty: Boolean = this match {
    case Nil()      => true
    case Cons(_, _) => false
  }

  def nonEmpty: Boolean = !isEmpty

  @isabelle.function(term = "%xs. int (length xs)")
  def size: BigInt = {
    this match {
      case Nil()       => BigInt(0)
      case Cons(_, xs) => xs.size + 1
    }
  }.ensuring(_ >= 0)

  def length: BigInt = size

  @isabelle.function(term = "List.list.set")
  def content: Set[T] = this match {
    case Nil()       => Set.empty[T]
    case Cons(x, xs) => xs.content + x
  }

  def toSet: Set[T] = content

  @isabelle.function(term = "%xs x. x : set xs")
  def contains(v: T): Boolean = {
    this match {
      case Nil()       => false
      case Cons(x, xs) => x == v || xs.contains(v)
    }
  }.ensuring(_ == content.contains(v))

  // Elements

  @isabelle.function(term = "List.list.hd")
  def head: T = {
    require(nonEmpty)
    (this: @unchecked) match { case Cons(x, _) => x }
  }

  @isabelle.function(term = "List.list.tl")
  def tail: List[T] = {
    require(nonEmpty)
    (this: @unchecked) match { case Cons(_, xs) => xs }
  }

  @isabelle.function(term = "List.last")
  def last: T = {
    require(nonEmpty)
    (this: @unchecked) match { case Cons(x, xs) => if (xs.isEmpty) x else xs.last }
  }.ensuring(res => contains(res))

  @isabelle.function(term = "List.butlast")
  def init: List[T] = {
    require(nonEmpty)
    (this: @unchecked) match { case Cons(x, xs) => if (xs.isEmpty) Nil[T]() else Cons(x, xs.init) }
  }.ensuring(res => res.size == size - 1 && res.content.subsetOf(content))

  def headOption: Option[T] = {
    if (isEmpty) None[T]() else Some(head)
  }.ensuring(_.isDefined == nonEmpty)

  def tailOption: Option[List[T]] = {
    if (isEmpty) None[List[T]]() else Some(tail)
  }.ensuring(_.isDefined == nonEmpty)

  def lastOption: Option[T] = {
    if (isEmpty) None[T]() else Some(last)
  }.ensuring(_.isDefined == nonEmpty)

  @isabelle.function(term = "%xs i. xs ! nat i")
  def apply(index: BigInt): T = {
    require(0 <= index && index < size)
    (this: @unchecked) match { case Cons(x, xs) => if (index == 0) x else xs(index - 1) }
  }.ensuring(res => contains(res))

  /** -1 where the element is missing. */
  def indexOf(elem: T): BigInt = {
    this match {
      case Nil() => BigInt(-1)
      case Cons(x, xs) =>
        if (x == elem) BigInt(0)
        else {
          val index = xs.indexOf(elem)
          if (index < 0) index else index + 1
        }
    }
  }.ensuring(res => -1 <= res && res < size && (res >= 0) == content.contains(elem))

  // Building

  @isabelle.function(term = "%xs x. x # xs")
  def ::(t: T): List[T] = Cons(t, this)

  @isabelle.function(term = "List.append")
  def ++(that: List[T]): List[T] = {
    this match {
      case Nil()       => that
      case Cons(x, xs) => Cons(x, xs ++ that)
    }
  }.ensuring { res =>
    res.size == size + that.size &&
    res.content == content ++ that.content &&
    (that.nonEmpty || res == this)
  }

  @isabelle.function(term = "%xs x. xs @ [x]")
  def :+(t: T): List[T] = {
    this match {
      case Nil()       => Cons(t, Nil[T]())
      case Cons(x, xs) => Cons(x, xs :+ t)
    }
  }.ensuring { res =>
    res.size == size + 1 && res.content == content + t && res == this ++ Cons(t, Nil[T]())
  }

  @isabelle.function(term = "List.rev")
  def reverse: List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => xs.reverse :+ x
    }
  }.ensuring(res => res.size == size && res.content == content)

  /** Appends copies of `e` until the size is `s`. */
  def padTo(s: BigInt, e: T): List[T] = {
    decreases(max(s, BigInt(0)))
    if (s <= 0) this
    else
      this match {
        case Nil()       => Cons(e, padTo(s - 1, e))
        case Cons(x, xs) => Cons(x, xs.padTo(s - 1, e))
      }
  }.ensuring(res => if (s <= size) res == this else res.size == s && res.content == content + e)

  @isabelle.function(term = "List.zip")
  def zip[B](that: List[B]): List[(T, B)] = {
    (this, that) match {
      case (Cons(x, xs), Cons(y, ys)) => Cons((x, y), xs.zip(ys))
      case _                          => Nil[(T, B)]()
    }
  }.ensuring(_.size == min(size, that.size))

  // Parts

  @isabelle.function(term = "%xs i. take (nat i) xs")
  def take(i: BigInt): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (i <= 0) Nil[T]() else Cons(x, xs.take(i - 1))
    }
  }.ensuring(res => res.size == clamp(i) && res.content.subsetOf(content))

  @isabelle.function(term = "%xs i. drop (nat i) xs")
  def drop(i: BigInt): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(_, xs) => if (i <= 0) this else xs.drop(i - 1)
    }
  }.ensuring(res => res.size == size - clamp(i) && res.content.subsetOf(content))

  @inline
  private def clamp(i: BigInt): BigInt = if (i <= 0) BigInt(0) else if (i >= size) size else i

  def slice(from: BigInt, to: BigInt): List[T] = {
    require(0 <= from && from <= to && to <= size)
    drop(from).take(to - from)
  }

  def splitAtIndex(index: BigInt): (List[T], List[T]) = {
    this match {
      case Cons(x, xs) if index > 0 =>
        val rest = xs.splitAtIndex(index - 1)
        (Cons(x, rest._1): List[T], rest._2)
      case _ => (Nil[T](): List[T], this)
    }
  }.ensuring(res => res._1 ++ res._2 == this && res._1 == take(index) && res._2 == drop(index))

  def evenSplit: (List[T], List[T]) = (take(size / 2), drop(size / 2))

  /** The stretches between the separators. */
  def split(seps: List[T]): List[List[T]] = {
    this match {
      case Nil() => Cons[List[T]](Nil[T](), Nil[List[T]]())
      case Cons(x, xs) =>
        val rest = xs.split(seps)
        if (seps.contains(x)) Cons[List[T]](Nil[T](), rest)
        else Cons[List[T]](Cons(x, rest.head), rest.tail)
    }
  }.ensuring(_.nonEmpty)

  def splitAt(e: T): List[List[T]] = split(Cons(e, Nil[T]()))

  /** Pieces of size `s`, of which the last may be shorter. */
  def chunks(s: BigInt): List[List[T]] = {
    require(s > 0)
    decreases(size)
    if (isEmpty) Nil[List[T]]() else Cons(take(s), drop(s).chunks(s))
  }

  /** Moves the first `s` elements to the end. */
  def rotate(s: BigInt): List[T] = {
    if (isEmpty) this else drop(s.mod(size)) ++ take(s.mod(size))
  }.ensuring(_.size == size)

  // Changing elements

  def updated(i: BigInt, y: T): List[T] = {
    require(0 <= i && i < size)
    (this: @unchecked) match {
      case Cons(x, xs) => if (i == 0) Cons(y, xs) else Cons(x, xs.updated(i - 1, y))
    }
  }.ensuring(res => res.size == size && res(i) == y)

  def replace(from: T, to: T): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => Cons(if (x == from) to else x, xs.replace(from, to))
    }
  }.ensuring { res =>
    res.size == size &&
    res.content == (if (content.contains(from)) content - from + to else content)
  }

  /** A negative position counts from the end. */
  def insertAt(pos: BigInt, l: List[T]): List[T] = {
    require(-size <= pos && pos <= size)
    insertAfter(if (pos < 0) size + pos else pos, l)
  }.ensuring(res => res.size == size + l.size && res.content == content ++ l.content)

  def insertAt(pos: BigInt, e: T): List[T] = {
    require(-size <= pos && pos <= size)
    insertAt(pos, Cons(e, Nil[T]()): List[T])
  }.ensuring(res => res.size == size + 1 && res.content == content + e)

  private def insertAfter(count: BigInt, l: List[T]): List[T] = {
    this match {
      case Cons(x, xs) if count > 0 => Cons(x, xs.insertAfter(count - 1, l))
      case _                        => l ++ this
    }
  }.ensuring(res => res.size == size + l.size && res.content == content ++ l.content)

  /** Overwrites elements with those of `l`. A negative position counts from the end. */
  def replaceAt(pos: BigInt, l: List[T]): List[T] = {
    require(-size <= pos && pos <= size)
    val start = if (pos < 0) size + pos else pos
    take(start) ++ (l ++ drop(start + l.size))
  }.ensuring(_.content.subsetOf(l.content ++ content))

  // As a set

  @isabelle.function(term = "%xs x. removeAll x xs")
  def -(e: T): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (x == e) xs - e else Cons(x, xs - e)
    }
  }.ensuring(res => res.size <= size && res.content == content - e)

  def --(that: List[T]): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (that.contains(x)) xs -- that else Cons(x, xs -- that)
    }
  }.ensuring(res => res.size <= size && res.content == content -- that.content)

  def &(that: List[T]): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (that.contains(x)) Cons(x, xs & that) else xs & that
    }
  }.ensuring(res => res.size <= size && res.content == (content & that.content))

  /** Keeps the first occurrence of each element. */
  def unique: List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => Cons(x, xs.unique - x)
    }
  }.ensuring(res => res.size <= size && res.content == content)

  // With functions

  @isabelle.function(term = "%xs f. map f xs")
  def map[R](f: T => R): List[R] = {
    this match {
      case Nil()       => Nil[R]()
      case Cons(x, xs) => Cons(f(x), xs.map(f))
    }
  }.ensuring(_.size == size)

  @isabelle.function(term = "List.bind")
  def flatMap[R](f: T => List[R]): List[R] = this match {
    case Nil()       => Nil[R]()
    case Cons(x, xs) => f(x) ++ xs.flatMap(f)
  }

  @isabelle.function(term = "%xs z f. foldl f z xs")
  def foldLeft[R](z: R)(f: (R, T) => R): R = this match {
    case Nil()       => z
    case Cons(x, xs) => xs.foldLeft(f(z, x))(f)
  }

  @isabelle.function(term = "%xs z f. foldr f xs z")
  def foldRight[R](z: R)(f: (T, R) => R): R = this match {
    case Nil()       => z
    case Cons(x, xs) => f(x, xs.foldRight(z)(f))
  }

  def scanLeft[R](z: R)(f: (R, T) => R): List[R] = {
    this match {
      case Nil()       => Cons(z, Nil[R]())
      case Cons(x, xs) => Cons(z, xs.scanLeft(f(z, x))(f))
    }
  }.ensuring(_.nonEmpty)

  def scanRight[R](z: R)(f: (T, R) => R): List[R] = {
    this match {
      case Nil() => Cons(z, Nil[R]())
      case Cons(x, xs) =>
        val rest = xs.scanRight(z)(f)
        Cons(f(x, rest.head), rest)
    }
  }.ensuring(_.nonEmpty)

  def groupBy[R](f: T => R): Map[R, List[T]] = this match {
    case Nil() => Map.empty[R, List[T]]
    case Cons(x, xs) =>
      val groups = xs.groupBy(f)
      groups.updated(f(x), Cons(x, groups.getOrElse(f(x), Nil[T]())))
  }

  // With predicates

  @isabelle.function(term = "%xs p. list_all p xs")
  def forall(p: T => Boolean): Boolean = this match {
    case Nil()       => true
    case Cons(x, xs) => p(x) && xs.forall(p)
  }

  @isabelle.function(term = "%xs p. list_ex p xs")
  def exists(p: T => Boolean): Boolean = this match {
    case Nil()       => false
    case Cons(x, xs) => p(x) || xs.exists(p)
  }

  @isabelle.function(term = "%xs p. List.find p xs")
  def find(p: T => Boolean): Option[T] = {
    this match {
      case Nil()       => None[T]()
      case Cons(x, xs) => if (p(x)) Some(x) else xs.find(p)
    }
  }.ensuring(res => res.isEmpty || (content.contains(res.get) && p(res.get)))

  /** -1 where no element meets the predicate. */
  def indexWhere(p: T => Boolean): BigInt = {
    this match {
      case Nil() => BigInt(-1)
      case Cons(x, xs) =>
        if (p(x)) BigInt(0)
        else {
          val index = xs.indexWhere(p)
          if (index < 0) index else index + 1
        }
    }
  }.ensuring(res => -1 <= res && res < size && (res >= 0) == exists(p))

  def count(p: T => Boolean): BigInt = {
    this match {
      case Nil()       => BigInt(0)
      case Cons(x, xs) => if (p(x)) xs.count(p) + 1 else xs.count(p)
    }
  }.ensuring(_ == filter(p).size)

  @isabelle.function(term = "%xs p. filter p xs")
  def filter(p: T => Boolean): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (p(x)) Cons(x, xs.filter(p)) else xs.filter(p)
    }
  }.ensuring(res => res.size <= size && res.content.subsetOf(content) && res.forall(p))

  def withFilter(p: T => Boolean): List[T] = filter(p)

  def filterNot(p: T => Boolean): List[T] = filter(x => !p(x))

  def partition(p: T => Boolean): (List[T], List[T]) = (filter(p), filterNot(p))

  @isabelle.function(term = "%xs p. takeWhile p xs")
  def takeWhile(p: T => Boolean): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (p(x)) Cons(x, xs.takeWhile(p)) else Nil[T]()
    }
  }.ensuring(res => res.size <= size && res.content.subsetOf(content) && res.forall(p))

  @isabelle.function(term = "%xs p. dropWhile p xs")
  def dropWhile(p: T => Boolean): List[T] = {
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (p(x)) xs.dropWhile(p) else this
    }
  }.ensuring { res =>
    res.size <= size && res.content.subsetOf(content) && (res.isEmpty || !p(res.head))
  }

  def span(p: T => Boolean): (List[T], List[T]) = {
    this match {
      case Cons(x, xs) if p(x) =>
        val rest = xs.span(p)
        (Cons(x, rest._1): List[T], rest._2)
      case _ => (Nil[T](): List[T], this)
    }
  }.ensuring(res => res._1 ++ res._2 == this && res._1 == takeWhile(p) && res._2 == dropWhile(p))

  // With Int for BigInt

  /** The size, or `Int.MaxValue` if that is less. */
  def isize: Int = {
    this match {
      case Nil() => 0
      case Cons(_, xs) =>
        val rest = xs.isize
        if (rest == Int.MaxValue) rest else rest + 1
    }
  }.ensuring(_ >= 0)

  def iapply(index: Int): T = {
    require(0 <= index && index < isize)
    (this: @unchecked) match { case Cons(x, xs) => if (index == 0) x else xs.iapply(index - 1) }
  }.ensuring(res => contains(res))

  def itake(i: Int): List[T] = {
    require(0 <= i)
    this match {
      case Nil()       => Nil[T]()
      case Cons(x, xs) => if (i == 0) Nil[T]() else Cons(x, xs.itake(i - 1))
    }
  }.ensuring(res => res.isize == min(i, isize) && res.content.subsetOf(content))

  def idrop(i: Int): List[T] = {
    require(0 <= i)
    this match {
      case Nil()       => Nil[T]()
      case Cons(_, xs) => if (i == 0) this else xs.idrop(i - 1)
    }
  }.ensuring(_.content.subsetOf(content))

  def islice(from: Int, to: Int): List[T] = {
    require(0 <= from && from <= to && to <= isize)
    this match {
      case Cons(_, xs) if from > 0 => xs.islice(from - 1, to - 1)
      case _                       => itake(to)
    }
  }.ensuring(res => res.isize == to - from && res.content.subsetOf(content))

  def iupdated(i: Int, y: T): List[T] = {
    require(0 <= i && i < isize)
    (this: @unchecked) match {
      case Cons(x, xs) => if (i == 0) Cons(y, xs) else Cons(x, xs.iupdated(i - 1, y))
    }
  }.ensuring(res => res.isize == isize && res.iapply(i) == y)

  @ignore def toScala: scala.List[T] = foldRight(scala.List.empty[T])(_ :: _)
}

@isabelle.constructor(name = "List.list.Nil")
case class Nil[T]() extends List[T]

@isabelle.constructor(name = "List.list.Cons")
case class Cons[T](h: T, t: List[T]) extends List[T]

object :: {
  @intrinsic("consPattern")
  def unapply[T](l: List[T]): Option[(T, List[T])] = l.headOption.map(x => (x, l.tail))
}

object List {
  @intrinsic("listOf") def apply[T](elems: T*): List[T] = fromScala(elems.toList)

  @ignore def fromScala[T](list: scala.List[T]): List[T] = list.foldRight(empty[T])(_ :: _)

  def empty[T]: List[T] = Nil[T]()

  def fill[T](n: BigInt)(x: T): List[T] = {
    decreases(max(n, BigInt(0)))
    if (n <= 0) Nil[T]() else Cons(x, fill(n - 1)(x))
  }.ensuring(res => if (n <= 0) res.isEmpty else res.size == n && res.content == Set(x))

  def ifill[T](n: Int)(x: T): List[T] = {
    decreases(max(n, 0))
    if (n <= 0) Nil[T]() else Cons(x, ifill(n - 1)(x))
  }.ensuring(res => if (n <= 0) res.isEmpty else res.isize == n && res.content == Set(x))

  def range(start: BigInt, until: BigInt): List[BigInt] = {
    require(start <= until)
    decreases(until - start)
    if (start >= until) Nil[BigInt]() else Cons(start, range(start + 1, until))
  }.ensuring(_.size == until - start)

  def mkString[T](l: List[T], mid: String, f: T => String): String = l match {
    case Nil()       => ""
    case Cons(x, xs) => if (xs.isEmpty) f(x) else f(x) + mid + mkString(xs, mid, f)
  }
}
