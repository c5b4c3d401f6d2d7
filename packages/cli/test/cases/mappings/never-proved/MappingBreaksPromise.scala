// On the JVM same(0) fails its postcondition, so it is not the identity.
import leon.annotation._

object MappingBreaksPromise {
  @isabelle.function(term = "%x. x")
  def same(x: BigInt): BigInt = x.ensuring(_ != 0)
}
