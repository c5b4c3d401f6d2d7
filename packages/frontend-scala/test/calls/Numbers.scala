// Literals at their expected type, and numbers of several types where they meet.
package numbers

import stainless.collection.*
import stainless.lang.*

object Hexadecimal {
  val mask: Long = 0xFFFFFFFF
  def long(n: Long): Long = n
  def same[T](a: T): T = a
  def second[T](a: T, b: T): T = b
  def over(n: Long): Long = n
  def over(s: String): Long = 0L
  def default(n: Long = 0xFFFFFFFF): Long = n
  def spread(ns: Long*): Long = ns.head
  def byName(n: => Long): Long = n
  case class Box[T](value: T)
  case class Word(bits: Long)
  def run1 = mask // gives 4294967295
  def run2 = long(0x80000000) // gives 2147483648
  def run3 = long(-0x80000000) // gives -2147483648
  def run4 = long(-0xFFFFFFFF) // gives -4294967295
  def run5 = long((0xFFFFFFFF)) // gives 4294967295
  def run6 = long({ val unused = 1; 0xFFFFFFFF }) // gives 4294967295
  def run7 = long(if (mask > 0) 0xFFFFFFFF else 0) // gives 4294967295
  def run8 = long(mask match { case 0 => 1; case _ => 0xFFFFFFFF }) // gives 4294967295
  def run9 = long(0xFFFFFFFF + 0) // gives -1
  def run10 = long(0xFFFFFFFF: Int) // gives -1
  def run11 = (0xFFFFFFFF: Long) // gives 4294967295
  def run12 = long(same(0xFFFFFFFF)) // gives -1
  def run13 = same[Long](0xFFFFFFFF) // gives 4294967295
  def run14 = second(1L, 0xFFFFFFFF) == -1L // gives true
  def run15 = over(0xFFFFFFFF) // gives -1
  def run16 = default() // gives 4294967295
  def run17 = default(n = 0xFFFFFFFE) // gives 4294967294
  def run18 = spread(0xFFFFFFFF, 1) // gives 4294967295
  def run19 = byName(0xFFFFFFFF) // gives 4294967295
  def run20 = Word(0xFFFFFFFF).bits // gives 4294967295
  def run21 = Word(1).copy(bits = 0xFFFFFFFF).bits // gives 4294967295
  def run22 = Box[Long](0xFFFFFFFF).value // gives 4294967295
  def run23 = { val b: Box[Long] = Box(0xFFFFFFFF); b.value } // gives 4294967295
  def run24 = { val b: Box[Long] = Box(1L).copy(0xFFFFFFFF); b.value } // gives 4294967295
  def run25 = { val p: (Long, Int) = (0xFFFFFFFF, 0); p._1 } // gives -1
  def run26 = { val f: Int => Long = _ => 0xFFFFFFFF; f(0) } // gives 4294967295
  def run27 = { val f = (n: Long) => n; f(0xFFFFFFFF) } // gives 4294967295
  def run28 = { var v = 0L; v = 0xFFFFFFFF; v } // gives 4294967295
  def run29 = { var v = 0L; v |= 0xFFFFFFFF; v } // gives -1
  def run30 = { val a = Array(0L); a(0) = 0xFFFFFFFF; a(0) } // gives 4294967295
  def run31 = { val a: Array[Long] = Array(0xFFFFFFFF); a(0) } // gives -1
  def run32 = Array[Long](0xFFFFFFFF).apply(0) // gives 4294967295
  def run33 = Array(1L, 0xFFFFFFFF)(1) // gives -1
  def run34 = Array.fill[Long](1)(0xFFFFFFFF).apply(0) // gives 4294967295
  def run35 = { val a: Array[Long] = Array.fill(1)(0xFFFFFFFF); a(0) } // gives 4294967295
  def run36 = { val l: List[Long] = List(0xFFFFFFFF); l.head } // gives 4294967295
  def run37 = List(1L, 0xFFFFFFFF).last // gives -1
  def run38 = (0xFFFFFFFF :: List(1L)).head // gives -1
  def run39 = List(4294967295L).contains(0xFFFFFFFF) // gives false
  def run40 = { val o: Option[Long] = Some(0xFFFFFFFF); o.get } // gives 4294967295
  def run41 = { val o: scala.Option[Long] = scala.Some(0xFFFFFFFF); o.get } // gives -1
  def run42 = None[Long]().getOrElse(0xFFFFFFFF) // gives 4294967295
  def run43 = { val o: scala.Option[Long] = scala.None; long(o.getOrElse(0xFFFFFFFF)) } // gives 4294967295; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run44 = 4294967295L & 0xFFFF0000 // gives 4294901760
  def run45 = mask == 0xFFFFFFFF // gives false
  def run46 = mask match { case 0xFFFFFFFF => 1; case _ => 2 } // gives 1
  def run47 = -1L match { case 0xFFFFFFFF => 1; case _ => 2 } // gives 2
  def run48 = Word(mask) match { case Word(0xFFFFFFFF) => 1; case _ => 2 } // gives 1
  def run49 = Box(mask) match { case Box(0xFFFFFFFF) => 1; case _ => 2 } // gives 1; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run50 = (mask, 1) match { case (0xFFFFFFFF, _) => 1; case _ => 2 } // gives 1
  def run51 = 1L.max(0xFFFFFFFF) // gives 4294967295
  def run52 = 1L min 0xFFFFFFFF // gives 1
  def run53 = math.max(1L, 0xFFFFFFFF) // gives 1
  def run54 = BigInt(0xFFFFFFFF) // gives -1
  def run55 = (0xFFFFFFFF: BigInt) // gives -1
  def run56 = BigInt(1) + 0xFFFFFFFF // gives 0
  def run57 = { def f: Long = { return 0xFFFFFFFF }; f } // gives 4294967295
  def run58 = { def f: Long = { 0xFFFFFFFF }.ensuring(_ != 0); f } // gives -1
  def run59 = { type Bits = Long; val b: Bits = 0xFFFFFFFF; b } // gives 4294967295
  def run60 = long(locally(0xFFFFFFFF)) // gives -1
  def run61 = Map(1 -> 2L).getOrElse(0, 0xFFFFFFFF) // gives -1
  def run62 = List(1).foldLeft(0L)((_, _) => 0xFFFFFFFF) // gives 4294967295; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run63 = List(1).map[Long](_ => 0xFFFFFFFF).head // gives 4294967295
}

