// Extension methods and implicit conversions.
package conversions

import stainless.annotation.*
import stainless.lang.*

sealed trait Animal
case class Dog() extends Animal
case class Cat() extends Animal
case class Box[T](value: T)
case class Metres(n: Int)

object BehindLocal {
  extension (n: Int) def tag: Int = 1
  implicit class Tagged(n: Int) { def tag: Int = 2 }
  implicit class TaggedText(s: String) { def tag: Int = 3 }
  def run1 = 5.tag // gives 1
  def run2 = { val tag = 0; 5.tag } // gives 1
  def run3 = { def tag(n: Int): Int = 9; 5.tag } // gives 1
  def run4 = "a".tag // gives 3
  def run5 = { extension (s: String) def tag: Int = 4; 5.tag } // gives 2
  def run6 = { extension (n: Long) def tag: Int = 4; 5.tag } // gives 4
  def run7 = { implicit class Inner(n: Int) { def tag: Int = 5 }; 5.tag } // gives 1
  def run8 = 'a'.tag // gives 1
}

object Widened {
  extension (n: Long) { def abs: Long = 7L; def half: Long = n / 2; def max(m: Long): Long = 8L; def toInt: Int = 9 }
  extension (n: BigInt) { def signum: Int = 7; def twice: BigInt = n * 2; def min(m: Int): Int = 7 }
  implicit class Longs(n: Long) { def shifted: Long = n << 32; def compare(m: Int): Int = 7 }
  val int = -5
  def run1 = int.abs // gives 7
  def run2 = int.half // gives -2
  def run3 = int.max(1) // gives 8
  def run4 = int.toInt // gives -5
  def run5 = int.signum // gives 7
  def run6 = int.twice // gives -10
  def run7 = int.min(1) // gives 7
  def run8 = int.compare(1) // gives -1
  def run9 = BigInt(1).signum // gives 1
}

object Specific {
  extension (a: Animal) def kind: Int = 1
  extension (a: Dog) def kind: Int = 2
  extension [T](a: T) def kind: Int = 3
  implicit class OnAnimal(a: Animal) { def sort: Int = 1 }
  implicit class OnDog(a: Dog) { def sort: Int = 2 }
  implicit class OnAll[T](a: T) { def sort: Int = 3 }
  implicit class OnLong(a: Long) { def sort: Int = 4 }
  enum Token { case End; case Number(n: Int) }
  extension (t: Token) def kind: Int = 4
  extension (t: Token.Number) def kind: Int = 5
  def yes: Boolean = true
  def run1 = Dog().kind // gives 2
  def run2 = Cat().kind // gives 1
  def run3 = 1.kind // gives 3
  def run4 = (if (yes) Dog() else Cat()).kind // gives 1
  def run5 = Dog().sort // gives 2
  def run6 = Cat().sort // gives 1
  def run7 = "a".sort // gives 3
  def run8 = 1.sort // gives 4
  def run9 = Token.Number(1).kind // gives 5
  def run10 = new Token.Number(1).kind // gives 5
  def run11 = Token.End.kind // gives 4
  def run12 = kind(Dog()) // gives 2
  def run13 = (if (yes) 1 else 2L).sort // gives 4
  def run14 = { val i = 1; (if (yes) i else 2L).sort } // gives 3; refused: the meaning of sort depends on an inferred type
}

object Members {
  case class Cell(n: Int) { def get: Int = 1; def put(n: Int): Int = 1; private def hidden: Int = 1; def wide(n: Long): Int = 1; def big(n: BigInt): Int = 1 }
  extension (c: Cell) { def get: Int = 2; def put(s: String): Int = 2; def hidden: Int = 2; def wide(n: Int): Int = 2; def big(n: Int): Int = 2 }
  implicit class More(c: Cell) { def put(a: Int, b: Int): Int = 3; def apply(n: Int): Int = 3 }
  def run1 = Cell(0).get // gives 1
  def run2 = Cell(0).put(1) // gives 1
  def run3 = Cell(0).put("a") // gives 2
  def run4 = Cell(0).hidden // gives 2
  def run5 = Cell(0).wide(1) // gives 1
  def run6 = Cell(0).big(1) // gives 1
  def run7 = Cell(0)(1) // gives 3
}

object InCompanions {
  case class Key()
  object Key { extension (k: Key) { def a: Int = 1; def b: Int = 1; def c: Int = 1 }; implicit class Rich(k: Key) { def d: Int = 1 } }
  implicit class Near(k: Key) { def a: Int = 2 }
  trait Ops[T] { extension (t: T) def b: Int }
  given Ops[Key] with { extension (t: Key) def b: Int = 2 }
  extension (n: Int) def c: Int = 2
  extension [T](t: T) def d: Int = 2
  def generic[T](t: T)(using Ops[T]): Int = t.b
  def run1 = Key().a // gives 2
  def run2 = Key().b // gives 2
  def run3 = Key().c // gives 1
  def run4 = Key().d // gives 2
  def run5 = generic(Key()) // gives 2
}

object ToBigInt {
  implicit def cents(i: Int): BigInt = BigInt(i) * BigInt(100)
  val int = 1
  def big(n: BigInt): BigInt = n
  def run1 = (int: BigInt) // gives 100
  def run2 = big(1) // gives 100
  def run3 = big(1L) // gives 1
  def run4 = big('a') // gives 9700
  def run5 = BigInt(1) + 1 // gives 101
  def run6 = 1 + BigInt(1) // gives 101
  def run7 = int < BigInt(50) // gives false
  def run8 = BigInt(100) == 1 // gives false
  def run9 = BigInt(1) // gives 1
  def run10 = int.pow(1) // gives 100
  def run11 = { val p: (BigInt, Int) = (1, 1); p._1 } // gives 100
  def run12 = { val b: Box[BigInt] = Box(1); b.value } // gives 100
  def run13 = big(if (int > 0) 1 else 2) // gives 100
  def run14 = BigInt(5) max 1 // gives 100
  def run15 = { var v = BigInt(0); v += 1; v } // gives 100
  def run16 = { val f: Int => BigInt = x => x; f(1) } // gives 100
  def run17 = big(-1) // gives -100
  def run18 = -big(1) // gives -100
}

