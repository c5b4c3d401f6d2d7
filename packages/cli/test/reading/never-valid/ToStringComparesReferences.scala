// On the JVM the two instances differ, so printing fails.
object ToStringComparesReferences {
  class C
  case class G[T](f: Int => T) { override def toString = { assert(f(0) == f(0)); "" } }
  def r = { println(G(_ => new C)); 1 }
}
