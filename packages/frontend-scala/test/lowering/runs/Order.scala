object Order {
  inline def twice(inline x: Int, extra: Int = 0): Int = x + x + extra
  inline def after(first: Int, inline x: Int): Int = x + x + first
  inline def once(inline x: Int)(y: Int): Int = x + y
  inline def doubled(inline x: Int)(y: Int = x + x): Int = y

  case class Tally(n: Int) {
    inline def +:(inline x: Int): Int = x + x + n
  }

  def checkBesideDefault: Boolean = { var n = 0; val r = twice({ n += 1; n }); r == 3 && n == 2 }
  def checkNamed: Boolean = { var n = 0; val r = after(x = { n += 1; n }, first = n); r == 3 }
  def checkLeftOperand: Boolean = { var n = 0; val r = { n += 1; n } +: Tally(n); r == 3 }
  def checkInDefault: Boolean = { var n = 0; val r = doubled({ n += 1; n })(); r == 2 && n == 1 }

  def checkGiven: Boolean = {
    var n = 0
    inline given next: Int = n + 1
    val first = summon[Int]
    n = 5
    val second = summon[Int]
    first == 1 && second == 6
  }

  def checkFirstUse: Boolean = {
    var n = 0
    lazy val x = n + 1
    n = 1
    val first = x
    n = 5
    val second = x
    first == 2 && second == 2
  }

  def checkInLoop: Boolean = {
    var i, sum = 0
    lazy val x = i * 10
    while (i < 3) { i += 1; sum += x }
    sum == 30
  }

  def checkLocalObject: Boolean = {
    object Pair { val first: Int = 1; val second: Int = this.first + first; def sum: Int = Pair.second + 1 }
    Pair.sum == 3
  }

  case class Cells(all: Array[Int])

  def checkRowOnce: Boolean = {
    val rows = Array(Array(0), Array(0), Array(0))
    var i = 0
    rows({ i += 1; i })(0) += 7
    i == 1 && rows(1)(0) == 7 && rows(2)(0) == 0
  }

  def checkArrayOnce: Boolean = {
    var count = 0
    def fresh(): Array[Int] = { count += 1; Array(0) }
    fresh()(0) += 1
    count == 1
  }

  def checkIndexesInOrder: Boolean = {
    var rows = Array(Array(0, 0), Array(0, 0))
    var i = -1
    def next(): Int = { i += 1; i }
    rows(next())(next()) += 3
    rows(0)(1) == 3 && rows(1)(0) == 0
  }

  def checkInField: Boolean = {
    val pair = (Cells(Array(1)), 0)
    pair._1.all(0) *= 5
    pair._1.all(0) == 5
  }

  object Outer { object Inner { def one: Int = 1 } }
  case class Cell(n: Int)
  object Cell

  def checkQualifiers: Boolean = {
    var n = 0
    val one = { n += 1; Outer }.Inner.one
    val cell = ({ n *= 5; Cell })(n)
    one == 1 && cell.n == 5
  }

  def set(a: Array[Int]): Int = { require(a.length > 0); a(0) = 1; 0 }

  def afterUpdate: Int = { val a = Array(0); set(a).ensuring(_ => a(0) == 1) }

  def checkEnsuringSeesUpdate: Boolean = afterUpdate == 0
}
