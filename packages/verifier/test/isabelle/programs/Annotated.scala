import leon.annotation._
import leon.collection._
import leon.lang._

object Annotated {
  @isabelle.script(
    name = "Doubling",
    source = """
      fun twice :: "'a list ⇒ 'a list" where
        "twice [] = []"
      | "twice (x # xs) = x # x # twice xs"

      lemma length_twice [simp]: "length (twice xs) = 2 * length xs"
        by (induct xs) auto
    """
  )
  @isabelle.function(term = "Doubling.twice")
  def stutter[A](xs: List[A]): List[A] = xs match {
    case Nil()         => Nil()
    case Cons(x, rest) => Cons(x, Cons(x, stutter(rest)))
  }

  def stutterDoubles[A](xs: List[A]): Boolean = (stutter(xs).size == 2 * xs.size).holds

  @isabelle.function(term = "op +")
  def plus(a: BigInt, b: BigInt): BigInt = b + a

  @isabelle.function(term = "%n. n div 2")
  def half(n: BigInt): BigInt = {
    require(n >= 0)
    n / 2
  }

  def total(xs: List[BigInt], acc: BigInt): BigInt = xs match {
    case Nil()         => acc
    case Cons(x, rest) => total(rest, acc + x * x)
  }

  @isabelle.proof(
    method = """(induct "<var xs>" "<var acc>" rule: [[leon_induct total]], auto simp: algebra_simps)""",
    kind = "postcondition"
  )
  def totalShifts(xs: List[BigInt], acc: BigInt, by: BigInt): Boolean =
    (total(xs, acc + by) == total(xs, acc) + by).holds

  @isabelle.lemma(about = "Annotated.total")
  def totalOfAppend(xs: List[BigInt], ys: List[BigInt], acc: BigInt): Boolean =
    (total(xs ++ ys, acc) == total(ys, total(xs, acc))).holds

  @isabelle.fullBody
  def predecessor(n: BigInt): BigInt = {
    require(n > 0)
    n - 1
  } ensuring (_ >= 0)

  @isabelle.noBody
  def hidden(n: BigInt): BigInt = n
}
