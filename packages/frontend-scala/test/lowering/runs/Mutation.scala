import stainless.collection._
import stainless.lang._

object Mutation {
  def checkOrderOfOperands: Boolean = {
    var x = 5
    val triple = (x, { x += 1; x }, { x *= 2; x })
    val sum = x + { x = 0; x } + x
    triple == (5, 6, 12) && sum == 12
  }

  case class Pair(a: Int, b: Int)

  def checkCopyRunsItsReceiver: Boolean = {
    var x = 0
    def next(): Int = { x += 1; x }
    val whole = Pair(next(), next()).copy(next(), next())
    val named = Pair(next(), 0).copy(b = next(), a = 0)
    whole == Pair(3, 4) && named == Pair(0, 6)
  }

  def checkShortCircuits: Boolean = {
    var count = 0
    val a = false && { count += 1; true }
    val b = false || { count += 10; false } || { count += 100; true } || { count += 1000; true }
    val c = { count += 2; false } & { count *= 2; true }
    !a && b && !c && count == 224
  }

  def indexOf(rows: Array[Array[Int]], wanted: Int): (Int, Int) = {
    var i = 0
    while (i < rows.length) {
      var j = 0
      while (j < rows(i).length) {
        if (rows(i)(j) == wanted) return (i, j)
        j += 1
      }
      i += 1
    }
    (-1, -1)
  }

  def checkReturnFromLoops: Boolean = {
    val rows = Array(Array(1, 2), Array(3, 4))
    indexOf(rows, 3) == (1, 0) && indexOf(rows, 9) == (-1, -1)
  }

  def sign(n: Int, option: Option[Int]): Int = {
    var result = 0
    val other = option match {
      case Some(m) if m > 0 => result += 1; m
      case Some(m)          => if (m == 0) return 100; result -= 1; m
      case None()           => return 200
    }
    if (n < 0) return -result
    result + other
  }

  def checkReturnFromBranches: Boolean =
    sign(1, Some(5)) == 6 && sign(1, Some(0)) == 100 && sign(1, None()) == 200 &&
      sign(-1, Some(-5)) == 1

  def checkInnerFunctions: Boolean = {
    var total = BigInt(0)
    var step = BigInt(1)
    def add(): BigInt = { total += step; total }
    def addTwice(): Unit = { add(); step += 1; add() }
    def current: BigInt = total
    addTwice()
    step = 10
    val seen = List(add(), current, add())
    seen == List[BigInt](13, 13, 23) && seen.map(_ + total).head == 36
  }

  def reverse(a: Array[Int]): Unit = {
    var i = 0
    while (i < a.length / 2) {
      val held = a(i)
      a(i) = a(a.length - 1 - i)
      a(a.length - 1 - i) = held
      i += 1
    }
  }

  case class Buffer(items: Array[Int], used: Int)

  def checkArrays: Boolean = {
    val grid = Array.fill(2)(Array.fill(3)(0))
    var i = 0
    grid({ i += 1; i })({ i += 1; i }) = { i += 1; i }
    reverse(grid(1))
    val buffer = Buffer(Array(1, 2), 2)
    val before = buffer.items.clone()
    reverse(buffer.items)
    grid(1)(0) == 3 && grid(0)(2) == 0 && buffer.items(0) == 2 && before(0) == 1
  }

  def checkBuffersChangePlaces: Boolean = {
    var current = Array(1)
    var round = 0
    while (round < 3) {
      val next = Array(0)
      next(0) = current(0) * 2
      current = next
      round += 1
    }
    current(0) == 8
  }

  def checkEffectInCondition: Boolean = {
    var i = 0
    var rounds = 0
    while ({ i += 2; i < 7 }) rounds += 1
    def next(): Int = { i += 1; i }
    (while (next() < 11) rounds += 10).invariant(rounds > 0)
    i == 11 && rounds == 23
  }
}
