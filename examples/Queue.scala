// A queue made of two lists, proved to behave as the one list that it stands for.
import stainless.collection._
import stainless.lang._

case class Queue[T](front: List[T], rear: List[T]) {
  // Owed wherever a queue is built, and known of every queue.
  require(front.nonEmpty || rear.isEmpty)

  /** The elements, oldest first. */
  def toList: List[T] = front ++ rear.reverse

  def isEmpty: Boolean = {
    front.isEmpty
  }.ensuring(_ == toList.isEmpty)

  def enqueue(x: T): Queue[T] = {
    Queue.balanced(front, x :: rear)
  }.ensuring(_.toList == toList :+ x)

  def head: T = {
    require(!isEmpty)
    front.head
  }.ensuring(_ == toList.head)

  def tail: Queue[T] = {
    require(!isEmpty)
    Queue.balanced(front.tail, rear)
  }.ensuring(_.toList == toList.tail)
}

object Queue {
  def empty[T]: Queue[T] = Queue(Nil[T](), Nil[T]())

  /** Turns the rear around when the front has run out. */
  def balanced[T](front: List[T], rear: List[T]): Queue[T] = {
    if (front.isEmpty) Queue(rear.reverse, Nil[T]()) else Queue(front, rear)
  }.ensuring(_.toList == front ++ rear.reverse)

  def sample: List[BigInt] = empty[BigInt].enqueue(1).enqueue(2).enqueue(3).tail.toList
}
