object Contracts {
  def widened(x: Int): Long = { require(x > 0); x + 1 }.ensuring(res => res + 1 > x)
  def discarded(x: Int): Unit = { require(x > 0); x > 0 }.ensuring(_ => x != 0)
  def discardedPlain(x: Int): Unit = { x }.ensuring(x != 0)
  def discardedButRead(x: Int): Unit = { x }.ensuring(res => x match { case `res` => true })
}
