package leon.lang

import proofbridge.intrinsic
import proofbridge.Runtime.notExecutable

package object synthesis {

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
}
