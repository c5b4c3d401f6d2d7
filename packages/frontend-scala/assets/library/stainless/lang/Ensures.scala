package stainless.lang

import stainless.annotation._
import stainless.lang.StaticChecks._

/** Postconditions of function values. `ensuresOf` and its kin apply one to given arguments. */
object Ensures {
  @opaque
  def ensures[A, R](f: A => R, post: (A, R) => Boolean): Boolean =
    forall((a: A) => post(a, f(a)))

  @opaque
  def ensuresOf[A, R](f: A => R, post: (A, R) => Boolean)(a: A): Unit = {
    require(ensures(f, post))
    unfold(ensures(f, post))
  }.ensuring(_ => post(a, f(a)))

  @opaque
  def ensures2[A, B, R](f: (A, B) => R, post: (A, B, R) => Boolean): Boolean =
    forall((a: A, b: B) => post(a, b, f(a, b)))

  @opaque
  def ensures2of[A, B, R](f: (A, B) => R, post: (A, B, R) => Boolean)(a: A, b: B): Unit = {
    require(ensures2(f, post))
    unfold(ensures2(f, post))
  }.ensuring(_ => post(a, b, f(a, b)))

  @opaque
  def ensures3[A, B, C, R](f: (A, B, C) => R, post: (A, B, C, R) => Boolean): Boolean =
    forall((a: A, b: B, c: C) => post(a, b, c, f(a, b, c)))

  @opaque
  def ensures3of[A, B, C, R](f: (A, B, C) => R, post: (A, B, C, R) => Boolean)(
      a: A, b: B, c: C): Unit = {
    require(ensures3(f, post))
    unfold(ensures3(f, post))
  }.ensuring(_ => post(a, b, c, f(a, b, c)))

  @opaque
  def ensures4[A, B, C, D, R](f: (A, B, C, D) => R, post: (A, B, C, D, R) => Boolean): Boolean =
    forall((a: A, b: B, c: C, d: D) => post(a, b, c, d, f(a, b, c, d)))

  @opaque
  def ensures4of[A, B, C, D, R](f: (A, B, C, D) => R, post: (A, B, C, D, R) => Boolean)(
      a: A, b: B, c: C, d: D): Unit = {
    require(ensures4(f, post))
    unfold(ensures4(f, post))
  }.ensuring(_ => post(a, b, c, d, f(a, b, c, d)))
}
