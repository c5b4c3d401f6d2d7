package outer.inner

import leon.lang._
import leon.annotation._
import leon.collection._

package object constants { val zero: BigInt = 0 }

object Members { self =>
  import constants._

  type Pair[T] = (T, T)
  val (low, high) = (zero, zero + 10)

  sealed trait Shape {
    def sides: Int
    def describe(scale: Int = 1): Int = sides * scale
  }
  sealed trait Round { this: Shape => def isRound = sides == 0 }
  case class Circle(radius: BigInt = high) extends Shape with Round {
    require(radius >= low)
    def sides = 0
    def grown = copy(radius = radius + 1)
    override def describe(scale: Int) = super.describe(scale) + 1
  }
  case class Polygon(sides: Int) extends Shape
  object Polygon {
    def apply(): Polygon = apply(3)
    def square = Polygon(sides = 4)
  }

  case class Box[T](content: T, label: String = "box")
  def retyped(b: Box[Int]): Box[Boolean] = b.copy(content = true)

  def area(c: Circle): BigInt = c.radius * c.radius
  def area(p: Polygon): BigInt = 0
  def area(shapes: List[Circle]): BigInt = shapes.map(area).foldLeft(zero)(_ + _)
  def areas = area(Circle()) + area(Polygon()) + self.area(List(Circle(1).grown))

  def sum(xs: Int*): Int = xs.foldLeft(0)(_ + _)
  def forwards(xs: Int*) = sum(xs: _*) + sum() + sum(1, 2)
  def unless[T](c: Boolean)(otherwise: => T, default: T): T = if (c) default else otherwise
  def range(from: Int)(until: Int = from + 1): Pair[Int] = (from, until)
  def defaults = range(1 + 1)()._2 + Circle().describe()

  object Even { def unapply(n: BigInt): Boolean = n % 2 == 0 }
  object Halves { def unapply(n: BigInt): Option[(BigInt, BigInt)] = Some((n / 2, n - n / 2)) }
  val Limit = BigInt(9)
  def extracts(n: BigInt, xs: List[Shape]) = (n, xs) match {
    case (Limit | BigInt(1), _)                   => zero
    case (Even(), (c: Circle) :: _)               => c.radius
    case (Halves(a, `n`), all @ Cons(_, Nil()))   => a + all.size
    case (_, Cons(s, _)) if s.isInstanceOf[Round] => s.asInstanceOf[Circle].radius
    case _                                        => -1
  }

  @ignore def main(args: Array[String]): Unit = println(args.map(_.toDouble).sum)

  @extern def read(limit: Int): Int = {
    require(limit > 0)
    scala.io.StdIn.readInt() % limit
  } ensuring (_ < limit)

  @extern def report = println(0.5)
  case class Handle(@extern @pure file: java.io.File)

  def text(n: BigInt, c: Boolean) = s"$n is ${c}" + 1 + "x".length() + n.toString
}
