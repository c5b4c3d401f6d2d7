// The JVM evaluates the measure, which runs hashCode.
import stainless.lang.*
import stainless.collection.*
object MeasureHashes {
  case class K(x: Int) { override def hashCode = { require(x > 0); 1 } }
  def f(x: BigInt): BigInt = { decreases(Set(K(0), K(1), K(2), K(3), K(4)).size); 0 }
  def r = f(1)
}
