// On the JVM same(-1) never returns, so it is not the identity.
import leon.annotation._

object MappingOfLooping {
  def spin(x: BigInt): BigInt = if (x == 0) x else spin(x - 1)
  @isabelle.function(term = "%x. x")
  def same(x: BigInt): BigInt = { val unused = spin(x); x }
}
