// On the JVM a pattern before `=` filters nothing, so the None throws.
object ForAliasWithPattern {
  def firsts(o: Option[(Int, Option[Int])]): Option[Int] =
    for (case (1, inner) <- o; Some(n) = inner) yield n
  def check: Option[Int] = firsts(Some((1, None)))
}
