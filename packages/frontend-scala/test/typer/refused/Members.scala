// Each compiles, and on the JVM means something that we lack or cannot be sure of.
object Members {
  object RealMember {
    extension (s: String) def repeat(b: Int): String = "x"
    def result = "ab".repeat(2)
  }

  object RealOperator {
    extension (s: BigInt) def <<(o: BigInt): BigInt = 9
    def result = BigInt(4) << 1
  }

  object RealPrefixOperator {
    extension (c: BigInt) def unary_~ : BigInt = 9
    def result = { val a = BigInt(1); ~a }
  }

  object MemberOfTuple {
    extension (a: (Int, Int)) def size: Int = 9
    def result = (1, 2).size
  }

  object MemberOfProduct {
    case class C(a: Int)
    extension (c: C) def productArity: Int = 9
    def result = C(1).productArity
  }

  object MemberOfObject {
    extension [A](m: A) def floorMod(a: Int, b: Int): Int = 9
    def result = Math.floorMod(3, 2)
  }

  object MemberOfEnumCompanion {
    enum E { case A, B }
    object E { def valueOf[A](a: A): E = B }
    def result = E.valueOf("A").ordinal
  }

  object WrapperBeforeCompanion {
    case class E(n: Int)
    object E { implicit class W(a: Array[E]) { def head: E = E(9) } }
    def result = Array(E(1)).head.n
  }

  object ImportedRealMember {
    object D { def isBlank = false }
    def f(p: String) = { import D.*; { import p.*; isBlank } }
    def result = f(" ")
  }

  object ImportedFromScala {
    object D { def signum(n: Int): Int = 9 }
    import D.*
    def result = { import scala.math.*; signum(3) }
  }

  object ImportedConversion {
    implicit class W(p: (Int, Int)) { def <(q: (Int, Int)) = false }
    def result = { import scala.math.Ordering.Implicits.*; (1, 2) < (3, 4) }
  }

  object ImportedWidening {
    implicit def own(n: Int): BigInt = BigInt(9)
    def result = { import BigInt.*; val b: BigInt = 3; b }
  }

  object IgnoredExport {
    import stainless.annotation._
    object A { def x = 1 }
    object D { def x = 9 }
    @ignore object B { export A.x }
    def result = { import D.*; { import B.*; x } }
  }

  object IgnoredExtension {
    import stainless.annotation._
    implicit class W(n: Int) { def x = 9 }
    extension (n: Int) @ignore def x = 1
    def result = 3.x
  }

  object InheritedSelector {
    trait B { def _1: Int = 9 }
    case class R(a: Int) extends B
    def result = (R(1) match { case R(v) => v }) * 100 + R(1)._1 * 10 + (R(1): B)._1
  }

  object CalledUnapply {
    sealed trait B
    case class C(a: Int) extends B
    object C { def unapply(b: B): C = C(7) }
    def result = C.unapply(C(1)).a
  }

  object SequenceExtractor {
    object P { def unapplySeq(n: Int): Option[Seq[Int]] = None }
    def result = 1 match { case P(a) => a; case _ => 0 }
  }

  object OverloadOnSelfType {
    trait Top; trait A extends Top; def g(a: A) = 1; def g(a: Top) = 2
    trait B extends Top { self: A => def f = g(this) }
    object U extends A with B
    def result = U.f
  }

  object ProductAsSelfType {
    object D { def productArity = 9 }
    import D.*
    trait B { self: Product => def f = productArity }
    case class U() extends B
    def result = U().f
  }

  object MemberOfLocalClass {
    trait A
    extension (a: A) def x = 9
    def result = { val a = { class L extends A { def x = 1 }; new L }; a.x }
  }

  object OverloadInGiven {
    trait A[X] { def v(n: Long): Int }
    given g[X]: A[X] with { def v(n: Long) = 9; def v(n: Int) = 1 }
    def result = summon[A[Int]].v(1)
  }

  object RefinedResult {
    sealed trait B; case class X() extends B
    def f(b: B) = 1; def f(m: X) = 2
    trait A[Y] { def x: Y }
    def result = { val a = new A[B] { def x: X = X() }; f(a.x) }
  }

  object CompanionIsNoFunction {
    case class C(n: Int, m: Int)
    implicit class W[A](a: A) { def tupled(p: (Int, Int)) = C(9, 9) }
    def result = C.tupled((1, 2)).n
  }

  object CompanionIsNoInstance {
    case class N()
    def same[A](a: A, b: A) = a == b
    def result = same(N, N())
  }

  object AbstractCaseClass {
    object D { object C { def unapply(n: B): Option[Int] = Some(9) } }
    import D.*
    sealed trait B
    object U { sealed abstract case class C(n: Int) extends B; def f = (new C(1) {}: B) match { case C(n) => n } }
    def result = U.f
  }

  object UnevenMember {
    import stainless.lang._
    extension (e: Either[Int, Int]) def getOrElse(n: Int) = 9
    def result = (Right(1): Either[Int, Int]).getOrElse(2)
  }
}
