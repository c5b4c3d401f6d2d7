// Calls that one reading would accept, where scalac takes another.
package rivals

import stainless.collection.*
import stainless.lang.*

sealed trait Animal
case class Dog() extends Animal
case class Cat() extends Animal
case class Box[T](value: T)
val short: Short = 1

object Misfits {
  case class Cell() {
    def small(n: Short): Int = 1
    def small(s: String): Int = 1
    def big(n: BigInt): Int = 1
    def pair(p: (Long, Long)): Int = 1
    def boxed(b: Box[Long]): Int = 1
    def boxed(s: String): Int = 1
    def held[T](t: T, b: Box[T]): Int = 1
    def early[T](f: T => Int, t: T): Int = 1
    def byte(n: Byte): Int = 1
    def thunk(n: Int): Int = 1
    def either(n: Long): Int = 1
    def either(s: String): Int = 1
    def wide(n: Long): Int = 1
    def none(): Int = 1
    def unit(u: Unit): Int = 1
  }
  extension (c: Cell) {
    def small(n: Int): Int = 2
    def big(n: Short): Int = 2
    def pair(p: (Int, Int)): Int = 2
    def boxed(b: Box[Int]): Int = 2
    def held(t: Int, b: Box[BigInt]): Int = 2
    def byte(n: Int): Int = 2
    def thunk(f: () => Int): Int = 2
    def either[T](t: T): Int = 2
    def wide[T](t: T): Int = 2
    def none(n: Int): Int = 2
    def unit(): Int = 2
  }
  def one(): Int = 1
  def yes: Boolean = true
  val int = 1
  val big = Box(BigInt(1))
  def run1 = Cell().small(1) // gives 2
  def run2 = Cell().big(short) // gives 2
  def run3 = Cell().pair(1 -> 2) // gives 2
  def run4 = Cell().pair((1, 2)) // gives 1
  def run5 = Cell().pair(int -> int) // gives 2
  def run6 = Cell().boxed(Box(1)) // gives 2
  def run7 = Cell().held(1, big) // gives 2
  def run8 = Cell().held(int, big) // gives 2
  def run9 = Cell().byte(1) // gives 1
  def run10 = Cell().byte(1000) // gives 2
  def run11 = Cell().byte(int) // gives 2
  def run12 = Cell().either(if (yes) int else 2L) // gives 2; refused: the meaning of either depends on an inferred type
  def run13 = Cell().wide(if (yes) int else 2L) // gives 1
  def run14 = Cell().none(1) // gives 2
  def run15 = Cell().unit() // gives 2
}

object Converted {
  case class Pair(n: Int)
  implicit def fromShort(n: Short): Pair = Pair(1)
  implicit def widened(p: (Int, Int)): (Long, Long) = (7L, 7L)
  implicit def boxes(b: Box[BigInt]): Box[Int] = Box(7)
  implicit def anything[T](t: T): Pair = Pair(2)
  implicit def fromLong(n: Long): Pair = Pair(3)
  def held[T](t: T, b: Box[T]): T = b.value
  def yes: Boolean = true
  val int = 1
  def run1 = ((1, 2): (Long, Long))._1 // gives 1
  def run2 = ((1 -> 2): (Long, Long))._1 // gives 7
  def run3 = ((int, int): (Long, Long))._1 // gives 1
  def run4 = { val b = Box(BigInt(1)); held(1, b) == 7 } // gives true
  def run5 = (1: Pair).n // gives 3
  def run6 = (short: Pair).n // gives 1
  def run7 = { val v = if (yes) int else 2L; (v: Pair).n } // gives 2; refused: the implicit conversion depends on an inferred type
  def run8 = ((if (yes) int else 2L): Pair).n // gives 2
  def run9 = { val v = if (yes) 1 else 2L; (v: Pair).n } // gives 3
}

