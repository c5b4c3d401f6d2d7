// Inferred types, as overloads and implicits show them.
package inference

import stainless.annotation.*
import stainless.collection.*
import stainless.lang.*

sealed trait Animal
sealed trait Pet extends Animal
sealed trait Furry
case class Dog() extends Pet with Furry
case class Cat() extends Pet with Furry
case class Fish() extends Pet
case class Wolf() extends Animal with Furry
case class Box[T](value: T) { def set(t: T): Box[T] = Box(t); def mapped[U](f: T => U): Box[U] = Box(f(value)) }
case class Crate[+T](value: T) { def or[U >: T](u: U): U = u }
case class Sink[-T](n: Int)
enum Token { case End; case Number(n: Int) }
enum Maybe[+T] { case Empty; case Full(t: T) }
case class Tag[T](name: String)
sealed trait Fallback { given other[T]: Tag[T] = Tag("other") }
object Tag extends Fallback {
  given Tag[Animal] = Tag("Animal")
  given Tag[Pet] = Tag("Pet")
  given Tag[Dog] = Tag("Dog")
  given Tag[Furry] = Tag("Furry")
  given Tag[Int] = Tag("Int")
  given Tag[Long] = Tag("Long")
  given Tag[BigInt] = Tag("BigInt")
  given Tag[Token] = Tag("Token")
  given Tag[Token.Number] = Tag("Number")
  given box[T](using t: Tag[T]): Tag[Box[T]] = Tag("Box of " + t.name)
  given crate[T](using t: Tag[T]): Tag[Crate[T]] = Tag("Crate of " + t.name)
  given maybe[T](using t: Tag[T]): Tag[Maybe[T]] = Tag("Maybe of " + t.name)
  given list[T](using t: Tag[T]): Tag[List[T]] = Tag("List of " + t.name)
  given pair[A, B](using a: Tag[A], b: Tag[B]): Tag[(A, B)] = Tag(a.name + " and " + b.name)
}
def tag[T](value: T)(using t: Tag[T]): String = t.name
def kind(a: Animal): String = "Animal"
def kind(a: Pet): String = "Pet"
def kind(a: Dog): String = "Dog"
def yes: Boolean = true

object Branches {
  def either = if (yes) Dog() else Fish()
  def loop(n: Int) = n match { case 0 => Dog(); case 1 => ???; case _ => Dog() }
  def run1 = tag(if (yes) Dog() else Fish()) // gives Pet
  def run2 = tag(if (yes) Dog() else Cat()) // gives other; refused: the implicit Tag[Furry] depends on an inferred type
  def run3 = tag(if (yes) Dog() else Wolf()) // gives other; refused: the implicit Tag[Furry] depends on an inferred type
  def run4 = tag(if (yes) Fish() else Wolf()) // gives Animal
  def run5 = tag(either) // gives Pet
  def run6 = tag(loop(0)) // gives Dog
  def run7 = tag(if (yes) Crate(Dog()) else Crate(Fish())) // gives Crate of other; refused: the implicit Tag[Crate[Pet]] depends on an inferred type
  def run8 = { val c = if (yes) Crate(Dog()) else Crate(Fish()); tag(c) } // gives Crate of other; refused: the implicit Tag[Crate[Pet]] depends on an inferred type
  def run9 = { val c = if (yes) Crate(Dog()) else Crate(Fish()); tag(c.value) } // gives Pet
  def run10 = { val c = if (yes) Box(Dog()) else Box(Fish()); tag(c) } // gives Box of Pet
  def run11 = { val c = if (yes) (Dog(), 1) else (Fish(), 1); tag(c) } // gives other and Int; refused: the implicit Tag[(Pet, Int)] depends on an inferred type
  def run12 = tag(if (yes) Token.End else Token.Number(1)) // gives Token
  def run13 = tag(if (yes) new Token.Number(1) else new Token.Number(2)) // gives Number
  def run14 = tag(if (yes) Maybe.Empty else Maybe.Full(1)) // gives Maybe of Int
  def run15 = tag(if (yes) Nil() else List(1)) // gives List of Int
  def run16 = tag(if (yes) 1 else BigInt(1)) // gives other; refused: the implicit Tag[BigInt] depends on an inferred type
  def run17 = { val n = if (yes) 1 else 2L; tag(n) } // gives Long
  def run18 = { var a = Dog(); tag(a) } // gives Dog
  def run19 = kind(if (yes) Dog() else Dog(): Pet) // gives Pet
}

