package leon.lang

import leon.annotation._
import proofbridge.intrinsic

/** A real number. On the JVM it is exact: a fraction in lowest terms, with `d` positive. */
@intrinsic("real")
final class Real private (private val n: BigInt, private val d: BigInt) {
  @intrinsic("add") def +(that: Real): Real = Real(n * that.d + that.n * d, d * that.d)
  @intrinsic("subtract") def -(that: Real): Real = this + -that
  @intrinsic("multiply") def *(that: Real): Real = Real(n * that.n, d * that.d)
  @intrinsic("divide") def /(that: Real): Real = Real(n * that.d, d * that.n)
  @intrinsic("negate") def unary_- : Real = Real(-n, d)
  @intrinsic("less") def <(that: Real): Boolean = (this - that).n < 0
  @intrinsic("lessOrEqual") def <=(that: Real): Boolean = !(that < this)
  @intrinsic("greater") def >(that: Real): Boolean = that < this
  @intrinsic("greaterOrEqual") def >=(that: Real): Boolean = that <= this

  @ignore override def hashCode: Int = (n, d).hashCode
  @ignore override def toString: String = if (d == 1) s"Real($n)" else s"Real($n, $d)"
  @ignore override def equals(other: Any): Boolean = other match {
    case that: Real => n == that.n && d == that.d
    case _          => false
  }
}

object Real {
  @intrinsic("realOf") def apply(n: BigInt): Real = new Real(n, BigInt(1))

  @intrinsic("realOf")
  def apply(n: BigInt, d: BigInt): Real = {
    val divisor = n.gcd(d) * d.signum
    new Real(n / divisor, d / divisor)
  }
}
