// On the JVM the call divides by zero.
import stainless.annotation.*
object LibraryThrows {
  @library def inverse(x: BigInt): BigInt = 1 / x
  def check(): Unit = assert(inverse(0) == inverse(0))
}
