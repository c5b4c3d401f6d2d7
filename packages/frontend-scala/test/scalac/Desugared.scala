// What scalac and our typer spell out in different ways. The JVM tests compare the two readings.
package desugared

import stainless.annotation._
import stainless.collection._
import stainless.lang._

object Numbers {
  final val Size = 4
  inline val Twice = Size * 2
  def constants: (Long, Byte, Char, Long) = (Size, Size + 1, 97, Twice << 1)
  def promoted(b: Byte, c: Char, l: Long) = (b + c, -b, ~c, +b, l * b, b << l, l >>> b, c < l, b == l)
  def narrowed(n: Int) = (n.toByte, n.toChar.toLong, 300.toByte, n.asInstanceOf[Long], Int.MaxValue.toLong)
  def big(n: Int, s: Short) = (BigInt(n) + 1, 1 + BigInt("12"), BigInt(s) == 1, BigInt(2).pow(n), -BigInt(1))
  def rich(n: Int, l: Long) = (n.abs, n max 2, l.min(n), math.max(n, 1), Math.abs(l), n.compare(1))
  def mixed(c: Boolean, n: Int, l: Long) = (if (c) n else l) == 1
  def branches(c: Boolean, n: Int): Long = if (c) n else { val m = n; m }
  def logic(a: Boolean, b: Boolean) = (a ^ b, a & b, a | b, a != b, a ==> b, a.equals(b))
}

object Texts {
  def joined(n: Int, s: String, c: Char) = "a" + n + s + c + true + s"\t$n${s}$$" + n.toString
  def parts(s: String) = (s.length, s.size, s.isEmpty, s.nonEmpty, s ++ s, s.concat(s), s.bigLength())
  def messages(n: Int, l: List[Int]): Unit = {
    require(n > 0, s"n is $n" + l)
    assert(n > 0, "plain")
    println(l.toString + n)
    Predef.print(n)
    println()
  }
}

object Patterns {
  object Half { def unapply(n: Int): Option[(Int, Int)] = Some((n / 2, n % 2)) }
  object Even { def unapply(n: Int): Boolean = n % 2 == 0 }
  val Limit = 3
  val (first, second) = (1, 2)
  val Cons(head, _) = List(1): @unchecked

  def extractors(n: Int) = n match {
    case Limit | 4 => 0
    case Even() => 1
    case whole @ Half(a, b) if a > b => whole
    case Half(pair) => pair._1
  }

  def lists(l: List[BigInt]) = l match {
    case BigInt(0) :: _ => 0
    case c: Cons[BigInt] => 1
    case _ => 2
  }

  def values(p: (Int, (Int, Int))) = {
    val (a, (b, _)) = p
    val (c, _) = p
    var (d, e) = (a, b)
    val (_, _) = p
    val _ = c
    d += e
    d
  }

  def loops(l: List[(Int, Int)], o: scala.Option[Int]) =
    (for ((a, b) <- l; c = a + b; if c > 0; (d, _) <- l) yield c + d, for (n <- o if n > 0) yield n)
  def untupled(l: List[(Int, Int)]) = l.map((a, b) => a + b) ++ l.map(_ + _) ++ l.map { case (a, _) => a }
}

object Calls {
  case class Point(x: Int, y: Int = 1 + 1)
  class Plain(val n: Int = 3)
  trait Step { def next(n: Int): Int }
  def sum(ns: Int*): Int = ns.foldLeft(0)(_ + _)
  def curried(a: Int)(b: Int = a, c: => Int = 0) = a + b
  def named(n: Int) = Point(y = n / 2, x = n / 3).copy(y = 1)
  def defaults(n: Int) = (Point(n), new Plain, Plain(), curried(n / 2)(c = n), sum(), sum(1, n))
  def spread(ns: Int*) = sum(ns*)
  def functions(f: Int => Int) = (f andThen f, List(1).map(Point(_)), List(1).map(named), curried(1)(_: Int, 2))
  def step: Step = n => n + 1
  def anonymous(m: Int) = new Step { def next(n: Int) = n + m }
  def right(n: Int) = (n / 2) :: List(n / 3)
  def pairs(n: Int) = (n -> 1, (n, 1).swap, Map(1 -> n)(1), Set(n) + 1, scala.collection.immutable.Set(n)(1), scala.collection.immutable.Map(1 -> n).get(1))
  def local(n: Int): Int = {
    lazy val late = twice(n)
    def twice(m: Int, by: Int = 2) = m * by
    if (n > 0) return late
    identity(locally(n))
  }
  def arrays(n: Int) = {
    val a = Array.fill(3)(n)
    val b = new Array[Int](2)
    var i = 0
    (while (i < a.length) { a(i) += b(0); i += 1 }).invariant(i >= 0)
    (a.size, a.updated(0, 1).length, Array(1, 2).isEmpty, Array.empty[Int].length)
  }
  def generic[T](a: Array[T], t: T) = a.updated(0, t).length
  @extern def outside(n: Int): Int = { require(n > 0); scala.util.Random.nextInt(n) }.ensuring(_ >= 0)
  @extern def throwing: Int = throw Exception("no")
  @ignore def unread = try 1.5 finally ()
}

enum Colour(val code: Int) {
  case Red extends Colour(1)
  case Green extends Colour(2)
  def isRed = this == Red
}

enum Tree[+A] {
  case Leaf
  case Node(left: Tree[A], value: A)
}

object Givens {
  sealed trait Show[T] { def show(t: T): Int }
  given Show[Int] with { def show(t: Int) = t }
  given pair[A: Show](using other: Show[Int]): Show[(A, Int)] with {
    def show(t: (A, Int)) = summon[Show[A]].show(t._1) + other.show(t._2)
  }
  extension [T](t: T)(using s: Show[T]) def shown = s.show(t)
  implicit class Doubling(val n: Int) extends AnyVal { def doubled = n * 2 }
  def uses(c: Colour) = ((1, 2).shown, 1.doubled, c.ordinal, Colour.Red.ordinal, Tree.Node(Tree.Leaf, 1))
}
