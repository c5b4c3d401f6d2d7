// On the JVM evaluating the measure calls the function again, without end.
import stainless.lang._

object MeasureCallsItsFunction {
  def same(n: BigInt): BigInt = { decreases(same(n)); n }
}
