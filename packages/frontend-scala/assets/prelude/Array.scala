package scala

@intrinsic("array") final abstract class Array[T] {
  @intrinsic("arrayLength") def length: Int
  @intrinsic("arrayLength") def size: Int
  @intrinsic("arrayGet") def apply(index: Int): T
  @intrinsic("arrayUpdated") def updated(index: Int, element: T): Array[T]
  @intrinsic("arrayAssign") def update(index: Int, element: T): Unit
  @intrinsic("arrayClone") def clone(): Array[T]

  def isEmpty: Boolean = length == 0
  def nonEmpty: Boolean = length != 0
}

object Array {
  @intrinsic("arrayOf") def apply[T](elements: T*): Array[T]
  @intrinsic("arrayOf") def empty[T]: Array[T]
  @intrinsic("arrayFill") def fill[T](length: Int)(element: => T): Array[T]
}
