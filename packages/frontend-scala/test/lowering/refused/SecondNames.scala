// An update through a second name, which the function does not give back to its caller.
object SecondNames {
  case class Box(cells: Array[Int])

  def viaValue(a: Array[Int]): Int = { val other = a; other(0) = 1; 0 }
  def viaPattern(box: Box): Unit = box match { case Box(cells) => cells(0) = 1 }
  def viaCall(a: Array[Int]): Int = viaValue(a)
  def first(a: Array[Int], n: Int): Int = a(0)

  def readsAfterValue: Int = { val a = Array(0); viaValue(a); a(0) }
  def readsAfterPattern: Int = { val box = Box(Array(0)); viaPattern(box); box.cells(0) }
  def readsAfterCall: Int = { val a = Array(0); viaCall(a); a(0) }
  def earlierOperand: Int = { val a = Array(0); first(a, viaValue(a)) }
  def inLambda: () => Int = { val a = Array(0); () => viaValue(a) }
  def inPrecondition: Int = { val a = Array(0); require(viaValue(a) == 0); a(0) }
  def passesFresh: Int = viaValue(Array(0))
}

object ParentArgument {
  sealed trait Holder { def cells: Array[Int] }
  sealed abstract class Base(val cells: Array[Int]) extends Holder
  case class Zero() extends Base(Array(0))

  def throughDispatch: Int = { val holder: Holder = Zero(); holder.cells(0) = 1; holder.cells(0) }
}
