object LocalClasses {
  sealed trait Shape
  case class Circle(r: Int) extends Shape
  trait Score { def value: Int }

  def scoreOf[T <: Circle](circle: T): Score = new Score { def value = circle.r }

  def checkBoundAroundClass: Boolean = scoreOf(Circle(2)).value == 2

  def checkBoundOfClass: Boolean = {
    implicit class Measured[T <: Circle](circle: T) { def width = 2 * circle.r }
    Circle(2).width == 4
  }

  sealed trait Op[A] { def run[T](x: T): Int = 0 }
  case class Scored[A]() extends Op[A] {
    override def run[T](x: T): Int = new Score { def value = 7 }.value
  }

  def checkClassInGenericOverride: Boolean = (Scored[Int](): Op[Int]).run(1) == 7
}
