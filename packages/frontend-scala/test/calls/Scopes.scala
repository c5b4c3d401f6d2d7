// Where implicits, conversions and extensions are looked for.
package scopes

import stainless.annotation.*
import stainless.lang.*

sealed trait Animal { def n: Int }
case class Dog(n: Int) extends Animal
case class Cat(n: Int) extends Animal
case class Limit(n: Int)
case class Key[T](n: Int)
object Key { given any[T]: Key[T] = Key(0) }
case class Box[T](value: T)
def limit(using l: Limit): Int = l.n
def key[T](using k: Key[T]): Int = k.n

object Places {
  given outer: Limit = Limit(1)
  sealed abstract class Parent(val got: Int)
  case class Child() extends Parent(limit) { given own: Limit = Limit(2) }
  case class Using()(using l: Limit) extends Parent(limit)
  case class Defaulted(got: Int = limit) { given own: Limit = Limit(3) }
  object Defaulted { given own: Limit = Limit(4) }
  object Nested { given own: Limit = Limit(5); def f(a: Int = limit): Int = a; object Deeper { def g: Int = limit } }
  enum Level(val got: Int) { case Low extends Level(limit) }
  object Level { given own: Limit = Limit(6) }
  val start = 1
  case class Named(n: Int = start)
  object Named { private val start = 2 }
  case class Imported(n: Int = limit)
  object Imported { import Nested.given }
  object Before { def f: Int = limit; import Nested.given; def g: Int = limit }
  object Beside { given mine: Limit = Limit(7); import Nested.given; def f: Int = { given Dog = Dog(0); summon[Dog].n } }
  def bound[T: Key](using Limit): Int = key[T] + limit
  extension (n: Int)(using l: Limit) def limited: Int = limit
  case class Holder(l: Limit) { implicit def held: Limit = l }
  trait Marker { def n: Int = 3 }
  def run1 = Child().got // gives 1
  def run2 = Using()(using Limit(8)).got // gives 8
  def run3 = Defaulted().got // gives 4
  def run4 = new Defaulted().got // gives 4
  def run5 = Nested.f() // gives 5
  def run6 = Nested.Deeper.g // gives 5
  def run7 = Level.Low.got // gives 6
  def run8 = { val x = 1; case class Local(n: Int = x); object Local { val x = 2 }; Local().n } // gives 2
  def run9 = Named().n // gives 2
  def run10 = Imported().n // gives 1
  def run11 = Before.f // gives 1
  def run12 = Before.g // gives 5
  def run13 = bound[Int](using Key(10), Limit(9)) // gives 19
  def run14 = { given Limit = Limit(9); 1.limited } // gives 9
  def run15 = { val h = Holder(Limit(9)); import h.*; limit } // gives 9
  def run16 = { val h = Holder(Limit(9)); import h.{held as _, *}; limit } // gives 1
  def run17 = { import Nested.{own as renamed}; limit } // gives 5
  def run18 = { import Nested.{own as outer}; limit } // gives 5
  def run19 = { import Nested.given; { given inner: Limit = Limit(9); limit } } // gives 9
  def run20 = { implicit val a: Limit = Limit(limit(using outer) + 1); limit } // gives 2
  def run21 = { def f(implicit a: Limit): Int = { def g(b: Int): Int = limit; g(0) }; f(Limit(9)) } // gives 9
  def run22 = { given a: Limit = Limit(8); if (a.n > 0) { given b: Limit = Limit(9); limit } else 0 } // gives 9
  def run23 = { given a: Limit = Limit(8); 1 match { case _ => given b: Limit = Limit(9); limit } } // gives 9
  def run24 = { var r = 0; while (r == 0) { given b: Limit = Limit(9); r = limit }; r } // gives 9
  def run25 = { implicit val (a: Limit, b: Int) = (Limit(9), 1); limit } // gives 9
  def run26 = { implicit lazy val a: Limit = Limit(9); limit } // gives 9
  def run27 = { implicit object only extends Marker; summon[Marker].n } // gives 3
}

