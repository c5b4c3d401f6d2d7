package leon.lang

import proofbridge.intrinsic
import proofbridge.Runtime.notExecutable

package object xlang {

  /** Another name for `choose`. */
  @intrinsic("choose") def epsilon[A](p: A => Boolean): A = notExecutable("epsilon")
}
