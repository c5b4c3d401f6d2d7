// The JVM evaluates the measure, where the two instances differ.
import stainless.lang.*
import stainless.annotation.*
object MeasureComparesReferences {
  class C
  def m[T](f: Int => T): BigInt = { assert(f(0) == f(0)); 0 }
  def r: Int = { decreases(m(_ => new C)); 1 }
}
