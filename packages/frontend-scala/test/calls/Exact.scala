// Constants, inlined types, inherited members and local implicits.
package exact

import stainless.collection.*
import stainless.lang.*

sealed trait Animal
case class Dog() extends Animal
case class Cat() extends Animal
case class Box[T](value: T)
case class Limit(n: Int)
def yes: Boolean = true

object Transparent {
  sealed trait Pet { def n(a: Int): Int = 1; def m: Animal = Cat() }
  case class Puppy() extends Pet { def n(a: Long, b: Int = 0): Int = 2; def own: Int = 2; override def m: Dog = Dog() }
  transparent inline def adopt: Pet = Puppy()
  transparent inline def one: Int = 98
  transparent inline def pair: (Animal, Int) = (Dog(), 1)
  transparent inline def fn: Int => Animal = _ => Dog()
  transparent inline def opt: scala.Option[Int] = scala.Some(1)
  transparent inline def list: List[Int] = Cons(1, Nil())
  inline def two: Int = 98
  inline val three = 98
  extension (p: Pet) { def own: Int = 1; def ext: Int = 1 }
  extension (p: Puppy) def ext: Int = 2
  def kind(a: Animal): Int = 1
  def kind(a: Dog): Int = 2
  def kind(a: scala.Option[Int]): Int = 1
  def kind(a: scala.Some[Int]): Int = 2
  def kind(a: List[Int]): Int = 1
  def kind(a: Cons[Int]): Int = 2
  implicit def petLimit(p: Pet): Limit = Limit(1)
  implicit def puppyLimit(p: Puppy): Limit = Limit(2)
  implicit def scaled(n: Int): Long = 7L
  implicit def small(n: Int): Byte = 7
  def run1 = adopt.own // gives 2; refused: the meaning of own depends on an inferred type
  def run2 = adopt.ext // gives 2; refused: the overload of ext depends on an inferred type
  def run3 = kind(adopt.m) // gives 2; refused: the overload of kind depends on an inferred type
  def run4 = kind(pair._1) // gives 2; refused: the overload of kind depends on an inferred type
  def run5 = kind(fn(0)) // gives 1; refused: the overload of kind depends on an inferred type
  def run6 = kind(opt) // gives 2; refused: the overload of kind depends on an inferred type
  def run7 = kind(list) // gives 2; refused: the overload of kind depends on an inferred type
  def run8 = (adopt: Limit).n // gives 2; refused: the implicit conversion depends on an inferred type
  def run9 = kind(Box(adopt).value.m) // gives 2; refused: the overload of kind depends on an inferred type
  def run10 = adopt match { case p => p.ext } // gives 2; refused: the overload of ext depends on an inferred type
  def run11 = { def g = adopt; g.ext } // gives 2; refused: the overload of ext depends on an inferred type
  def run12 = List(1).map(_ => adopt).head.ext // gives 2; refused: the overload of ext depends on an inferred type
  def run13 = (if (yes) adopt else adopt).ext // gives 2; refused: the overload of ext depends on an inferred type
  def run14 = (if (yes) adopt else Puppy()).ext // gives 2; refused: the overload of ext depends on an inferred type
  def run15 = { val v = if (!yes) 'a' else one; "" + v } // gives b
  def run16 = { val v = if (!yes) 'a' else two; "" + v } // gives 98; refused: the text depends on the type of this number
  def run17 = { val v = if (!yes) 'a' else three; "" + v } // gives b
  def run18 = (one: Long) // gives 98
  def run19 = (two: Long) // gives 7
  def run20 = (three: Long) // gives 98
  def run21 = (one: Byte) + 0 // gives 98
  def run22 = { inline val k = 1; (k: Long) } // gives 1
  def run23 = { val k: 1 = 1; (k: Long) } // gives 1; refused: literal types are not supported
}

object Constants {
  implicit def scaled(n: Int): Long = 7L
  object K { final val a = 1; final val b = a + 1; final val c: Int = 1; val d = 1; final val e = if (true) 1 else 2; final val f = "ab".length; final val g = 'a' }
  case class C() { final val a = 1 }
  def run1 = (K.a: Long) // gives 1
  def run2 = (K.b: Long) // gives 2
  def run3 = (K.c: Long) // gives 7
  def run4 = (K.d: Long) // gives 7
  def run5 = (K.e: Long) // gives 7
  def run6 = (K.f: Long) // gives 7
  def run7 = (K.g + 1: Long) // gives 98
  def run8 = (C().a: Long) // gives 1
  def run9 = (-K.a: Long) // gives -1
  def run10 = ({ val u = 0; 1 }: Long) // gives 1
  def run11 = ({ val u = 0; u }: Long) // gives 7
  def run12 = ((1, 2)._1: Long) // gives 7
  def run13 = (1.toInt: Long) // gives 7
  def run14 = ('a'.toInt: Long) // gives 7
  def run15 = (1L.toInt: Long) // gives 7
  def run16 = (identity(1): Long) // gives 1
  def run17 = (1 << 2L: Long) // gives 4
  def run18 = ((1: Byte) + 1: Long) // gives 2
  def run19 = (1.max(2): Long) // gives 7
  def run20 = ((1: @unchecked): Long) // gives 1
  def run21 = (1.ensuring(_ > 0): Long) // gives 7
  def run22 = (Int.MinValue - 1: Long) // gives 2147483647
  def run23 = (Byte.MaxValue + 1: Long) // gives 128
  def run24 = { val p: (Long, Int) = (1, 1); p._1 } // gives 1
  def run25 = { val b: Box[Long] = Box(1); b.value } // gives 1
  def run26 = { val i = 1; val b: Box[Long] = Box(i); b.value } // gives 7
  def run27 = { var v = 0L; val i = 1; v += i; v } // gives 1
  def run28 = { val i = 1; i == 7L } // gives false
  def run29 = { val i = 1; i + 0L } // gives 1
  def run30 = { val i = 1; i.toLong } // gives 1
  def run31 = { val i = 1; BigInt(1L) + i } // gives 2
  def run32 = { val i = 1; val b = Array(0L); b(0) = i; b(0) } // gives 7
  def run33 = { val i = 1; if (yes) i else 2L } == 1 // gives true
}

