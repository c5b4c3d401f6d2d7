// Which binding a name has: imports, access, forward definitions and default arguments.
object Names {
  object RenamingHides {
    object A { def x = 1; def y = 2 }
    object B { def x = 3 }
    def result = { import B.*; { import A.{x as z, *}; x * 10 + z } }
  }
  def checkRenamingHides: Boolean = RenamingHides.result == 31

  object RenamingSwaps {
    object A { def x = 1; def y = 2 }
    def result = { import A.{x as y, y as x}; x * 10 + y }
  }
  def checkRenamingSwaps: Boolean = RenamingSwaps.result == 21

  object RenamedExtension {
    object A { extension (n: Int) def f = 1 }
    object B { extension (n: Int) def g = 2 }
    def result = { import B.*; { import A.{f as g}; 1.g } }
  }
  def checkRenamedExtension: Boolean = RenamedExtension.result == 1

  object RenamingWithoutPath {
    object A { def x = 1 }
    def result = { import A.x as y; import A as B; y + B.x }
  }
  def checkRenamingWithoutPath: Boolean = RenamingWithoutPath.result == 2

  object ImportKeepsItsValue {
    case class C(n: Int)
    def f(c: C) = { import c.*; { val c = C(5); n } }
    def result = f(C(1))
  }
  def checkImportKeepsItsValue: Boolean = ImportKeepsItsValue.result == 1

  object ImportBringsNoWrapper {
    object D { def size = 9 }
    def f(p: String) = { import D.*; { import p.*; size } }
    def result = f(" ")
  }
  def checkImportBringsNoWrapper: Boolean = ImportBringsNoWrapper.result == 9

  object ImportBringsNoPrelude {
    object D { extension (n: Int) def abs = 9 }
    def result = { import D.*; { import Int.*; 3.abs } }
  }
  def checkImportBringsNoPrelude: Boolean = ImportBringsNoPrelude.result == 9

  object ParameterBesideInherited {
    sealed abstract class A(val n: Int)
    class B(n: Int) extends A(n + 1) { def f = n * 10 + this.n; def g(o: B) = o.n }
    def result = new B(1).f * 10 + new B(1).g(new B(1))
  }
  def checkParameterBesideInherited: Boolean = ParameterBesideInherited.result == 112

  object PrivateIsNotInherited {
    def x = 9
    trait A { private def x = 1 }
    object U extends A { def f = x }
    def result = U.f
  }
  def checkPrivateIsNotInherited: Boolean = PrivateIsNotInherited.result == 9

  object ProtectedOutOfReach {
    class A { protected def x = 1 }
    extension (a: A) def x = 9
    def result = new A().x
  }
  def checkProtectedOutOfReach: Boolean = ProtectedOutOfReach.result == 9

  object PrivateInCompanion {
    class A { private def x = 1 }
    object A { def f(a: A) = a.x }
    extension (a: A) def x = 9
    def result = A.f(new A) * 10 + new A().x
  }
  def checkPrivateInCompanion: Boolean = PrivateInCompanion.result == 19

  object PrivateOnSubclass {
    sealed abstract class A { private def x = 1; def f(b: B) = b.x }
    case class B() extends A
    extension (a: B) def x = 9
    def result = B().f(B())
  }
  def checkPrivateOnSubclass: Boolean = PrivateOnSubclass.result == 9

  object PrivateField {
    case class C(private val a: Int)
    extension (c: C) { def a = 9; def _1 = 8 }
    def result = C(1).a * 10 + C(1)._1
  }
  def checkPrivateField: Boolean = PrivateField.result == 91

  object PrivateConstructor {
    case class C private (a: Int)
    object C { def mk = C(1); def apply(a: Long): C = new C(9) }
    extension (c: C) def copy(a: Int) = C(2L)
    def result = C.mk.copy(3).a * 10 + C(1).a
  }
  def checkPrivateConstructor: Boolean = PrivateConstructor.result == 99

