import stainless.lang._

object Aliases {
  def secondName(): Int = {
    val a = Array(1)
    val b = a
    a(0) = 2
    b(0)
  }

  def throughBranch(left: Boolean): Int = {
    val a = Array(1)
    val b = Array(1)
    (if (left) a else b)(0) = 2
    a(0)
  }

  def same[A](a: A): A = a

  def throughGenericCall(): Int = {
    val a = Array(1)
    val b = same(a)
    a(0) = 2
    b(0)
  }

  def first(a: Array[Int], n: Int): Array[Int] = if (n > 0) first(a, n - 1) else a

  def throughCall(): Int = {
    val a = Array(1)
    val b = first(a, 3)
    b(0) = 2
    a(0)
  }

  def rowTwice(): Int = {
    val row = Array(1)
    val grid = Array(row, row)
    grid(0)(0) = 2
    grid(1)(0)
  }

  def filledWithOneRow(): Int = {
    val row = Array(1)
    val grid = Array.fill(2)(row)
    grid(0)(0) = 2
    grid(1)(0)
  }

  def rowStoredTwice(): Int = {
    val grid = Array(Array(1), Array(1))
    grid(1) = grid(0)
    grid(0)(0) = 2
    grid(1)(0)
  }

  def rowTakenOut(): Int = {
    val grid = Array(Array(1))
    val row = grid(0)
    row(0) = 2
    grid(0)(0)
  }

  def passedTwice(): Int = {
    def copy(from: Array[Int], to: Array[Int]): Int = { to(0) = 2; from(0) }
    val a = Array(1)
    copy(a, a)
  }

  def seenByInnerFunction(): Int = {
    val a = Array(1)
    val b = a
    def peek: Int = b(0)
    a(0) = 2
    peek
  }

  def seenByLambda(): Int = {
    val a = Array(1)
    val peek = () => a(0)
    a(0) = 2
    peek()
  }

  def aliasedInLoop(): Int = {
    val a = Array(1)
    var b = Array(1)
    var i = 0
    while (i < 2) { b(0) = i + 5; b = a; i += 1 }
    a(0)
  }

  def heldByPattern(option: Option[Array[Int]]): Int = option match {
    case Some(a) => a(0) = 2; option.get(0)
    case None()  => 0
  }

  val table = Array(1)

  def global(): Int = { table(0) = 2; table(0) }

  def earlierOperand(): Int = {
    val a = Array(1)
    (a, a(0) = 2)._1(0)
  }

  def givenByFunction(source: () => Array[Int]): Int = {
    val a = source()
    a(0) = 2
    source()(0)
  }

  def variableInLambda(): Int = {
    var x = 1
    val peek = () => x
    x = 2
    peek()
  }

  def variableInLambdaFromInnerFunction(): Int = {
    var x = 1
    def reader: () => Int = () => x
    def change(): Unit = x = 2
    val peek = reader
    change()
    peek()
  }

  def variableByName(): Int = {
    var x = 1
    def twice(value: => Int): Int = { val first = value; x = 2; first + value }
    twice(x)
  }

  case class Summed(items: Array[Int]) { val head: Int = if (items.length > 0) items(0) else 0 }

  def afterValueWasStored(): Int = {
    val summed = Summed(Array(1))
    summed.items(0) = 2
    summed.head
  }

  def aliasWithinLambda(): Int = {
    val a = Array(1)
    val bump = () => { val b = a; b(0) += 1; b(0) }
    bump() - bump()
  }

  def aliasWithinGuard(n: Int): Int = {
    val a = Array(1)
    n match {
      case _ if { val b = a; b(0) = 2; false } => 0
      case _                                   => a(0)
    }
  }

  trait Source[A] { def get[B](b: B): A }
  case class First(items: Array[Int]) extends Source[Int] { def get[B](b: B): Int = items(0) }

  def behindParent(): Int = {
    val a = Array(1)
    val source: Source[Int] = First(a)
    a(0) = 2
    source.get(())
  }
}
