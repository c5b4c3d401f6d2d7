object Variance {
  sealed abstract class Chain[+A] {
    def size: BigInt
    def +:[B >: A](element: B): Chain[B] = Link(element, this)
    def firstOr[B >: A](other: => B): B = this match {
      case Link(first, _) => first
      case End            => other
    }
  }
  case object End extends Chain[Nothing] { def size: BigInt = 0 }
  case class Link[+A](first: A, rest: Chain[A]) extends Chain[A] {
    def size: BigInt = rest.size + 1
  }

  sealed trait Result[+A]
  case class Success[+A](value: A) extends Result[A]
  case class Failure(code: Int) extends Result[Nothing] { def next: Failure = Failure(code + 1) }

  def andThen[A, B](result: Result[A], f: A => Result[B]): Result[B] = result match {
    case Success(value)                       => f(value)
    case failure: Failure if failure.code > 9 => failure
    case failure: Failure                     => failure.next
  }

  sealed trait Animal { def legs: BigInt }
  case class Bird(wings: BigInt) extends Animal { def legs: BigInt = 2 }
  case object Snake extends Animal { def legs: BigInt = 0 }

  def heavier[A <: Animal](a: A, b: A): A = if (a.legs >= b.legs) a else b

  def checkNothing: Boolean = {
    val empty: Chain[Nothing] = End
    val numbers = 1 +: 2 +: empty
    numbers.size == 2 && numbers.firstOr(7) == 1 && empty.firstOr(7) == 7 && numbers != End
  }

  def checkNarrowed: Boolean =
    andThen[Int, Boolean](Failure(1), n => Success(n > 0)) == Failure(2) &&
      andThen[Int, Boolean](Failure(10), n => Success(n > 0)) == Failure(10) &&
      andThen[Int, Boolean](Success(1), _ => Failure(0)) == Failure(0)

  def checkSubclassArguments: Boolean = {
    val birds: Chain[Bird] = Bird(2) +: End
    val animals: Chain[Animal] = Snake +: birds
    birds.firstOr(Bird(0)).wings == 2 && animals.size == 2 && heavier(Bird(1), Bird(3)).wings == 1
  }
}
