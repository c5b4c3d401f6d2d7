package scala

sealed abstract class Option[+A] {
  def isEmpty: Boolean = this match {
    case None => true
    case Some(_) => false
  }

  def isDefined: Boolean = !isEmpty
  def nonEmpty: Boolean = !isEmpty

  def get: A = {
    require(isDefined)
    this match { case Some(value) => value }
  }

  def getOrElse[B >: A](default: => B): B = this match {
    case None => default
    case Some(value) => value
  }

  def map[B](f: A => B): Option[B] = this match {
    case None => None
    case Some(value) => Some(f(value))
  }

  def flatMap[B](f: A => Option[B]): Option[B] = this match {
    case None => None
    case Some(value) => f(value)
  }

  def orElse[B >: A](other: => Option[B]): Option[B] = if (isEmpty) other else this
  def forall(p: A => Boolean): Boolean = isEmpty || p(get)
  def exists(p: A => Boolean): Boolean = isDefined && p(get)
  def contains[B >: A](element: B): Boolean = isDefined && (get: B) == element
  def filter(p: A => Boolean): Option[A] = if (exists(p)) this else None
  def withFilter(p: A => Boolean): Option[A] = filter(p)
}

case object None extends Option[Nothing]
final case class Some[+A](value: A) extends Option[A]
