// On the JVM the new value stays an Int, so the match fails.
object MapTakesAnyValue {
  def r = { val m = Map(1 -> BigInt(1)) + (2 -> 0); m(2) match { case b: BigInt => b } }
  def check: Unit = assert(r == 0)
}
