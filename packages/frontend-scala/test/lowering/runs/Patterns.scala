// Which unapply a pattern calls, how its result is taken apart, and the types of its variables.
object Patterns {
  object ProductBeforeGet {
    case class R(a: Int) { def isEmpty: Boolean = false; def get: Int = 7 }
    object P { def unapply(n: Int): R = R(n) }
    def result = 1 match { case P(v) => v }
  }
  def checkProductBeforeGet: Boolean = ProductBeforeGet.result == 1

  object ProductIsNeverEmpty {
    case class R(a: Int, b: Int) { def isEmpty: Boolean = true; def get: (Int, Int) = (7, 8) }
    object P { def unapply(n: Int): R = R(n, n) }
    def result = 1 match { case P(v, w) => v; case _ => 0 }
  }
  def checkProductIsNeverEmpty: Boolean = ProductIsNeverEmpty.result == 1

  object GetAtOtherArity {
    case class R(a: Int, b: Int) { def isEmpty: Boolean = false; def get: Int = 7 }
    object P { def unapply(n: Int): R = R(n, n) }
    def result = 1 match { case P(v) => v }
  }
  def checkGetAtOtherArity: Boolean = GetAtOtherArity.result == 7

  object OwnSelector {
    case class R(a: Int, b: Int) { def _1: Int = 9 }
    def result = R(1, 2) match { case R(v, w) => v * 10 + w }
  }
  def checkOwnSelector: Boolean = OwnSelector.result == 92

  object OwnSelectorInDefinition {
    case class R(a: Int, b: Int) { val _2: Int = 9 }
    def result = { val R(v, w) = R(1, 2); v * 10 + w }
  }
  def checkOwnSelectorInDefinition: Boolean = OwnSelectorInDefinition.result == 19

  object FurtherSelector {
    case class R(a: Int) { def _2: Int = 9 }
    def result = R(1) match { case R(v, w) => v * 10 + w }
  }
  def checkFurtherSelector: Boolean = FurtherSelector.result == 19

  object GetOfCaseClass {
    case class R(a: Int) { def _2: Int = 9; def isEmpty = false; def get = 5 }
    def result = R(1) match { case R(v) => v }
  }
  def checkGetOfCaseClass: Boolean = GetOfCaseClass.result == 5

  object PrivateSelector {
    case class R(a: Int) { private def _1: Int = 9 }
    def result = R(1) match { case R(v) => v }
  }
  def checkPrivateSelector: Boolean = PrivateSelector.result == 9

  object SelectorOverloaded {
    case class R(a: Int) { def _1(k: Int): Int = 9 }
    def result = R(1) match { case R(v) => v }
  }
  def checkSelectorOverloaded: Boolean = SelectorOverloaded.result == 1

  object SelectorsOfGet {
    class G(val _1: Int, val _2: Int)
    object P { def unapply(n: Int): Option[G] = Some(new G(n, 5)) }
    def result = 1 match { case P(v, w) => v * 10 + w; case _ => 0 }
  }
  def checkSelectorsOfGet: Boolean = SelectorsOfGet.result == 15

  object CaseClassFromGet {
    case class G(a: Int, b: Int)
    object P { def unapply(n: Int): Option[G] = Some(G(n, 5)) }
    def result = 1 match { case P(v, w) => v * 10 + w; case _ => 0 }
  }
  def checkCaseClassFromGet: Boolean = CaseClassFromGet.result == 15

  object NoProduct {
    class R(val _1: Int) { def isEmpty = false; def get = 7 }
    object P { def unapply(n: Int): R = new R(n) }
    def result = 1 match { case P(v) => v }
  }
  def checkNoProduct: Boolean = NoProduct.result == 7

  object ProductAsParent {
    sealed trait R extends Product { def _1: Int = 3; def isEmpty = false; def get = 7 }
    case class S() extends R
    object P { def unapply(n: Int): R = S() }
    def result = 1 match { case P(v) => v }
  }
  def checkProductAsParent: Boolean = ProductAsParent.result == 3

  object EnumIsProduct {
    enum R { case S; def _1: Int = 3; def isEmpty = false; def get = 7 }
    object P { def unapply(n: Int): R = R.S }
    def result = 1 match { case P(v) => v }
  }
  def checkEnumIsProduct: Boolean = EnumIsProduct.result == 3

  object InheritedProduct {
    case class C(a: Int) { def isEmpty = false; def get = 7 }
    class D extends C(1)
    object P { def unapply(n: Int) = new D }
    def result = 1 match { case P(v) => v }
  }
  def checkInheritedProduct: Boolean = InheritedProduct.result == 1

  object BoundedResult {
    case class C(a: Int) { def isEmpty = false; def get = 7 }
    object P { def unapply[A <: C](a: A): A = a }
    def f[A <: C](a: A) = a match { case P(v) => v }
    def result = f(C(1))
  }
  def checkBoundedResult: Boolean = BoundedResult.result == 1

  object UnapplyOverloaded {
    sealed trait B
    case class C(a: Int) extends B
    object C { def unapply(b: B): Option[Int] = Some(7) }
    def result = (C(1) match { case C(v) => v }) * 10 + ((C(1): B) match { case C(v) => v; case _ => 0 })
  }
  def checkUnapplyOverloaded: Boolean = UnapplyOverloaded.result == 17

