package leon.lang

import proofbridge.{intrinsic, Runtime}

/** Stands in for Scala's own companion, to add the pattern `case BigInt(0)`. */
object BigInt {
  @intrinsic("convert") def apply(n: Int): BigInt = scala.math.BigInt(n)
  @intrinsic("convert") def apply(n: Long): BigInt = scala.math.BigInt(n)
  @intrinsic("integerOfString") def apply(digits: String): BigInt = scala.math.BigInt(digits)
  @intrinsic("integerPattern") def unapply(n: BigInt): scala.Option[Int] = Runtime.smallInteger(n)
}
