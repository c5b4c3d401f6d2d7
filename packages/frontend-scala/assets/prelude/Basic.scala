package scala

@intrinsic("unit") final abstract class Unit

@intrinsic("boolean") final abstract class Boolean {
  @intrinsic("not") def unary_! : Boolean
  @intrinsic("and") def &&(that: => Boolean): Boolean
  @intrinsic("or") def ||(that: => Boolean): Boolean
  @intrinsic("notEquals") def ^(that: Boolean): Boolean
  @intrinsic("stringOf") def toString: String

  def &(that: Boolean): Boolean = this && that
  def |(that: Boolean): Boolean = this || that
}

@intrinsic("string") final abstract class String {
  @intrinsic("stringLength") def length: Int
  @intrinsic("stringConcat") def concat(that: String): String
  @intrinsic("identity") def toString: String

  def isEmpty: Boolean = this == ""

  def substring(from: Int, until: Int): String = {
    require(0 <= from && BigInt(from) <= BigInt(until) && BigInt(until) <= bigLength)
    slice(BigInt(from), BigInt(until))
  }

  def substring(from: Int): String = {
    require(0 <= from && BigInt(from) <= bigLength)
    slice(BigInt(from), bigLength)
  }

  @intrinsic("stringLength") private def bigLength: BigInt
  @intrinsic("substring") private def slice(from: BigInt, until: BigInt): String
}

object String {
  // What Scala adds by a conversion is an extension, so that a program's own comes first.
  extension (text: String) {
    @intrinsic("stringLength") def size: Int
    @intrinsic("stringConcat") def ++(that: String): String
    def nonEmpty: Boolean = text != ""
  }
}
