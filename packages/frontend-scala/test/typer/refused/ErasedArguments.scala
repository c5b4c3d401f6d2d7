object ErasedArguments {
  sealed trait Shape
  case class Circle(r: Int) extends Shape
  sealed trait Source[+A]
  case class Measure[A](of: A => Int) extends Source[A]
  case class Plain[A](item: A) extends Source[A]
  sealed trait Sink[-A]
  case class Keep[A](item: A) extends Sink[A]

  def widened = Array.fill(1)(Circle(1)).clone().asInstanceOf[Array[Shape]]
  def cast(source: Source[Shape]) = source.asInstanceOf[Measure[Shape]]
  def tested[T](source: Source[T], x: T) = source match { case m: Measure[T] => m.of(x) }
  def field(source: Source[Shape]) = source match { case Measure(of) => of.asInstanceOf[Shape => Int] }
  def kept(sink: Sink[Circle]) = sink match { case Keep(c: Circle) => c.r }

  // These state nothing that could be false.
  def wildcard(source: Source[Shape]) = source.isInstanceOf[Measure[_]]
  def onlyGives(source: Source[Shape]) = source.asInstanceOf[Plain[Shape]].item
}
