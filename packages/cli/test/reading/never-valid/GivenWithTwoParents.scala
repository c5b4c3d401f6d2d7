// On the JVM the inner given is a U too, and is taken.
object GivenWithTwoParents {
  trait S { def n: Int }
  trait U { def k: Int }
  given U with { def k = 1 }
  object I { given g[A]: S with U with { def n = 1; def k = 2 }; def v = summon[U].k }
  def r = I.v
  def check: Unit = assert(r == 1)
}
