import leon.lang._

object ClosedHierarchies {
  abstract class Base {
    def next(n: BigInt): BigInt = { require(n > 0); n + 1 } ensuring (_ > 1)
  }
  case class Plain() extends Base
  case class Fixed(value: BigInt) extends Base { override def next(n: BigInt): BigInt = value }

  def exhaustive(base: Base): BigInt = base match {
    case Plain()  => 0
    case Fixed(_) => base.next(0)
  }

  def inherited: Boolean = (Plain().next(5) > 1).holds
  def overridden(base: Base): Boolean = (base.next(5) > 1).holds // postcondition
  def unguarded(base: Base): BigInt = base.next(0) // precondition
}
