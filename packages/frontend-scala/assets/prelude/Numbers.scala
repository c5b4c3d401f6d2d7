package scala

// The operators of these types promote their operands, so the type checker supplies them.

@intrinsic("int8") final abstract class Byte {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String
}

object Byte {
  @intrinsic("constant:-128") def MinValue: Byte
  @intrinsic("constant:127") def MaxValue: Byte
}

@intrinsic("int16") final abstract class Short {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String
}

object Short {
  @intrinsic("constant:-32768") def MinValue: Short
  @intrinsic("constant:32767") def MaxValue: Short
}

@intrinsic("char") final abstract class Char {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String
}

object Char {
  @intrinsic("constant:0") def MinValue: Char
  @intrinsic("constant:65535") def MaxValue: Char
}

@intrinsic("int32") final abstract class Int {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String

  def min(that: Int): Int = if (this <= that) this else that
  def max(that: Int): Int = if (this >= that) this else that
}

object Int {
  @intrinsic("constant:-2147483648") def MinValue: Int
  @intrinsic("constant:2147483647") def MaxValue: Int
}

@intrinsic("int64") final abstract class Long {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String

  def min(that: Long): Long = if (this <= that) this else that
  def max(that: Long): Long = if (this >= that) this else that
}

object Long {
  @intrinsic("constant:-9223372036854775808") def MinValue: Long
  @intrinsic("constant:9223372036854775807") def MaxValue: Long
}
