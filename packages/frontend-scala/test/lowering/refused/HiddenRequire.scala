import stainless.lang.*

object RequireFromSecondParent {
  trait Op[A] { def run[T](x: Int): Int }
  trait Strict { def run[T](x: Int): Int = { require(x != 0); 10 / x } }
  case class Inverse() extends Strict with Op[Int]
  def atZero(op: Op[Int]): Int = op.run[Int](0)
}

object RequireTwoLevelsDown {
  trait Op[A] { def run[T](x: Int): Int }
  trait OfInt[B] extends Op[Int]
  case class Inverse() extends OfInt[Int] { def run[T](x: Int): Int = { require(x != 0); 10 / x } }
  def atZero(op: Op[Int]): Int = op.run[Int](0)
}
