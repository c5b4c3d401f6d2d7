// On the JVM the final val has the type of its value.
object FinalOverrideIsNarrower {
  sealed trait An { def w: Int = 1 }
  case class Dog() extends An { override def w = 2; def me = this }
  sealed trait P { def a: An }
  case class Q() extends P { val a = Dog() }
  case class U() extends P { final val a = Dog() }
  def f(a: An) = 1
  def f(d: Dog) = 2
  def r = (f(Q().a), f(U().a))
  def check: Unit = assert(r._2 == 1)
}
