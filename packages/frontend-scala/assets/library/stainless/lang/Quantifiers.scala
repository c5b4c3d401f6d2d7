package stainless.lang

import stainless.annotation._
import stainless.lang.StaticChecks._

/** Quantifiers, with lemmas by which a proof can introduce and instantiate them itself. */
object Quantifiers {
  def Forall[A](p: A => Boolean): Boolean = forall(p)

  def ForallOf[A](p: A => Boolean)(a: A): Unit = {
    require(Forall(p))
  }.ensuring(_ => p(a))

  def Forall2[A, B](p: (A, B) => Boolean): Boolean = forall(p)

  def Forall2of[A, B](p: (A, B) => Boolean)(a: A, b: B): Unit = {
    require(Forall2(p))
  }.ensuring(_ => p(a, b))

  def Forall3[A, B, C](p: (A, B, C) => Boolean): Boolean = forall(p)

  def Forall3of[A, B, C](p: (A, B, C) => Boolean)(a: A, b: B, c: C): Unit = {
    require(Forall3(p))
  }.ensuring(_ => p(a, b, c))

  def Forall4[A, B, C, D](p: (A, B, C, D) => Boolean): Boolean = forall(p)

  def Forall4of[A, B, C, D](p: (A, B, C, D) => Boolean)(a: A, b: B, c: C, d: D): Unit = {
    require(Forall4(p))
  }.ensuring(_ => p(a, b, c, d))

  def Forall5[A, B, C, D, E](p: (A, B, C, D, E) => Boolean): Boolean = forall(p)

  def Forall5of[A, B, C, D, E](p: (A, B, C, D, E) => Boolean)(
      a: A, b: B, c: C, d: D, e: E): Unit = {
    require(Forall5(p))
  }.ensuring(_ => p(a, b, c, d, e))

  def Exists[T](p: T => Boolean): Boolean = !Forall((x: T) => !p(x))

  def ExistsThe[T](w: T)(p: T => Boolean): Unit = {
    require(p(w))
  }.ensuring(_ => Exists(p))

  @extern @pure
  def pickWitness[T](p: T => Boolean): T = {
    require(Exists(p))
    choose[T]((x: T) => p(x))
  }.ensuring(res => p(res))

  def notExists[T](p: T => Boolean): Unit = {
    require(!Exists(p))
  }.ensuring(_ => Forall((x: T) => !p(x)))

  def notExistsNot[T](p: T => Boolean): Unit = {
    require(!Exists((x: T) => !p(x)))
  }.ensuring(_ => Forall(p))

  def notForall[T](p: T => Boolean): Unit = {
    require(!Forall(p))
  }.ensuring(_ => Exists((x: T) => !p(x)))

  /** Whether `f` undoes `g`. */
  def semiInverse[X, Y](f: X => Y, g: Y => X): Boolean = semiInverseBody(f, g)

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
