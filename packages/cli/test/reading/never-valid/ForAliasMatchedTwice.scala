// On the JVM the alias's pattern is matched again where `a` is the parameter, and that throws.
object ForAliasMatchedTwice {
  def of(a: Int, o: Option[(Int, Int)]): Option[Int] = for (case (0, a) <- o; `a` = a + 0) yield 1
  def check: Option[Int] = of(5, Some((0, 2)))
}
