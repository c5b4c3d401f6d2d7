package leon.lang

import leon.annotation.ignore
import proofbridge.Runtime.notExecutable

package object xlang {

  /** Refused, since it may give another value at each call. Use `choose`. */
  @ignore def epsilon[A](p: A => Boolean): A = notExecutable("epsilon")
}
