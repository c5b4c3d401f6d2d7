// On the JVM the trusted callee throws for 0, so the function is not the identity.
import leon.annotation._

object MappingOfThrowingCallee {
  @library def checked(x: BigInt): BigInt = { assert(x != 0); x }
  @isabelle.function(term = "%x. x")
  def same(x: BigInt): BigInt = checked(x)
}
