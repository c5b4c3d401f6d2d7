// A type's real members come before extensions, and extensions before what Predef adds.
object Members {
  object SizeOfString {
    extension (s: String) def size: Int = 9
    def result = "ab".size
  }
  def checkSizeOfString: Boolean = SizeOfString.result == 9

  object LengthOfString {
    extension (s: String) def length: Int = 9
    def result = "ab".length
  }
  def checkLengthOfString: Boolean = LengthOfString.result == 2

  object NoRealOverloadFits {
    extension (s: String) def indexOf(b: Boolean): Int = 9
    def result = "ab".indexOf(true)
  }
  def checkNoRealOverloadFits: Boolean = NoRealOverloadFits.result == 9

  object CharIsNoSequence {
    extension (s: String) def contains(b: Char): Boolean = false
    def result = "ab".contains('a')
  }
  def checkCharIsNoSequence: Boolean = CharIsNoSequence.result == false

  object SomeOverloadFits {
    extension (s: String) def substring(b: Long): String = "x"
    def result = "ab".substring(1L) + "ab".substring(1)
  }
  def checkSomeOverloadFits: Boolean = SomeOverloadFits.result == "xb"

  object AbsOfInt {
    implicit class W(s: Int) { def abs: Int = 9 }
    def result = (-1).abs
  }
  def checkAbsOfInt: Boolean = AbsOfInt.result == 9

  object PowerOfBigInt {
    extension (s: BigInt) def pow(o: BigInt): BigInt = 9
    def result = BigInt(4).pow(BigInt(2)) + BigInt(4).pow(2)
  }
  def checkPowerOfBigInt: Boolean = PowerOfBigInt.result == 25

  object ShiftByBigInt {
    extension (s: BigInt) def <<(o: BigInt): BigInt = 9
    def result = BigInt(4) << BigInt(1)
  }
  def checkShiftByBigInt: Boolean = ShiftByBigInt.result == 9

  object AbsOfByte {
    def f(b: Byte) = 1; def f(b: Int) = 2
    def result = { val b: Byte = -1; f(b.abs) }
  }
  def checkAbsOfByte: Boolean = AbsOfByte.result == 1

  object UpdatedArray {
    extension (a: Array[Int]) def updated(i: Int, v: Int): Array[Int] = Array(9)
    def result = Array(1).updated(0, 2)(0)
  }
  def checkUpdatedArray: Boolean = UpdatedArray.result == 9

  object WrapperBeforeCompanion {
    case class E(n: Int)
    object E { extension (a: Array[E]) def head: Int = 9; extension (a: Array[E]) def size: Int = 9 }
    def result = Array(E(1)).size
  }
  def checkWrapperBeforeCompanion: Boolean = WrapperBeforeCompanion.result == 1

  object SizeOfOption {
    extension (a: Option[Int]) def size: Int = 9
    def result = (Some(1): Option[Int]).size
  }
  def checkSizeOfOption: Boolean = SizeOfOption.result == 9

  object SwapOfPair {
    extension (a: (Int, Int)) def swap: (Int, Int) = (9, 9)
    def result = (1, 2).swap._1
  }
  def checkSwapOfPair: Boolean = SwapOfPair.result == 2

  object SwapOfTriple {
    extension (a: (Int, Int, Int)) def swap: Int = 9
    def result = (1, 2, 3).swap
  }
  def checkSwapOfTriple: Boolean = SwapOfTriple.result == 9

  object AndThen {
    extension (f: Int => Int) def andThen(g: Int => Int): Int => Int = x => 9
    def result = ((x: Int) => x).andThen(x => x)(1)
  }
  def checkAndThen: Boolean = AndThen.result == 1

  object Selector {
    sealed trait B; case class C(a: Int) extends B
    extension (c: B) def _1: Int = 9
    def result = (C(1): B)._1 * 10 + C(1)._1
  }
  def checkSelector: Boolean = Selector.result == 91

  object Copy {
    case class C(a: Int)
    extension (c: C) def copy(a: Int): C = C(9)
    def result = C(1).copy(2).a
  }
  def checkCopy: Boolean = Copy.result == 2

  object CopyThatDoesNotFit {
    case class C(a: Int)
    extension (c: C) def copy(a: Boolean): C = C(9)
    def result = C(1).copy(true).a
  }
  def checkCopyThatDoesNotFit: Boolean = CopyThatDoesNotFit.result == 9

  object CopyOverloaded {
    case class C(a: Int) { def copy(a: Long): C = C(9) }
    def result = C(1).copy(2).a
  }
  def checkCopyOverloaded: Boolean = CopyOverloaded.result == 2

  object CopyWithoutThis {
    def copy(a: Int): C = C(9)
    case class C(a: Int) { def f = copy(2) }
    def result = C(1).f.a
  }
  def checkCopyWithoutThis: Boolean = CopyWithoutThis.result == 2

  object ApplyOverloaded {
    case class C(a: Int)
    object C { def apply(a: Long): C = new C(9) }
    def result = C(1).a
  }
  def checkApplyOverloaded: Boolean = ApplyOverloaded.result == 1

  object OrdinalWithoutThis {
    object D { def ordinal: Int = 9 }
    import D.*
    enum E { case A, B; def f = ordinal }
    def result = E.B.f
  }
  def checkOrdinalWithoutThis: Boolean = OrdinalWithoutThis.result == 1

  object Ordinals {
    enum E { case A; case B(n: Int); case C, D }
    def f(e: E) = e.ordinal
    def result = f(E.A) + f(E.B(1)) * 10 + f(E.D) * 100
  }
  def checkOrdinals: Boolean = Ordinals.result == 310

  object CloneIsProtected {
    case class C(a: Int)
    extension (c: C) def clone: Int = 9
    def result = C(1).clone
  }
  def checkCloneIsProtected: Boolean = CloneIsProtected.result == 9

  object MemberBeforeSibling {
    case class C(a: Int) { def g = 1 }
    extension (c: C) { def g = 9; def f: Int = g }
    def result = C(1).f
  }
  def checkMemberBeforeSibling: Boolean = MemberBeforeSibling.result == 1

  object SiblingKeepsReceiver {
    case class C(a: Int)
    extension (c: C) { def g: Int = c.a; def f: Int = { val c = C(5); g } }
    def result = C(1).f
  }
  def checkSiblingKeepsReceiver: Boolean = SiblingKeepsReceiver.result == 1
}
