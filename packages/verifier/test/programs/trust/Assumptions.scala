// What is taken on trust is listed, however far down it lies.
import leon.annotation._
import leon.collection._
import leon.lang._

object Assumptions {
  @extern
  def random(): BigInt = BigInt(4) ensuring (_ > 0)

  @library
  def spin(n: BigInt): BigInt = spin(n) ensuring (_ > 0)

  def direct(): BigInt = (random() + 1) ensuring (_ > 1)
  def indirect(): Boolean = (direct() > 0).holds
  def viaLibrary(n: BigInt): Boolean = (spin(n) > 0).holds
  def viaBundledLibrary(xs: List[BigInt]): Boolean = (xs.size >= 0).holds
}
