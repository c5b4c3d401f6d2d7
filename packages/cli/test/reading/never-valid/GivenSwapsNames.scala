// On the JVM the names are those of the override.
object GivenSwapsNames {
  trait S { def n(a: Int, b: Int): Int }
  given g(using u: Int): S with { def n(b: Int, a: Int) = b * 10 + a }
  def r = { given Int = 1; g.n(a = 1, b = 2) }
  def check: Unit = assert(r == 12)
}
