// On the JVM the call reaches I.ok, where the two instances differ.
object InstanceComparesReferences {
  class C
  trait E[A] { def ok[T](f: Int => T): Unit }
object I extends E[Int] { def ok[T](f: Int => T) = assert(f(0) == f(0)) }
  def go(e: E[Int]) = e.ok(_ => new C)
  def r = go(I)
}
