// The compiler puts these constants in place of their uses.
object FinalValueFolded {
  val early = (text, size, isLarge)
  final val text = "a" + "b"
  final val size = (1 << 4) + 2L
  final val isLarge = size > 17 && !false
  def check(): Unit = assert(early == ("ab", 18L, true))
}
