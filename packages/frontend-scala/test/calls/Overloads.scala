// The choice among methods of one name.
package overloads

import stainless.annotation.*
import stainless.lang.*

sealed trait Animal
sealed trait Pet extends Animal
case class Dog() extends Pet
case class Cat() extends Pet
case class Wolf() extends Animal
case class Box[T](value: T)
case class Crate[+T](value: T)
enum Token { case End; case Number(n: Int) }

object Subtypes {
  def f(a: Animal): Int = 1
  def f(a: Pet): Int = 2
  def f(a: Dog): Int = 3
  def yes: Boolean = true
  def same[T](a: T): T = a
  def second[T](a: T, b: T): T = b
  def inferred = Dog()
  transparent inline def adopt: Pet = Dog()
  inline def plain: Pet = Dog()
  inline def pass(inline p: Pet): Int = f(p)
  def run1 = f(Dog()) // gives 3
  def run2 = f(Cat()) // gives 2
  def run3 = f(Wolf()) // gives 1
  def run4 = f(if (yes) Dog() else Cat()) // gives 2
  def run5 = f(if (yes) Dog() else Wolf()) // gives 1
  def run6 = f(if (true) Dog() else Cat()) // gives 2
  def run7 = f(if (yes) Dog() else ???) // gives 3
  def run8 = f(same(Dog())) // gives 3
  def run9 = f(second(Cat(), Dog())) // gives 2
  def run10 = f(inferred) // gives 3
  def run11 = f(adopt) // gives 3; refused: the overload of f depends on an inferred type
  def run12 = { val a = adopt; f(a) } // gives 3; refused: the overload of f depends on an inferred type
  def run13 = f(plain) // gives 2
  def run14 = pass(Dog()) // gives 2
  def run15 = f(Box(Dog()).value) // gives 3
  def run16 = f(Crate(Dog()).value) // gives 3
  def run17 = f((Dog(), 1)._1) // gives 3
  def run18 = (Dog(): Animal) match { case d @ Dog() => f(d); case _ => 0 } // gives 3
  def run19 = (Dog(): Animal) match { case p: Pet => f(p); case _ => 0 } // gives 2
  def run20 = (Dog(): Animal) match { case p @ (Dog() | Cat()) => f(p); case _ => 0 } // gives 2
  def run21 = (Dog(): Animal) match { case p @ (Dog() | _: Dog) => f(p); case _ => 0 } // gives 3
  def run22 = Dog() match { case a: Animal => f(a) } // gives 3
  def run23 = Dog() match { case a @ (_: Animal) => f(a) } // gives 3
  def run24 = { val (a: Animal, _) = (Dog(), 1); f(a) } // gives 1
  def run25 = f(Dog().asInstanceOf[Animal]) // gives 1
  def run26 = f(Dog().ensuring(_ => true)) // gives 3
  def run27 = { given Dog = Dog(); f(summon[Animal]) } // gives 3
  def run28 = { given Dog = Dog(); f(implicitly[Animal]) } // gives 1
  def run29 = { def g[T <: Pet](t: T) = f(t); g(Dog()) } // gives 2
  def run30 = { val g = () => Dog(); f(g()) } // gives 3
  def run31 = scala.Some(Dog()).map(f).get // gives 3
  def run32 = f(scala.Some(Dog()).getOrElse(Cat())) // gives 2
  def run33 = f(scala.Some(Dog()).get) // gives 3
}

