// Named, default and by-name arguments, methods as values, and the order in which all is evaluated.
package arguments

import stainless.collection.*
import stainless.lang.*

object Order {
  def minus(a: Int, b: Int): Int = a - b
  def three(a: Int = 0, b: Int = 0, c: Int = 0): Int = a * 100 + b * 10 + c
  def lazily(a: => Int, b: Int): Int = a * 10 + b
  def curried(a: Int, b: Int)(c: Int = a, d: Int = b): Int = a * 1000 + b * 100 + c * 10 + d
  def rest(a: Int, b: Int, more: Int*): Int = a * 100 + b * 10 + more.head
  case class Pair(a: Int, b: Int) { def less(x: Int, y: Int): Int = a * 100 + x * 10 + y; def +:(x: Int): Int = x * 10 + a; def ++:(x: => Int): Int = x * 10 + a }
  extension (x: Int) { def *:(p: Pair): Int = x * 10 + p.a; def mix(y: Int, z: Int = 0): Int = x * 100 + y * 10 + z }
  def run1 = { var n = 0; def next() = { n += 1; n }; minus(b = next(), a = next()) } // gives 1
  def run2 = { var n = 0; def next() = { n += 1; n }; minus(b = n, a = next()) } // gives 1
  def run3 = { var n = 0; def next() = { n += 1; n }; minus(b = next(), a = n) } // gives 0
  def run4 = { var n = 0; minus(b = { n = 5; 1 }, a = n) } // gives 4
  def run5 = { var n = 0; def next() = { n += 1; n }; three(c = next(), a = next()) } // gives 201
  def run6 = { var n = 0; def next() = { n += 1; n }; three(next(), c = next(), b = next()) } // gives 132
  def run7 = { var n = 0; def next() = { n += 1; n }; curried(b = next(), a = next())(d = next()) } // gives 2123
  def run8 = { var n = 0; def next() = { n += 1; n }; Pair(b = next(), a = next()).a } // gives 2
  def run9 = { var n = 0; def next() = { n += 1; n }; new Pair(b = next(), a = next()).a } // gives 2
  def run10 = { var n = 0; def next() = { n += 1; n }; Pair(next(), 0).copy(b = next(), a = next()).a } // gives 3
  def run11 = { var n = 0; def next() = { n += 1; n }; Pair(next(), 0).less(y = next(), x = next()) } // gives 132
  def run12 = { var n = 0; def next() = { n += 1; n }; next() +: Pair(next(), 0) } // gives 12
  def run13 = { var n = 0; def next() = { n += 1; n }; n +: Pair(next(), 0) } // gives 1
  def run14 = { var n = 0; def next() = { n += 1; n }; Pair(next(), 0).+:(next()) } // gives 21
  def run15 = { var n = 0; def next() = { n += 1; n }; next() *: Pair(next(), 0) } // gives 12
  def run16 = { var n = 0; def next() = { n += 1; n }; (next() :: next() :: List(next())).head } // gives 1
  def run17 = { var n = 0; def next() = { n += 1; n }; (n :: List(next())).head } // gives 0
  def run18 = { var n = 0; def next() = { n += 1; n }; next().mix(z = next(), y = next()) } // gives 132
  def run19 = { var n = 0; def next() = { n += 1; n }; n.mix(next()) } // gives 10
  def run20 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = next(), b: Int) = a * 10 + b; f(b = next()) } // gives 21
  def run21 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = n, b: Int) = a * 10 + b; f(b = next()) } // gives 11
  def run22 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = next(), b: Int) = a * 10 + b; f(b = n) } // gives 10
  def run23 = { var n = 0; def next() = { n += 1; n }; def f(a: Int, b: Int = next()) = a * 10 + b; f(n) } // gives 1
  def run24 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = next(), b: Int = next(), c: Int) = a * 100 + b * 10 + c; f(c = 0) } // gives 120
  def run25 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = next(), b: Int, c: Int = next()) = a * 100 + b * 10 + c; f(c = next(), b = next()) } // gives 321
  def run26 = { var n = 0; def next() = { n += 1; n }; def f(a: Int)(b: Int = next()) = a * 10 + b; f(n)() } // gives 1
  def run27 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = next())(b: Int) = a * 10 + b; f()(next()) } // gives 12
  def run28 = { var n = 0; def next() = { n += 1; n }; def f(a: Int)(b: Int, c: Int) = a * 100 + b * 10 + c; f(next())(c = next(), b = next()) } // gives 132
  def run29 = { var n = 0; def next() = { n += 1; n }; def f(a: Int = next(), b: Int)(c: Int) = a * 100 + b * 10 + c; f(b = next())(next()) } // gives 213
  def run30 = { var n = 0; def next() = { n += 1; n }; implicit def key: Int = next(); def f(a: Int, b: Int)(using k: Int) = a * 100 + b * 10 + k; f(b = next(), a = next()) } // gives 213
  def run31 = { var n = 0; def next() = { n += 1; n }; implicit def key: Int = next(); def f(using k: Int)(a: Int) = k * 10 + a; f(next()) } // gives 12
  def run32 = { var n = 0; def next() = { n += 1; n }; implicit def key: Int = next(); def f(using a: Long = next().toLong, k: Int) = a * 10 + k; f } // gives 21
  def run33 = { val a = Array(1); def bump() = { a(0) = 7; 0 }; minus(b = a(0), a = bump()) } // gives -1
  def run34 = { var n = 0; def next() = { n += 1; n }; val f = Pair(next(), 0).less; n = 5; f(0, 0) } // gives 100
  def run35 = { var n = 0; def next() = { n += 1; n }; def f(a: Int)(b: Int) = a * 10 + b; val g = f(next()); g(0) + g(0) + n } // gives 21
  def run36 = { var n = 1; def f(a: Int)(b: Int) = a * 10 + b; val g = f(n); n = 2; g(0) } // gives 10
  def run37 = { var p = Pair(1, 0); val g = p.less; p = Pair(2, 0); g(0, 0) } // gives 100
  def run38 = { var p = Pair(1, 0); p.less(y = { p = Pair(2, 0); 0 }, x = 0) } // gives 100
  def run39 = { var p = Pair(1, 0); p.copy(b = { p = Pair(2, 0); 0 }).a } // gives 1
  def run40 = { var n = 1; val g = n.mix(_, 0); g(0) } // gives 100; refused: the type of this function's parameter must be written
  def run41 = { var a = 1; minus(a = 5, b = a) } // gives 4
  def run42 = three(b = 1, 2) // gives 12
  def run43 = three(a = 1, 2) // gives 120
  def run44 = { def four(a: Int = 0, b: Int = 0, c: Int = 0, d: Int = 0) = b * 10 + d; four(c = 1, 2) } // gives 2
  def run45 = { def four(a: Int = 0, b: Int = 0, c: Int = 0, d: Int = 0) = c * 10 + d; four(b = 1, 2, a = 3) } // gives 20
  def run46 = rest(a = 1, b = 2, 3) // gives 123
  def run47 = rest(1, 2, more = 3) // gives 123
  def run48 = lazily(b = 1, a = 2) // gives 21
}