  object SecondListIsPrivate {
    case class C(a: Int)(b: Int)
    extension (c: C) def b = 9
    def result = C(1)(2).b
  }
  def checkSecondListIsPrivate: Boolean = SecondListIsPrivate.result == 9

  object ForwardMethod {
    def x = 9
    def result = { def y = x; def x = 1; y }
  }
  def checkForwardMethod: Boolean = ForwardMethod.result == 1

  object ForwardAlias {
    type N = Int
    def result = { val n: N = 2147483647; type N = Long; n + 1 > 0 }
  }
  def checkForwardAlias: Boolean = ForwardAlias.result == true

  object DefaultSeesNoParameter {
    val n = 9
    def f(n: Int, m: Int = n) = m
    def result = f(1)
  }
  def checkDefaultSeesNoParameter: Boolean = DefaultSeesNoParameter.result == 9

  object DefaultSeesNoMember {
    val k = 9
    case class C(m: Int = k) { def k = 1 }
    def result = C().m
  }
  def checkDefaultSeesNoMember: Boolean = DefaultSeesNoMember.result == 9

  object DefaultSeesCompanion {
    val k = 9
    case class C(m: Int = k)
    object C { def k = 1 }
    def result = C().m
  }
  def checkDefaultSeesCompanion: Boolean = DefaultSeesCompanion.result == 1

  object DefaultSeesCompanionImplicit {
    implicit val a: Int = 9
    case class C(m: Int = summon[Int])
    object C { implicit val b: Int = 1 }
    def result = C().m
  }
  def checkDefaultSeesCompanionImplicit: Boolean = DefaultSeesCompanionImplicit.result == 1

  object DefaultSeesEarlierList {
    case class C(k: Int)(val m: Int = k)
    object C { def k = 9 }
    def result = C(1)().m
  }
  def checkDefaultSeesEarlierList: Boolean = DefaultSeesEarlierList.result == 1

  object ParentArgumentSeesNoMember {
    val k = 9
    sealed abstract class A(val n: Int)
    case class C() extends A(k) { def k = 1 }
    def result = C().n
  }
  def checkParentArgumentSeesNoMember: Boolean = ParentArgumentSeesNoMember.result == 9

  object EnumSeesNoCompanion {
    val k = 9
    enum E { case A; def f = k }
    object E { def k = 1 }
    def result = E.A.f
  }
  def checkEnumSeesNoCompanion: Boolean = EnumSeesNoCompanion.result == 9

  object CopyOfSelfType {
    object D { def copy(n: Int) = U(9) }
    import D.*
    sealed trait B { self: U => def f = copy(2).n }
    case class U(n: Int) extends B
    def result = U(1).f
  }
  def checkCopyOfSelfType: Boolean = CopyOfSelfType.result == 2

  object MembersOfSelfType {
    sealed trait B { self: U => def f = n + self.g(1) + this.g(2) + self.n }
    case class U(n: Int) extends B { def g(k: Int) = k }
    def result = U(1).f
  }
  def checkMembersOfSelfType: Boolean = MembersOfSelfType.result == 5

  object MemberOfStructuralGiven {
    trait A
    extension (a: A) def x = 9
    given g: A with { def x = 1 }
    def result = g.x * 10 + summon[A].x
  }
  def checkMemberOfStructuralGiven: Boolean = MemberOfStructuralGiven.result == 11

  object MemberOfAliasGiven {
    trait A
    extension (a: A) def x = 9
    given g: A = new A { def x = 1 }
    def result = g.x
  }
  def checkMemberOfAliasGiven: Boolean = MemberOfAliasGiven.result == 9

  object NoCopyWithRepeated {
    case class C(a: Int*)
    extension (c: C) def copy(a: Int) = 9
    def result = C(1).copy(3)
  }
  def checkNoCopyWithRepeated: Boolean = NoCopyWithRepeated.result == 9

  object CompanionAsFunction {
    case class C(n: Int)
    def result = { val f: Int => C = C; Some(1).map(C).get.n + f(2).n + Some(1).map(C.apply).get.n }
  }
  def checkCompanionAsFunction: Boolean = CompanionAsFunction.result == 4
}
