package stainless.math

/** An integer that is not negative. For Peano's numbers, see `leon.math.Nat`. */
final case class Nat(toBigInt: BigInt) {
  require(toBigInt >= 0)

  def isZero: Boolean = toBigInt == 0
  def isNonZero: Boolean = !isZero

  def <(that: Nat): Boolean = toBigInt < that.toBigInt
  def <=(that: Nat): Boolean = toBigInt <= that.toBigInt
  def >(that: Nat): Boolean = that < this
  def >=(that: Nat): Boolean = that <= this

  def +(that: Nat): Nat = Nat(toBigInt + that.toBigInt)
  def *(that: Nat): Nat = Nat(toBigInt * that.toBigInt)

  def -(that: Nat): Nat = {
    require(that <= this)
    Nat(toBigInt - that.toBigInt)
  }

  def /(that: Nat): Nat = {
    require(that.isNonZero)
    Nat(toBigInt / that.toBigInt)
  }

  def %(that: Nat): Nat = {
    require(that.isNonZero)
    Nat(toBigInt % that.toBigInt)
  }

  def mod(that: Nat): Nat = {
    require(that.isNonZero)
    this % that
  }
}

object Nat {
  val `0`: Nat = Nat(BigInt(0))
  val `1`: Nat = Nat(BigInt(1))
  val `2`: Nat = Nat(BigInt(2))
  val `3`: Nat = Nat(BigInt(3))
  val `4`: Nat = Nat(BigInt(4))
  val `5`: Nat = Nat(BigInt(5))
  val `6`: Nat = Nat(BigInt(6))
  val `7`: Nat = Nat(BigInt(7))
  val `8`: Nat = Nat(BigInt(8))
  val `9`: Nat = Nat(BigInt(9))
  val `10`: Nat = Nat(BigInt(10))
}
