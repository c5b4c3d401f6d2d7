// On the JVM %h calls hashCode, whose requirement fails.
object FormatCallsHashCode {
  case class Key(n: Int) { override def hashCode: Int = { require(n > 0); n } }
  def check: Unit = println(f"${Key(0)}%h")
}