object Arguments {
  def both[T](a: T, b: T): T = a
  def curried[T](a: T)(b: T): T = a
  def boxed[T](a: Box[T], b: T): T = b
  def bounded[T <: Animal](a: T): T = a
  def floor[T >: Pet](a: T): T = a
  def chain[A, B >: A](a: A, b: B): B = b
  def all[T](ts: T*): T = ts.head
  def delayed[T](t: => T): T = t
  def run1 = tag(both(Dog(), Fish())) // gives Pet
  def run2 = tag(both(Dog(), Cat())) // gives other; refused: the implicit Tag[Furry] depends on an inferred type
  def run3 = tag(curried(Dog())(Fish())) // gives Pet
  def run4 = tag(boxed(Box(Dog()), Fish())) // gives Pet
  def run5 = tag(boxed(Box[Pet](Dog()), Dog())) // gives Pet
  def run6 = tag(bounded(Dog())) // gives Dog
  def run7 = tag(floor(Dog())) // gives Pet
  def run8 = kind(floor(Dog())) // gives Pet
  def run9 = tag(chain(Dog(), Fish())) // gives Pet
  def run10 = tag(chain(Fish(): Pet, Dog())) // gives Pet
  def run11 = tag(all(Dog(), Fish())) // gives Pet
  def run12 = tag(all(1, 2L)) // gives Long
  def run13 = tag(delayed(Dog())) // gives Dog
  def run14 = tag(Crate(Dog()).or(Fish())) // gives Pet
  def run15 = tag(Crate(Dog()).or(Dog())) // gives Dog
  def run16 = tag(Crate(1L).or(1)) // gives other; refused: the implicit Tag[Long] depends on an inferred type
  def run17 = tag(Box(Token.Number(1))) // gives Box of Token
  def run18 = tag(Box(Token.End)) // gives Box of Token
  def run19 = tag(Crate(Maybe.Full(Dog()))) // gives Crate of Maybe of Dog
  def run20 = tag((Token.End, Dog())) // gives Token and Dog
  def run21 = tag(Dog() -> Token.Number(1)) // gives Dog and Token
  def run22 = tag(Cons(1, Nil())) // gives other
  def run23 = tag(Cons(1, Nil()).tail) // gives List of Int
  def run24 = tag(Maybe.Empty) // gives Maybe of other
  def run25 = tag(Box(1L).copy(1)) // gives Box of Int
}

object Expected {
  def named[T](value: T)(using t: Tag[T]): (T, String) = (value, t.name)
  def inBox[T](value: T)(using t: Tag[T]): (Box[T], String) = (Box(value), t.name)
  def inSink[T](value: T)(using t: Tag[T]): (Sink[T], String) = (Sink(0), t.name)
  def empty[T](using t: Tag[T]): (Maybe[T], String) = (Maybe.Empty, t.name)
  def nothing[T](using t: Tag[T]): (Sink[T], String) = (Sink(0), t.name)
  def nil[T]()(using t: Tag[T]): (List[T], String) = (Nil(), t.name)
  def second[T](p: (T, String)): String = p._2
  def ofPets(p: (Box[Pet], String)): String = p._2
  def ofPets(n: Int): String = ""
  def run1 = (named(Dog()): (Animal, String))._2 // gives Dog
  def run2 = (inBox(Dog()): (Box[Animal], String))._2 // gives Animal
  def run3 = (inBox(1): (Box[Long], String))._2 // gives Long
  def run4 = (named(1): (Long, String))._2 // gives Long
  def run5 = (named(1): (BigInt, String))._2 // gives BigInt
  def run6 = (inSink(Dog()): (Sink[Animal], String))._2 // gives Animal
  def run7 = (nil(): (List[Pet], String))._2 // gives Pet
  def run8 = second(inBox(Dog())) // gives Dog
  def run9 = ofPets(inBox(Dog(): Pet)) // gives Pet
  def run10 = { val f: Animal => String = tag; f(Dog()) } // gives Animal
  def run11 = { val f: Dog => String = tag(_); f(Dog()) } // gives Dog
  def run12 = { val f: Pet => String = kind; f(Dog()) } // gives Pet
  def run13 = List[Pet](Dog()).map(tag(_)).head // gives Pet
  def run14 = List(Dog(), Fish()).map(kind).head // gives Pet
}

