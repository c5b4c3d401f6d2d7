package stainless.lang

import stainless.annotation.ignore

/** A failure as a plain value: verified code never throws it. */
case class Exception(message: String)

object Exception {

  /** Lets `@extern` code throw one. */
  @ignore implicit def thrown(failure: Exception): Throwable = new RuntimeException(failure.message)
}

sealed abstract class Try[T] {
  def map[U](f: T => U): Try[U] = this match {
    case Success(t)   => Success(f(t))
    case Failure(exc) => Failure[U](exc)
  }

  def flatMap[U](f: T => Try[U]): Try[U] = this match {
    case Success(t)   => f(t)
    case Failure(exc) => Failure[U](exc)
  }
}

case class Success[T](t: T) extends Try[T]

case class Failure[T](exc: Exception) extends Try[T]
