// On the JVM s.n is an Option[Dog].
object AnonymousNarrowsArgument {
  sealed trait An
  case class Dog() extends An
  trait S { def n: Option[An] }
  def f(a: Option[An]): Int = 1
  given x: Int = 0
  extension (a: Option[An]) def k: Int = 1
  def g[A](a: Option[A])(using s: Sh[A]) = s.n
  case class Sh[A](n: Int)
  given Sh[An] = Sh(1)
  given Sh[Dog] = Sh(2)
  def r = { val s = new S { def n: Option[Dog] = Some(Dog()) }; g(s.n) }
  def check: Unit = assert(r == 1)
}
