package leon.lang

import leon.annotation.ignore
import proofbridge.Runtime.notExecutable

package object xlang {

  /** Refused: unlike `choose`, it may give another value at each call. */
  @ignore def epsilon[A](p: A => Boolean): A = notExecutable("epsilon")
}
