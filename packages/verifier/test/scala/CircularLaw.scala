import stainless.annotation._
import stainless.lang._

object CircularLaw {
  abstract class Sized[A] {
    def size(a: A): BigInt
    @law def positive(a: A): Boolean = size(a) > 0
  }

  def theorem[A](sized: Sized[A], a: A): Boolean = (sized.positive(a) && sized.size(a) > 0).holds

  case object Identity extends Sized[BigInt] {
    def size(a: BigInt): BigInt = a
    override def positive(a: BigInt): Boolean = theorem(this, a)
  }
}
