// On the JVM the inner given has its declared type, so the outer one is taken.
object GivenHasDeclaredType {
  sealed trait An
  case class Dog() extends An
  trait B[+A] { def n: Int }
  given outer: B[Option[Dog]] = new B[Option[Dog]] { def n = 1 }
  object I {
    given inner: B[Option[An]] = new B[Option[Dog]] { def n = 2 }
    def v = summon[B[Option[Dog]]].n
  }
  def check: Unit = assert(I.v == 2)
}
