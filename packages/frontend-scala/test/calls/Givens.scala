// The search for implicit arguments.
package givens

import stainless.annotation.*
import stainless.lang.*

sealed trait Animal { def n: Int }
case class Dog(n: Int) extends Animal
case class Cat(n: Int) extends Animal
case class Rank[-A](n: Int)
case class Tag[A](n: Int)
case class Source[+A](n: Int)
case class Limit(n: Int)
case class Box[T](value: T)
def limit(using l: Limit): Int = l.n
def tagOf[T](value: T)(using t: Tag[T]): Int = t.n
def rankOf[T](value: T)(using r: Rank[T]): Int = r.n

object Contravariant {
  given general: Rank[Animal] = Rank(1)
  given special: Rank[Dog] = Rank(2)
  def run1 = summon[Rank[Dog]].n // gives 2
  def run2 = summon[Rank[Cat]].n // gives 1
  def run3 = rankOf(Dog(0)) // gives 2
  def run4 = rankOf(Dog(0): Animal) // gives 1
}

object ContravariantImplicits {
  implicit val general: Rank[Animal] = Rank(1)
  implicit val special: Rank[Dog] = Rank(2)
  implicit val wide: Animal => Int = _ => 1
  implicit val narrow: Dog => Int = _ => 2
  def run1 = implicitly[Rank[Dog]].n // gives 2
  def run2 = implicitly[Dog => Int].apply(Dog(0)) // gives 2
}

object Covariant {
  given general: Source[Animal] = Source(1)
  given special: Source[Dog] = Source(2)
  def any[T](using s: Source[T]): Int = s.n
  def run1 = summon[Source[Animal]].n // gives 2
  def run2 = any // gives 2
}

object Generic {
  given any[T]: Tag[T] = Tag(1)
  given int: Tag[Int] = Tag(2)
  given boxes[T](using t: Tag[T]): Tag[Box[T]] = Tag(10 + t.n)
  given animals[T <: Animal]: Tag[T] = Tag(3)
  def both[T](a: T, b: T)(using t: Tag[T]): Int = t.n
  def make[T](using t: Tag[T]): Box[Int] = Box(t.n)
  def yes: Boolean = true
  def run1 = tagOf(1) // gives 2
  def run2 = tagOf(1L) // gives 1
  def run3 = tagOf(Box(1)) // gives 12
  def run4 = tagOf(Box(Box("a"))) // gives 21
  def run5 = tagOf(Dog(0)) // gives 3
  def run6 = tagOf(Box(Dog(0))) // gives 13
  def run7 = both(1, 1L) // gives 1; refused: the type `Any` is not supported
  def run8 = both(1L, 1) // gives 1; refused: the implicit Tag[Long] depends on an inferred type
  def run9 = both(Dog(0), Cat(0)) // gives 3
  def run10 = tagOf(if (yes) 1 else 2L) // gives 1
  def run11 = { def g[T](t: T): Int = tagOf(t); g(1) } // gives 1
  def run12 = { def g[T: Tag](t: T): Int = tagOf(t); g(1) } // gives 2
}

object Joins {
  given any[T]: Tag[T] = Tag(1)
  given animal: Tag[Animal] = Tag(2)
  given dog: Tag[Dog] = Tag(3)
  given long: Tag[Long] = Tag(4)
  given option: Tag[scala.Option[Int]] = Tag(5)
  enum Token { case End; case Number(n: Int) }
  given token: Tag[Token] = Tag(6)
  def both[T](a: T, b: T)(using t: Tag[T]): Int = t.n
  def curried[T](a: T)(b: T)(using t: Tag[T]): Int = t.n
  def inBox[T](a: Box[T])(using t: Tag[T]): Int = t.n
  def result[T](f: Int => T)(using t: Tag[T]): Int = t.n
  def keep[T](a: T)(using t: Tag[T]): (T, Int) = (a, t.n)
  def yes: Boolean = true
  val int = 1
  def run1 = tagOf(Dog(0)) // gives 3
  def run2 = tagOf(Cat(0)) // gives 1
  def run3 = both(Dog(0), Cat(0)) // gives 2
  def run4 = curried(Dog(0))(Cat(0)) // gives 2
  def run5 = tagOf(if (yes) Dog(0) else Cat(0)) // gives 2
  def run6 = { val a = if (yes) Dog(0) else Cat(0); tagOf(a) } // gives 2
  def run7 = tagOf(if (yes) int else 2L) // gives 1; refused: the implicit Tag[Long] depends on an inferred type
  def run8 = both(2L, int) // gives 1; refused: the type `Any` is not supported
  def run9 = both(2L, 1) // gives 1; refused: the implicit Tag[Long] depends on an inferred type
  def run10 = tagOf(scala.Some(1)) // gives 1
  def run11 = tagOf(scala.Option(1)) // gives 5; refused: Scala's and Java's own libraries (scala.Option) are not supported
  def run12 = tagOf(if (yes) scala.Some(1) else scala.None) // gives 5
  def run13 = tagOf(Token.End) // gives 6
  def run14 = tagOf(Token.Number(1)) // gives 6
  def run15 = tagOf(new Token.Number(1)) // gives 1
  def run16 = inBox(Box(Dog(0))) // gives 3
  def run17 = result(_ => Dog(0)) // gives 3
  def run18 = { val p: (Animal, Int) = keep(Dog(0)); p._2 } // gives 3
  def run19 = { val p: (Long, Int) = keep(1); p._2 } // gives 4
}

