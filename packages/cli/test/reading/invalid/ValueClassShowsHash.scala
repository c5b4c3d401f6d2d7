// On the JVM the text of a value class has the hash of its field, whose requirement fails.
object ValueClassShowsHash {
  case class Key(n: Int) { override def hashCode: Int = { require(n > 0); n } }
  class Wrapped(val key: Key) extends AnyVal
  def check: Unit = println(new Wrapped(Key(0)))
}
