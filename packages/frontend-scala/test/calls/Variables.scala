// Type arguments that no argument fixes, and the signatures of Scala's own types.
package variables

import stainless.annotation.*

sealed trait Animal
case class Dog() extends Animal
case class Cat() extends Animal
case class Box[T](value: T)
case class Crate[+T](n: Int)
case class Cell[T](n: Int)
case class Sink[-T](n: Int)
enum Token { case End; case Number(n: Int) }
case class Tag[T](name: String)
sealed trait Fallback { given other[T]: Tag[T] = Tag("other") }
object Tag extends Fallback {
  given Tag[Animal] = Tag("Animal")
  given Tag[Dog] = Tag("Dog")
  given Tag[Token] = Tag("Token")
  given Tag[Token.Number] = Tag("Number")
}
def tag[T](value: T)(using t: Tag[T]): String = t.name

object Unconstrained {
  def crate[T <: Animal]: Crate[T] = Crate(0)
  def cell[T <: Animal]: Cell[T] = Cell(0)
  def sink[T]: Sink[T] = Sink(0)
  def animalSink[T <: Animal]: Sink[T] = Sink(0)
  def sinkOf[T](t: T): Sink[T] = Sink(0)
  def animalSinkOf[T <: Animal](t: T): Sink[T] = Sink(0)
  def crateOf[T](f: T => Int): Crate[T] = Crate(0)
  def cellOf[T](f: T => Int): Cell[T] = Cell(0)
  def inCrate[T](c: Crate[T])(using t: Tag[T]): String = t.name
  def inCell[T](c: Cell[T])(using t: Tag[T]): String = t.name
  def inSink[T](c: Sink[T])(using t: Tag[T]): String = t.name
  def ofDogs(c: Crate[Dog]): Int = 1
  def ofDogs[T](c: T): Int = 2
  def forCats(c: Sink[Cat]): Int = 1
  def forCats[T](c: T): Int = 2
  def forAnimals(c: Sink[Animal]): Int = 1
  def forAnimals[T](c: T): Int = 2
  def animals(c: Cell[Animal]): Int = 1
  def animals[T](c: T): Int = 2
  def upper[T <: Animal](n: Int)(using t: Tag[T]): String = t.name
  def lower[T >: Dog](n: Int)(using t: Tag[T]): String = t.name
  def onAnimal(a: Animal): Int = 0
  def run1 = ofDogs(crate) // gives 1
  def run2 = { val c = crate; ofDogs(c) } // gives 1; refused: the overload of ofDogs depends on an inferred type
  def run3 = { val c = cell; inCell(c) } // gives Animal
  def run4 = { val c = cell; animals(c) } // gives 1
  def run5 = animals(cell) // gives 1
  def run6 = forCats(sink) // gives 1
  def run7 = { val s = sink; forCats(s) } // gives 1; refused: the type `Any` is not supported
  def run8 = { val s = animalSink; forAnimals(s) } // gives 1
  def run9 = { val s = animalSink; inSink(s) } // gives Animal
  def run10 = forCats(sinkOf(Dog())) // gives 1
  def run11 = { val s = sinkOf(Dog()); forCats(s) } // gives 1; refused: the overload of forCats depends on an inferred type
  def run12 = { val s = animalSinkOf(Dog()); forCats(s) } // gives 1; refused: the overload of forCats depends on an inferred type
  def run13 = { val s = animalSinkOf(Dog()); inSink(s) } // gives Animal; refused: the implicit Tag[Dog] depends on an inferred type
  def run14 = inSink(animalSinkOf(Dog())) // gives Animal
  def run15 = { val c = crateOf(onAnimal); ofDogs(c) } // gives 1; refused: the overload of ofDogs depends on an inferred type
  def run16 = { val c = crateOf((a: Animal) => 0); ofDogs(c) } // gives 1; refused: the overload of ofDogs depends on an inferred type
  def run17 = { val c = cellOf((a: Animal) => 0); animals(c) } // gives 1
  def run18 = { val c = cellOf((a: Animal) => 0); inCell(c) } // gives Animal
  def run19 = { def s = sinkOf(Dog()); forCats(s) } // gives 1; refused: the overload of forCats depends on an inferred type
  def run20 = { val c = Crate(0); ofDogs(c) } // gives 1
  def run21 = { val c = Sink(0); forCats(c) } // gives 1; refused: the type `Any` is not supported
}