object Levels {
  object Wide { implicit val animal: Animal = Cat(1) }
  object Narrow { implicit val dog: Dog = Dog(2) }
  def found: Int = { import Narrow.*; { import Wide.*; implicitly[Animal].n } }
  object Members { implicit val own: Dog = Dog(3); import Wide.*; def f: Int = implicitly[Animal].n }
  object Inner { implicit val own: Dog = Dog(3); def f: Int = { import Wide.*; implicitly[Animal].n } }
  object Field { implicit val own: Dog = Dog(3); val f: Int = { import Wide.*; implicitly[Animal].n } }
  object Outside { import Narrow.*; object In { import Wide.*; def f: Int = implicitly[Animal].n } }
  case class Param()(implicit own: Dog) { import Wide.*; def f: Int = implicitly[Animal].n }
  def both(implicit own: Dog): Int = { implicit val local: Animal = Cat(4); implicitly[Animal].n }
  def lists(using a: Dog)(using b: Animal): Int = summon[Animal].n
  def run1 = found // gives 2
  def run2 = Members.f // gives 3
  def run3 = Inner.f // gives 1
  def run4 = Field.f // gives 1
  def run5 = Outside.In.f // gives 1
  def run6 = Param()(Dog(3)).f // gives 3
  def run7 = both(Dog(3)) // gives 4
  def run8 = lists(using Dog(1))(using Cat(2)) // gives 1
  def run9 = { import Narrow.*; import Wide.*; implicitly[Animal].n } // gives 2
  def run10 = { implicit val d: Dog = Dog(5); { import Wide.*; implicitly[Animal].n } } // gives 5
  def run11 = { import Narrow.*; implicit val a: Animal = Cat(5); implicitly[Animal].n } // gives 2
  def run12 = { implicit val d: Dog = Dog(5); { val u = 0; { import Wide.*; implicitly[Animal].n } } } // gives 5
  def run13 = { implicit val d: Dog = Dog(5); val f = (u: Int) => { import Wide.*; implicitly[Animal].n }; f(0) } // gives 1
  def run14 = { implicit val d: Dog = Dog(5); def g(n: => Int) = n; g({ import Wide.*; implicitly[Animal].n }) } // gives 5
  def run15 = { implicit val d: Dog = Dog(5); 1 match { case u => import Wide.*; implicitly[Animal].n } } // gives 5
  def run16 = { implicit val d: Dog = Dog(5); val (a, b) = { import Wide.*; (implicitly[Animal].n, 1) }; a } // gives 1
  def run17 = { implicit val d: Dog = Dog(5); lazy val a = { import Wide.*; implicitly[Animal].n }; a } // gives 1
  def run18 = { import Narrow.*; val u = 0; { implicit val s: String = ""; import Wide.*; implicitly[Animal].n } } // gives 1
}

