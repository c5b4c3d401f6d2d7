import stainless.lang._

object Loops {
  def count(n: BigInt): BigInt = {
    require(n >= 0)
    var i = BigInt(0)
    (while (i < n) i += 1).invariant(i <= n)
    i
  }.ensuring(_ == n)

  def failsOnEntry(n: BigInt): Unit = {
    var i = BigInt(0)
    (while (i < n) i += 1).invariant(i > 0) // precondition
  }

  def neverEntered(n: BigInt): Unit = {
    var i = BigInt(0)
    (while (i < n) i += 1).invariant(i <= n)
  }

  def effectInCondition(): Int = {
    var i = 0
    (while ({ i += 2; i <= 10 }) i -= 1).invariant(i >= 0)
    i
  }.ensuring(_ == 11)

  def reportedOnce(n: BigInt): BigInt = {
    val step = 1 / n // division by zero
    var i = BigInt(0)
    while (i < 3) i += step
    i
  }

  def notKept(n: BigInt): Unit = {
    require(n >= 0)
    var i = BigInt(0)
    (while (i < n) i += 2).invariant(i <= n) // precondition
  }

  def find(a: Array[Int], wanted: Int): Int = {
    var i = 0
    (while (i < a.length) {
      if (a(i) == wanted) return i
      i += 1
    }).invariant(i >= 0)
    -1
  }.ensuring(r => r == -1 || (0 <= r && r < a.length && a(r) == wanted))

  def ones(n: Int): Array[Int] = {
    require(n >= 0)
    val a = Array.fill(n)(0)
    var i = 0
    (while (i < n) { a(i) = 1; i += 1 }).invariant(i >= 0)
    a
  }.ensuring(_.length == n)

  def pastTheEnd(a: Array[Int]): Unit = a(a.length) = 0 // array usage

  def increments(a: Array[BigInt]): Unit = {
    require(a.length > 0)
    a(0) += 1
  }.ensuring(_ => a(0) == old(a)(0) + 1)

  def readsWhatItDoesNotChange(): BigInt = {
    var divisor = BigInt(0)
    divisor = 2
    var i = BigInt(0)
    while (i < 3) i += 4 / divisor
    i
  }
}
