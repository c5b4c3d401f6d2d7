// On the JVM two arrays with the same elements differ, and the assertion fails.
object ArraysAreReferences {
  def check: Unit = assert(Array(1) == Array(1))
}