object Contravariant {
  implicit def cents(n: Int): BigInt = BigInt(n * 100)
  implicit def toDog(c: Cat): Dog = Dog()
  def is[T](t: T): T => Boolean = u => t == u
  case class Test[-T](run: T => Boolean)
  def test[T](t: T): Test[T] = Test(u => t == u)
  def run1 = is(Dog())(Cat()) // gives false
  def run2 = { val f = is(Dog()); f(Cat()) } // gives false; refused: the conversion by toDog may not apply
  def run3 = { val f = is(Dog()); f(Dog()) } // gives true
  def run4 = { val t = test(Dog()); t.run(Cat()) } // gives false; refused: the conversion by toDog may not apply
  def run5 = test(Dog()).run(Cat()) // gives false
  def run6 = { val f = is(BigInt(1)); f(BigInt(1)) } // gives true
  def run7 = { val f = is(1L); f(1) } // gives true
  def run8 = { val f = is(-1L); f(0xFFFFFFFF) } // gives true; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run9 = { val b = Box(Dog()); b.copy(Cat()).value == Dog() } // gives false
  def run10 = { val d: Option[Dog] = None; d.getOrElse(Cat()) == Dog() } // gives false
  def run11 = { val d: Option[Dog] = Some(Dog()); d.contains(Cat()) } // gives false
  def run12 = { val d: Option[Dog] = None; d.orElse(Some(Cat())).get == Dog() } // gives false
  def run13 = Set(Dog()).contains(Cat()) // gives false
  def run14 = { val s = Set(Dog()); s.contains(Cat()) } // gives true
  def run15 = { val s = Set(Dog()); (s + Cat()).contains(Dog()) } // gives true
  def run16 = { val s = Set[Dog](); (s ++ Set(Cat())) == Set(Dog()) } // gives false; refused: the conversion by toDog may not apply
  def run17 = { val m = Map(1 -> Dog()); m.getOrElse(2, Cat()) == Dog() } // gives false; refused: the conversion by toDog may not apply
  def run18 = { val m = Map(1 -> Dog()); m.updated(2, Cat())(2) == Dog() } // gives false; refused: the conversion by toDog may not apply
  def run19 = { val m = Map(1 -> Dog()); (m + (2 -> Cat()))(2) == Dog() } // gives false; refused: the conversion by toDog may not apply
  def run20 = { val m = Map(1 -> Dog()); (m + ((2, Cat())))(2) == Dog() } // gives false; refused: the conversion by toDog may not apply
  def run21 = { val m = Map(Dog() -> 1); m.contains(Cat()) } // gives true
  def run22 = { val a = Array(Dog()); val b = a.updated(0, Cat()); b(0) == Dog() } // gives false; refused: the conversion by toDog may not apply
  def run23 = { val a = Array(Dog()); a(0) = Cat(); a(0) == Dog() } // gives true
  def run24 = { val a = Array(Dog(), Cat()); a(1) == Dog() } // gives false
}

