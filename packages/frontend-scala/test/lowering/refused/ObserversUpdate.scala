object ObserversUpdate {
  case class Checked(cells: Array[Int]) { require({ cells(0) = 1; true }) }
  case class Shown(cells: Array[Long]) { override def toString: String = { cells(0) = 1; "" } }

  def show(shown: Shown): Unit = println(shown)
}
