package stainless.lang

import stainless.lang.StaticChecks._

/** Postconditions of function values. `ensuresOf` and its kin apply one to given arguments. */
object Ensures {
  def ensures[A, R](f: A => R, post: (A, R) => Boolean): Boolean =
    forall((a: A) => post(a, f(a)))

  def ensuresOf[A, R](f: A => R, post: (A, R) => Boolean)(a: A): Unit = {
    require(ensures(f, post))
  }.ensuring(_ => post(a, f(a)))

  def ensures2[A, B, R](f: (A, B) => R, post: (A, B, R) => Boolean): Boolean =
    forall((a: A, b: B) => post(a, b, f(a, b)))

  def ensures2of[A, B, R](f: (A, B) => R, post: (A, B, R) => Boolean)(a: A, b: B): Unit = {
    require(ensures2(f, post))
  }.ensuring(_ => post(a, b, f(a, b)))

  def ensures3[A, B, C, R](f: (A, B, C) => R, post: (A, B, C, R) => Boolean): Boolean =
    forall((a: A, b: B, c: C) => post(a, b, c, f(a, b, c)))

  def ensures3of[A, B, C, R](f: (A, B, C) => R, post: (A, B, C, R) => Boolean)(
      a: A, b: B, c: C): Unit = {
    require(ensures3(f, post))
  }.ensuring(_ => post(a, b, c, f(a, b, c)))

  def ensures4[A, B, C, D, R](f: (A, B, C, D) => R, post: (A, B, C, D, R) => Boolean): Boolean =
    forall((a: A, b: B, c: C, d: D) => post(a, b, c, d, f(a, b, c, d)))

  def ensures4of[A, B, C, D, R](f: (A, B, C, D) => R, post: (A, B, C, D, R) => Boolean)(
      a: A, b: B, c: C, d: D): Unit = {
    require(ensures4(f, post))
  }.ensuring(_ => post(a, b, c, d, f(a, b, c, d)))
}
