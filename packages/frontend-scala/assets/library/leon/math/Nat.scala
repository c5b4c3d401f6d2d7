package leon.math

import leon.annotation._
import leon.lang.StaticChecks.Ensuring

@isabelle.typ(name = "Nat.nat")
sealed abstract class Nat {
  @isabelle.function(term = "int")
  def toBigInt: BigInt = {
    this match {
      case Zero()  => BigInt(0)
      case Succ(n) => n.toBigInt + 1
    }
  }.ensuring(_ >= 0)

  @isabelle.function(term = "(<=)")
  def <=(that: Nat): Boolean = (this, that) match {
    case (Zero(), _)        => true
    case (Succ(_), Zero())  => false
    case (Succ(n), Succ(m)) => n <= m
  }

  @isabelle.function(term = "(+)")
  def +(that: Nat): Nat = this match {
    case Zero()  => that
    case Succ(n) => Succ(n + that)
  }

  @isabelle.function(term = "(*)")
  def *(that: Nat): Nat = this match {
    case Zero()  => Zero()
    case Succ(n) => that + n * that
  }
}

@isabelle.constructor(name = "Groups.zero_class.zero")
case class Zero() extends Nat

@isabelle.constructor(name = "Nat.Suc")
case class Succ(pred: Nat) extends Nat