object Enums {
  def f(t: Token.Number): Int = 1
  def f(t: Token): Int = 2
  def g(t: Token.End.type): Int = 1
  def g[T](t: T): Int = 2
  def same[T](a: T): T = a
  def run1 = f(new Token.Number(1)) // gives 1
  def run2 = f(Token.Number(1)) // gives 2
  def run3 = f(Token.Number.apply(1)) // gives 2
  def run4 = f(Token.Number(n = 1)) // gives 2
  def run5 = f(new Token.Number(1).copy(2)) // gives 2
  def run6 = f(Token.Number(1).copy(2)) // gives 2
  def run7 = { val t = new Token.Number(1); f(t) } // gives 1
  def run8 = { val t = Token.Number(1); f(t) } // gives 2
  def run9 = f(same(new Token.Number(1))) // gives 1
  def run10 = f({ new Token.Number(1) }) // gives 1
  def run11 = Token.Number(1) match { case t @ Token.Number(_) => f(t); case _ => 0 } // gives 1
  def run12 = g(Token.End) // gives 1
  def run13 = { val t = Token.End; g(t) } // gives 2
  def run14 = g(same(Token.End)) // gives 2
  def run15 = g({ Token.End }) // gives 1
  def run16 = (Token.End: Token) match { case t @ Token.End => g(t); case _ => 0 } // gives 2
}

object Widening {
  def f(n: Long): Int = 1
  def f(n: BigInt): Int = 2
  def g(n: Long): Int = 1
  def g[T](n: T): Int = 2
  def h(n: Byte): Int = 1
  def h(n: Long): Int = 2
  def k(n: Short): Int = 1
  def k(n: String): Int = 2
  def m(n: BigInt): Int = 1
  def m[T](n: T): Int = 2
  def c(n: Char): Int = 1
  def c(n: BigInt): Int = 2
  def p(a: Int, b: Long): Int = 1
  def p(a: Long, b: Long): Int = 2
  def t(a: (Long, Long)): Int = 1
  def t[T](a: T): Int = 2
  def b(a: Box[Long]): Int = 1
  def b[T](a: T): Int = 2
  def v(a: Crate[Long]): Int = 1
  def v[T](a: T): Int = 2
  def run1 = f(1) // gives 1
  def run2 = f('a') // gives 1
  def run3 = g(1) // gives 1
  def run4 = g(1: Byte) // gives 1
  def run5 = h(1) // gives 2
  def run6 = m(1) // gives 2
  def run7 = c(97) // gives 2
  def run8 = p(1, 1) // gives 1
  def run9 = p(1L, 1) // gives 2
  def run10 = t((1, 2)) // gives 2
  def run11 = t((1L, 2L)) // gives 1
  def run12 = b(Box(1)) // gives 2
  def run13 = b(Box(1L)) // gives 1
  def run14 = v(Crate(1)) // gives 2
}

object Variance {
  def f(a: Box[Animal]): Int = 1
  def f[T](a: T): Int = 2
  def g(a: Crate[Animal]): Int = 1
  def g[T](a: T): Int = 2
  def h[T <: AnyRef](a: T): Int = 1
  def h[T](a: T, b: Int = 0): Int = 2
  def k[T <: Pet](a: T): Int = 1
  def k(a: Animal): Int = 2
  def s[T](a: Box[T], b: T): Int = 1
  def s[T, U](a: T, b: U): Int = 2
  def e[T](a: T, b: T): Int = 1
  def e(a: Int, b: Long): Int = 2
  def run1 = f(Box(Dog())) // gives 1
  def run2 = { val b = Box(Dog()); f(b) } // gives 2
  def run3 = g(Crate(Dog())) // gives 1
  def run4 = h(1) // gives 2
  def run5 = h(Dog()) // gives 1
  def run6 = h("a") // gives 1
  def run7 = k(Dog()) // gives 1
  def run8 = k(Wolf()) // gives 2
  def run9 = s(Box(Dog()), Cat()) // gives 1
  def run10 = { val b = Box(Dog()); s(b, Cat()) } // gives 2
  def run11 = s(Box(1), 1L) // gives 1; refused: the type `Any` is not supported
  def run12 = e(1, 1) // gives 2
  def run13 = e(1L, 1) // gives 1
  def run14 = e(Dog(), 1) // gives 1; refused: the type `Any` is not supported
}

