// The last parent wins, and neither side of the diamond calls the other.
object DiamondBothWays {
  sealed trait Top { def rank: Int = 1 }
  sealed trait Left extends Top { override def rank = 2 }
  sealed trait Right extends Top { override def rank = 3 }
  case class LeftRight() extends Left with Right
  case class RightLeft() extends Right with Left
  def check: Unit = assert((LeftRight(): Left).rank == 3 && (RightLeft(): Right).rank == 2)
}
