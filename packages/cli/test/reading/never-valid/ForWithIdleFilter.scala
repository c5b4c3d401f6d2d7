// On the JVM withFilter drops nothing, so the Dot reaches the pattern, which throws.
object ForWithIdleFilter {
  sealed trait Shape
  case class Circle(r: Int) extends Shape
  case class Dot() extends Shape
  case class Box(shape: Shape) {
    def withFilter(p: Shape => Boolean): Option[Shape] = Some(shape)
  }
  def check: Option[Int] = for (case Circle(r) <- Box(Dot()) if r > 0) yield r
}
