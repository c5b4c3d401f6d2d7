// On the JVM these are lazy values, so naming one while it is being built starts it again.
object LazyObjects {
  trait Two { def a: Int; def b: Int }
  def aOf(using two: Two): Int = two.a

  given member: Two = new Two { val a: Int = 1; val b: Int = member.a }

  def selects: Int = { object O { val a: Int = 1; val b: Int = O.a }; O.b }
  def inMethod: Int = { object O { val a: Int = 1; def get: Int = O.a; val b: Int = get }; O.b }
  def inPath: Int = { object O { object Inner { val a: Int = 1 }; val b: Int = O.Inner.a }; O.b }
  def applies: Int = { case class C(n: Int); object C { val zero: C = C(0) }; C.zero.n }
  def summons: Int = { given own: Two = new Two { def a: Int = 1; val b: Int = aOf }; own.b }
}

object NotLazy {
  trait Two { def a: Int; def b: Int }
  given module: Two with { val a: Int = 1; val b: Int = module.a }
}
