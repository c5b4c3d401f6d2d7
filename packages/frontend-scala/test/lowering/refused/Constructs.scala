import stainless.collection._
import stainless.lang._

object Constructs {
  def returnFromLambda(xs: List[Int]): Int = { xs.map(x => return x); 0 }

  def anything(flag: Boolean): Any = if (flag) 1 else true

  def misplacedMeasure(n: BigInt): BigInt = if (n > 0) { decreases(n); n } else 0

  trait Ordered[A] { def below(that: A): Boolean }
  def least[A <: Ordered[A]](a: A, b: A): A = if (a.below(b)) a else b

  trait Animal
  trait Pet extends Animal
  trait Wild extends Animal
  def isPet(animal: Animal): Boolean = animal.isInstanceOf[Pet]
}