object Collections {
  def long(n: Long): Long = n
  def run1 = Set(4294967295L).contains(0xFFFFFFFF) // gives false
  def run2 = { val s = Set(4294967295L); s.contains(0xFFFFFFFF) } // gives true
  def run3 = { val s = Set(4294967295L); s(0xFFFFFFFF) } // gives true
  def run4 = { val s = Set(1L); (s + 0xFFFFFFFF).contains(-1L) } // gives false
  def run5 = { val s = Set(-1L); (s - 0xFFFFFFFF).contains(-1L) } // gives true
  def run6 = { val s = Set(1L); (s ++ Set(0xFFFFFFFF)).contains(-1L) } // gives true; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run7 = { val s = Set(-1L); (s & Set(0xFFFFFFFF)).contains(-1L) } // gives false
  def run8 = { val s = Set(-1L); (s -- Set(0xFFFFFFFF)).contains(-1L) } // gives false; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run9 = { val s: Set[Long] = Set(0xFFFFFFFF); s.contains(-1L) } // gives false
  def run10 = Set[Long](0xFFFFFFFF).contains(-1L) // gives false
  def run11 = { val m = Map(-1L -> 1); m.contains(0xFFFFFFFF) } // gives false
  def run12 = { val m = Map(-1L -> 1); m.getOrElse(0xFFFFFFFF, 2) } // gives 2
  def run13 = { val m = Map(1 -> 1L); m.getOrElse(2, 0xFFFFFFFF) == -1L } // gives true; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run14 = { val m = Map(1 -> 1L); long(m.getOrElse(2, 0xFFFFFFFF)) } // gives -1; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run15 = { val m = Map(1 -> 1L); m.updated(1, 0xFFFFFFFF)(1) == -1L } // gives true; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run16 = { val m: Map[Int, Long] = Map(1 -> 0xFFFFFFFF); m(1) } // gives -1
  def run17 = { val m: Map[Long, Int] = Map((0xFFFFFFFF, 1)); m.contains(-1L) } // gives true
  def run18 = Map[Int, Long]((1, 0xFFFFFFFF))(1) // gives -1
  def run19 = { val p: (Int, Long) = 1 -> 0xFFFFFFFF; p._2 } // gives -1
  def run20 = { val a = Array(0L); val b = a.updated(0, 0xFFFFFFFF); b(0) == -1L } // gives true; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run21 = { val a = Array(0L); val b: Array[Long] = a.updated(0, 0xFFFFFFFF); b(0) } // gives -1; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run22 = { val a: Array[Long] = Array(1L, 0xFFFFFFFF); a(1) } // gives -1
  def run23 = { val a: Array[Long] = Array(1, 0xFFFFFFFF); a(1) } // gives -1
  def run24 = { val a: Array[Byte] = Array(1, 2); a(1) + 0 } // gives 2
  def run25 = { val o: Option[Long] = Some(1).map(_ => 0xFFFFFFFF); o.get } // gives -1
  def run26 = Some(-1L).contains(0xFFFFFFFF) // gives true
  def run27 = { val o: Option[Long] = Some(-1L); o.contains(0xFFFFFFFF) } // gives true
  def run28 = Some[Long](0xFFFFFFFF).get // gives 4294967295
  def run29 = 0L.compare(0xFFFFFFFF) // gives -1
  def run30 = long(math.abs(0xFFFFFFFF)) // gives 1
  def run31 = long(identity(0xFFFFFFFF)) // gives -1
  def run32 = { given Long = 0xFFFFFFFF; summon[Long] } // gives 4294967295
  def run33 = { val a, b: Long = 0xFFFFFFFF; b } // gives 4294967295
  def run34 = { val a: Long @unchecked = 0xFFFFFFFF; a } // gives 4294967295
  def run35 = { def bounded[T <: Long](t: T): Long = t; bounded(0xFFFFFFFF) } // gives -1
  def run36 = { def exact[T >: Long <: Long](t: T): Long = t; exact(0xFFFFFFFF) } // gives -1; refused: 0xffffffff is the Int -1 or the Long 4294967295, as inference goes
  def run37 = { def pair(p: (Long, Long)): Long = p._1; pair(0xFFFFFFFF, 1) } // gives -1
  def run38 = { def box[T](b: Box[T], t: T): T = t; box(Box[Long](1), 0xFFFFFFFF) } // gives 4294967295
  def run39 = { def box[T](b: Box[T])(t: T): T = t; val b = Box(1L); box(b)(0xFFFFFFFF) } // gives 4294967295
  def run40 = { def fn[T](f: T => Long, t: T): Long = f(t); fn(long, 0xFFFFFFFF) } // gives -1
  def run41 = { def fn[T](f: T => Long)(t: T): Long = f(t); fn((n: Long) => n)(0xFFFFFFFF) } // gives -1
  def run42 = { def one[T](b: Box[T]): T => T = t => t; val b = Box(1L); one(b)(0xFFFFFFFF) } // gives 4294967295
  def run43 = { extension (n: Long) def +:(b: Box[Int]): Long = n; 0xFFFFFFFF +: Box(1) } // gives 4294967295
  def run44 = { extension (n: Long) def same: Long = n; 0xFFFFFFFF.same } // gives -1
  def run45 = { extension (n: Int) def or(m: Long): Long = m; 1 or 0xFFFFFFFF } // gives 4294967295
  def run46 = { implicit class Or(n: Int) { def or(m: Long): Long = m }; 1 or 0xFFFFFFFF } // gives 4294967295
  def run47 = { implicit def toBox(n: Long): Box[Long] = Box(n); (0xFFFFFFFF: Box[Long]).value } // gives -1
}

