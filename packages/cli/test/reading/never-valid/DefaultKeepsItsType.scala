// On the JVM the default stays an Int, so the match fails.
object DefaultKeepsItsType {
  def r = { val m = Map(1 -> BigInt(1)); val v = m.getOrElse(2, 0); v match { case b: BigInt => b } }
  def check: Unit = assert(r == 0)
}
