// On the JVM the receiver is built although the copy takes nothing from it, and its requirement fails.
object CopyOfAllFields {
  case class Size(n: Int) { require(n > 0) }
  def check: Size = Size(0).copy(n = 4)
}
