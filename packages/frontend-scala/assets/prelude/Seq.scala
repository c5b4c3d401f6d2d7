package scala

/** The arguments of a repeated parameter. */
sealed abstract class Seq[+A] {
  def isEmpty: Boolean = this match {
    case SeqNil() => true
    case SeqCons(_, _) => false
  }

  def nonEmpty: Boolean = !isEmpty

  def head: A = {
    require(nonEmpty)
    this match { case SeqCons(first, _) => first }
  }

  def tail: Seq[A] = {
    require(nonEmpty)
    this match { case SeqCons(_, rest) => rest }
  }

  def length: Int = this match {
    case SeqNil() => 0
    case SeqCons(_, rest) => 1 + rest.length
  }

  def size: Int = length

  def foldLeft[B](start: B)(f: (B, A) => B): B = this match {
    case SeqNil() => start
    case SeqCons(first, rest) => rest.foldLeft(f(start, first))(f)
  }

  def foldRight[B](end: B)(f: (A, B) => B): B = this match {
    case SeqNil() => end
    case SeqCons(first, rest) => f(first, rest.foldRight(end)(f))
  }

  def forall(p: A => Boolean): Boolean = this match {
    case SeqNil() => true
    case SeqCons(first, rest) => p(first) && rest.forall(p)
  }

  def exists(p: A => Boolean): Boolean = this match {
    case SeqNil() => false
    case SeqCons(first, rest) => p(first) || rest.exists(p)
  }
}

private final case class SeqNil[+A]() extends Seq[A]
private final case class SeqCons[+A](first: A, rest: Seq[A]) extends Seq[A]