object Decimal {
  def long(n: Long): Long = n
  trait Sized { def size: Long }
  case class Big() extends Sized { def size = 0xFFFFFFFF }
  def run1 = long(8000000000) // gives 8000000000
  def run2 = long(-8000000000) // gives -8000000000
  def run3 = long(if (true) 2147483648 else 1) // gives 2147483648
  def run4 = Big().size // gives 4294967295
  def run5 = 8000000000L match { case 8000000000 => 1; case _ => 2 } // gives 1
}

object Branches {
  def yes: Boolean = true
  def no: Boolean = false
  val int = 98
  val long = 5L
  val char = 'a'
  val byte: Byte = 1
  final val constant = 98
  def kind(n: Int): Int = 1
  def kind(n: Long): Int = 2
  def kind(n: Char): Int = 3
  def kind(n: Byte): Int = 4
  def run1 = "" + (if (yes) 'a' else 98) // gives a
  def run2 = "" + (if (no) 'a' else 98) // gives 98
  def run3 = "" + (if (yes) 'a' else int) // gives a
  def run4 = "" + (if (no) 'a' else constant) // gives 98
  def run5 = "" + (if (yes) 'a' else 70000) // gives a
  def run6 = s"${if (no) 'a' else 98}" // gives 98
  def run7 = (if (no) char else 98).toString // gives b
  def run8 = (if (yes) char else int).toString // gives a
  def run9 = { val v = if (no) char else 97 + 1; "" + v } // gives b
  def run10 = { val v = int match { case 0 => 'a'; case 1 => 'b'; case _ => 99 }; "" + v } // gives c
  def run11 = { val v = if (no) 'a' else if (yes) 98 else 99; "" + v } // gives 98; refused: the text depends on the type of this number
  def run12 = { val v = if (no) 97 else if (yes) 98 else 'c'; "" + v } // gives b
  def run13 = kind(if (yes) 1 else long) // gives 2
  def run14 = kind(if (yes) 1 else char) // gives 3
  def run15 = kind(if (yes) 1 else byte) // gives 4
  def run16 = (if (yes) Int.MaxValue else long) + 1 // gives 2147483648
  def run17 = (if (yes) 2147483647 else long) + 1 // gives 2147483648
  def run18 = (if (yes) int else long) == 98 // gives true
  def run19 = (if (yes) int else long).equals(98L) // gives false; refused: equals depends on the type of this number
  def run20 = 98L.equals(if (yes) int else long) // gives false; refused: equals depends on the type of this number
  def run21 = 98L.equals(if (yes) 98 else long) // gives false; refused: equals depends on the type of this number
  def run22 = (if (yes) int else long).isInstanceOf[Long] // gives false; refused: isInstanceOf depends on the type of this number
  def run23 = (if (yes) int else long) match { case _: Long => 1; case _ => 2 } // gives 2; refused: the pattern depends on the type of this number
  def run24 = (if (yes) int else long) match { case 98 => 1; case _ => 2 } // gives 1
  def run25 = { val v: Long = if (yes) int else long; v << 32 } // gives 420906795008
  def run26 = { val v: Int = if (yes) char else 98; "" + v } // gives 97
  def run27 = "" + List('a', 98).last // gives b
  def run28 = "" + List(98, 'a').head // gives b
  def run29 = "" + List(int, char).last // gives a; refused: the text depends on the type of this number
  def run30 = "" + Array('a', 98)(1) // gives 98
  def run31 = "" + Array(98, 'a')(1) // gives 97
  def run32 = kind(List(1, 2L).head) // gives 2
  def run33 = kind(Array(1, 2L)(0)) // gives 2
  def run34 = kind(byte + byte) // gives 1
  def run35 = kind(+char) // gives 1
  def run36 = kind('a' + 1) // gives 1
  def run37 = kind(1 << 2L) // gives 1
  def run38 = kind(byte) // gives 4
  def run39 = kind(-byte) // gives 1
  def run40 = kind(1: Short) // gives 1
  def run41 = kind(byte.abs) // gives 4
  def run42 = kind(math.abs(byte)) // gives 1
  def run43 = kind(math.max(1, 2L)) // gives 2
  def run44 = kind(char max char) // gives 3
}

