// On the JVM the call reaches I.show, and so the toString of K.
object InstancePrintsArgument {
  case class K(x: Int) { override def toString = { require(x > 0); "" } }
  trait E[A] { def show[T](t: T): Unit }
object I extends E[Int] { def show[T](t: T) = println(t) }
  def go(e: E[Int]) = e.show(K(0))
  def r = go(I)
}
