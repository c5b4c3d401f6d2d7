// On the JVM the names are those of the trait.
object EscapingSwapsNames {
  sealed trait An
  case class Dog() extends An
  trait S { def n(a: Int, b: Int): Int }
  def mk = { case class L() extends S { def n(b: Int, a: Int) = b * 10 + a }; L() }
  def r = mk.n(a = 1, b = 2)
  def check: Unit = assert(r == 21)
}
