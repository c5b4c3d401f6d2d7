// On the JVM the box prints what it holds, whose requirement fails.
object ToStringPrintsParameter {
  case class Count(n: Int) { override def toString: String = { require(n > 0); "some" } }
  case class Box[T](item: T) { override def toString: String = { println(item); "box" } }
  def check: Unit = println(Box(Count(0)))
}
