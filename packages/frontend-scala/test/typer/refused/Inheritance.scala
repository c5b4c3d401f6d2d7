object Inheritance {
  abstract class Shape {
    def sides: Int
    def name = "shape"
    def scaled(factor: Int): Int = factor
    final def fixed = 0
  }
  case class Incomplete() extends Shape
  case class Wrong() extends Shape {
    def sides = true
    def name = "wrong"
    override def scaled(factor: Int = 2) = 0
    override def fixed = 1
    override def corners = 0
    override def equals(that: Any) = true
  }
  abstract class Egg extends Hen
  abstract class Hen extends Egg
  case class Sink[+T](accept: T => Boolean)
  def bodiless(n: Int): Int
}