object ToLong {
  implicit def scaled(i: Int): Long = i.toLong * 100L
  val int = 1
  final val constant = 1
  def long(n: Long): Long = n
  def over(n: Long): Long = n
  def over(s: String): Long = 0L
  def run1 = long(int) // gives 100
  def run2 = long(1) // gives 1
  def run3 = long(constant) // gives 1
  def run4 = long(1 + 1) // gives 2
  def run5 = long(int + 1) // gives 200
  def run6 = over(int) // gives 100
  def run7 = 1L + int // gives 2
  def run8 = long(Int.MaxValue) // gives 2147483647
  def run9 = long(if (int > 0) 1 else int) // gives 1
  def run10 = 5L max int // gives 100
  def run11 = math.max(5L, int) // gives 100
  def run12 = Array(1L, int)(1) // gives 100
  def run13 = long(1: Int) // gives 100
  def run14 = { val b: Byte = 1; long(b) } // gives 1
}

object Narrowing {
  implicit def cut(n: Long): Int = 7
  implicit def small(n: Int): Byte = 7
  implicit def truth(n: Int): Boolean = n > 0
  implicit def count(b: Boolean): Int = 7
  val int = 1
  def run1 = (1L: Int) // gives 7
  def run2 = (1: Byte) // gives 1
  def run3 = (1000: Byte) // gives 7
  def run4 = (int: Byte) // gives 7
  def run5 = if (int) 1 else 2 // gives 1
  def run6 = 1 + true // gives 8
  def run7 = true + 1 // gives 8; refused: operators of numbers and strings on converted values are not supported
  def run8 = true && 0 // gives false
  def run9 = !int // gives false
  def run10 = Array(0, 1, 2, 3, 4, 5, 6, 70)(1L) // gives 70
}

object Operators {
  case class Vec(x: Int) { def +(v: Vec): Vec = Vec(x + v.x) }
  implicit def lift(n: Int): Vec = Vec(n * 10)
  extension (n: Int) def *(v: Vec): Vec = Vec(n * v.x)
  extension (n: Int) def -(b: BigInt): BigInt = BigInt(7)
  extension (n: Int) def +:(v: Vec): Int = n - v.x
  extension (n: Int) def /(m: Int): Int = 7
  extension (s: String) def *(v: Vec): Int = 7
  def run1 = (1 + Vec(1)).x // gives 11
  def run2 = (Vec(1) + 1).x // gives 11
  def run3 = (2 * Vec(3)).x // gives 6
  def run4 = 1 - BigInt(1) // gives 7
  def run5 = 5 +: Vec(1) // gives 4
  def run6 = 4 / 2 // gives 2
  def run7 = "a" * Vec(1) // gives 7
}

object Views {
  implicit def fromAnimal(a: Animal): Metres = Metres(1)
  implicit def fromDog(a: Dog): Metres = Metres(2)
  implicit def fromLong(n: Long): Metres = Metres(3)
  implicit def boxed[T](t: T): Box[T] = Box(t)
  implicit def fromPair(p: (Int, Int)): Metres = Metres(4)
  case class Feet(n: Int)
  object Feet { implicit def toMetres(f: Feet): Metres = Metres(5) }
  def length(m: Metres): Int = m.n
  def yes: Boolean = true
  def run1 = length(Dog()) // gives 2
  def run2 = length(Cat()) // gives 1
  def run3 = length(if (yes) Dog() else Cat()) // gives 2
  def run4 = length({ val a = if (yes) Dog() else Cat(); a }) // gives 1
  def run5 = length(1) // gives 3
  def run6 = length((1, 2)) // gives 4
  def run7 = length(1, 2) // gives 4
  def run8 = length(Feet(0)) // gives 5
  def run9 = { implicit def near(a: Animal): Metres = Metres(6); length(Dog()) } // gives 6
  def run10 = length({ implicit def near(a: Animal): Metres = Metres(6); Dog() }) // gives 6
  def run11 = { val b: Box[Int] = 1; b.value } // gives 1
  def run12 = { val b: Box[Long] = 1; b.value } // gives 1; refused: type mismatch
  def run13 = Dog().n // gives 2
  def run14 = { val f: Dog => Metres = d => d; f(Dog()).n } // gives 2
  def run15 = { def same[T](t: T): T = t; length(same(Dog())) } // gives 2
  def run16 = { def first[T](a: T, b: T): T = a; length(first(Dog(), Cat())) } // gives 2
  def run17 = { def animal(a: Animal): Animal = a; val f: Dog => Metres = animal; f(Dog()).n } // gives 1
}

object Ignored {
  case class Feet(n: Int)
  object Feet { implicit def toMetres(f: Feet): Metres = Metres(1); extension (f: Feet) def size: Int = 1 }
  @ignore implicit def near(f: Feet): Metres = Metres(2)
  @ignore implicit class Sized(f: Feet) { def size: Int = 2 }
  def run1 = (Feet(0): Metres).n // gives 2; refused: the conversion from Feet to Metres may come from near
  def run2 = Feet(0).size // gives 2; refused: the source of size for Feet may come from Sized
}