object Values {
  val cost: Int => Int = x => 1
  def cost(x: Long): Int = 2
  object price { def apply(x: Int): Int = 1 }
  def price(x: Long): Int = 2
  def size: Int = 1
  def size(x: Int): Int = 2
  def table: Array[Int] = Array(7)
  def table(x: Long): Int = 2
  def text: Box[Int] = Box(1)
  def text(x: Int): Int = 2
  def twice(f: Int => Int): Int = f(0)
  def run1 = cost(0) // gives 1
  def run2 = cost(0L) // gives 2
  def run3 = price(0) // gives 1
  def run4 = price(0L) // gives 2
  def run5 = size // gives 1
  def run6 = size(0) // gives 2
  def run7 = table(0) // gives 7
  def run8 = text(0) // gives 2
  def run9 = twice(size) // gives 2
  def run10 = twice(cost) // gives 2
  def run11 = { val f: Long => Int = cost; f(0) } // gives 2
}

object Shapes {
  def f(a: Int): Int = 1
  def f(a: Int, b: Int = 0): Int = 2
  def g(a: Long): Int = 1
  def g(a: Int, b: Int = 0): Int = 2
  def h(a: Int*): Int = 1
  def h(a: Long): Int = 2
  def i(a: Int*): Int = 1
  def i(a: Int): Int = 2
  def j(a: Int, b: Int*): Int = 1
  def j[T](a: T): Int = 2
  def k(a: (Int, Int)): Int = 1
  def k(a: Long, b: Long): Int = 2
  def l(a: (Int, Int)): Int = 1
  def l(a: String): Int = 2
  def m(x: Int): Int = 1
  def m(y: Long): Int = 2
  def n(a: => Int): Int = 1
  def n(a: Long): Int = 2
  def o(a: Int)(b: Int): Int = 1
  def o(a: Int)(b: String): Int = 2
  def p(a: Int)(b: Long): Int = 1
  def p(a: Long)(b: Int): Int = 2
  def q(a: Int, b: Long): Int = 1
  def q(b: Int, a: String): Int = 2
  def u(a: Unit): Int = 1
  def u(a: Long): Int = 2
  def run1 = f(1) // gives 1
  def run2 = g(1) // gives 1
  def run3 = h() // gives 1
  def run4 = i(1) // gives 2
  def run5 = k(1, 2) // gives 2
  def run6 = k((1, 2)) // gives 1
  def run7 = l(1, 2) // gives 1
  def run8 = m(y = 1) // gives 2
  def run9 = m(x = 1) // gives 1
  def run10 = n(1) // gives 1
  def run11 = o(1)("a") // gives 2
  def run12 = p(1)(1) // gives 1
  def run13 = q(b = 1, a = 2) // gives 1
  def run14 = u(1) // gives 2
  def run15 = u(()) // gives 1
}

object Functions {
  def f(g: Int => Int): Int = 1
  def f(g: (Int, Int) => Int): Int = 2
  def g(h: Int => Long): Int = 1
  def g(h: Int => Int, unused: Int = 0): Int = 2
  trait Step { def next(n: Int): Int }
  def s(step: Step): Int = 1
  def s(step: Int => Int): Int = 2
  def t(step: Step): Int = 1
  def t[T](step: T): Int = 2
  def inc(n: Int): Int = n + 1
  def over(n: Int): Int = 1
  def over(n: Long): Int = 2
  def onLong(f: Long => Int): Int = f(0)
  def onByte(f: Byte => Int): Int = f(0)
  def thunk(): Int = 1
  def w(n: Int): Int = 1
  def w(n: () => Int, unused: Int = 0): Int = 2
  def run1 = f(x => x) // gives 1
  def run2 = f(_ + _) // gives 2
  def run3 = f(inc) // gives 1
  def run4 = g(x => x) // gives 2
  def run5 = g((x: Int) => x) // gives 2
  def run6 = g(inc) // gives 2
  def run7 = s(x => x) // gives 2
  def run8 = s(inc) // gives 2
  def run9 = t((x: Int) => x) // gives 1
  def run10 = t(inc) // gives 1
  def run11 = onLong(over) // gives 2
  def run12 = onByte(over) // gives 1
  def run13 = onByte(over(_)) // gives 1
  def run14 = w(thunk()) // gives 1
  def run15 = w(() => 1) // gives 2
}