object Lambdas {
  def before[T](f: T => String, t: T): String = f(t)
  def after[T](t: T, f: T => String): String = f(t)
  def later[T](t: T)(f: T => String): String = f(t)
  def upper[T <: Pet](f: T => String): T => String = f
  def twice[T](t: T)(f: T => T): T = f(f(t))
  def sunk[T](s: Sink[T])(f: T => String): T => String = f
  def result[T](f: () => T)(using t: Tag[T]): String = t.name
  def param[T](f: T => Int)(using t: Tag[T]): String = t.name
  def ofSink[T](s: Sink[T])(using t: Tag[T]): String = t.name
  def ofCrate[T](s: Crate[T])(using t: Tag[T]): String = t.name
  def onPet(p: Pet): Int = 0
  def run1 = before(x => tag(x), Dog()) // gives other; refused: the implicit Tag[Dog] depends on an inferred type
  def run2 = before((x: Animal) => tag(x), Dog()) // gives Animal
  def run3 = after(Dog(), x => tag(x)) // gives Dog
  def run4 = after(1, x => tag(x)) // gives Int
  def run5 = later(Dog())(x => kind(x)) // gives Dog
  def run6 = later(Token.Number(1))(x => tag(x)) // gives Token
  def run7 = upper(x => kind(x))(Dog()) // gives Pet
  def run8 = tag(twice(Dog())(x => x)) // gives Dog
  def run9 = { var s = ""; val a: Animal = twice(Dog())(x => x); tag(a) } // gives Animal
  def run10 = sunk(Sink[Pet](0))(x => tag(x))(Dog()) // gives Pet
  def run11 = result(() => Dog()) // gives Dog
  def run12 = result(() => if (yes) Dog() else Fish()) // gives Pet
  def run13 = result(() => Token.End) // gives Token
  def run14 = param((p: Pet) => 0) // gives Pet
  def run15 = param(onPet) // gives Pet
  def run16 = ofSink(Sink[Pet](0)) // gives Pet
  def run17 = ofCrate(Crate(Dog())) // gives Dog
  def run18 = ofCrate(Crate[Pet](Dog())) // gives Pet
  def run19 = { val f = () => if (yes) Dog() else Fish(); tag(f()) } // gives Pet
  def run20 = { val f = (d: Dog) => Token.Number(1); tag(f(Dog())) } // gives Token
  def run21 = Box(Dog()).mapped(x => tag(x)).value // gives Dog
  def run22 = List(1).foldLeft(Dog(): Pet)((p, _) => Dog()) match { case p => tag(p) } // gives Pet
  def run23 = tag(List(1).foldLeft(0)((n, _) => n)) // gives Int
  def run24 = (for (d <- List(Dog()); p = (d: Pet)) yield tag(p)).head // gives Pet
  def run25 = (for (d <- List(1); p = Token.End) yield tag(p)).head // gives Token
  def run26 = (for (d: Animal <- List(Dog())) yield tag(d)).head // gives Animal
  def run27 = List((Dog(), 1)).map((d, n) => tag(d)).head // gives Dog
  def run28 = List((Dog(), 1)).map((d: Animal, n: Int) => kind(d)).head // gives Animal
}