object BySize {
  def sized(a: Long): Long = a
  def sized(a: Long, b: Long): Long = 0L
  def shaped(a: Long, f: Int => Int): Long = a
  def shaped(a: Long, s: String): Long = 0L
  def curried(a: Long)(b: Int): Long = a
  def curried(a: Long, c: Long)(b: Int): Long = 0L
  def late(a: Int)(b: Long): Long = b
  def late(a: String)(b: Long): Long = 0L
  def typed[T](a: Long): Long = a
  def typed(a: Int): Long = 0L
  case class Word(bits: Long) { def or(a: Long): Long = a; def +:(a: Long): Long = a; def put(a: Long, s: String): Long = 0L }
  object Word { def apply(): Word = Word(0L) }
  extension (w: Word) def put(a: Long): Long = a
  extension (w: Word) def get(a: Long): Long = a
  extension (s: String) def get(a: Long): Long = 0L
  implicit class First(w: Word) { def both(a: Long): Long = a }
  implicit class Second(w: Word) { def both(s: String): Long = 0L }
  sealed abstract class Parent(val bits: Long)
  case object Child extends Parent(0xFFFFFFFF)
  enum Mask(val bits: Long) { case Low extends Mask(0xFFFFFFFF) }
  def run1 = sized(0xFFFFFFFF) // gives 4294967295
  def run2 = shaped(0xFFFFFFFF, n => n) // gives 4294967295
  def run3 = shaped(0xFFFFFFFF, (n: Int) => n) // gives -1
  def run4 = curried(0xFFFFFFFF)(1) // gives 4294967295
  def run5 = late(1)(0xFFFFFFFF) // gives 4294967295
  def run6 = typed[Int](0xFFFFFFFF) // gives 4294967295
  def run7 = Word(0xFFFFFFFF).bits // gives 4294967295
  def run8 = 0xFFFFFFFF +: Word() // gives 4294967295
  def run9 = Word().put(0xFFFFFFFF) // gives 4294967295
  def run10 = Word().get(0xFFFFFFFF) // gives 4294967295
  def run11 = Word().both(0xFFFFFFFF) // gives -1
  def run12 = Child.bits // gives 4294967295
  def run13 = Mask.Low.bits // gives 4294967295
}

object Wrappers {
  val byte: Byte = -128
  val short: Short = 1
  val int = Int.MaxValue
  val char = 'a'
  def kind(n: Byte): Int = 8
  def kind(n: Short): Int = 16
  def kind(n: Char): Int = 17
  def kind(n: Int): Int = 32
  def kind(n: Long): Int = 64
  def kind(n: BigInt): Int = 0
  def run1 = kind(byte max 1) // gives 8
  def run2 = kind(short min byte) // gives 16
  def run3 = kind(char max 1) // gives 17
  def run4 = kind(int max byte) // gives 32
  def run5 = kind(BigInt(2) + 'a') // gives 0
  def run6 = kind(BigInt(char)) // gives 0
  def run7 = kind(math.min(byte, short)) // gives 32
  def run8 = kind(math.min(char, 1L)) // gives 64
  def run9 = kind(Byte.MaxValue + 1) // gives 32
  def run10 = kind(byte << 1L) // gives 32
  def run11 = kind(1L >> byte) // gives 64
  def run12 = kind(~byte) // gives 32
  def run13 = kind(char.toByte) // gives 8
}

object EnumValues {
  def kind(t: Token): Int = 1
  def kind(t: Token.Number): Int = 2
  def made(n: Int) = Token.Number(n)
  def fresh(n: Int) = new Token.Number(n)
  def number: Token.Number = Token.Number(1)
  def same[T](t: T): T = t
  def narrow[T <: Token.Number](t: T): T = t
  def run1 = kind(made(1)) // gives 1
  def run2 = kind(fresh(1)) // gives 2
  def run3 = kind(number) // gives 2
  def run4 = kind(same(number)) // gives 2
  def run5 = kind(narrow(Token.Number(1))) // gives 2
  def run6 = kind(number.copy()) // gives 2; refused: the overload of kind depends on an inferred type
  def run7 = { val n = number.copy(2); kind(n) } // gives 1
  def run8 = { val f = Token.Number.apply; kind(f(1)) } // gives 1
  def run9 = { val f = (n: Int) => new Token.Number(n); kind(f(1)) } // gives 2
  def run10 = kind(Some(1).map(Token.Number(_)).get) // gives 1
  def run11 = kind(Some(1).map(Token.Number.apply).get) // gives 1
  def run12 = kind((Token.Number(1), 1)._1) // gives 1
  def run13 = kind((number, 1)._1) // gives 2
  def run14 = kind(Token.Number(1): Token.Number) // gives 2
  def run15 = kind(if (true) number else Token.Number(1)) // gives 1
  def run16 = tag(number) // gives Number
  def run17 = { import Token.*; kind(Number(1)) } // gives 1
  def run18 = { val c = Token.Number; kind(c(1)) } // gives 1
  def run19 = Token.Number(1) match { case t: Token.Number => kind(t); case _ => 0 } // gives 2
}