object Unions {
  extension [T](t: T) { def +(n: Int): Int = 7; def max(n: BigInt): Int = 7; def toLong: Int = 7; def unary_- : Int = 7; def <(n: Int): Int = 7 }
  def yes: Boolean = true
  val int = 1
  def run1 = { val v = if (yes) int else 2L; v + 1 } // gives 7; refused: the meaning of + depends on an inferred type
  def run2 = { val v = if (yes) int else 2L; v.toLong } // gives 7; refused: the meaning of toLong depends on an inferred type
  def run3 = { val v = if (yes) int else 2L; -v } // gives 7; refused: the meaning of unary_- depends on an inferred type
  def run4 = { val v = if (yes) 1 else BigInt(2); v max BigInt(1) } // gives 7; refused: the meaning of max depends on an inferred type
  def run5 = { val v = if (yes) 1 else BigInt(2); v + 1 } // gives 7; refused: the meaning of + depends on an inferred type
}

object Texts {
  case class Name(n: Int)
  object Name { extension (n: Name) def +(s: String): String = "own"; extension (n: Name) def ->(m: Int): (Int, Int) = (7, 7) }
  case class Word(n: Int)
  object Word { implicit class Ops(w: Word) { def +(s: String): String = "own"; def ensuring(n: Int): Int = 7 } }
  implicit def text(d: Dog): String = "dog"
  def run1 = Name(1) + "a" // gives own
  def run2 = Word(1) + "a" // gives own
  def run3 = (Name(1) -> 1)._2 // gives 1
  def run4 = Dog() + "a" // gives doga; refused: operators of numbers and strings on converted values are not supported
  def run5 = 1 + "a" // gives 1a
}

object Creators {
  class Plain(val n: Long)
  object Plain { def apply(n: Int): Plain = new Plain(7L) }
  class Bare(val n: Int)
  def Bare(n: Long): Bare = new Bare(7)
  case class Data(n: Int)
  def Data(n: Long): Data = new Data(7)
  case class Wide(n: Long)
  object Wide { def apply[T](t: T): Wide = new Wide(7L) }
  case class Many(a: Int, b: Int = 0)
  object Many { def apply(a: Int): Many = new Many(7, 7) }
  def run1 = Plain(1).n // gives 7
  def run2 = Bare(1).n // gives 7
  def run3 = Data(1).n // gives 1
  def run4 = Data(1L).n // gives 7
  def run5 = Wide(1).n // gives 1
  def run6 = Wide(1L).n // gives 1
  def run7 = Many(1).a // gives 7
  def run8 = Many(a = 1).a // gives 7
  def run9 = List(1).map(Wide.apply).head.n // gives 7
  def run10 = List(1L).map(Wide(_)).head.n // gives 1
}

object Passed {
  def size(n: Int): Int = 1
  def size(n: Long): Int = 2
  def size(a: Animal): Int = 3
  def size(d: Dog): Int = 4
  def wide(n: Long): Int = 1
  def wide[T](t: T): Int = 2
  def value: Int => Int = _ => 1
  def value(n: Int): Int = 2
  def pair(a: Int, b: Int): Int = 1
  def pair(p: (Int, Int)): Int = 2
  def loose(a: Int, b: Int = 0): Int = 1
  def loose(a: Long): Int = 2
  def call[T](t: T, f: T => Int): Int = f(t)
  def curried[T](t: T)(f: T => Int): Int = f(t)
  def ints(f: Int => Int): Int = f(0)
  def picky(f: Int => Int): Int = 1
  def picky(f: Dog => Int, n: Int = 0): Int = 2
  def run1 = List(1).map(size).head // gives 1
  def run2 = List(Dog()).map(size).head // gives 4
  def run3 = List(Dog(), Cat()).map(size).head // gives 3
  def run4 = List(1).map(wide).head // gives 2
  def run5 = call(1, wide) // gives 2
  def run6 = call(Dog(), size) // gives 4
  def run7 = curried(Dog())(size) // gives 4
  def run8 = curried(1)(wide) // gives 2
  def run9 = ints(wide) // gives 1
  def run10 = ints(value) // gives 2
  def run11 = ints(loose) // gives 2
  def run12 = List((1, 2)).map(pair).head // gives 2
  def run13 = List(1).foldLeft(0)(pair) // gives 1
  def run14 = (for (n <- List(1)) yield wide(n)).head // gives 1
  def run15 = { val f: Int => Int = wide _; f(0) } // gives 1
  def run16 = { val f: Int => Int = value _; f(0) } // gives 2
  def run17 = { val f = value; f(0) } // gives 1
  def run18 = value.apply(0) // gives 1
}