  object UnapplyOfInstance {
    case class C[A](a: A)
    object C { def unapply(b: C[Int]): Option[Int] = Some(7) }
    def result = (C(1) match { case C(v) => v; case _ => 0 }) * 10 + (C(true) match { case C(v) => 2 })
  }
  def checkUnapplyOfInstance: Boolean = UnapplyOfInstance.result == 72

  object UnapplyReplaced {
    case class C[A](a: A)
    object C { def unapply[B](b: C[B]): Option[Int] = Some(7) }
    def result = C(1) match { case C(v) => v; case _ => 0 }
  }
  def checkUnapplyReplaced: Boolean = UnapplyReplaced.result == 7

  object UnapplyInherited {
    trait E { def unapply(c: C): Option[Int] = Some(7) }
    case class C(a: Int)
    object C extends E
    def result = C(1) match { case C(v) => v; case _ => 0 }
  }
  def checkUnapplyInherited: Boolean = UnapplyInherited.result == 7

  object UnapplyOutOfReach {
    sealed trait B
    case class C(a: Int) extends B
    object C { private def unapply(b: B): Option[Int] = Some(7) }
    def result = (C(1): B) match { case C(v) => v }
  }
  def checkUnapplyOutOfReach: Boolean = UnapplyOutOfReach.result == 1

  object UnapplyAsExtension {
    class E
    extension (e: E) def unapply(n: Int): Option[Int] = Some(4)
    val e = new E
    def result = 1 match { case e(v) => v; case _ => 0 }
  }
  def checkUnapplyAsExtension: Boolean = UnapplyAsExtension.result == 4

  object MethodHidesNoExtractor {
    class E(k: Int) { def unapply(n: Int): Option[Int] = Some(k) }
    object P { def unapply(n: Int): Option[Int] = Some(1) }
    def result = { def P() = new E(2); 1 match { case P(v) => v; case _ => 0 } }
  }
  def checkMethodHidesNoExtractor: Boolean = MethodHidesNoExtractor.result == 1

  object ValueHidesExtractor {
    class E(k: Int) { def unapply(n: Int): Option[Int] = Some(k) }
    object P { def unapply(n: Int): Option[Int] = Some(1) }
    def result = { def P = new E(2); 1 match { case P(v) => v; case _ => 0 } }
  }
  def checkValueHidesExtractor: Boolean = ValueHidesExtractor.result == 2

  object BoundByEquality {
    sealed trait B; sealed trait M extends B; case object O extends M; case object Q extends B
    def f(b: B) = 1; def f(m: M) = 2
    def result = (O: B) match { case x @ O => f(x); case _ => 0 }
  }
  def checkBoundByEquality: Boolean = BoundByEquality.result == 1

  object BoundByAlternatives {
    sealed trait B; sealed trait M extends B; case class X() extends M; case class Y() extends M; case object Q extends B
    def f(b: B) = 1; def f(m: M) = 2
    def result = ((X(): B) match { case x @ (X() | Y()) => f(x); case _ => 0 }) * 10 + ((X(): B) match { case x @ (_: X | _: Y) => f(x); case _ => 0 })
  }
  def checkBoundByAlternatives: Boolean = BoundByAlternatives.result == 22

  object BoundByUnion {
    sealed trait B; sealed trait M extends B; case class X() extends M; case class Y() extends M; case object Q extends B
    def f(b: B) = 1; def f(m: M) = 2
    def result = (X(): B) match { case x: (X | Y) => f(x); case _ => 0 }
  }
  def checkBoundByUnion: Boolean = BoundByUnion.result == 2

  object BoundByWiderType {
    sealed trait B; case class X() extends B
    def f(b: B) = 1; def f(m: X) = 2
    def result = X() match { case x: B => f(x) }
  }
  def checkBoundByWiderType: Boolean = BoundByWiderType.result == 2

  object BoundInDefinition {
    sealed trait B; case class X() extends B
    def f(b: B) = 1; def f(m: X) = 2
    def result = { val (x: B, y) = (X(), 1); f(x) }
  }
  def checkBoundInDefinition: Boolean = BoundInDefinition.result == 1

  object LiteralOfOtherType {
    def result = (97 match { case 'a' => 1; case _ => 0 }) + ('a' match { case 97 => 10; case _ => 0 })
  }
  def checkLiteralOfOtherType: Boolean = LiteralOfOtherType.result == 11

  object ValueOfOtherType {
    val N = 1; val L = 4294967297L
    def result = (1L match { case N => 1; case _ => 0 }) + (1 match { case L => 10; case _ => 0 })
  }
  def checkValueOfOtherType: Boolean = ValueOfOtherType.result == 1

  object CapturedOnly {
    object Halves { def unapply(n: Int): Option[(Int, Int)] = Some((n / 2, n % 2)) }
    def inFunction = 7 match { case Halves(a, _) => def get = a; get; case _ => 0 }
    def inClass = 7 match { case Halves(_, b) => case class K() { def get = b }; K().get; case _ => 0 }
    def inLazy = { val Halves(a, _) = 9: @unchecked; lazy val later = a; later }
    def inGuard = 7 match { case Halves(a, _) if ({ def get = a; get == 3 }) => 1; case _ => 0 }
  }
  def checkCapturedOnly: Boolean = {
    import CapturedOnly._
    (inFunction, inClass, inLazy, inGuard) == (3, 1, 4, 1)
  }
}
