package scala

import leon.annotation.ignore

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
  @intrinsic("stringLength") def size: Int
  @intrinsic("stringConcat") def concat(that: String): String
  @intrinsic("stringConcat") def ++(that: String): String
  @intrinsic("identity") def toString: String

  def isEmpty: Boolean = this == ""
  def nonEmpty: Boolean = this != ""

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

  // Members on the JVM, which no extension of the same name may replace.
  @ignore def charAt: Nothing
  @ignore def compareTo: Nothing
  @ignore def contains: Nothing
  @ignore def endsWith: Nothing
  @ignore def indexOf: Nothing
  @ignore def matches: Nothing
  @ignore def repeat: Nothing
  @ignore def replace: Nothing
  @ignore def split: Nothing
  @ignore def startsWith: Nothing
  @ignore def toLowerCase: Nothing
  @ignore def toUpperCase: Nothing
  @ignore def trim: Nothing
}
