import leon.annotation._
import leon.collection._
import leon.lang._
import leon.lang.synthesis.choose

object Values {
  def sets(a: Set[BigInt], x: BigInt): Boolean = {
    require(!a.contains(x))
    (a + x).size == a.size + 1 && (a + x) -- Set(x) == a
  }.holds

  def maps(m: Map[BigInt, Boolean], k: BigInt): Boolean =
    (m.updated(k, true)(k) && !Map.empty[BigInt, Unit].contains(k)).holds

  def bags(b: Bag[BigInt], x: BigInt): Boolean = ((b + x)(x) == b(x) + 1).holds

  def arrays(a: Array[Int], i: Int): Int = {
    require(0 <= i && i < a.length)
    a.updated(i, 7)(i)
  } ensuring (_ == 7)

  def strings(s: String): Boolean = ((s + "it's \"é\"") + "plain" != s).holds

  def reals(x: Real): Boolean = (x / Real(2) + x * Real(1, 2) == x).holds

  def words(x: Int, b: Byte): Boolean = ((x << 32) == x && (x ^ x) == 0 && b.toInt < 128).holds

  def tuples(t: (BigInt, (Boolean, Unit), BigInt)): Boolean = ((t._1, t._2, t._3) == t).holds

  def literals(n: BigInt, flag: Boolean, o: Option[BigInt]): BigInt = ((o, flag) match {
    case (whole @ Some(x), true) if x > n => whole.get - n
    case (Some(_), _) if n == 0           => BigInt(2)
    case (_, false)                       => BigInt(3)
    case _                                => BigInt(4)
  }) ensuring (_ > 0)

  def constants: Boolean = (BigInt(0) < BigInt(1) && Nil[Int]() == Nil[Int]()).holds

  def delayed(f: () => BigInt): Boolean = ((() => f())() == f()).holds

  def above(n: BigInt): BigInt = choose((x: BigInt) => x > n) ensuring (_ >= n + 1)

  @extern
  def unknown[A](x: A): BigInt = (??? : BigInt) ensuring (_ > 0)

  def trusting(x: Boolean): Boolean = (unknown(x) + unknown(BigInt(1)) > 1).holds

  case class Span(from: BigInt, to: BigInt) {
    require(from <= to)
  }

  def width(s: Span): BigInt = (s.to - s.from) ensuring (_ >= 0)
}
