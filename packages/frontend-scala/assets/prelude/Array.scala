package scala

@intrinsic("array") final abstract class Array[T] {
  @intrinsic("arrayLength") def length: Int
  @intrinsic("arrayGet") def apply(index: Int): T
  @intrinsic("arrayAssign") def update(index: Int, element: T): Unit
  @intrinsic("arrayClone") def clone(): Array[T]
}

object Array {
  @intrinsic("arrayOf") def apply[T](elements: T*): Array[T]
  @intrinsic("arrayOf") def empty[T]: Array[T]
  @intrinsic("arrayFill") def fill[T](length: Int)(element: => T): Array[T]

  // What Scala adds by a conversion is an extension, so that a program's own comes first.
  extension [T](array: Array[T]) {
    @intrinsic("arrayLength") def size: Int
    @intrinsic("arrayUpdated") def updated(index: Int, element: T): Array[T]
    def isEmpty: Boolean = array.length == 0
    def nonEmpty: Boolean = array.length != 0
  }
}
