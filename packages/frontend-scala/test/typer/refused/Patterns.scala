object Patterns {
  sealed abstract class Term[T]
  case class Number(n: Int) extends Term[Int]
  case class Pair[T](a: T, b: T) extends Term[T]
  sealed abstract class Box[+T]
  case class Full[+T](t: T) extends Box[T]
  case class Other()

  def count(t: Term[Int]) = t match { case Pair(a) => a }
  def unrelated(t: Term[Int]) = t match { case Other() => 0; case (a, b) => a; case 1 => 1 }
  def bare(t: Term[Int]) = t match { case Pair => 0 }
  def twice(t: Term[Int]) = t match { case Pair(a, a) => a }
  def binding(t: Term[Int]) = t match { case Number(n) | Pair(_, _) => 0 }
  def refining[T](t: Term[T]) = t match { case Number(n) => n }
  def erased(b: Box[Term[Int]]) = b.isInstanceOf[Full[Number]]
  def parameter[T](t: Term[T]) = t match { case _: T => 0 }
}
