// The JVM evaluates the measure, whose initialiser calls f again.
import stainless.lang.*
import stainless.collection.*
object MeasureConstructs {
  class C(x: BigInt) { val k: BigInt = f(x); def n: BigInt = 0 }
  def f(x: BigInt): BigInt = { decreases(new C(x).n); 0 }
  def r = f(1)
}
