// On the JVM printing the I prints its field.
object InstancePrintsField {
  trait E[A]
  case class K(x: Int) { override def toString = { require(x > 0); "" } }
  case class I[T](k: T) extends E[Int]
  def p(e: E[Int]) = println(e)
  def r = p(I(K(0)))
}