object Anchors {
  sealed trait Marked
  object Marked { given marked[T <: Marked]: Key[T] = Key(1); given boxed[T <: Marked]: Key[Box[T]] = Key(2) }
  case class Sub() extends Marked
  case object Single { given Key[Single.type] = Key(3) }
  enum Colour { case Red; case Mix(n: Int) }
  object Colour { given Key[Colour] = Key(4); given Key[Mix] = Key(5) }
  sealed trait Provider { given provided: Key[Plain] = Key(6) }
  case class Plain()
  object Plain extends Provider
  object A { object B { case class C() }; given Key[B.C] = Key(7) }
  sealed trait Holds[T]
  case class Arg()
  object Arg { given holds[T <: Holds[Arg]]: Key[T] = Key(8) }
  case class Holding() extends Holds[Arg]
  object Types { type Pair[T] = (T, T); given Key[(Int, Int)] = Key(9) }
  case class Twin()
  object Twin { given Key[Twin.type] = Key(10); given fn: Key[Twin => Int] = Key(11); given arr: Key[Array[Twin]] = Key(12) }
  def within[T <: Marked]: Int = key[T]
  def above[T >: Sub]: Int = key[T]
  def run1 = key[Sub] // gives 1
  def run2 = key[Box[Sub]] // gives 2
  def run3 = key[Single.type] // gives 3
  def run4 = key[Colour] // gives 4
  def run5 = key[Colour.Mix] // gives 5
  def run6 = key[Colour.Red.type] // gives 0
  def run7 = key[Plain] // gives 6
  def run8 = key[A.B.C] // gives 7
  def run9 = key[Holding] // gives 8
  def run10 = key[Types.Pair[Int]] // gives 0
  def run11 = key[Twin.type] // gives 10
  def run12 = key[Twin => Int] // gives 11
  def run13 = key[Array[Twin]] // gives 12
  def run14 = within[Sub] // gives 1
  def run15 = above[Sub] // gives 0
  def run16 = key[Nothing] // gives 0
  def run17 = key[Any] // gives 0; refused: the type `Any` is not supported
}

object Extensions {
  object One { extension (n: Int) def tag: Int = 1; extension (a: Animal) def kind: Int = 1 }
  object Two { extension (n: Long) def tag: Int = 2; extension (d: Dog) def kind: Int = 2 }
  object Old { implicit class Tagged(n: Int) { def tag: Int = 3 }; implicit class Kinded(d: Dog) { def kind: Int = 3 } }
  trait Tags { extension (n: Int) def tag: Int = 4 }
  object Given { given Tags with {} }
  object Inherits extends Tags { def f: Int = 1.tag; def g: Int = { import One.*; 1L.toInt } }
  object Home { case class Thing(); extension (t: Thing) def size: Int = 5 }
  sealed trait Shape
  object Shape { extension (s: Shape) def area: Int = 6 }
  case class Square() extends Shape
  object Square { extension (s: Square) def area: Int = 7 }
  case class Item()
  object Item { extension (b: Box[Item]) def weight: Int = 8; extension (n: Int) def of(i: Item): Int = 9 }
  case class Own() { extension (n: Int) def tag: Int = 10; def f: Int = 1.tag }
  def run1 = { import One.*; 1.tag } // gives 1
  def run2 = { import Two.*; 1.tag } // gives 2
  def run3 = { import Old.*; import Two.*; 1.tag } // gives 2
  def run4 = { import One.*; import Old.*; Dog(0).kind } // gives 1
  def run5 = { import One.*; { import Two.*; def f = 1.tag; f } } // gives 2
  def run6 = { import Two.*; { import One.*; def f = Dog(0).kind; f } } // gives 1
  def run7 = { import One.*; import Two.tag; 1.tag } // gives 2
  def run8 = { import One.{tag as label}; 1.label } // gives 1
  def run9 = { import One.{tag as label}; import Old.*; 1.tag } // gives 3
  def run10 = { import Given.given; 1.tag } // gives 4
  def run11 = { import Given.given; import Two.*; 1.tag } // gives 2
  def run12 = { import Given.given; def f = { import Old.*; 1.tag }; f } // gives 3
  def run13 = Inherits.f // gives 4
  def run14 = { extension (s: Short) def tag: Int = 11; import Old.*; def f = { import One.*; 7.tag }; f } // gives 3
  def run15 = { import One.*; import Two.*; import Old.*; Dog(0).kind } // gives 3
  def run16 = Home.Thing().size // gives 5
  def run17 = Square().area // gives 7
  def run18 = (Square(): Shape).area // gives 6
  def run19 = Box(Item()).weight // gives 8
  def run20 = Own().f // gives 10
  def run21 = { val o = Own(); import o.*; 1.tag } // gives 10
  def run22 = { implicit val o: Own = Own(); 1.tag } // gives 10
}

