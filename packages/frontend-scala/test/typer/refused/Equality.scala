object Equality {
  case class Id(n: Int)
  implicit def toId(n: Int): Id = Id(n)

  // On the JVM these are false: nothing converts an operand of ==.
  def plain(id: Id) = id == 1
  def nested(id: Option[Id]) = id == Some(1)
  def paired(ids: (Id, Id)) = ids == (1, 2)

  def fold[T](start: T, step: T => T): T = step(start)
  def computed(n: Option[Long]) = n == Some(fold(1, (i: Int) => i * 2))
}