object Bounds {
  sealed trait General { given other[T]: Mark[T] = Mark(0) }
  case class Mark[T](n: Int)
  object Mark extends General { given reference[T <: AnyRef]: Mark[T] = Mark(1) }
  sealed trait Rest { given other[T]: Kind[T] = Kind(0) }
  case class Kind[T](n: Int)
  object Kind extends Rest { given value[T <: AnyVal]: Kind[T] = Kind(1); given product[T <: Product]: Kind[T] = Kind(2) }
  def run1 = summon[Mark[Int]].n // gives 0
  def run2 = summon[Mark[BigInt]].n // gives 1
  def run3 = summon[Mark[Unit]].n // gives 0
  def run4 = summon[Mark[(Int, Int)]].n // gives 1
  def run5 = summon[Mark[Int => Int]].n // gives 1
  def run6 = { def g[T]: Int = summon[Mark[T]].n; g[String] } // gives 0
  def run7 = summon[Kind[Char]].n // gives 1
  def run8 = summon[Kind[Dog]].n // gives 2
  def run9 = summon[Kind[Animal]].n // gives 0
  def run10 = summon[Kind[String]].n // gives 0
  def run11 = summon[Kind[(Int, Int)]].n // gives 2
}

object Nesting {
  given outer: Limit = Limit(1)
  object Others { given other: Limit = Limit(2); implicit val dog: Dog = Dog(2); implicit val animal: Animal = Cat(3) }
  object Old { implicit val old: Limit = Limit(4) }
  def withParameter(using own: Limit): Int = limit
  def besideDog(implicit own: Dog): Int = { import Others.animal; implicitly[Animal].n }
  def besideAnimal(implicit own: Animal): Int = { import Others.dog; implicitly[Animal].n }
  def run1 = limit // gives 1
  def run2 = withParameter(using Limit(5)) // gives 5
  def run3 = { given inner: Limit = Limit(3); limit } // gives 3
  def run4 = { import Others.given; limit } // gives 2
  def run5 = { import Others.*; limit } // gives 1
  def run6 = { import Old.*; limit } // gives 4
  def run7 = { import Old.given; limit } // gives 4
  def run8 = { import Others.other; limit } // gives 2
  def run9 = { val outer = 7; limit } // gives 1
  def run10 = { given Dog = Dog(1); { given Animal = Cat(2); summon[Animal].n } } // gives 2
  def run11 = besideDog(Dog(1)) // gives 1
  def run12 = besideAnimal(Cat(1)) // gives 2
  def run13 = { val f = (n: Int) => { import Old.*; limit }; f(0) } // gives 4
  def run14 = { def a = limit; given late: Limit = Limit(9); a } // gives 9
  def run15 = { implicit val outer: Dog = Dog(0); limit } // gives 1
  def run16 = { val f: Limit => Int = { implicit l => limit }; f(Limit(8)) } // gives 8
  def run17 = Limit(6) match { case given Limit => limit } // gives 6; refused: given patterns are not supported
}

object Parentheses {
  case class Cap(n: Int)
  object Cap { implicit val usual: Cap = Cap(1) }
  implicit def raised(): Cap = Cap(2)
  def run1 = implicitly[Cap].n // gives 1
  def run2 = implicitly[() => Cap].apply().n // gives 2
}

object AsFunctions {
  implicit def cook(d: Dog): Cat = Cat(d.n + 1)
  def serve(implicit f: Dog => Cat = (d: Dog) => Cat(0)): Int = f(Dog(1)).n
  def keep(implicit f: Dog => Animal = (d: Dog) => Cat(0)): Int = f(Dog(1)).n
  def same(implicit f: Int => Int = (n: Int) => 0): Int = f(7)
  def wide(implicit f: Int => Long = (n: Int) => 0L): Long = f(7)
  def big(implicit f: Int => BigInt = (n: Int) => BigInt(0)): BigInt = f(7)
  def none(implicit f: Cat => Dog = (c: Cat) => Dog(0)): Int = f(Cat(7)).n
  def run1 = serve // gives 2
  def run2 = keep // gives 2
  def run3 = same // gives 7
  def run4 = wide // gives 7
  def run5 = big // gives 7
  def run6 = none // gives 0
}

object FunctionsAsViews {
  implicit val cook: Dog => Cat = d => Cat(1)
  case class Raw(n: Int)
  object Raw { implicit def toCat(r: Raw): Cat = Cat(2) }
  implicit val fromRaw: Raw => Cat = r => Cat(3)
  def run1 = (Raw(0): Cat).n // gives 2
}

