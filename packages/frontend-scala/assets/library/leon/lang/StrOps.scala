package leon.lang

import proofbridge.intrinsic

object StrOps {
  @intrinsic("stringConcat") def concat(a: String, b: String): String = a + b
  @intrinsic("stringLength") def bigLength(s: String): BigInt = BigInt(s.length)

  @intrinsic("substring")
  def bigSubstring(s: String, start: BigInt, end: BigInt): String = {
    require(start.isValidInt && end.isValidInt)
    s.substring(start.toInt, end.toInt)
  }
}