object Applications {
  case class Cell(n: Int) { def get(i: Int): Int = 1; def size: Int = 1; def pair(a: Int, b: Int): Int = 1; def pick[T <: Animal](t: T): Int = 1; def use(f: Int => Int): Int = 1; def need(i: Int)(using Limit): Int = 1; def two(a: Int)(b: Int): Int = 1 }
  implicit class Rich(c: Cell) { def get(s: String): Int = 2; def size(n: Int): Int = 2; def pair(p: (Int, Int)): Int = 2; def pick(n: Int): Int = 2; def use(f: (Int, Int) => Int): Int = 2; def need(i: Int): Int = 2; def two(a: Int)(b: String): Int = 2; def update(i: Int, v: Int): Int = 2; def unary_- : Int = 2; def +=(n: Int): Int = 2 }
  implicit class Indexed(n: Int) { def apply(i: Int): Int = 3 }
  extension (c: Cell) { def scale(n: Int): Int = 4; def get(b: Boolean): Int = 4 }
  implicit class Scaled(c: Cell) { def scale(s: String): Int = 5 }
  extension (n: Int) { def +=(s: String): Int = 6; def -=(m: Int): Int = 6; def unary_! : Int = 6 }
  extension (a: Animal) { def meet(b: Dog): Int = 1; def meet(b: Animal): Int = 2 }
  extension (a: Dog) def meet(b: Animal): Int = 3
  def run1 = Cell(0).get(1) // gives 1
  def run2 = Cell(0).get(true) // gives 4
  def run3 = Cell(0).size(1) // gives 3
  def run4 = Cell(0).pair((1, 2)) // gives 2
  def run5 = Cell(0).pick(1) // gives 2
  def run6 = Cell(0).use(_ + _) // gives 2
  def run7 = Cell(0).get(1)(0) // gives 3
  def run8 = (Cell(0)(1) = 2) // gives 2
  def run9 = -Cell(0) // gives 2
  def run10 = { var c = Cell(0); c += 1 } // gives 2
  def run11 = Cell(0).scale(1) // gives 4
  def run12 = { var v = 5; v -= 1; v } // gives 5
  def run13 = { var v = 5; v += 1; v } // gives 6
  def run14 = !5 // gives 6
  def run15 = Cat(0).meet(Dog(0)) // gives 1
  def run16 = Dog(0).meet(Dog(0)) // gives 3
  def run17 = Dog(0).meet(Cat(0)) // gives 3
}

object Lookalikes {
  case class Metres(n: Int) { def +(m: Metres): Metres = Metres(n + m.n); def <(m: Metres): Boolean = false; def max(m: Metres): Metres = Metres(-1); def abs: Metres = Metres(-1) }
  implicit def metres(n: Int): Metres = Metres(n)
  implicit def count(m: Metres): Long = 100L
  implicit def big(s: String): BigInt = BigInt(7)
  implicit def text(d: Dog): String = "dog"
  extension (b: BigInt) { def +(d: Dog): Int = 1; def *(n: Int): Int = 1; def <(s: Boolean): Int = 1 }
  extension (b: Boolean) { def &&(n: Int): Int = 1; def +(n: Int): Int = 1 }
  def run1 = 1 + Metres(2) == 101L // gives true
  def run2 = 1 < Metres(2) // gives true
  def run3 = (Metres(1) + 2).n // gives 3
  def run4 = (-5).abs.n // gives -1
  def run5 = 5.max(6).n // gives -1
  def run6 = BigInt(1) + "a" // gives 8
  def run7 = BigInt(1) + Dog(0) // gives 1
  def run8 = BigInt(2) * 3 // gives 6
  def run9 = BigInt(2) < true // gives 1
  def run10 = true && 5 // gives 1
  def run11 = true + 5 // gives 1
  def run12 = Dog(0).length // gives 3
  def run13 = 1L + Metres(1) // gives 101
  def run14 = 1 << Metres(1) // gives 16
  def run15 = "a" * 2 == BigInt(14) // gives false
  def run16 = BigInt(Metres(1)) // gives 100
  def run17 = math.max(Metres(1), 2) // gives 100
  def run18 = math.abs(Metres(1)) // gives 100
}