object Givens {
  case class Key[T](n: Int)
  object Key { given any[T]: Key[T] = Key(0) }
  case class Missing()
  trait Show[T] { def n: Int }
  trait Fancy[T] extends Show[T]
  given Key[Box[Int]] = Key(1)
  given plain: Show[Dog] with { def n = 1 }
  given fancy[T](using Key[T]): Fancy[T] with { def n = 2 }
  def pair[A, B](a: A)(using k: Key[(A, B)]): Int = k.n
  given Key[(Int, String)] = Key(3)
  case class Out[A, B](b: B)
  given Out[Int, Dog] = Out(Dog())
  given Out[Long, Animal] = Out(Dog())
  def out[A, B](a: A)(using o: Out[A, B]): B = o.b
  def chained[A, B](a: A)(using o: Out[A, B], k: Key[B]): Int = k.n
  given dogs: Key[Dog] = Key(4)
  def kind(a: Animal): Int = 1
  def kind(a: Dog): Int = 2
  def number(using n: Long = 0L): Long = n
  def run1 = { given (using Missing): Key[Box[Int]] = Key(2); summon[Key[Box[Int]]].n } // gives 1
  def run2 = { given other(using Missing): Key[Box[Int]] = Key(2); summon[Key[Box[Int]]].n } // gives 1
  def run3 = { given Key[Box[Long]] = Key(2); summon[Key[Box[Int]]].n } // gives 1
  def run4 = summon[Show[Dog]].n // gives 1
  def run5 = summon[Show[Cat]].n // gives 2
  def run6 = pair(1) // gives 3
  def run7 = pair(1L) // gives 0
  def run8 = kind(out(1)) // gives 2
  def run9 = kind(out(1L)) // gives 1
  def run10 = chained(1) // gives 4
  def run11 = chained(1L) // gives 0
  def run12 = { given Int = 5; number } // gives 0
  def run13 = { given a: Int = 5; given b: Long = 6L; number } // gives 6
  def run14 = { implicit val s: Short = 5; implicit def f(implicit n: Int): Key[String] = Key(n); summon[Key[String]].n } // gives 0
  def run15 = { implicit def f(implicit n: Int = 8): Key[String] = Key(n); summon[Key[String]].n } // gives 8
  def run16 = { implicit def f[T](implicit n: => Key[Int]): Key[Box[Box[T]]] = Key(n.n + 9); summon[Key[Box[Box[Int]]]].n } // gives 9
  def run17 = { implicit def f[T <: Animal]: Key[T] = Key(9); summon[Key[Nothing]].n } // gives 9
  def run18 = { implicit def f[T >: Dog]: Key[T] = Key(9); summon[Key[Animal]].n * 10 + summon[Key[Cat]].n } // gives 90
  def run19 = { implicit def f[T]: Key[(T, T)] = Key(9); summon[Key[(Dog, Cat)]].n } // gives 0
  def run20 = { implicit def f[T]: Key[T => T] = Key(9); summon[Key[Animal => Dog]].n } // gives 0
  def run21 = { implicit def f(implicit g: Dog => Animal): Key[String] = Key(9); summon[Key[String]].n } // gives 9
  def run22 = { implicit def f(implicit g: Animal => Dog): Key[String] = Key(9); summon[Key[String]].n } // gives 0
  def run23 = { implicit def f(implicit g: Short => BigInt): Key[String] = Key(9); summon[Key[String]].n } // gives 0
  def run24 = { implicit def f(implicit g: Int => BigInt): Key[String] = Key(9); summon[Key[String]].n } // gives 9
  def run25 = { implicit def f(implicit g: Byte => Long): Key[String] = Key(9); summon[Key[String]].n } // gives 9
  def run26 = { implicit def f(implicit g: String => (Int => Char)): Key[String] = Key(9); summon[Key[String]].n } // gives 9; refused: conversions of String to Int => Char are not supported
  def run27 = { implicit def f(implicit g: Array[Int] => (Int => Int)): Key[String] = Key(9); summon[Key[String]].n } // gives 9; refused: conversions of Array[Int] to Int => Int are not supported
  def run28 = { implicit def f(implicit g: Int => Unit): Key[String] = Key(9); summon[Key[String]].n } // gives 0
  def run29 = { implicit def f[T](implicit g: T => Long): Key[Box[T]] = Key(9); summon[Key[Box[Char]]].n } // gives 9
}

