// On the JVM n is a Dog within A.
object SelfTypeNarrows {
  sealed trait An
  case class Dog() extends An
  case class Cat() extends An
  def f(a: An): Int = 1
  def f(d: Dog): Int = 2
  trait B { def n: Dog }
  trait A { self: B => def n: An; def g = f(n) }
  case class C() extends A with B { def n: Dog = Dog() }
  def r = C().g
  def check: Unit = assert(r == 1)
}
