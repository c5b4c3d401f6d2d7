object Linearisation {
  sealed trait Top { def rank: Int = 1; def seen: Int = rank }
  sealed trait Left extends Top { override def rank = 2 }
  sealed trait Right extends Top { override def rank = 3 }
  sealed trait Silent extends Top
  sealed abstract class Adding extends Top { override def rank = super.rank + 10 }
  case class LeftRight() extends Left with Right
  case class RightLeft() extends Right with Left
  case class Inherited() extends Left with Silent { override def rank = super.rank + 100 }
  case class Named() extends Adding with Left { override def rank = super[Adding].rank + super.rank }

  def checkLastParentWins: Boolean = (LeftRight(): Left).rank == 3 && (RightLeft(): Right).rank == 2
  def checkInheritedCodeDispatches: Boolean = LeftRight().seen == 3 && RightLeft().seen == 2
  def checkSuperSkipsSilentParent: Boolean = (Inherited(): Top).rank == 102
  def checkNamedSuper: Boolean = (Named(): Top).rank == 13

  sealed trait Sized { def size: Int; def twice: Int = size + size }
  sealed trait ByMethod { def size: Int = 1 }
  sealed abstract class ByField(val size: Int)
  case class Small() extends ByMethod with Sized
  case class Large() extends ByField(4) with Sized

  def checkConcreteBeforeAbstract: Boolean = Small().size == 1 && (Small(): Sized).twice == 2
  def checkFieldBeforeAbstract: Boolean = Large().size == 4 && (Large(): Sized).twice == 8

  sealed trait Echo[A] { def get(a: A): A = a }
  sealed trait OfInt { def get(a: Int): Int }
  case class Both() extends Echo[Int] with OfInt

  def checkSameParametersOnlyInSubclass: Boolean = (Both(): OfInt).get(7) == 7

  sealed abstract class Priced(val price: Int)
  sealed trait Taxed extends Priced { def total: Int = price + 1 }
  case class Book(n: Int) extends Priced(n) with Taxed

  def checkTraitPassesNoArguments: Boolean = (Book(4): Taxed).total == 5

  sealed abstract class Numbered(val number: Int = 1)
  sealed trait Listed extends Numbered
  sealed abstract class Third extends Numbered(3)
  case class Passed() extends Third with Listed
  case class LeftOut() extends Listed

  def checkArgumentBeforeDefault: Boolean = Passed().number == 3 && LeftOut().number == 1

  def checkLocalEnum: Boolean = {
    enum Count { case Zero; case Some(n: Int) }
    val count: Count = Count.Some(2)
    count != Count.Zero && (count match { case Count.Zero => false; case Count.Some(n) => n == 2 })
  }
}
