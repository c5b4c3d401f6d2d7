// The same three lines on two types: one is proved, and one has exactly one counterexample.
import stainless.lang._

object Absolute {
  def ofBigInt(x: BigInt): BigInt = {
    if (x < 0) -x else x
  }.ensuring(_ >= 0)

  def ofInt(x: Int): Int = {
    if (x < 0) -x else x
  }.ensuring(_ >= 0)
}