object Defaults {
  def orElse(using l: Limit = Limit(0)): Int = l.n
  def tag[T](using t: Tag[T] = Tag[T](0)): Int = t.n
  given needy(using Dog): Tag[Int] = Tag(1)
  def run1 = orElse // gives 0
  def run2 = { given Limit = Limit(1); orElse } // gives 1
  def run3 = tag[Int] // gives 0
  def run4 = { given Dog = Dog(0); tag[Int] } // gives 1
}

object Recursion {
  case class Depth[T](n: Int)
  sealed trait Fallback { implicit def any[T]: Depth[T] = Depth(0) }
  object Depth extends Fallback {
    implicit def swapped[A, B](implicit d: Depth[(B, A)]): Depth[(A, B)] = Depth(d.n + 1)
    implicit def rotated[A, B, C](implicit d: Depth[(B, C, A)]): Depth[(A, B, C)] = Depth(d.n + 1)
    implicit def unboxed[A](implicit d: Depth[A]): Depth[Box[A]] = Depth(d.n + 1)
    implicit def grown[A](implicit d: Depth[Tag[Tag[A]]]): Depth[Tag[A]] = Depth(d.n + 1)
    implicit def ranked[A](implicit d: Depth[Source[Box[A]]]): Depth[Source[A]] = Depth(d.n + 1)
  }
  def run1 = implicitly[Depth[(Int, Boolean)]].n // gives 2
  def run2 = implicitly[Depth[(Int, Int)]].n // gives 1
  def run3 = implicitly[Depth[(Int, Boolean, Char)]].n // gives 3
  def run4 = implicitly[Depth[Box[Box[Box[Int]]]]].n // gives 3
  def run5 = implicitly[Depth[Tag[Int]]].n // gives 1
  def run6 = implicitly[Depth[Source[Int]]].n // gives 2
  def run7 = implicitly[Depth[(Box[Int], Box[Box[Int]])]].n // gives 2
}

object Companions {
  case class Key[T](n: Int)
  object Key { given any[T]: Key[T] = Key(1) }
  case class Own()
  object Own { given Key[Own] = Key(2) }
  sealed trait Parent
  object Parent { given child[T <: Parent]: Key[T] = Key(3) }
  case class Child() extends Parent
  object Outer { case class Inner(); given Key[Inner] = Key(4); type Alias = Dog; given Key[Dog] = Key(5) }
  case class Secret()
  object Secret { private given Key[Secret] = Key(6) }
  case class Skipped()
  object Skipped { @ignore given Key[Skipped] = Key(7) }
  def run1 = summon[Key[Own]].n // gives 2
  def run2 = summon[Key[Child]].n // gives 3
  def run3 = summon[Key[Outer.Inner]].n // gives 4
  def run4 = summon[Key[Outer.Alias]].n // gives 1
  def run5 = summon[Key[Secret]].n // gives 1
  def run6 = summon[Key[Skipped]].n // gives 7; refused: the implicit Key[Skipped] may come from given_Key_Skipped
  def run7 = { given local[T]: Key[T] = Key(8); summon[Key[Own]].n } // gives 8
}

object Priorities {
  case class Key(n: Int)
  sealed trait Low { implicit def low: Key = Key(1); implicit def dog: Dog = Dog(1) }
  object High extends Low { implicit def high: Key = Key(2); implicit def animal: Animal = Cat(2) }
  object Needs { given plain: Key = Key(1); given needy(using Limit): Key = Key(2); given Limit = Limit(0) }
  object Both { given onAnimal(using Animal): Key = Key(1); given onDog(using Dog): Key = Key(2); given Dog = Dog(0) }
  trait Shape { def sides: Int }
  object Shapes { given square: Shape with { def sides = 4 }; given any: Shape = new Shape { def sides = 0 } }
  def run1 = { import High.*; implicitly[Key].n } // gives 2
  def run2 = { import Needs.given; summon[Key].n } // gives 1
  def run3 = { import Both.given; summon[Key].n } // gives 2
}

object Inherited {
  given outer: Limit = Limit(1)
  sealed trait Base { implicit def inherited: Limit = Limit(2) }
  case class Derived() extends Base { def get: Int = limit }
  case class Holder()(using l: Limit) { def get: Int = limit }
  case class Overriding() extends Base { override def inherited: Limit = Limit(3); def get: Int = limit }
  def later(a: Int = limit)(using Limit): Int = a
  def earlier(using Limit)(a: Int = limit): Int = a
  def run1 = Derived().get // gives 2
  def run2 = Holder()(using Limit(4)).get // gives 4
  def run3 = Overriding().get // gives 1
  def run4 = later()(using Limit(5)) // gives 1
  def run5 = earlier(using Limit(5))() // gives 5
  def run6 = { val f = () => limit; { given Limit = Limit(6); f() } } // gives 1
}
