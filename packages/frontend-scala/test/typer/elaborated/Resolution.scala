object Resolution {
  sealed abstract class Shape
  case class Dot() extends Shape

  object Overloads {
    def f(s: Shape) = "shape"
    def f(d: Dot) = 1
    def f[T](t: T) = true
    def g(n: Long) = 1L
    def g(n: BigInt) = n
    def h(a: Int) = 1
    def h(a: Int, b: Int = 0) = "default"
    def h(as: Int*) = true
  }
  import Overloads._
  def specific(s: Shape) = (f(s), f(Dot()), f(0))
  def widensBeforeConverting = g(1)
  def prefersExactArity = (h(1), h(1, 2), h(1, 2, 3))

  object A { val x = 1; given fromA: Int = 1; implicit val flag: Boolean = true }
  object B { val x = 2 }
  def namedBeatsWildcard = { import B.x; import A._; x }
  def hidden = { import B._; import A.{x => y, _}; (x, y) }
  def definitionBeatsImport = { val x = 3; import A._; x }

  given outer: Int = 0
  def wildcardSkipsGivens = { import A.*; (summon[Int], summon[Boolean]) }
  def inmostGiven = { import A.given; summon[Int] }

  val size = 5
  sealed abstract class Sized(size: Int, val depth: Int)
  case class Heir() extends Sized(1, 2) { def plainParameterIsNotInherited = (size, depth) }

  case class Id(n: Int)
  implicit def toId(n: Int): Id = Id(n)
  def converts: Id = 1
}