object Defaults {
  val scale = 1
  def outer(scale: Int, n: Int = scale): Int = n
  def inner(scale: Int)(n: Int = scale): Int = n
  case class Point(scale: Int, y: Int = scale) { def at(z: Int = scale): Int = z }
  case class Curried(a: Int)(val b: Int = a + 1)
  sealed trait Base { def f(a: Int = 1, b: Int = 2): Int; def g(a: Int, b: Int): Int = a - b }
  case class Swapped() extends Base { def f(b: Int, a: Int): Int = b * 10 + a; override def g(b: Int, a: Int): Int = b - a }
  def wide(n: Long = Int.MaxValue + 1): Long = n
  case class Made(n: Int = 1)
  object Made { def apply(n: Int): Made = new Made(n + 10) }
  case class Built(n: Int = 1)
  object Built { def apply(n: Int = 2): Built = new Built(n + 10) }
  case class Copied(n: Int) { def copy(n: Int = 5): Copied = Copied(n + 10) }
  def run1 = outer(5) // gives 1
  def run2 = inner(5)() // gives 5
  def run3 = Point(5).y // gives 1
  def run4 = Point(5).at() // gives 5
  def run5 = Curried(1)().b // gives 2
  def run6 = Swapped().f(a = 5) // gives 15
  def run7 = (Swapped(): Base).f(a = 5) // gives 52
  def run8 = Swapped().g(a = 5, b = 1) // gives -4
  def run9 = (Swapped(): Base).g(a = 5, b = 1) // gives 4
  def run10 = wide() // gives -2147483648
  def run11 = Built().n // gives 12
  def run12 = new Built().n // gives 1
  def run13 = Copied(1).copy().n // gives 15
  def run14 = { val f = outer; f(1, 2) } // gives 2
  def run15 = { val f: Int => Int = outer(_); f(5) } // gives 1
  def run16 = List(5).map(outer(_)).head // gives 1
}

