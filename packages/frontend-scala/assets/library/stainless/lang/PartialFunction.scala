package stainless.lang

import proofbridge.intrinsic
import stainless.lang.StaticChecks._

/** A function that may be applied only where `pre` holds. */
case class ~>[A, B](pre: A => Boolean, private val f: A => B) {
  def apply(a: A): B = {
    require(pre(a))
    f(a)
  }
}

/** A partial function whose results meet `post`. */
case class ~>>[A, B](private val f: A ~> B, post: B => Boolean) {
  require(forall((a: A) => f.pre(a) ==> post(f(a))))

  def pre: A => Boolean = f.pre

  def apply(a: A): B = {
    require(pre(a))
    f(a)
  }.ensuring(b => post(b))
}

/** Takes the domain from a function's `require`, or from the cases of `{ case ... }`. */
object PartialFunction {
  @intrinsic("partialFunction")
  def apply[A, B](f: A => B): A ~> B = new ~>[A, B](a => scala.util.Try(f(a)).isSuccess, f)

  @intrinsic("partialFunction")
  def apply[A, B, C](f: (A, B) => C): (A, B) ~> C = apply[(A, B), C](f.tupled)

  @intrinsic("partialFunction")
  def apply[A, B, C, D](f: (A, B, C) => D): (A, B, C) ~> D = apply[(A, B, C), D](f.tupled)
}
