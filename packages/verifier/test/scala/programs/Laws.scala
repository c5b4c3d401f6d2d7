import stainless.annotation._
import stainless.collection._
import stainless.lang._

object Laws {
  abstract class Monoid[A] {
    def empty: A
    def append(x: A, y: A): A
    @law def leftUnit(x: A): Boolean = append(empty, x) == x
  }

  def byCalling[A](m: Monoid[A], x: A): Boolean = {
    m.leftUnit(x) && m.append(m.empty, x) == x
  }.holds

  def unasked[A](m: Monoid[A], x: A): Boolean = (m.append(m.empty, x) == x).holds

  def notALaw[A](m: Monoid[A], x: A): Boolean = (m.append(x, m.empty) == x).holds // postcondition

  case object Sum extends Monoid[BigInt] {
    def empty: BigInt = 0
    def append(x: BigInt, y: BigInt): BigInt = x + y
  }

  def fold[A](xs: List[A], m: Monoid[A]): A = xs.foldRight(m.empty)(m.append)

  def sums: Boolean = (fold(List[BigInt](1, 2, 3), Sum) == 6).holds

  abstract class Sized[A] { @law def positive(a: A): Boolean = size(a) > 0; def size(a: A): BigInt }

  case object Identity extends Sized[BigInt] { def size(a: BigInt): BigInt = a } // postcondition
}
