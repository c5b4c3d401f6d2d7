import leon.lang._
import leon.annotation._
import leon.collection._

object Calls {
  case class Point(x: Int, y: Int = 1 + 1)
  def next(n: Int) = n + 1
  def span(from: Int)(until: Int = from) = until - from

  def named = Point(y = next(1), x = next(2))
  def constructorDefault = Point(0)
  def defaultSeesEarlierList = span(next(0))()
  def copies(ps: List[Point]) = ps.head.copy(y = 3)
  def etaEvaluatesOnce = span(next(0)) _
  def infersFromResult: List[BigInt] = List(1)
  def infersAcrossEquality(xs: List[Point]) = Nil() == xs
  def discards: Unit = next(0)
  def consPattern(xs: List[Int]) = xs match { case h :: _ => h; case _ => 0 }

  def keepsOrderOfEffects = {
    var n = 0
    def tick() = { n += 1; n }
    (Point(y = tick(), x = tick()), tick() :: List(tick()))
  }

  @extern def external(n: Int): Int = { require(n > 0); Math.abs(n) } ensuring (_ >= n)
}
