package leon

import proofbridge.{intrinsic, Runtime}
import proofbridge.Runtime.{checked, notExecutable}

package object lang {
  implicit class BooleanDecorations(val underlying: Boolean) {

    /** Makes the result's truth the postcondition. */
    @intrinsic("holds") def holds: Boolean = checked(underlying)
    @intrinsic("holds") def holds(proof: Boolean): Boolean = checked(proof && underlying)
    @intrinsic("implies") def ==>(that: => Boolean): Boolean = !underlying || that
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

  implicit class WhileDecorations(val loop: Unit) {
    @intrinsic("invariant") def invariant(condition: => Boolean): Unit = ()
  }

  implicit class SpecsDecorations[A](val underlying: A) {

    /** Makes equality with the target the postcondition. */
    @intrinsic("computes") def computes(target: A): A = underlying.ensuring(_ == target)
  }

  // Over `from until to`. Unlike `forall`, these can be run.

  def boundedForall(from: BigInt, to: BigInt, p: BigInt => Boolean): Boolean = {
    decreases(if (from < to) to - from else BigInt(0))
    from >= to || (p(from) && boundedForall(from + 1, to, p))
  }

  def boundedExists(from: BigInt, to: BigInt, p: BigInt => Boolean): Boolean =
    !boundedForall(from, to, i => !p(i))

  def arrayForall[A](array: Array[A], from: Int, to: Int, p: A => Boolean): Boolean = {
    require(0 <= from && from <= to && to <= array.length)
    decreases(to - from)
    from == to || (p(array(from)) && arrayForall(array, from + 1, to, p))
  }

  def arrayForall[A](array: Array[A], p: A => Boolean): Boolean =
    arrayForall(array, 0, array.length, p)

  def arrayExists[A](array: Array[A], p: A => Boolean): Boolean =
    !arrayForall(array, (a: A) => !p(a))

  def tupleToString[A, B](t: (A, B), mid: String, f: A => String, g: B => String): String =
    f(t._1) + mid + g(t._2)
}