object Binders {
  def pet: Pet = Dog()
  def furry: Furry = Dog()
  def maybe: Maybe[Pet] = Maybe.Full(Dog())
  object AnyPet { def unapply(p: Pet): Boolean = true }
  object Inner { def unapply(p: Animal): Option[Pet] = Some(Dog()) }
  val (member: Animal, _) = (Dog(), 1)
  val (first, _) = (Token.End, 1)
  def bare[T <: Pet](t: T): String = t match { case d: Animal => kind(d) }
  case object Only extends Animal
  def run1 = pet match { case d: Dog => tag(d); case _ => "" } // gives Dog
  def run2 = pet match { case d: Animal => tag(d) } // gives Pet
  def run3 = pet match { case d: Furry => tag(d); case _ => "" } // gives other; refused: the implicit Tag[Furry] depends on an inferred type
  def run4 = furry match { case d: Pet => tag(d); case _ => "" } // gives other; refused: the implicit Tag[Pet] depends on an inferred type
  def run5 = furry match { case d: Pet => kind(d); case _ => "" } // gives Pet
  def run6 = furry match { case d @ AnyPet() => tag(d); case _ => "" } // gives other; refused: the implicit Tag[Pet] depends on an inferred type
  def run7 = Dog() match { case d @ AnyPet() => tag(d); case _ => "" } // gives Dog
  def run8 = (Dog(): Animal) match { case d @ AnyPet() => tag(d); case _ => "" } // gives Pet
  def run9 = Dog() match { case d @ Inner(p) => tag(d) + tag(p); case _ => "" } // gives DogPet
  def run10 = maybe match { case m @ Maybe.Full(p) => tag(m) + tag(p); case _ => "" } // gives otherPet
  def run11 = (Token.Number(1): Token) match { case t @ Token.Number(_) => tag(t); case _ => "" } // gives Number
  def run12 = (Token.Number(1): Token) match { case t: Token.Number => { val u = t; tag(u) }; case _ => "" } // gives Number
  def run13 = Token.Number(1) match { case t => tag(t) } // gives Token
  def run14 = (if (yes) Dog() else Fish()) match { case t => tag(t) } // gives Pet
  def run15 = (pet, 1) match { case p @ (_: Dog, _) => tag(p); case _ => "" } // gives Pet and Int
  def run16 = Crate(pet) match { case c @ Crate(_: Dog) => tag(c); case _ => "" } // gives Crate of Pet
  def run17 = tag(member) // gives Animal
  def run18 = tag(first) // gives Token
  def run19 = { def generic[T <: Animal](t: T): String = t match { case d: Dog => tag(d); case _ => "" }; generic(Dog()) } // gives other; refused: the implicit Tag[Dog] depends on an inferred type
  def run20 = bare(Dog()) // gives Pet
  def run21 = { val d @ Dog() = pet: @unchecked; tag(d) } // gives Dog
  def run22 = { val (a, b): (Animal, Int) = (Dog(), 1); tag(a) } // gives Animal
  def run23 = { val (a, b) = (Token.Number(1), if (yes) Dog() else Fish()); tag(a) + tag(b) } // gives TokenPet
  def run24 = 1L match { case n @ 1 => tag(n); case _ => "" } // gives Long
}

object Definitions {
  sealed trait Keeper { def animal: Animal; def make(n: Int): Animal = Wolf(); val kept: Animal }
  case class Owner() extends Keeper { def animal = Dog(); override def make(n: Int) = Dog(); val kept = Dog() }
  case class Field(animal: Dog, kept: Pet) extends Keeper
  trait Open { def n: Int = 0 }
  given Tag[Open] = Tag("Open")
  def anonymous = new Open {}
  def local = { case class Mine() extends Open; Mine() }
  def checked = { require(yes); Dog() }.ensuring(_ => true)
  inline def inlined(a: Animal) = a
  transparent inline def clear(a: Animal) = a
  transparent inline def clearly[T](inline a: T): T = a
  transparent inline given pet: Pet = Dog()
  final val constant = 1
  lazy val late = Token.Number(1)
  def run1 = tag(Owner().animal) // gives Animal
  def run2 = tag(Owner().make(1)) // gives Animal
  def run3 = tag(Owner().kept) // gives Animal
  def run4 = tag(Field(Dog(), Dog()).animal) // gives Dog
  def run5 = tag(anonymous) // gives Open
  def run6 = tag(new Open {}) // gives Open
  def run7 = tag(new Open { def more = 1 }) // gives Open
  def run8 = tag(local) // gives Open; refused: the implicit Tag[Mine] depends on an inferred type
  def run9 = tag(checked) // gives Dog
  def run10 = tag(inlined(Dog())) // gives Animal
  def run11 = tag(clear(Dog())) // gives Dog; refused: the implicit Tag[Animal] depends on an inferred type
  def run12 = tag(clearly[Animal](Dog())) // gives Dog; refused: the implicit Tag[Animal] depends on an inferred type
  def run13 = tag(summon[Pet]) // gives Dog; refused: the implicit Tag[Pet] depends on an inferred type
  def run14 = tag(constant) // gives Int
  def run15 = tag(late) // gives Token
  def run16 = tag(identity[Animal](Dog())) // gives Animal
  def run17 = tag(Dog(): @unchecked) // gives Dog
  def run18 = tag(Token.Number(1): @unchecked) // gives Token
  def run19 = tag({ val d = Dog(); d }) // gives Dog
  def run20 = tag(Token.Number(1).ensuring(_ => true)) // gives Number
}
