package shapes

import stainless.lang.*
import stainless.annotation.*
import stainless.collection.{List as Sequence, *}

enum Color:
  case Red, Green
  case Mix(a: Color, b: Color)

  def isPure: Boolean = this match
    case Red | Green => true
    case Mix(_, _)   => false

enum Chain[+T]:
  case End
  case Link(head: T, tail: Chain[T])

  def size: BigInt = this match
    case End           => 0
    case Link(_, tail) => tail.size + 1

object Chain:
  def one[T](t: T): Chain[T] = Link(t, End)

type Palette = Sequence[Color]
val limit: BigInt = 10

def repaint(times: Int): Color =
  var color = Color.Red
  var i = 0
  while i < times do
    color = Color.Mix(color, Color.Green)
    i += 1
  color

def exact: Color.Mix = Color.Mix(Color.Red, Color.Red)
def field = Color.Mix(Color.Red, Color.Green).a
def untupled(xs: Sequence[(Int, Int)]) = xs.map((a, b) => a + b)
def folded(xs: Sequence[Color]) = xs.foldLeft(Color.Red)((a, b) => Color.Mix(a, b))

extension (n: BigInt)
  def squared: BigInt = n * n
  def fourth: BigInt = squared.squared
  infix def divides(m: BigInt): Boolean = n != 0 && m % n == 0

extension [T](xs: Sequence[T])
  def second(using default: T): T = if xs.size > 1 then xs(1) else default
  def pairWith[U](u: U): Sequence[(T, U)] = xs.map((_, u))

extension [T](head: T) def +::(tail: Chain[T]): Chain[T] = Chain.Link(head, tail)

def usesExtensions(n: BigInt, xs: Sequence[Int]) =
  given Int = 7
  (n divides n.fourth) && squared(n) > 0 && xs.second == xs.second(using 1) &&
    xs.pairWith[Boolean](true).nonEmpty && (1 +:: Chain.one(2)).size == 2

trait Monoid[A]:
  def empty: A
  extension (a: A) def combine(b: A): A
  @law def leftIdentity(a: A): Boolean = empty.combine(a) == a

object Monoid:
  def apply[A](using m: Monoid[A]): Monoid[A] = m

  given sum: Monoid[BigInt] with
    def empty = 0
    extension (a: BigInt) def combine(b: BigInt) = a + b

  given [A, B](using ma: Monoid[A], mb: Monoid[B]): Monoid[(A, B)] with
    def empty = (ma.empty, mb.empty)
    extension (p: (A, B)) def combine(q: (A, B)) = (p._1.combine(q._1), p._2.combine(q._2))

def total[A: Monoid](xs: Sequence[A]): A = xs.foldLeft(Monoid[A].empty)(_.combine(_))
def totals(xs: Sequence[(BigInt, (BigInt, BigInt))]) = total(xs)._2._1 + summon[Monoid[BigInt]].empty

class Point(val x: Int, val y: Int = 0)
def universalApply = Point(1).x + new Point(y = 1, x = 2).y

val product: Monoid[BigInt] = new Monoid:
  def empty = 1
  extension (a: BigInt) def combine(b: BigInt) = a * b

def lemma(n: BigInt): Unit = {
  require(n > 0)
  require(n < limit)
  decreases(n, limit - n)
  if n > 1 then lemma(n - 1)
}.ensuring(_ => BigInt(n.toInt) == n)
