// On the JVM the extractor gives an Int, so it never matches this number.
import stainless.lang.*

object LongInBigIntPattern {
  def isBig(n: BigInt): Boolean = n match {
    case BigInt(5000000000L) => true
    case _                   => false
  }

  def check(): Unit = assert(isBig(BigInt("5000000000")))
}
