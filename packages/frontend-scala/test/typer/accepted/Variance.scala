object Variance {
  sealed trait Stack[+A] {
    def push[B >: A](top: B): Stack[B] = Push(top, this)
    def ::[B >: A](top: B): Stack[B] = Push(top, this)
    def ++[B >: A](that: Stack[B]): Stack[B] = this match {
      case Empty           => that
      case Push(top, rest) => top :: (rest ++ that)
    }
    def map[B](f: A => B): Stack[B] = this match {
      case Empty         => Empty
      case p: Push[A] => Push(f(p.top), p.rest.map(f))
    }
    def fold[B](z: B)(f: (B, A) => B): B = this match {
      case Empty           => z
      case Push(top, rest) => rest.fold(f(z, top))(f)
    }
    def reverse: Stack[A] = fold(Empty: Stack[A])((acc, a) => a :: acc)
  }
  case object Empty extends Stack[Nothing]
  final case class Push[+A](top: A, rest: Stack[A]) extends Stack[A]

  sealed trait Row[+A] {
    def ::[B >: A](first: B): Row[B] = new ::(first, this)
    def isEmpty = this match { case _ :: _ => false; case _ => true }
  }
  case class ::[+A](first: A, rest: Row[A]) extends Row[A]
  case object NoRow extends Row[Nothing]

  sealed abstract class Animal { def legs: Int }
  case class Cat(legs: Int) extends Animal
  case object Snake extends Animal { val legs = 0 }
  case class Judge[-A](accepts: A => Boolean)

  def mixed = Cat(4) :: Snake :: Empty
  def legs: Int = mixed.map(_.legs).fold(0)(_ + _)
  def bounded[A <: Animal](a: A, b: A): A = if (a.legs > b.legs) a else b
  def keepsTheSubclass: Cat = bounded(Cat(4), Cat(3))
  def narrower(j: Judge[Animal]): Judge[Cat] = j
  def isEmpty[A](s: Stack[A]) = s == Empty || Empty == s
  def matchesBound[A <: Animal](a: A) = a match { case Cat(n) => n; case _ => 0 }
  def numbers: Stack[BigInt] = Push(1, Push(2, Empty))
  def option(c: Boolean) = if (c) Some(Snake) else None
}
