import stainless.lang._

object QuantifiedSubclass {
  sealed trait Animal
  case class Cow(id: Int) extends Animal
  case class Hen(id: Int) extends Animal

  def all[A](p: A => Boolean): Boolean = forall((a: A) => p(a))
  def none[A](p: A => Boolean): Boolean = all((a: A) => !p(a))

  def noCows: Boolean = none((cow: Cow) => cow.id > 0)
}