object Results {
  def f(a: Int): Int = 1
  def f(a: Long): String = "long"
  def g(a: Dog): Animal = Wolf()
  def g(a: Animal): Pet = Cat()
  def h(a: Int): Long = 1L
  def h(a: Long): Int = 2
  def run1 = (f(1): String) // gives long
  def run2 = { val p: Pet = g(Dog()); p == Cat() } // gives true
  def run3 = { val p: Animal = g(Dog()); p == Cat() } // gives false
  def run4 = (h(1): Int) // gives 2
  def run5 = (h(1): BigInt) // gives 1
  def run6 = h(1) + 0 // gives 1
}

object Owners {
  sealed trait Base { def f(a: Dog): Int = 1; def g(a: Animal): Int = 1; def h[T](a: T): Int = 1; def k(a: Int, b: Long): Int = 1 }
  case class Derived() extends Base { def f(a: Animal): Int = 2; def g(a: Dog): Int = 2; def h(a: Long): Int = 2; def k(a: Long, b: Int): Int = 2 }
  case class Cell[T](t: T) { def put(a: T): Int = 1; def put(a: Long, unused: Int = 0): Int = 2 }
  case class Money(n: Long)
  object Money { def apply(n: Int): Money = new Money(n * 100L) }
  case class Own(n: Int)
  object Own { def apply(n: Int): Own = new Own(n + 1) }
  object Hidden { private def f(a: Int): Int = 1; def f(a: Long): Int = 2; def inside: Int = f(1) }
  object Skipped { @ignore def f(a: Int): Int = 1; def f(a: Long): Int = 2; @ignore def g(a: Double): Int = 1; def g[T](a: T): Int = 2; @ignore def h(a: Float): Int = 1; def h(a: BigInt): Int = 2 }
  def run1 = Derived().g(Dog()) // gives 2
  def run2 = (Derived(): Base).g(Dog()) // gives 1
  def run3 = Derived().h(1) // gives 2
  def run4 = Derived().k(1, 1) // gives 2
  def run5 = Cell(1).put(1) // gives 1
  def run6 = Cell(Dog()).put(1) // gives 1; refused: the type `Any` is not supported
  def run7 = Money(1).n // gives 100
  def run8 = Money(1L).n // gives 1
  def run9 = new Money(1).n // gives 1
  def run10 = Money(1L).copy(1).n // gives 1
  def run11 = Own(1).n // gives 2
  def run12 = Hidden.f(1) // gives 2
  def run13 = Hidden.inside // gives 1
  def run14 = Skipped.f(1) // gives 1; refused: f is marked @ignore, so verified code cannot use it
  def run15 = Skipped.f(1L) // gives 2
  def run16 = Skipped.g(1) // gives 1; refused: g is overloaded, and several of these take (Int)
  def run17 = Skipped.h(1) // gives 1; refused: h is marked @ignore, so verified code cannot use it
}

object WithImplicits {
  case class Key(n: Int)
  given Key = Key(5)
  def f(a: Int)(using k: Key): Int = 1
  def f(a: Long): Int = 2
  def g(a: Int)(using k: Key): Int = 1
  def g(a: Int): Int = 2
  def h(using k: Key)(a: Int): Int = 1
  def h(a: Long): Int = 2
  implicit def keyOf(s: String): Key = Key(1)
  def k(a: Key): Int = 1
  def k[T](a: T): Int = 2
  def m(a: Key): Int = 1
  def m(a: Int): Int = 2
  def run1 = f(1) // gives 1
  def run2 = h(1) // gives 1
  def run3 = k("a") // gives 2
  def run4 = m("a") // gives 1
}
