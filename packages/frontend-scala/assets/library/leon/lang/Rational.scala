package leon.lang

import scala.language.implicitConversions

/** A fraction that is never reduced: `==` compares its parts, and `~` its value. */
case class Rational(numerator: BigInt, denominator: BigInt) {
  require(denominator > 0)

  def nonZero: Boolean = numerator != 0

  def unary_- : Rational = Rational(-numerator, denominator)

  def +(that: Rational): Rational =
    Rational(over(that) + that.over(this), denominator * that.denominator)

  def -(that: Rational): Rational =
    Rational(over(that) - that.over(this), denominator * that.denominator)

  def *(that: Rational): Rational =
    Rational(numerator * that.numerator, denominator * that.denominator)

  def /(that: Rational): Rational = {
    require(that.nonZero)
    this * that.reciprocal
  }

  def reciprocal: Rational = {
    require(nonZero)
    if (numerator > 0) Rational(denominator, numerator) else Rational(-denominator, -numerator)
  }

  def ~(that: Rational): Boolean = over(that) == that.over(this)
  def <(that: Rational): Boolean = over(that) < that.over(this)
  def <=(that: Rational): Boolean = over(that) <= that.over(this)
  def >(that: Rational): Boolean = that < this
  def >=(that: Rational): Boolean = that <= this

  /** The numerator over the product of both denominators. */
  private def over(that: Rational): BigInt = numerator * that.denominator
}

object Rational {
  def apply(n: BigInt): Rational = Rational(n, BigInt(1))

  implicit def bigIntToRat(n: BigInt): Rational = Rational(n)
}
