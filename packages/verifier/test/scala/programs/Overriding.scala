import stainless.annotation._
import stainless.lang._

object Overriding {
  sealed abstract class Source {
    def take(n: BigInt): BigInt = { require(n > 0); ??? : BigInt }.ensuring(_ >= 0) // postcondition
  }
  case class Fair() extends Source { override def take(n: BigInt): BigInt = 10 / n }
  case class Debt() extends Source { override def take(n: BigInt): BigInt = -n }

  sealed abstract class Gate { def open(n: BigInt): BigInt = n }
  case class Wide() extends Gate
  case class Narrow() extends Gate {
    override def open(n: BigInt): BigInt = { require(n > 0); n } // precondition
  }

  sealed abstract class Partial { def at(n: BigInt): BigInt }
  case class Total() extends Partial { def at(n: BigInt): BigInt = n }
  case class Inverse() extends Partial { def at(n: BigInt): BigInt = { require(n != 0); 1 / n } }

  def atOne(partial: Partial): BigInt = partial.at(1)
  def atZero(partial: Partial): BigInt = partial.at(0) // precondition

  trait Open { def size: BigInt = 1 }
  case class Only() extends Open

  def knownSize: Boolean = (Only().size == 1).holds
  def anySize(open: Open): Boolean = (open.size == 1).holds // postcondition
  def onlyOne(open: Open): BigInt = open match { case Only() => 0 } // match exhaustiveness

  case class Ratio(n: BigInt) {
    val inverse: BigInt = 100 / n // division by zero
    assert(n != 7) // body assertion
  }

  case class Share(percent: BigInt = 101) { require(percent <= 100) } // class invariant
}
