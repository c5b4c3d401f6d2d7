// Where Scala 2 differs. This table is read, and compiled, as Scala 2.
package scala2


sealed trait Animal { def n: Int }
case class Dog(n: Int) extends Animal
case class Cat(n: Int) extends Animal
case class Rank[-A](n: Int)
case class Limit(n: Int)
case class Metres(n: Int)

object Implicits {
  implicit val dog: Dog = Dog(1)
  implicit val general: Rank[Animal] = Rank(1)
  implicit val special: Rank[Dog] = Rank(2)
  case class Key(n: Int)
  object Key { implicit val usual: Key = Key(1) }
  implicit def raised(): Key = Key(2)
  def inner(implicit a: Animal): Int = implicitly[Animal].n
  def limit(implicit l: Limit = Limit(0)): Int = l.n
  implicit val outer: Limit = Limit(1)
  def run1 = inner(Cat(2)) // gives 1
  def run2 = implicitly[Rank[Dog]].n // gives 1
  def run3 = implicitly[Key].n // gives 1
  def run4 = { val raised = 0; implicitly[Key].n } // gives 1
  def run5 = { val outer = 0; limit } // gives 0
  def run6 = { implicit val outer: Limit = Limit(2); limit } // gives 2
  def run7 = { implicit val dog: Animal = Cat(3); implicitly[Animal].n } // gives 3
}

object Conversions {
  implicit def fromDog(d: Dog): Metres = Metres(1)
  case class Feet(count: Int)
  object Feet { implicit def toMetres(f: Feet): Metres = Metres(2) }
  implicit val fromFeet: Feet => Metres = f => Metres(3)
  implicit class OnDog(d: Dog) { def kind: Int = 1 }
  def run1 = { implicit def near(a: Animal): Metres = Metres(4); (Dog(0): Metres).n } // gives 1
  def run2 = (Feet(0): Metres).n // gives 3
  def run3 = Feet(0).n // gives 3
  def run4 = { val fromFeet = 0; (Feet(0): Metres).n } // gives 3
  def run5 = { implicit class OnAnimal(a: Animal) { def kind: Int = 2 }; Dog(0).kind } // gives 1
}

object Numbers {
  def yes: Boolean = true
  val int = 98
  def kind(n: Int): Int = 1
  def kind(n: Long): Int = 2
  def kind(n: Char): Int = 3
  def first[T](a: T, b: T): T = a
  def second[T](a: T, b: T): T = b
  def curried[T](a: T)(b: T): T = b
  def same[T](a: T, b: T): Boolean = a.equals(b)
  def all[T](ts: T*): T = ts.head
  def run1 = (0xFFFFFFFF: Long) // gives -1
  def run2 = { val v = if (yes) 'a' else 98; "" + v } // gives 97
  def run3 = "" + (if (yes) 'a' else 98) // gives a
  def run4 = "" + (if (yes) 'a' else int) // gives a
  def run5 = kind(if (yes) int else 2L) // gives 2
  def run6 = kind(if (yes) 'a' else 98) // gives 1
  def run7 = { val v = all('a', 98); "" + v } // gives 97
  def run8 = { val v = second(1, 'a'); "" + v } // gives 97
  def run9 = { val v = curried(1)('a'); "" + v } // gives 97
  def run10 = same(1L, 1) // gives true
  def run11 = { val v = if (yes) int else 2L; v.equals(98L) } // gives true
  def run12 = { val (a, b): (Long, BigInt) = (1, 2); b + a } // gives 3; refused: conversions of a computed number to BigInt are not supported
}

object Overrides {
  sealed trait Keeper { def animal: Animal }
  case class Owner() extends Keeper { def animal = Dog(0) }
  def kind(a: Animal): Int = 1
  def kind(a: Dog): Int = 2
  def size(a: Animal): Int = a.n
  def run1 = kind(Owner().animal) // gives 2; refused: the overload of kind depends on an inferred type
  def run2 = size(Owner().animal) // gives 0
  def run3 = Dog(0) match { case a: Animal => kind(a) } // gives 2
}
