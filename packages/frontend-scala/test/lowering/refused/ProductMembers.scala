object ProductMembers {
  case class Count(n: Int) { def _1: Int = { require(n > 0); n } }

  def show: Unit = println(Count(0))
}