object Applied {
  def old(implicit n: Int): Int => Int = m => n * 10 + m
  def modern(using n: Int): Int => Int = m => n * 10 + m
  def thunk: () => Int = () => 1
  def nested(): () => Int = () => 2
  def generic[T](using t: Tag[T]): T => String = _ => t.name
  case class Table(n: Int) { def apply(i: Int): Int = 1; def apply(s: String): Int = 2; def apply[T](): Int = 3 }
  def table: Table = Table(0)
  def table(b: Boolean): Int = 4
  def run1 = { given Int = 1; old(2)(3) } // gives 23
  def run2 = { given Int = 1; modern(2) } // gives 12
  def run3 = { given Int = 1; old.apply(2) } // gives 12
  def run4 = thunk() // gives 1
  def run5 = nested()() // gives 2
  def run6 = generic[Dog](Dog()) // gives Dog
  def run7 = table(1) // gives 1
  def run8 = table("a") // gives 2
  def run9 = table(true) // gives 4
  def run10 = table[Int]() // gives 3
}

object Receivers {
  extension [T](t: T)(using g: Tag[T]) { def tagged: (T, String) = (t, g.name); def paired(n: Int): (T, String) = (t, g.name) }
  extension [T](t: T) { def late(using g: Tag[T]): (T, String) = (t, g.name); def later(n: Int)(using g: Tag[T]): (T, String) = (t, g.name) }
  extension [T](t: T)(using g: Tag[T]) def boxed: (Box[T], String) = (Box(t), g.name)
  extension [T](t: T)(using g: Tag[T]) def pick(u: T): (Box[T], String) = (Box(u), g.name)
  extension [T](t: T) { def same: T = t; def isDog: (T, Boolean) = (t, true); def isDog(n: Int, m: Int): (T, Boolean) = (t, true); def wasDog: (T, Boolean) = (t, true); def wereDog(n: Int): (T, Boolean) = (t, true) }
  implicit class Old[T](t: T)(using g: Tag[T]) { def old: (Box[T], String) = (Box(t), g.name) }
  implicit def toDog(c: Cat): Dog = Dog()
  implicit def pairToDog(p: (Cat, Boolean)): (Dog, Boolean) = (Dog(), false)
  def run1 = (Dog().tagged: (Animal, String))._2 // gives Dog
  def run2 = (Dog().paired(1): (Animal, String))._2 // gives Dog
  def run3 = (Dog().late: (Animal, String))._2 // gives Dog
  def run4 = (Dog().later(1): (Animal, String))._2 // gives Dog
  def run5 = (Dog().boxed: (Box[Animal], String))._2 // gives Animal
  def run6 = (Dog().old: (Box[Dog], String))._2 // gives Dog
  def run7 = Dog().pick(Dog())._2 // gives Dog
  def run8 = (Cat().wasDog: (Dog, Boolean))._2 // gives true
  def run9 = (Cat().isDog: (Dog, Boolean))._2 // gives true
  def run10 = (Cat().wereDog(1): (Dog, Boolean))._2 // gives false
  def run11 = { def curried[T](t: T)(n: Int): (T, Boolean) = (t, true); (curried(Cat())(1): (Dog, Boolean))._2 } // gives false
  def run12 = { def plain[T](t: T): (T, Boolean) = (t, true); (plain(Cat()): (Dog, Boolean))._2 } // gives true
  def run13 = { def plain[T](t: T)(using Tag[T]): (T, Boolean) = (t, true); (plain(Cat()): (Dog, Boolean))._2 } // gives true
  def run14 = { def plain[T](t: T): (T, Boolean) = (t, true); def first[A](p: (A, Boolean), a: A) = p._2; first[Dog](plain(Cat()), Dog()) } // gives true
  def run15 = { def plain[T](t: T): (T, Boolean) = (t, true); def first[A <: Dog](p: (A, Boolean)) = p._2; first(plain(Cat())) } // gives true
  def run16 = { def plain[T](t: T): (T, Boolean) = (t, true); def same[A](a: A) = a; (same(plain(Cat())): (Dog, Boolean))._2 } // gives true
  def run17 = (Box(Cat()).value.wasDog: (Dog, Boolean))._2 // gives true
  def run18 = { case class Holder[T](t: T) { def was: (T, Boolean) = (t, true) }; (Holder(Cat()).was: (Dog, Boolean))._2 } // gives false
  def run19 = { val i = 1; (i.same: Long) } // gives 1
}
