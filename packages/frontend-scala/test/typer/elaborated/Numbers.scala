object Numbers {
  def promotes(b: Byte, c: Char) = b + c
  def widens(i: Int, l: Long) = i * i + l
  def shiftsByLong(i: Int, l: Long) = i << l
  def shiftsLong(i: Int, l: Long) = l >>> i
  def negates(b: Byte) = -b
  def comparesMixed(b: Byte) = b != 200
  def narrowsLiteral: Short = 7
  def wrapsExplicitly = 300.toByte
  def toBigInt(n: BigInt) = 1 + n * BigInt("123456789012345678901")
  def wrapsBeforeWidening: BigInt = Int.MaxValue + 1
  def harmonises(c: Boolean, i: Int) = if (c) i else 1L
  def fold[T](start: T)(step: T => T): T = step(start)
  def foldsInInt: Long = fold(1)(_ * 2)
  def comparesAfterFolding(n: Option[Long], l: Long) = l == fold(1)(_ * 2) && n == Some(1)
  extension [T](t: T) def same: T = t
  def receiverIsWidened(i: Int): Long = i.same
  def concatenates(i: Int) = i + i + "!" + i
}
