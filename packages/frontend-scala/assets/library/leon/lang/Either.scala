package leon.lang

import leon.annotation._
import leon.collection._

@isabelle.typ(name = "Sum_Type.sum")
sealed abstract class Either[A, B] {
  def isLeft: Boolean = this match {
    case Left(_)  => true
    case Right(_) => false
  }

  def isRight: Boolean = !isLeft

  def get: B = {
    require(isRight)
    (this: @unchecked) match { case Right(b) => b }
  }

  def swap: Either[B, A] = this match {
    case Left(a)  => Right[B, A](a)
    case Right(b) => Left[B, A](b)
  }

  def fold[C](fa: A => C, fb: B => C): C = this match {
    case Left(a)  => fa(a)
    case Right(b) => fb(b)
  }

  def map[C](f: B => C): Either[A, C] = this match {
    case Left(a)  => Left[A, C](a)
    case Right(b) => Right[A, C](f(b))
  }

  def flatMap[C](f: B => Either[A, C]): Either[A, C] = this match {
    case Left(a)  => Left[A, C](a)
    case Right(b) => f(b)
  }

  def toOption: Option[B] = this match {
    case Left(_)  => None[B]()
    case Right(b) => Some(b)
  }

  def toList: List[B] = toOption.toList

  def contains(elem: B): Boolean = toOption == Some(elem)

  def forall(p: B => Boolean): Boolean = toOption.forall(p)

  def exists(p: B => Boolean): Boolean = toOption.exists(p)

  /** The value on the left, as in Stainless and unlike in Scala's own library. */
  @inline def getOrElse(or: => A): A = swap.toOption.getOrElse(or)

  @inline def orElse(or: => Either[A, B]): Either[A, B] = if (isRight) this else or

  @inline def filterOrElse(p: B => Boolean, zero: => A): Either[A, B] =
    if (forall(p)) this else Left[A, B](zero)

  def left: Either.LeftProjection[A, B] = Either.LeftProjection(this)
}

@isabelle.constructor(name = "Sum_Type.Inl")
case class Left[A, B](content: A) extends Either[A, B]

@isabelle.constructor(name = "Sum_Type.Inr")
case class Right[A, B](content: B) extends Either[A, B]

object Either {
  implicit class MergeableEither[A](val e: Either[A, A]) {
    def merge: A = e match {
      case Left(a)  => a
      case Right(a) => a
    }
  }

  implicit class FlattenableEither[A, B](val e: Either[Either[A, B], B]) {
    def flatten: Either[A, B] = e match {
      case Left(inner) => inner
      case Right(b)    => Right[A, B](b)
    }
  }

  case class LeftProjection[A, B](e: Either[A, B]) {
    def toOption: Option[A] = e.swap.toOption
    def toList: List[A] = toOption.toList
    @inline def getOrElse(or: => A): A = toOption.getOrElse(or)
    def forall(p: A => Boolean): Boolean = toOption.forall(p)
    def exists(p: A => Boolean): Boolean = toOption.exists(p)
    def map[C](f: A => C): Either[C, B] = e.swap.map(f).swap

    def flatMap[C](f: A => Either[C, B]): Either[C, B] = e match {
      case Left(a)  => f(a)
      case Right(b) => Right[C, B](b)
    }
  }
}
