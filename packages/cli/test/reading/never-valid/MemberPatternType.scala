// On the JVM c has the written type.
object MemberPatternType {
  sealed trait An
  case class Dog() extends An
  case class Cat() extends An
  def f(a: An): Int = 1
  def f(d: Dog): Int = 2
  val (a: An, b) = (Dog(), 1)
  val (c, d): (An, Int) = (Dog(), 1)
  def r = (f(a), f(c))
  def check: Unit = assert(r._2 == 2)
}
