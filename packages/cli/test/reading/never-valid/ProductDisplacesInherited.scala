// On the JVM the case class's own prefix wins, and the assertion fails.
object ProductDisplacesInherited {
  sealed abstract class Base { def productPrefix: String = "base" }
  case class Item(n: Int) extends Base
  def check: Unit = assert((Item(1): Base).productPrefix == "base")
}