object Boxes {
  def same[T](a: T, b: T): Boolean = a.equals(b)
  def equal[T](a: T, b: T): Boolean = a == b
  def first[T](a: T, b: T): T = a
  def second[T](a: T, b: T): T = b
  case class Box[T](value: T)
  def run1 = same(1L, 1) // gives false; refused: scalac keeps numbers of several types apart here
  def run2 = same(1, 1L) // gives false; refused: the type `Any` is not supported
  def run3 = same(1L, 1L) // gives true
  def run4 = same[Long](1L, 1) // gives true
  def run5 = same('a', 97) // gives false; refused: the type `Any` is not supported
  def run6 = same(BigInt(1), 1) // gives true; refused: scalac keeps numbers of several types apart here
  def run7 = same(1, BigInt(1)) // gives false; refused: scalac keeps numbers of several types apart here
  def run8 = same((1L, 2), (1, 2)) // gives true
  def run9 = 1L.equals(1) // gives false; refused: calls of equals on numbers of two types are not supported
  def run10 = BigInt(1).equals(1) // gives true; refused: calls of equals on numbers of two types are not supported
  def run11 = Box(1L) == Box(1) // gives true
  def run12 = Box(1L).equals(Box(1)) // gives true
  def run13 = List(1L) == List(1) // gives true
  def run14 = (1L, 'a') == (1, 97) // gives true
  def run15 = Box(4294967295L) == Box(0xFFFFFFFF) // gives false; refused: values of types Box[Long] and Box[Int] cannot be compared
  def run16 = Box(-1L) == Box(0xFFFFFFFF) // gives true; refused: values of types Box[Long] and Box[Int] cannot be compared
}

object Unboxed {
  def equal[T](a: T, b: T): Boolean = a == b
  def first[T](a: T, b: T): T = a
  def second[T](a: T, b: T): T = b
  def kind(n: Long): Int = 1
  def kind[T](n: T): Int = 2
  case class Box[T](value: T)
  def run1 = equal(1L, 1) // gives true
  def run2 = equal(BigInt(1), 1) // gives true
  def run3 = equal('a', 97) // gives true; refused: the type `Any` is not supported
  def run4 = "" + second(1, 'a') // gives a; refused: the text depends on the type of this number
  def run5 = "" + first('a', 1) // gives a; refused: conversions of Any to a string are not supported
  def run6 = kind(second(1L, 1)) // gives 2; refused: the overload of kind depends on an inferred type
  def run7 = Box(1L) == Box(1) // gives true
  def run8 = Box(-1L) == Box(0xFFFFFFFF) // gives true; refused: values of types Box[Long] and Box[Int] cannot be compared
  def run9 = Box(0xFFFFFFFF) == Box(-1L) // gives true; refused: values of types Box[Int] and Box[Long] cannot be compared
  def run10 = List(-1L) == List(0xFFFFFFFF) // gives true; refused: values of types List[Long] and List[Int] cannot be compared
  def run11 = (-1L, 1) == (0xFFFFFFFF, 1) // gives true
  def run12 = Box('a') == Box(97) // gives true
  def run13 = List(BigInt(1)) == List(1) // gives true
}
