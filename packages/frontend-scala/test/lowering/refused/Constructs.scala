import stainless.collection._
import stainless.lang._

object Constructs {
  def returnFromLambda(xs: List[Int]): Int = { xs.map(x => return x); 0 }

  def anything(flag: Boolean): Any = if (flag) 1 else true

  def misplacedMeasure(n: BigInt): BigInt = if (n > 0) { decreases(n); n } else 0

  object Early {
    val first: Int = twice
    def twice: Int = second * 2
    val second: Int = 1
  }

  sealed abstract class Checked { require(limit > 0); def limit: Int }
  case class Late() extends Checked { val limit: Int = 1 }
}
