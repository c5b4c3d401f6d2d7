package scala

// The operators of these types promote their operands, so the type checker supplies them. What
// Scala adds by a conversion is an extension here, so that a program's own of that name comes first.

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

  extension (n: Byte) {
    def min(that: Byte): Byte = if (n <= that) n else that
    def max(that: Byte): Byte = if (n >= that) n else that
    def abs: Byte = if (n < 0 && n != MinValue) (-n).toByte else n
  }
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

  extension (n: Short) {
    def min(that: Short): Short = if (n <= that) n else that
    def max(that: Short): Short = if (n >= that) n else that
    def abs: Short = if (n < 0 && n != MinValue) (-n).toShort else n
  }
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

  extension (n: Char) {
    def min(that: Char): Char = if (n <= that) n else that
    def max(that: Char): Char = if (n >= that) n else that
    def abs: Char = n
  }
}

@intrinsic("int32") final abstract class Int {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String
}

object Int {
  @intrinsic("constant:-2147483648") def MinValue: Int
  @intrinsic("constant:2147483647") def MaxValue: Int

  extension (n: Int) {
    def min(that: Int): Int = math.min(n, that)
    def max(that: Int): Int = math.max(n, that)
    def abs: Int = math.abs(n)
    def signum: Int = compare(0)
    def compare(that: Int): Int = if (n < that) -1 else if (n > that) 1 else 0
  }
}

@intrinsic("int64") final abstract class Long {
  @intrinsic("convert") def toByte: Byte
  @intrinsic("convert") def toShort: Short
  @intrinsic("convert") def toChar: Char
  @intrinsic("convert") def toInt: Int
  @intrinsic("convert") def toLong: Long
  @intrinsic("stringOf") def toString: String
}

object Long {
  @intrinsic("constant:-9223372036854775808") def MinValue: Long
  @intrinsic("constant:9223372036854775807") def MaxValue: Long

  extension (n: Long) {
    def min(that: Long): Long = math.min(n, that)
    def max(that: Long): Long = math.max(n, that)
    def abs: Long = math.abs(n)
    def signum: Int = compare(0)
    def compare(that: Long): Int = if (n < that) -1 else if (n > that) 1 else 0
  }
}
