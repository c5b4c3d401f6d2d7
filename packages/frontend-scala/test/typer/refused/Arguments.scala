object Arguments {
  def f(a: Int, b: Int = 0) = a + b
  def few = f()
  def many = f(1, 2, 3)
  def unknown = f(1, c = 2)
  def repeated = f(1, a = 2)
  def notAFunction(n: Int) = n(1)

  def g(n: Int, m: Long) = 0
  def g(n: Long, m: Int) = 1
  def ambiguous = g(1, 1)
  def inapplicable = g(true, 1)
  def misshapen = g(1)

  case class Key(n: Int)
  case class Endless[T](t: T)
  def needs(implicit key: Key) = key.n
  def absent = needs
  def several(implicit a: Key, b: Key) = needs
  implicit def grows[T](implicit larger: Endless[Endless[T]]): Endless[T] = larger.t
  def diverges = implicitly[Endless[Int]]
}
