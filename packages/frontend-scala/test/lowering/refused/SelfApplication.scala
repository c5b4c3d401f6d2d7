import stainless.lang.*

object KnotThroughTypeArgument {
  trait Step[A] { def run(x: A): BigInt }
  case class Box(step: Step[Box])
  case class Again() extends Step[Box] { def run(box: Box): BigInt = box.step.run(box) + 1 }
  def loop: BigInt = Again().run(Box(Again()))
}

object KnotThroughMixin {
  trait Tag
  trait Step { def apply(next: Step): BigInt }
  case class Again() extends Tag with Step { def apply(next: Step): BigInt = next(next) + 1 }
  def loop: BigInt = Again()(Again())
}

object KnotThroughFunction {
  trait Step[A] { def apply(next: () => Step[A]): BigInt }
  object Again extends Step[Int] { def apply(next: () => Step[Int]): BigInt = next()(next) + 1 }
  def loop: BigInt = Again(() => Again)
}