object Overriding {
  sealed trait Shape { def grow: Shape; def tag(n: Int): Int = 1 }
  case class Sq() extends Shape { def grow: Sq = this; def tag(n: Long): Int = 2 }
  def kind(s: Shape): Int = 1
  def kind(s: Sq): Int = 2
  sealed trait A { def get: Animal }
  sealed trait B { def get: Dog }
  sealed trait AB extends A with B
  case class Impl() extends AB { def get = Dog() }
  sealed trait Gen[T] { def put(t: T): Int = 1; def put(n: Long, d: Int = 0): Int = 2; def id(t: T) = t }
  case class IntGen() extends Gen[Int]
  def kind(a: Animal): Int = 1
  def kind(a: Dog): Int = 2
  sealed trait Self { this: B => def f: Int = kind(get) }
  case class Me() extends B with Self { def get: Dog = Dog() }
  case object Obj extends Shape { def grow = this; def own: Int = kind(this) }
  def run1 = kind(Sq().grow) // gives 2
  def run2 = kind((Sq(): Shape).grow) // gives 1
  def run3 = kind((Impl(): AB).get) // gives 2
  def run4 = kind(Impl().get) // gives 2
  def run5 = Me().f // gives 2
  def run6 = { def g[T <: Sq](t: T) = kind(t.grow); g(Sq()) } // gives 2
  def run7 = kind(Sq().copy()) // gives 2
  def run8 = kind(Sq().asInstanceOf[Shape].asInstanceOf[Sq]) // gives 2
  def run9 = { val s: Shape = Sq(); if (s.isInstanceOf[Sq]) kind(s) else 0 } // gives 1
  def run10 = { val s: Shape = Sq(); s match { case Sq() => kind(s); case _ => 0 } } // gives 1
  def run11 = { val s: Shape = Sq(); s match { case t @ s2 => kind(t) } } // gives 1
  def run12 = { val s: Shape = Sq(); s match { case t @ (u: Sq) => kind(t); case _ => 0 } } // gives 2
  def run13 = { def r: Shape = { return Sq() }; kind(r) } // gives 1
  def run14 = { val a = Array(Sq()); kind(a(0)) } // gives 2
  def run15 = { val a = Array.fill(1)(Sq()); kind(a(0)) } // gives 2
  def run16 = { val m = Map(1 -> Sq()); kind(m(1)) } // gives 2
}

object Locals {
  given outer: Limit = Limit(1)
  def limit(using l: Limit): Int = l.n
  trait T { def f: Int }
  trait WithGiven { given inherited: Limit = Limit(5); def f: Int }
  trait Sam { implicit def inherited: Limit = Limit(5); def f(n: Int): Int }
  def run1 = { implicit def mine: Limit = Limit(2); implicit val d: Dog = Dog(); limit } // gives 2
  def run2 = { def f(n: Int): Int = if (n == 0) limit else { given Limit = Limit(n); f(0) }; f(3) } // gives 1
  def run3 = new T { given Limit = Limit(2); def f = limit }.f // gives 2
  def run4 = new WithGiven { def f = limit }.f // gives 5
  def run5 = { given Limit = Limit(3); new WithGiven { def f = limit }.f } // gives 5
  def run6 = { val s: Sam = n => limit; s.f(0) } // gives 1
  def run7 = { def g(using l: Limit = Limit(limit + 1)): Int = l.n; g } // gives 1
  def run8 = { def g(a: Int)(using l: Limit, m: Int = limit): Int = m; g(0)(using Limit(4)) } // gives 1
  def run9 = { def g(using l: Limit, d: Dog): Int = l.n; given Dog = Dog(); g(using d = Dog()) } // gives 1; refused: missing argument for parameter l of g
  def run10 = { def g(using l: Limit = Limit(9), d: Dog): Int = l.n; g(using d = Dog()) } // gives 9
  def run11 = { def g(implicit l: Limit = Limit(9)): Int = l.n; g() } // gives 9
  def run12 = { def g(using d: Dog, l: Limit = Limit(9)): Int = l.n; g(using Dog()) } // gives 9
  def run13 = { def g(implicit d: Dog, l: Limit = Limit(9)): Int = l.n; g(Dog()) } // gives 9
  def run14 = { def g(n: => Int): Int = { given Limit = Limit(2); n }; g(limit) } // gives 1
  def run15 = { inline def g: Int = limit; { given Limit = Limit(2); g } } // gives 1
  def run16 = { case class K(a: Int)(using val l: Limit); val k = K(1)(using Limit(4)); k.copy(2).l.n } // gives 1
  def run17 = { case class K(a: Int)(implicit val l: Limit); val k = K(1)(Limit(4)); k.copy().l.n } // gives 1
  def run18 = (for (n <- List(1); given Limit = Limit(6)) yield limit).head // gives 6; refused: given patterns are not supported
  def run19 = List(Limit(7)).map { implicit l => limit }.head // gives 7
}
