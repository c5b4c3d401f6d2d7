import stainless.annotation.*

object ByValue {
  sealed abstract class Base { def rank: Int = 1; def seen: Int = rank }
  case class Special() extends Base { @ignore override val rank = 2 }
}

object AtFixedTypeArgument {
  sealed trait Base[A] { def rank(x: A): Int = 1 }
  case class Special() extends Base[Int] { @ignore override def rank(x: Int) = 2 }
  def rankOf(base: Base[Int]): Int = base.rank(0)
}

object InAnonymousClass {
  sealed trait Base { def rank: Int = 1 }
  def rankOf(base: Base): Int = base.rank
  def special: Base = new Base { @ignore override def rank = 2 }
}
