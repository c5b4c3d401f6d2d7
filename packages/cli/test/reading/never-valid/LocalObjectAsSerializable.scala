// On the JVM only an object outside methods is serializable, and the assertion fails.
object LocalObjectAsSerializable {
  def check: Unit = { object Local; assert(Local.isInstanceOf[Serializable]) }
}
