package stainless.proof

import stainless.lang._
import stainless.lang.StaticChecks._

/** Quantifiers over `0 until n`, which unlike `forall` can be run. */
object BoundedQuantifiers {
  def intForall(n: BigInt, p: BigInt => Boolean): Boolean = {
    require(n >= 0)
    decreases(n)
    n == 0 || (p(n - 1) && intForall(n - 1, p))
  }

  def intExists(n: BigInt, p: BigInt => Boolean): Boolean = {
    require(n >= 0)
    decreases(n)
    n > 0 && (p(n - 1) || intExists(n - 1, p))
  }

  def elimForall(n: BigInt, p: BigInt => Boolean, i: BigInt): Unit = {
    require(0 <= i && i < n && intForall(n, p))
    decreases(n)
    if (i != n - 1) elimForall(n - 1, p, i)
  }.ensuring(_ => p(i))

  def elimExists(n: BigInt, p: BigInt => Boolean): BigInt = {
    require(n >= 0 && intExists(n, p))
    decreases(n)
    if (p(n - 1)) n - 1 else elimExists(n - 1, p)
  }.ensuring(i => 0 <= i && i < n && p(i))

  def witnessImpliesExists(n: BigInt, p: BigInt => Boolean, i: BigInt): Boolean = {
    require(0 <= i && i < n && p(i))
    decreases(n)
    intExists(n, p)
  }.holds(i == n - 1 || witnessImpliesExists(n - 1, p, i))

  def notExistsImpliesForall(n: BigInt, p: BigInt => Boolean): Boolean = {
    require(n >= 0 && !intExists(n, p))
    decreases(n)
    intForall(n, i => !p(i))
  }.holds(n == 0 || notExistsImpliesForall(n - 1, p))

  def notForallImpliesExists(n: BigInt, p: BigInt => Boolean): Boolean = {
    require(n >= 0 && !intForall(n, p))
    decreases(n)
    intExists(n, i => !p(i))
  }.holds(!p(n - 1) || notForallImpliesExists(n - 1, p))

  def intForall2(n: BigInt, m: BigInt, p: (BigInt, BigInt) => Boolean): Boolean = {
    require(n >= 0 && m >= 0)
    decreases(n)
    n == 0 || (intForall(m, row(p, n - 1)) && intForall2(n - 1, m, p))
  }

  def elimForall2(
      n: BigInt,
      m: BigInt,
      p: (BigInt, BigInt) => Boolean,
      i: BigInt,
      j: BigInt
  ): Boolean = {
    require(0 <= i && i < n && 0 <= j && j < m && intForall2(n, m, p))
    decreases(n)
    if (i == n - 1) elimForall(m, row(p, i), j) else assert(elimForall2(n - 1, m, p, i, j))
    p(i, j)
  }.holds

  private def row(p: (BigInt, BigInt) => Boolean, i: BigInt): BigInt => Boolean = j => p(i, j)
}
