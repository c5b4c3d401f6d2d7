// Another file may add a subclass, for which the match fails. What only builds a shape is unaffected.
import leon.lang._

object ClosedByConvention {
  abstract class Shape
  case class Square(side: BigInt) extends Shape
  case class Dot() extends Shape
  case class Drawing(shape: Shape)
  def side(d: Drawing): BigInt = d.shape match { case Square(n) => n; case Dot() => 0 }
  def built: Unit = assert(Drawing(Dot()).shape == Dot())
}
