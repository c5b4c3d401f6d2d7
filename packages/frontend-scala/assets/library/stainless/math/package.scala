package stainless

import proofbridge.intrinsic
import scala.language.implicitConversions

package object math {
  def min(a: Int, b: Int): Int = leon.math.min(a, b)
  def min(a: Long, b: Long): Long = if (a <= b) a else b
  def min(a: BigInt, b: BigInt): BigInt = leon.math.min(a, b)
  def min(a: Nat, b: Nat): Nat = if (a <= b) a else b

  def max(a: Int, b: Int): Int = leon.math.max(a, b)
  def max(a: Long, b: Long): Long = if (a >= b) a else b
  def max(a: BigInt, b: BigInt): BigInt = leon.math.max(a, b)
  def max(a: BigInt, b: BigInt, c: BigInt): BigInt = max(a, max(b, c))
  def max(a: Nat, b: Nat): Nat = if (a >= b) a else b

  /** As on the JVM, the least value stays negative. */
  def abs(n: Int): Int = if (n < 0 && n != Int.MinValue) -n else n
  def abs(n: Long): Long = if (n < 0L && n != Long.MinValue) -n else n
  def abs(n: BigInt): BigInt = leon.math.abs(n)

  def signum(n: Int): Int = if (n < 0) -1 else if (n > 0) 1 else 0
  def signum(n: Long): Long = if (n < 0L) -1L else if (n > 0L) 1L else 0L

  /** Fixed-width arithmetic in the body is meant to wrap. */
  @intrinsic("wrapping") def wrapping[A](body: A): A = body

  implicit def bigIntToNat(n: BigInt): Nat = {
    require(n >= 0)
    Nat(n)
  }
}
