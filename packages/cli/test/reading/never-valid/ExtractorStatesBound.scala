// On the JVM the K holds a function of A, which the extractor gives a B.
object ExtractorStatesBound {
  sealed trait S; case class A(n: Int) extends S; case class B() extends S
  sealed trait P[+T]; case class K[T](f: T => Int) extends P[T]
object U { def unapply(k: K[S]): Option[Int] = Some(k.f(B())) }
  def f(g: P[S]): Int = g match { case U(n) => n; case _ => 0 }
  def r = f(K[A](_.n))
}
