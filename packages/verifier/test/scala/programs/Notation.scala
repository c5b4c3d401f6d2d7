import leon.io._
import leon.monads.state._
import stainless.annotation._
import stainless.collection._
import stainless.lang._

object Printing {
  def main(args: Array[String]): Unit = {
    val numbers = List[BigInt](1, 2)
    println(numbers)
    println("first of " + numbers + ": " + numbers.head)
    println(f"last: ${numbers.last.toString}%s")
    println()
  }

  def shownValuesAreEvaluated(l: List[BigInt]): Unit =
    println("first: " + l.head) // precondition

  def first(l: List[BigInt]): BigInt = {
    require(l.nonEmpty, "no first in " + l)
    if (l.isEmpty) error[BigInt](s"no first in $l") else l.head
  }

  @extern @cCode.function(code = "void greet() {}", includes = "stdio.h")
  def greet(): Unit = StdOut.println("hello")
}

object OneMethod {
  trait Order[T] {
    def atMost(a: T, b: T): Boolean
    def limit: BigInt = 0
    @law def reflexive(a: T): Boolean = atMost(a, a)
  }

  def least[T](a: T, b: T)(order: Order[T]): T = if (order.atMost(a, b)) a else b

  def inferred = (least(BigInt(2), BigInt(1))(_ <= _) == 1).holds

  def seesNoMember(limit: BigInt): Boolean = {
    val order: Order[BigInt] = (a, b) => a <= b || a == limit
    order.atMost(limit, limit - 1)
  }.holds
}

object Numbers {
  def distance(a: Int, b: Int): Int = {
    require(a >= 0 && b >= 0)
    math.abs(a - b)
  }.ensuring(_ == Math.max(a, b) - a.min(b))

  def leastStaysNegative = (Int.MinValue.abs < 0 && (-3L).signum == -1).holds

  def equalsIsStructural(l: List[Int]) = l.equals(l).holds

  def around(n: BigInt): (BigInt, BigInt) = (n - 1, n + 1).ensuring((low, high) => low < high)

  def swapped(pair: (Int, Int)): Boolean = pair match {
    case Tuple2(a, b) => (Tuple2(b, a) == pair.swap).holds
  }
}

object OwnExtensions {
  implicit class Capped(n: Int) {
    def max(limit: Int): Int = if (n > limit) limit else n
  }

  def comeFirst = (5.max(3) == 3).holds
}

object Counting {
  def next: State[BigInt, BigInt] = for {
    n <- State.get[BigInt]
    _ <- State.put(n + 1)
  } yield n

  def twice(start: BigInt) = ((next >> next).exec(start) == start + 2).holds
}

enum Light derives CanEqual:
  case On, Off
