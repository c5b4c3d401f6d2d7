package stainless.util

import stainless.annotation.ignore
import stainless.io.State

/** For `@extern` code. The state is mutable, so the verifier refuses it anywhere else. */
@ignore
object Random {
  def nextBoolean(implicit state: State): Boolean = scala.util.Random.nextBoolean()
  def nextInt(implicit state: State): Int = scala.util.Random.nextInt()
  def nextInt(max: Int)(implicit state: State): Int = scala.util.Random.nextInt(max)
  def nextBigInt(implicit state: State): BigInt = BigInt(scala.util.Random.nextLong())
}
