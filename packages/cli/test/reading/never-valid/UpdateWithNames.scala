// On the JVM the arguments of update go by their names.
object UpdateWithNames {
  case class A(n: Int) { def update(i: Int, j: Int, v: Int): Int = i * 10 + j }
  def r: Int = { val a = A(1); a(j = 1, i = 2) = 0 }
  def check: Unit = assert(r == 12)
}
