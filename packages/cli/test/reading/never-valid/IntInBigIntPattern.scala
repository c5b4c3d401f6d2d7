// On the JVM the head is an Int, which the extractor does not take.
import stainless.lang.*
import stainless.collection.*

object IntInBigIntPattern {
  def check(): Unit = {
    val xs = List(1, BigInt(2))
    xs.head match {
      case BigInt(1) => ()
      case _         => assert(false)
    }
  }
}
