// On the JVM the measure is evaluated like any argument, and divides by zero.
import stainless.lang._

object MeasureIsEvaluated {
  def same(n: BigInt): BigInt = { decreases(10 / n); n }
}