object MethodValues {
  def long(n: Long): Long = n << 32
  def int(n: Int): Int = n
  def pair(a: Int, b: Int): Int = a - b
  def tupled(p: (Int, Int)): Int = p._1 - p._2
  def unit(): Int = 1
  def adder(): () => Int = () => 2
  def getter: () => Int = () => 3
  def generic[T](t: T): T = t
  def call(f: () => Int): Int = f()
  def delayed(n: => Int): Int = 0
  implicit def cents(n: Int): BigInt = BigInt(n) * BigInt(100)
  def big(n: BigInt): BigInt = n
  def run1 = { val f: Int => Long = long; f(1) } // gives 4294967296
  def run2 = { val f: Int => Long = int; f(1) } // gives 1
  def run3 = { val f: Int => BigInt = int; f(1) } // gives 100
  def run4 = { val f: Int => BigInt = big; f(1) } // gives 100
  def run5 = { val f: Int => BigInt = generic; f(1) } // gives 100
  def run6 = { val f: Int => Long = generic; f(1) } // gives 1
  def run7 = { val f: Int => Unit = int; f(1) == () } // gives true
  def run8 = List((3, 1)).map(pair).head // gives 2; refused: type mismatch
  def run9 = List((3, 1)).map(tupled).head // gives 2
  def run10 = call(unit) // gives 1
  def run11 = call(adder()) // gives 2
  def run12 = call(getter) // gives 3
  def run13 = { val f = unit _; f() } // gives 1
  def run14 = { val f = pair.tupled; f((3, 1)) } // gives 2
  def run15 = (int andThen int)(1) // gives 1
  def run16 = { val f = long(_); f(1) } // gives 4294967296; refused: the type of this function's parameter must be written
  def run17 = { val f = (n => pair(n, 1)); f(3) } // gives 2; refused: the type of this function's parameter must be written
  def run18 = tupled(3, 1) // gives 2
  def run19 = generic(3, 1)._2 // gives 1
}

object Patterns {
  implicit def cents(n: Int): BigInt = BigInt(n) * BigInt(100)
  implicit def scaled(n: Int): Long = n.toLong * 100L
  implicit def code(c: Char): Int = 0
  val One = 1
  def run1 = BigInt(100) match { case 1 => 1; case _ => 2 } // gives 2
  def run2 = BigInt(1) match { case 1 => 1; case _ => 2 } // gives 1
  def run3 = BigInt(1) match { case One => 1; case _ => 2 } // gives 1
  def run4 = 1L match { case 1 => 1; case _ => 2 } // gives 1
  def run5 = 1L match { case One => 1; case _ => 2 } // gives 1
  def run6 = 97 match { case 'a' => 1; case _ => 2 } // gives 1
  def run7 = 'a' match { case 97 => 1; case _ => 2 } // gives 1
  def run8 = 1 match { case 1L => 1; case _ => 2 } // gives 1
  def run9 = (1: Byte) match { case 257 => 1; case _ => 2 } // gives 2
  def run10 = 'a' + 1 // gives 98
  def run11 = ('a': Int) // gives 97
  def run12 = { val c = 'a'; (c: Int) } // gives 0
  def run13 = BigInt(1) == One // gives true
  def run14 = List(BigInt(100)) == List(1) // gives false; refused: values of types List[BigInt] and List[Int] cannot be compared
  def run15 = List(BigInt(100)).contains(1) // gives false
  def run16 = List(BigInt(1)).contains(1) // gives true
  def run17 = { val l = List(BigInt(100)); l.contains(1) } // gives true
  def run18 = { val l = List(BigInt(1)); l.map(x => x).contains(1) } // gives true
  def run19 = { val l = List(100L); l.contains(One) } // gives true
  def run20 = List(100L).contains(One) // gives false
  def run21 = Set(BigInt(100)).contains(1) // gives false
  def run22 = (BigInt(100), 1) == (1, 1) // gives false; refused: values of types (BigInt, Int) and (Int, Int) cannot be compared
  def run23 = Some(BigInt(5)).getOrElse(1) == BigInt(5) // gives true
  def run24 = None[BigInt]().getOrElse(1) // gives 100
  def run25 = { val o: scala.Option[BigInt] = scala.None; o.getOrElse(1) == BigInt(1) } // gives true
  def run26 = { val o: scala.Option[BigInt] = scala.None; (o.getOrElse(1): BigInt) } // gives 100
  def run27 = { val o: scala.Option[BigInt] = scala.Some(BigInt(100)); o.contains(1) } // gives false
  def run28 = (if (One > 0) 1 else BigInt(5)) == BigInt(1) // gives true
  def run29 = { val a = Array(BigInt(0)); a(0) = 1; a(0) } // gives 100
  def run30 = Array(BigInt(0), 1).apply(1) == BigInt(1) // gives true
  def run31 = List(BigInt(0), 1).last == BigInt(1) // gives true
  def run32 = List(1, BigInt(0)).head == BigInt(1) // gives true
  def run33 = BigInt(BigInt(1).toInt) // gives 1
  def run34 = BigInt(7).pow(1) // gives 7
  def run35 = BigInt(700) % 3 // gives 100
  def run36 = math.abs(One) // gives 1
}

