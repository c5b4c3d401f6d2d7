import stainless.collection._
import stainless.lang._

object Expressions {
  object Half {
    def unapply(n: BigInt): Option[BigInt] = if (n % 2 == 0) Some(n / 2) else None()
  }
  object Small { def unapply(n: BigInt): Boolean = n < 3 }

  def classify(n: BigInt): BigInt = n match {
    case Half(Half(quarter)) if quarter > 1 => quarter
    case Half(Small())                      => -1
    case Small()                            => -2
    case _                                  => -3
  }

  def checkExtractors: Boolean =
    classify(12) == 3 && classify(4) == -1 && classify(1) == -2 && classify(10) == -3

  def kind(pair: (Int, Boolean)): Int = pair match {
    case (0 | 1, true) | (7, _) => 1 + pair._1
    case (n @ (2 | 3), _)       => -n
    case _                      => 0
  }

  def checkAlternatives: Boolean =
    kind((1, true)) == 2 && kind((7, false)) == 8 && kind((3, true)) == -3 && kind((1, false)) == 0

  def unless(condition: Boolean, value: => Int): Int = if (condition) 0 else value + value
  def passOn(value: => Int): Int = unless(true, value)

  def checkByName(): Boolean = {
    val zero = 0
    lazy val never = 1 / zero
    passOn(never) == 0 && unless(false, 2) == 4
  }

  def checkPromotion: Boolean = {
    val b: Byte = 127
    val c = 'a'
    b + b == 254 && (b + 1).toByte == -128 && c + 1 == 98 && (1L << 33) == 8589934592L &&
    (1 << 33L) == 2 && Int.MaxValue + 1 == Int.MinValue && -7 / 2 == -3 && (-1).toChar.toInt == 65535
  }

  def checkInnerFunctions: Boolean = {
    val base = BigInt(10)
    val shift = (n: BigInt) => n + base
    def even(n: BigInt): Boolean = n == 0 || odd(n - 1)
    def odd(n: BigInt): Boolean = n != 0 && even(n - 1)
    def both[A](a: A): (A, BigInt) = {
      def inner: (A, BigInt) = (a, shift(base))
      inner
    }
    even(base) && both(true) == (true, BigInt(20))
  }

  def checkCollections: Boolean = {
    val pair = (2, "b")
    val map = Map(1 -> "a", pair, 1 -> "c")
    map(1) == "c" && map(2) == "b" && Set(1, 2).contains(2) && Real(2, -4) == Real(-1, 2)
  }
}
