package stainless

import stainless.annotation._

/** For `@extern` entry points. The state is mutable, so the verifier refuses it anywhere else. */
package object io {
  @ignore class State

  @ignore def newState: State = new State

  @ignore object StdOut {
    def print(value: Any)(implicit state: State): Unit = Predef.print(value)
    def println(value: Any)(implicit state: State): Unit = Predef.println(value)
    def println()(implicit state: State): Unit = Predef.println()
  }

  @ignore object StdIn {
    def readInt()(implicit state: State): Int = scala.io.StdIn.readInt()
    def readBigInt()(implicit state: State): BigInt = BigInt(scala.io.StdIn.readLine().trim)
    def readBoolean()(implicit state: State): Boolean = scala.io.StdIn.readBoolean()
  }
}