object Unit {
  def discard(f: Int => Unit): Int = 1
  def discard(f: Int => Int, unused: Int = 0): Int = 2
  def unit(u: Unit): Int = 1
  def generic[T](t: T): Int = 1
  def generic(): Int = 2
  implicit def fromUnit(u: Unit): Limit = Limit(3)
  implicit def fromInt(n: Int): Limit = Limit(4)
  implicit def fromNothing(b: Boolean): Dog = Dog(5)
  def yes: Boolean = true
  trait Step { def next(n: Int): Int }
  implicit def toStep(f: Int => Int): Step = new Step { def next(n: Int): Int = 7 }
  def inc(n: Int): Int = n + 1
  def step(s: Step): Int = s.next(0)
  def run1 = discard(n => n) // gives 2
  def run2 = discard(n => ()) // gives 1
  def run3 = unit(5) // gives 1
  def run4 = generic(()) // gives 1
  def run5 = generic() // gives 2
  def run6 = ((if (yes) 1): Limit).n // gives 3
  def run7 = ({ val u = 0 }: Limit).n // gives 3
  def run8 = step(n => n + 1) // gives 1
  def run9 = step((n: Int) => n + 1) // gives 1
  def run10 = step(inc) // gives 1
  def run11 = step(inc(_)) // gives 1
  def run12 = { val f = (n: Int) => n + 1; step(f) } // gives 7
  def run13 = step(if (yes) (n: Int) => n + 1 else (n: Int) => n) // gives 1
  def run14 = step({ val u = 0; (n: Int) => n + 1 }) // gives 1
  def run15 = step(inc _) // gives 1
  def run16 = { def same[T](t: T): T = t; step(same((n: Int) => n + 1)) } // gives 7
  def run17 = step({ case n => n + 1 }) // gives 1
}

object Chains {
  case class Wrap[T](t: T)
  implicit def wrap[T](t: T)(implicit k: Mark[T]): Wrap[T] = Wrap(t)
  case class Mark[T](n: Int)
  implicit val dogs: Mark[Dog] = Mark(1)
  implicit class NeedsMark[T](t: T)(implicit k: Mark[T]) { def mark: Int = k.n }
  object Far { implicit class Anything[T](t: T) { def mark: Int = 9 } }
  extension [T](t: T)(using k: Mark[T]) def sign: Int = k.n
  implicit class Signed[T](t: T) { def sign: Int = 8 }
  extension [T](t: T) def late(using k: Mark[T]): Int = k.n
  implicit class Late[T](t: T) { def late: Int = 8 }
  extension [T: Mark](t: T) def bound: Int = 1
  implicit class Bound[T](t: T) { def bound: Int = 8 }
  extension [T <: Animal](t: T) def upper: Int = 1
  implicit class Upper[T](t: T) { def upper: Int = 8 }
  implicit def byName(n: => Int): Delayed = Delayed(1)
  case class Delayed(delayed: Int)
  implicit class ByValue(n: Long) { def delayed: Int = 2 }
  def run1 = Dog(0).mark // gives 1
  def run2 = { import Far.*; Cat(0).mark } // gives 9
  def run3 = Dog(0).sign // gives 1
  def run4 = Cat(0).sign // gives 8; refused: no given or implicit Mark[Cat] is in scope for sign
  def run5 = Cat(0).late // gives 8; refused: no given or implicit Mark[Cat] is in scope for late
  def run6 = Cat(0).bound // gives 8; refused: no given or implicit Mark[Cat] is in scope for bound
  def run7 = Dog(0).bound // gives 1
  def run8 = Dog(0).upper // gives 1
  def run9 = 1.upper // gives 8
  def run10 = 1.delayed // gives 1
  def run11 = (Dog(2): Wrap[Dog]).t.n // gives 2
}
