// On the JVM the two instances differ, so the assertion in the class body fails.
object InitialiserComparesReferences {
  class C
  case class G[T](f: Int => T) { assert(f(0) == f(0)) }
  def r = { G(_ => new C); 1 }
}
