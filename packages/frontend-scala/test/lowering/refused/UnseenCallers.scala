object UnseenCallers {
  def twoParameters(a: Array[Int], b: Array[Int]): Unit = { a(0) = 1; b(0) = 2 }

  def nested(grid: Array[Array[Long]]): Unit = grid(0)(0) = 1

  val table: Array[Byte] = Array[Byte](1)
  def besideGlobal(bytes: Array[Byte]): Byte = { bytes(0) = 2; table(0) }

  def sharedWithClass(): Int = {
    var x = 1
    case class Reader() { def read: Int = x }
    x = 2
    Reader().read
  }
}
