// A stack that Isabelle sees as its own list, so that HOL's lemmas about lists apply to it.
import stainless.annotation._
import stainless.lang._

object Stacks {
  @isabelle.typ(name = "List.list")
  sealed abstract class Stack[T] {
    @isabelle.function(term = "List.append")
    def onto(below: Stack[T]): Stack[T] = this match {
      case Empty()         => below
      case Push(top, rest) => Push(top, rest.onto(below))
    }

    @isabelle.function(term = "%xs. int (List.length xs)")
    def height: BigInt = this match {
      case Empty()       => BigInt(0)
      case Push(_, rest) => rest.height + 1
    }

    // It has no annotation yet: `mappings --suggest` finds one.
    def flipped: Stack[T] = this match {
      case Empty()         => Empty[T]()
      case Push(top, rest) => rest.flipped.onto(Push(top, Empty[T]()))
    }
  }

  @isabelle.constructor(name = "List.list.Nil")
  case class Empty[T]() extends Stack[T]

  @isabelle.constructor(name = "List.list.Cons")
  case class Push[T](top: T, rest: Stack[T]) extends Stack[T]

  def heightsAdd[T](a: Stack[T], b: Stack[T]): Boolean =
    (a.onto(b).height == a.height + b.height).holds
}
