package leon.lang

import leon.annotation._
import leon.collection._
import leon.lang.StaticChecks.Ensuring

@isabelle.typ(name = "Option.option")
sealed abstract class Option[T] {
  @isabelle.function(term = "%x. x = None")
  def isEmpty: Boolean = this match {
    case None()  => true
    case Some(_) => false
  }

  def isDefined: Boolean = !isEmpty

  def nonEmpty: Boolean = !isEmpty

  @isabelle.function(term = "Option.option.the")
  def get: T = {
    require(isDefined)
    (this: @unchecked) match { case Some(x) => x }
  }

  @inline
  def getOrElse(default: => T): T = this match {
    case None()  => default
    case Some(x) => x
  }

  @inline
  def orElse(or: => Option[T]): Option[T] = if (isDefined) this else or

  @isabelle.function(term = "%x f. map_option f x")
  def map[R](f: T => R): Option[R] = {
    this match {
      case None()  => None[R]()
      case Some(x) => Some(f(x))
    }
  }.ensuring(_.isDefined == isDefined)

  @isabelle.function(term = "Option.bind")
  def flatMap[R](f: T => Option[R]): Option[R] = this match {
    case None()  => None[R]()
    case Some(x) => f(x)
  }

  def filter(p: T => Boolean): Option[T] = if (exists(p)) this else None[T]()

  def withFilter(p: T => Boolean): Option[T] = filter(p)

  def forall(p: T => Boolean): Boolean = this match {
    case None()  => true
    case Some(x) => p(x)
  }

  def exists(p: T => Boolean): Boolean = this match {
    case None()  => false
    case Some(x) => p(x)
  }

  def toList: List[T] = this match {
    case None()  => Nil[T]()
    case Some(x) => Cons(x, Nil[T]())
  }

  @isabelle.function(term = "set_option")
  def toSet: Set[T] = this match {
    case None()  => Set.empty[T]
    case Some(x) => Set(x)
  }
}

@isabelle.constructor(name = "Option.option.None")
case class None[T]() extends Option[T]

@isabelle.constructor(name = "Option.option.Some")
case class Some[T](v: T) extends Option[T]

object Option {

  /** `None` for `null`, which only unverified code can pass. */
  @extern @pure
  def apply[T](x: T): Option[T] = {
    if (x == null) None[T]() else Some(x)
  }.ensuring(res => res == None[T]() || res == Some(x))
}
