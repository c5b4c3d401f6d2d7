// On the JVM making a box initialises its companion, which throws.
import stainless.annotation.*
case class Box(n: Int)
@ignore object Box { if (Box.toString.nonEmpty) throw new Error }
object IgnoredCompanionThrows {
  def check(n: Int): Unit = assert(Box(n).n == n)
}
