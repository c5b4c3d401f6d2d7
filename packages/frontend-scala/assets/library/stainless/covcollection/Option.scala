package stainless.covcollection

import stainless.lang.Set
import stainless.lang.StaticChecks._

sealed abstract class Option[+T] {
  def isEmpty: Boolean = this match {
    case None    => true
    case Some(_) => false
  }

  def isDefined: Boolean = !isEmpty

  def nonEmpty: Boolean = !isEmpty

  def get: T = {
    require(isDefined)
    (this: @unchecked) match { case Some(x) => x }
  }

  @inline def getOrElse[U >: T](default: => U): U = if (isEmpty) default else get
  @inline def orElse[U >: T](or: => Option[U]): Option[U] = if (isEmpty) or else this

  def map[R](f: T => R): Option[R] = if (isEmpty) None else Some(f(get))
  def flatMap[R](f: T => Option[R]): Option[R] = if (isEmpty) None else f(get)
  def forall(p: T => Boolean): Boolean = isEmpty || p(get)
  def exists(p: T => Boolean): Boolean = isDefined && p(get)
  def filter(p: T => Boolean): Option[T] = if (exists(p)) this else None
  def withFilter(p: T => Boolean): Option[T] = filter(p)
  def toSet[U >: T]: Set[U] = if (isEmpty) Set.empty[U] else Set[U](get)
}

case object None extends Option[Nothing]

case class Some[+T](v: T) extends Option[T]
