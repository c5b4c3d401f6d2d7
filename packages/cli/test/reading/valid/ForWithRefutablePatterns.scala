// On the JVM each pattern filters out what it does not match, and nothing fails.
import stainless.collection._
import stainless.lang._

object ForWithRefutablePatterns {
  sealed trait Shape
  case class Circle(r: BigInt) extends Shape
  case class Dot() extends Shape

  def large(shapes: List[Shape]): List[BigInt] =
    for (case Circle(r) <- shapes if r > 1; d = 2 * r if d < 9) yield d

  def seconds(pairs: List[(Int, Option[Int])]): List[Int] =
    for (case (1, o) <- pairs; case Some(n) <- List(o)) yield n

  def check: Unit = {
    assert(large(List(Dot(), Circle(1), Circle(2), Circle(5))) == List(BigInt(4)))
    assert(seconds(List((1, Some(7)), (2, Some(8)), (1, None[Int]()))) == List(7))
  }
}
