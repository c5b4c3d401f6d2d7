import stainless.annotation._
import stainless.collection._
import stainless.lang._

object Dispatch {
  sealed abstract class Shape {
    def area: BigInt
    def name: String = "shape"
    def scaled(k: BigInt): BigInt = area * k
  }
  sealed abstract class Polygon extends Shape {
    def corners: BigInt
    override def name: String = "polygon"
  }
  case class Square(side: BigInt) extends Polygon {
    def area: BigInt = side * side
    def corners: BigInt = 4
    override def name: String = super.name + " square"
  }
  case class Triangle(area: BigInt) extends Polygon {
    val corners: BigInt = 3
  }
  case object Point extends Shape {
    def area: BigInt = 0
    override def scaled(k: BigInt): BigInt = -1
  }

  def describe(shape: Shape): BigInt = shape match {
    case polygon: Polygon => polygon.corners
    case Point            => 0
  }

  def checkOverrides: Boolean = {
    val shapes = List[Shape](Square(3), Triangle(5), Point)
    shapes.map(_.scaled(2)) == List[BigInt](18, 10, -1) &&
    shapes.map(_.name) == List("polygon square", "polygon", "shape") &&
    shapes.map(describe) == List[BigInt](4, 3, 0)
  }

  def checkTypeTests: Boolean = {
    val shape: Shape = Square(2)
    shape.isInstanceOf[Polygon] && !shape.isInstanceOf[Triangle] &&
    shape.asInstanceOf[Polygon].corners == 4 && Point.area == 0
  }

  enum Planet(val mass: BigInt) {
    case Small extends Planet(1)
    case Big(rings: BigInt) extends Planet(rings * 10)
    def heavy: Boolean = mass > 5
  }

  def checkEnumParameters: Boolean = !Planet.Small.heavy && Planet.Big(2).mass == 20

  sealed abstract class Sized(val size: BigInt, unit: String) { def label: String = unit }
  sealed abstract class Doubled(half: BigInt) extends Sized(half * 2, "twice")
  case class Pair(each: BigInt) extends Doubled(each + 1)
  case object Single extends Sized(1, "once")

  def checkClassParameters: Boolean =
    Pair(2).size == 6 && List[Sized](Single, Pair(0)).map(_.label) == List("once", "twice")

  sealed trait Named { def label: String = "named" }
  sealed trait Token
  case class Word(text: String) extends Token with Named { override def label: String = text }
  case object Space extends Token
  case object Anonymous extends Named

  def labelOf(token: Token): String = token match {
    case named: Named => named.label
    case _            => "none"
  }

  def checkMixins: Boolean =
    labelOf(Word("a")) == "a" && labelOf(Space) == "none" && Anonymous.label == "named"

  abstract class Monoid[A] {
    def empty: A
    def append(x: A, y: A): A
    def twice(x: A): A = append(x, x)
    @law def leftUnit(x: A): Boolean = append(empty, x) == x
  }
  case class Offset(by: BigInt) extends Monoid[BigInt] {
    def empty: BigInt = by
    def append(x: BigInt, y: BigInt): BigInt = x + y - by
  }
  def pairs[A](m: Monoid[A]): Monoid[(A, A)] = new Monoid[(A, A)] {
    def empty: (A, A) = (m.empty, m.empty)
    def append(x: (A, A), y: (A, A)): (A, A) = (m.append(x._1, y._1), m.append(x._2, y._2))
  }
  def total[A](xs: List[A], m: Monoid[A]): A = xs.foldLeft(m.empty)(m.append)

  def checkTypeClasses: Boolean =
    total(List[BigInt](1, 2, 3), Offset(1)) == 4 && Offset(1).twice(5) == 9 &&
      pairs(Offset(0)).twice((1, 2)) == (BigInt(2), BigInt(4))

  trait Counter { def next: BigInt }
  def counterFrom(start: BigInt): Counter = {
    val step = start * 2
    def add(n: BigInt): BigInt = n + step
    case class From(n: BigInt) extends Counter { def next: BigInt = add(n) + start }
    From(1)
  }

  def checkLocalClasses: Boolean = counterFrom(10).next == 31
}
