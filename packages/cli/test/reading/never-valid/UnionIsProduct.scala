// On the JVM the union of the two cases is a Product, so the first overload runs.
object UnionIsProduct {
  sealed trait S
  case class A() extends S
  case class B() extends S
  def g[T <: Product](x: T): Int = 2
  def g[T](x: T, d: Int = 0): Int = 1
  def check(c: Boolean): Unit = assert(g(if (c) A() else B()) == 1)
}
