package stainless

import proofbridge.{intrinsic, Runtime}
import proofbridge.Runtime.{checked, notExecutable}
import stainless.annotation._

package object lang {
  type Option[T] = leon.lang.Option[T]
  val Option = leon.lang.Option
  type Some[T] = leon.lang.Some[T]
  val Some = leon.lang.Some
  type None[T] = leon.lang.None[T]
  val None = leon.lang.None
  type Either[A, B] = leon.lang.Either[A, B]
  val Either = leon.lang.Either
  type Left[A, B] = leon.lang.Left[A, B]
  val Left = leon.lang.Left
  type Right[A, B] = leon.lang.Right[A, B]
  val Right = leon.lang.Right
  type Set[T] = leon.lang.Set[T]
  val Set = leon.lang.Set
  type Map[K, V] = leon.lang.Map[K, V]
  val Map = leon.lang.Map
  type Bag[T] = leon.lang.Bag[T]
  val Bag = leon.lang.Bag
  type Real = leon.lang.Real
  val Real = leon.lang.Real
  type Rational = leon.lang.Rational
  val Rational = leon.lang.Rational
  val BigInt = leon.lang.BigInt
  val StaticChecks = leon.lang.StaticChecks
  val StrOps = leon.lang.StrOps

  implicit class BooleanDecorations(val underlying: Boolean) {

    /** Makes the result's truth the postcondition. */
    @intrinsic("holds") def holds: Boolean = checked(underlying)
    @intrinsic("holds") def holds(proof: Boolean): Boolean = checked(proof && underlying)
    @intrinsic("implies") def ==>(that: => Boolean): Boolean = !underlying || that
    @intrinsic("and") def &&&(that: => Boolean): Boolean = underlying && that
  }

  /** Reads well in `claim holds because(proof)`. */
  @intrinsic("identity") def because(proof: Boolean): Boolean = proof

  @intrinsic("forall")
  def forall[A](p: A => Boolean): Boolean = notExecutable("forall")
  @intrinsic("forall")
  def forall[A, B](p: (A, B) => Boolean): Boolean = notExecutable("forall")
  @intrinsic("forall")
  def forall[A, B, C](p: (A, B, C) => Boolean): Boolean = notExecutable("forall")
  @intrinsic("forall")
  def forall[A, B, C, D](p: (A, B, C, D) => Boolean): Boolean = notExecutable("forall")
  @intrinsic("forall")
  def forall[A, B, C, D, E](p: (A, B, C, D, E) => Boolean): Boolean = notExecutable("forall")

  /** What gets smaller at each recursive call; several parts are compared from the left. */
  @intrinsic("decreases") def decreases(measure: Any*): Unit = ()

  /** Must be unreachable. */
  @intrinsic("error") def error[T](reason: String): T = sys.error(reason)

  /** In a postcondition, the value that a variable had on entry. */
  @intrinsic("old") def old[T](value: T): T = value

  implicit class Passes[A, B](val example: (A, B)) {

    /** Where a case matches the input, it gives the output. */
    @intrinsic("passes") def passes(cases: A => B): Boolean = Runtime.passes(example, cases)
  }

  implicit class StringDecorations(val underlying: String) {
    @intrinsic("stringLength") def bigLength(): BigInt = StrOps.bigLength(underlying)

    @intrinsic("substring")
    def bigSubstring(start: BigInt, end: BigInt): String =
      StrOps.bigSubstring(underlying, start, end)

    def bigSubstring(start: BigInt): String = {
      require(0 <= start && start <= StrOps.bigLength(underlying))
      StrOps.bigSubstring(underlying, start, StrOps.bigLength(underlying))
    }
  }

  /** Scala's own `updated` needs a `ClassTag`, which a type parameter lacks. */
  implicit class ArrayUpdating[T](val array: Array[T]) {
    @intrinsic("arrayUpdated")
    def updated(index: Int, element: T): Array[T] = {
      val result = array.clone()
      result(index) = element
      result
    }
  }

  /** Some value that meets the predicate. That there is one must be proved. */
  @intrinsic("choose")
  def choose[A](p: A => Boolean): A = notExecutable("choose")
  @intrinsic("choose")
  def choose[A, B](p: (A, B) => Boolean): (A, B) = notExecutable("choose")
  @intrinsic("choose")
  def choose[A, B, C](p: (A, B, C) => Boolean): (A, B, C) =
    notExecutable("choose")
  @intrinsic("choose")
  def choose[A, B, C, D](p: (A, B, C, D) => Boolean): (A, B, C, D) =
    notExecutable("choose")
  @intrinsic("choose")
  def choose[A, B, C, D, E](p: (A, B, C, D, E) => Boolean): (A, B, C, D, E) =
    notExecutable("choose")

  implicit class WhileDecorations(val loop: Unit) {
    @intrinsic("invariant") def invariant(condition: => Boolean): Unit = ()

    /** An invariant that need not hold after an early `return`. */
    @intrinsic("noReturnInvariant") def noReturnInvariant(condition: => Boolean): Unit = ()
    @intrinsic("identity") def inline: Unit = ()
    @intrinsic("opaqueLoop") def opaque: Unit = ()
  }

  /** Is verified, but not run. */
  @intrinsic("ghost") def ghost[A](value: => A): Unit = ()

  /** Reveals the body of an `@opaque` function, for this call. */
  @intrinsic("unfold") def unfold[T](call: T): Unit = ()

  /** The call's value, with the body of an `@opaque` function revealed. */
  @intrinsic("inlineCall") def inline[T](call: T): T = call

  // Hints to Stainless that change no meaning.
  @intrinsic("identity") def specialize[T](call: T): T = call
  @intrinsic("identity") def partialEval[T](value: T): T = value

  // Copies of a local array. No other value can change, so any other is its own copy.
  @intrinsic("arrayClone") def snapshot[T](value: T): T = Runtime.copy(value)
  @intrinsic("arrayClone") def freshCopy[T](value: T): T = Runtime.copy(value)

  @intrinsic("arraySwap")
  def swap[T](a: Array[T], i: Int, b: Array[T], j: Int): Unit = {
    val held = a(i)
    a(i) = b(j)
    b(j) = held
  }

  @extern def print(text: String): Unit = Predef.print(text)

  def tupleToString[A, B](t: (A, B), mid: String, f: A => String, g: B => String): String =
    leon.lang.tupleToString(t, mid, f, g)
}
