import leon.lang._
import leon.collection._
import leon.proof._
import scala.language.implicitConversions

object Implicits {
  abstract class Order[T] { def less(a: T, b: T): Boolean }

  object Order {
    implicit val integers: Order[BigInt] = new Order[BigInt] {
      def less(a: BigInt, b: BigInt) = a < b
    }
    implicit def lists[T](implicit elements: Order[T]): Order[List[T]] = ByHead(elements)
    implicit object Booleans extends Order[Boolean] { def less(a: Boolean, b: Boolean) = !a && b }
  }

  case class ByHead[T](elements: Order[T]) extends Order[List[T]] {
    def less(a: List[T], b: List[T]) = a.nonEmpty && b.nonEmpty && elements.less(a.head, b.head)
  }

  implicit class OrderOps[T](a: T)(implicit order: Order[T]) {
    def <<<(b: T): Boolean = order.less(a, b)
  }

  def least[T: Order](a: T, b: T): T = if (a <<< b) a else b
  def nested(a: List[List[BigInt]]) = least(a, a) <<< a && least(true, false)

  case class Money(cents: BigInt) {
    def +(that: Money) = Money(cents + that.cents)
    def unary_- = Money(-cents)
  }
  object Money { implicit def fromCents(cents: BigInt): Money = Money(cents) }
  def converted(m: Money, n: BigInt): Money = -m + n

  implicit class Scale(val factor: Int) extends AnyVal { def *(m: Money): Money = m }
  def scaled(m: Money) = 2 * m

  implicit class BigScale(val factor: BigInt) { def *(m: Money): Money = Money(factor * m.cents) }
  def scaledByBig(n: BigInt, m: Money) = n * m

  def chain(xs: List[Int]): Boolean = {
    (xs ++ Nil() == xs) because {
      { xs ++ Nil() ==| ListSpecs.rightUnitAppend(xs) | xs }.qed
    }
  }.holds
}
