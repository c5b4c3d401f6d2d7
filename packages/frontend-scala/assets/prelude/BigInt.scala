package scala

@intrinsic("integer") final abstract class BigInt {
  @intrinsic("add") def +(that: BigInt): BigInt
  @intrinsic("subtract") def -(that: BigInt): BigInt
  @intrinsic("multiply") def *(that: BigInt): BigInt
  @intrinsic("divide") def /(that: BigInt): BigInt
  @intrinsic("remainder") def %(that: BigInt): BigInt
  @intrinsic("modulo") def mod(that: BigInt): BigInt
  @intrinsic("negate") def unary_- : BigInt
  @intrinsic("less") def <(that: BigInt): Boolean
  @intrinsic("lessOrEqual") def <=(that: BigInt): Boolean
  @intrinsic("greater") def >(that: BigInt): Boolean
  @intrinsic("greaterOrEqual") def >=(that: BigInt): Boolean
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("convert") def intValue: Int
  @intrinsic("convert") def longValue: Long
  @intrinsic("stringOf") def toString: String

  def abs: BigInt = if (this < 0) -this else this
  def min(that: BigInt): BigInt = if (this <= that) this else that
  def max(that: BigInt): BigInt = if (this >= that) this else that
  def signum: Int = if (this < 0) -1 else if (this > 0) 1 else 0
  def compare(that: BigInt): Int = (this - that).signum
  def isValidInt: Boolean = Int.MinValue <= this && this <= Int.MaxValue
  def isValidLong: Boolean = Long.MinValue <= this && this <= Long.MaxValue

  def pow(exponent: Int): BigInt = {
    require(exponent >= 0)
    if (exponent == 0) 1 else this * pow(exponent - 1)
  }
}

object BigInt {
  @intrinsic("convert") def apply(number: Int): BigInt
  @intrinsic("convert") def apply(number: Long): BigInt
  @intrinsic("integerOfString") def apply(digits: String): BigInt
}
