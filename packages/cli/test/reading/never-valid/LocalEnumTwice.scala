// On the JVM each call makes its own enum, whose cases differ from the other's, and the assertion fails.
object LocalEnumTwice {
  sealed trait Token
  def fresh(): Token = { enum Kind extends Token { case Mark(n: Int) }; Kind.Mark(1) }
  def check: Unit = assert(fresh() == fresh())
}