object Branches {
  def f(a: Long): Int = 1
  def f[T](a: T): Int = 2
  implicit class OnLong(n: Long) { def kind: Int = 1 }
  object Far { implicit class OnAll[T](t: T) { def sort: Int = 2 }; implicit class OnLong(n: Long) { def sort: Int = 1 } }
  def yes: Boolean = true
  val one = 1
  val two = 2
  def three: Int = 3
  def four(): Int = 4
  case class Pair(a: Int, b: Int)
  case class Key[+T](n: Int)
  sealed trait Low { given any[T]: Key[T] = Key(1) }
  object Key extends Low { given dogs[T <: Dog]: Key[T] = Key(2) }
  def g[T <: Dog](h: T => Int): Int = 1
  def g[T](h: T, unused: Int = 0): Int = 2
  def run1 = f(if (yes) 1 else 2) // gives 2
  def run2 = f(if (yes) 1 else 1) // gives 1
  def run3 = f(if (yes) one else two) // gives 2
  def run4 = f(if (yes) one else one) // gives 1
  def run5 = f(if (yes) one else three) // gives 1
  def run6 = f(if (yes) one else four()) // gives 1
  def run7 = f(if (yes) one + 1 else 2) // gives 1
  def run8 = f(if (yes) 1 + 1 else 3) // gives 2
  def run9 = f(if (yes) 1 else ???) // gives 1
  def run10 = f(if (yes) 'a' else 'b') // gives 2
  def run11 = f(if (yes) 'a' else 98) // gives 2
  def run12 = f(one match { case 1 => 1; case _ => 2 }) // gives 2
  def run13 = f(one match { case 1 => 1; case n => n }) // gives 1
  def run14 = f({ val u = 0; if (yes) 1 else 2 }) // gives 2
  def run15 = f({ val u = 0; if (yes) u else 2 }) // gives 1
  def run16 = { var v = 0; f(if (yes) v else 2) } // gives 1
  def run17 = { val v = if (yes) 1 else 2; f(v) } // gives 1
  def run18 = { val p = Pair(1, 2); f(if (yes) p.a else p.b) } // gives 2
  def run19 = f(if (yes) Pair(1, 2).a else 3) // gives 2
  def run20 = { val p = (1, 2); f(if (yes) p._1 else p._2) } // gives 2
  def run21 = { val a = Array(1); f(if (yes) a.length else 0) } // gives 1
  def run22 = f(if (yes) Int.MaxValue else 0) // gives 2
  def run23 = f(if (yes) 1L.toInt else 0) // gives 1
  def run24 = f(if (yes) -one else 0) // gives 1
  def run25 = f(if (yes) (1: Int) else 0) // gives 1
  def run26 = { import Far.*; (if (yes) 1 else 2).sort } // gives 2
  def run27 = summon[Key[(Int, Int)]].n // gives 2
  def run28 = summon[Key[Cat]].n // gives 2
  def run29 = g((c: Cat) => 0) // gives 1
}