object Boxing {
  def second[T](a: T, b: T): T = b
  case class Box[T](value: T)
  val int = 1
  def run1 = BigInt(97) == 'a' // gives true
  def run2 = 'a' == BigInt(97) // gives true
  def run3 = 4294967295L == -1 // gives false
  def run4 = (-1: Byte) == 255.toChar // gives false
  def run5 = BigInt(1).equals(BigInt(1)) // gives true
  def run6 = 'a'.equals('a') // gives true
  def run7 = (1: Byte).equals(1) // gives false; refused: calls of equals on numbers of two types are not supported
  def run8 = (1 + 1L).equals(2L) // gives true
  def run9 = Box(1L).value.equals(Box(1).value) // gives false; refused: calls of equals on numbers of two types are not supported
  def run10 = Box(1).value.equals(1L) // gives false; refused: calls of equals on numbers of two types are not supported
  def run11 = { val v = second(1L, int); v.equals(1L) } // gives false; refused: the type `Any` is not supported
  def run12 = { val v = Box(second(1L, int)); v.value.equals(1L) } // gives false; refused: the type `Any` is not supported
  def run13 = { val (v, _) = (second(1L, int), 0); v.equals(1L) } // gives false; refused: the type `Any` is not supported
  def run14 = { def f = if (int > 0) int else 2L; f.equals(1L) } // gives false; refused: equals depends on the type of this number
  def run15 = { val f = () => if (int > 0) int else 2L; f().equals(1L) } // gives false; refused: equals depends on the type of this number
  def run16 = List(2L, int).map(x => x.equals(1L)).last // gives false; refused: the type `Any` is not supported
  def run17 = (int :: List(2L)).head.equals(1L) // gives false; refused: equals depends on the type of this number
  def run18 = (List(2L) ++ List(int)).last.equals(1L) // gives false; refused: equals depends on the type of this number
  def run19 = (List(2L) :+ 1).last.equals(1L) // gives false; refused: equals depends on the type of this number
  def run20 = Some(2L).map(_ => int).getOrElse(2L).equals(1L) // gives false; refused: the type `Any` is not supported
  def run21 = { val o: scala.Option[Long] = scala.None; o.getOrElse(1).equals(1L) } // gives false; refused: equals depends on the type of this number
  def run22 = { val o: scala.Option[Int] = scala.None; "" + o.getOrElse('a') } // gives a; refused: the text depends on the type of this number
  def run23 = { val p = if (int > 0) (1, 1) else (2L, 1); p._1.equals(1L) } // gives false; refused: the type `Any` is not supported
  def run24 = { var v = if (int > 0) int else 2L; v = 1; v.equals(1L) } // gives false; refused: equals depends on the type of this number
  def run25 = { var v = if (int > 0) int else 'b'; v = 'a'; "" + v } // gives a; refused: the text depends on the type of this number
  def run26 = { var v = if (int > 0) int else 2L; v = 0xFFFFFFFF; v == -1 } // gives true; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run27 = (if (int > 0) int else 2L).hashCode // gives 1; refused: hashCode is not a supported member of Long, and no extension can replace Scala's own
  def run28 = "" + (int match { case 1 => 'a'; case 2 => 98; case _ => ??? }) // gives a; refused: the text depends on the type of this number
  def run29 = "" + (int match { case 2 => 'a'; case 1 => 98; case _ => ??? }) // gives 98; refused: the text depends on the type of this number
  def run30 = { val v = if (int < 0) 'a' else { val u = 0; 98 }; "" + v } // gives b
  def run31 = { val v = if (int < 0) 'a' else (98: Int); "" + v } // gives 98; refused: the text depends on the type of this number
  def run32 = { val k = 98; val v = if (int < 0) 'a' else k; "" + v } // gives 98; refused: the text depends on the type of this number
  def run33 = { inline val k = 98; val v = if (int < 0) 'a' else k; "" + v } // gives b
  def run34 = { val v = if (int < 0) 'a' else 'b' + 0; "" + v } // gives b
  def run35 = { val v = if (int < 0) 'a' else 'b'.toInt; "" + v } // gives 98; refused: the text depends on the type of this number
  def run36 = { val v = if (int < 0) 'a' else Byte.MaxValue + 0; "" + v } // gives 
  def run37 = { val v = if (int < 0) 'a' else if (true) 98 else 99; "" + v } // gives 98; refused: the text depends on the type of this number
  def run38 = { val v = if (int < 0) 'a' else if (int > 0) 98 else 98; "" + v } // gives b; refused: the text depends on the type of this number
  def run39 = { val v = if (int < 0) 'a' else +98; "" + v } // gives b
  def run40 = { val v = if (true) 98 else 'a'; "" + v } // gives b
  def run41 = (if (int < 0) 'a' else 98) + "" // gives b
  def run42 = { def show[T](t: T): T = t; "" + show(if (int < 0) 'a' else 98) } // gives b
  def run43 = { def show(t: Int): Int = t; "" + show(if (int < 0) 'a' else 98) } // gives 98
  def run44 = "" + (if (int < 0) 'a' else 98, 1)._1 // gives b
  def run45 = 1 + (if (int < 0) 'a' else 98) // gives 99
  def run46 = "a".length + (if (int < 0) 1L else 2147483647) // gives 2147483648
}

