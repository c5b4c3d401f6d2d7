// The JVM evaluates the measure, whose index is out of bounds.
import stainless.lang.*
import stainless.collection.*
object MeasureStores {
  def f(x: Int): Int = { decreases({ val a = Array(1); a(x) = 1; 0 }); 0 }
  def r = f(3)
}
