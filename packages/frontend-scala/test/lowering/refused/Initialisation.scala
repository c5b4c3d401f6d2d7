val early: Int = late
val late: Int = 1

object ThroughMethod {
  val first: Int = twice
  def twice: Int = second * 2
  val second: Int = 1
}

object ThroughInvariant {
  case class Small(n: Int) { require(n < limit) }
  val one: Small = Small(1)
  val limit: Int = 10
}

object ThroughOverride {
  sealed abstract class Source { def get: Int }
  case object Later extends Source { def get: Int = second }
  def read(source: Source): Int = source.get
  val first: Int = read(Later)
  val second: Int = 1
}

sealed abstract class Checked { require(limit > 0); def limit: Int }
case class Late() extends Checked { val limit: Int = 1 }

def peek(escaping: Escaping): Int = escaping.second
case class Escaping() { val first: Int = peek(this); val second: Int = 1 }