object Observers {
  def second[T](a: T, b: T): T = b
  def run1 = { def isLong[T](t: T): Boolean = t.isInstanceOf[Long]; isLong(second(1L, 1)) } // gives false; refused: `Long` is not a subclass in the hierarchy of `T`
  def run2 = { def tested[T](t: T): Int = t match { case _: Long => 1; case _ => 2 }; tested(second(1L, 1)) } // gives 2; refused: `Long` is not a subclass in the hierarchy of `T`
  def run3 = { def text[T](t: T): String = t.toString; text(second(1, 'a')) } // gives a; refused: toString is not a supported member of T, and no extension can replace Scala's own
  def run4 = { def same[T](a: List[T]): Boolean = a.head.equals(a.last); same(List(1L, second(1, 1))) } // gives false; refused: the type `Any` is not supported
  def run5 = { def same[T <: AnyVal](a: T, b: T): Boolean = a.equals(b); same(1L, 1) } // gives false; refused: scalac keeps numbers of several types apart here
  def run6 = { def same[A, B](a: A, b: B): Boolean = a.equals(b); same(1L, 1) } // gives false; refused: values of types A and B cannot be compared
  def run7 = { def same[A, B >: A](a: A, b: B): Boolean = a.equals(b); same(1, 1L) } // gives false; refused: the type `Any` is not supported
  def run8 = { def same[T](a: T, b: T): Boolean = { val f = a.equals; f(b) }; same(1L, 1) } // gives false; refused: equals is not a supported member of T, and no extension can replace Scala's own
  def run9 = { def same[T](a: T, b: T): Boolean = a equals b; same(1L, 1) } // gives false; refused: scalac keeps numbers of several types apart here
  def run10 = { extension [T](a: T) def same(b: T): Boolean = a.equals(b); 1L.same(1) } // gives false; refused: scalac keeps numbers of several types apart here
  def run11 = { implicit class Same[T](a: T) { def same(b: T): Boolean = a.equals(b) }; 1L.same(1) } // gives false; refused: scalac keeps numbers of several types apart here
  def run12 = { implicit class Last[T](a: T) { def last(b: T): T = b }; "" + 1.last('a') } // gives a; refused: the text depends on the type of this number
  def run13 = { extension [T](a: T) def last(b: T): T = b; "" + 1.last('a') } // gives a; refused: the text depends on the type of this number
  def run14 = { def last[T](a: T)(b: T): T = b; "" + last(1)('a') } // gives a; refused: the text depends on the type of this number
  def run15 = { def last[T](a: T)(b: T): T = b; last(1L)(0xFFFFFFFF) == -1 } // gives true
}
