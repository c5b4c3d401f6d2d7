package stainless.lang

import stainless.annotation._
import stainless.lang.StaticChecks._

/** Quantifiers that the solver leaves alone: a proof instantiates them by calling these lemmas. */
object Quantifiers {
  @opaque def Forall[A](p: A => Boolean): Boolean = forall(p)

  @opaque
  def ForallOf[A](p: A => Boolean)(a: A): Unit = {
    require(Forall(p))
    unfold(Forall(p))
  }.ensuring(_ => p(a))

  @opaque def Forall2[A, B](p: (A, B) => Boolean): Boolean = forall(p)

  @opaque
  def Forall2of[A, B](p: (A, B) => Boolean)(a: A, b: B): Unit = {
    require(Forall2(p))
    unfold(Forall2(p))
  }.ensuring(_ => p(a, b))

  @opaque def Forall3[A, B, C](p: (A, B, C) => Boolean): Boolean = forall(p)

  @opaque
  def Forall3of[A, B, C](p: (A, B, C) => Boolean)(a: A, b: B, c: C): Unit = {
    require(Forall3(p))
    unfold(Forall3(p))
  }.ensuring(_ => p(a, b, c))

  @opaque def Forall4[A, B, C, D](p: (A, B, C, D) => Boolean): Boolean = forall(p)

  @opaque
  def Forall4of[A, B, C, D](p: (A, B, C, D) => Boolean)(a: A, b: B, c: C, d: D): Unit = {
    require(Forall4(p))
    unfold(Forall4(p))
  }.ensuring(_ => p(a, b, c, d))

  @opaque def Forall5[A, B, C, D, E](p: (A, B, C, D, E) => Boolean): Boolean = forall(p)

  @opaque
  def Forall5of[A, B, C, D, E](p: (A, B, C, D, E) => Boolean)(
      a: A, b: B, c: C, d: D, e: E): Unit = {
    require(Forall5(p))
    unfold(Forall5(p))
  }.ensuring(_ => p(a, b, c, d, e))

  @opaque def Exists[T](p: T => Boolean): Boolean = !forall((x: T) => !p(x))

  @opaque
  def ExistsThe[T](w: T)(p: T => Boolean): Unit = {
    require(p(w))
    unfold(Exists(p))
  }.ensuring(_ => Exists(p))

  @extern @pure
  def pickWitness[T](p: T => Boolean): T = {
    require(Exists(p))
    choose[T]((x: T) => p(x))
  }.ensuring(res => p(res))

  @opaque
  def notExists[T](p: T => Boolean): Unit = {
    require(!Exists(p))
    unfold(Exists(p))
    unfold(Forall((x: T) => !p(x)))
  }.ensuring(_ => Forall((x: T) => !p(x)))

  @opaque
  def notExistsNot[T](p: T => Boolean): Unit = {
    require(!Exists((x: T) => !p(x)))
    unfold(Exists((x: T) => !p(x)))
    unfold(Forall(p))
  }.ensuring(_ => Forall(p))

  @opaque
  def notForall[T](p: T => Boolean): Unit = {
    require(!Forall(p))
    unfold(Forall(p))
    unfold(Exists((x: T) => !p(x)))
  }.ensuring(_ => Exists((x: T) => !p(x)))

  /** Whether `f` undoes `g`. */
  def semiInverse[X, Y](f: X => Y, g: Y => X): Boolean = semiInverseBody(f, g)

  @inline
  def semiInverseBody[X, Y](f: X => Y, g: Y => X): Boolean = Forall((y: Y) => f(g(y)) == y)

  case class Injection[A, B](f: A => B, witness: B => A) {
    require(semiInverse(witness, f))

    def apply(a: A): B = f(a)

    def lemmaInv(): Unit = ().ensuring(_ => semiInverse(witness, f))
  }

  case class Bijection[A, B](f: A => B, g: B => A) {
    require(semiInverse(f, g) && semiInverse(g, f))

    def lemmaInv(): Unit = ().ensuring(_ => semiInverse(f, g) && semiInverse(g, f))
  }
}
