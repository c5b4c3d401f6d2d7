package leon.monads.state

import leon.collection._
import leon.lang._

/** A computation that reads and changes a state of type `S`, and gives an `A`. */
case class State[S, A](runState: S => (A, S)) {
  def apply(s: S): (A, S) = runState(s)
  def >::(s: S): A = eval(s)

  /** The result, starting from `s`. */
  def eval(s: S): A = runState(s)._1

  /** The last state, starting from `s`. */
  def exec(s: S): S = runState(s)._2

  def flatMap[B](f: A => State[S, B]): State[S, B] = State { (s: S) =>
    val step = runState(s)
    f(step._1).runState(step._2)
  }

  def map[B](f: A => B): State[S, B] = State { (s: S) =>
    val step = runState(s)
    (f(step._1), step._2)
  }

  def >>=[B](f: A => State[S, B]): State[S, B] = flatMap(f)
  def >>[B](that: State[S, B]): State[S, B] = flatMap(_ => that)

  /** Filters nothing. Scala 2 needs it for a pattern in a `for`. */
  def withFilter(p: A => Boolean): State[S, A] = this
}

object State {
  def unit[S, A](a: A): State[S, A] = State((s: S) => (a, s))
  def gets[S, A](f: S => A): State[S, A] = State((s: S) => (f(s), s))
  def get[S]: State[S, S] = State((s: S) => (s, s))
  def state[S]: State[S, S] = get[S]
  def modify[S](f: S => S): State[S, Unit] = State((s: S) => ((), f(s)))
  def put[S](next: S): State[S, Unit] = State((_: S) => ((), next))

  def >=>[S, A, B, C](f: A => State[S, B], g: B => State[S, C], a: A): State[S, C] =
    f(a).flatMap(g)

  def sequence[S, A](l: List[State[S, A]]): State[S, List[A]] = l match {
    case Nil()             => unit[S, List[A]](Nil[A]())
    case Cons(first, rest) => prepend(first, sequence(rest))
  }

  def mapM[A, B, S](f: A => State[S, B], l: List[A]): State[S, List[B]] = l match {
    case Nil()       => unit[S, List[B]](Nil[B]())
    case Cons(x, xs) => prepend(f(x), mapM(f, xs))
  }

  def mapM_[A, B, S](f: A => State[S, B], l: List[A]): State[S, Unit] = l match {
    case Nil()       => unit[S, Unit](())
    case Cons(x, xs) => f(x) >> mapM_(f, xs)
  }

  def filterM[S, A](f: A => State[S, Boolean], l: List[A]): State[S, List[A]] = l match {
    case Nil() => unit[S, List[A]](Nil[A]())
    case Cons(x, xs) =>
      val rest = filterM(f, xs)
      f(x).flatMap(keep => if (keep) rest.map(x :: _) else rest)
  }

  def foldLeftM[S, A, B](f: (B, A) => State[S, B], z: B, l: List[A]): State[S, B] =
    l.foldLeft(unit[S, B](z))((sofar, x) => sofar.flatMap(f(_, x)))

  def foldLeftM_[S, A](f: A => State[S, Unit], l: List[A]): State[S, Unit] = mapM_(f, l)

  private def prepend[S, A](first: State[S, A], rest: State[S, List[A]]): State[S, List[A]] =
    first.flatMap(x => rest.map(x :: _))
}

object MonadStateLaws {
  def unitLeftId[A, B, S](a: A, k: A => State[S, B])(s: S): Boolean =
    (State.unit[S, A](a).flatMap(k).runState(s) == k(a).runState(s)).holds

  def unitRightId[S, A](m: State[S, A])(s: S): Boolean =
    (m.flatMap(a => State.unit[S, A](a)).runState(s) == m.runState(s)).holds

  def assoc[S, A, B, C](m: State[S, A], k: A => State[S, B], h: B => State[S, C])(s: S): Boolean =
    (m.flatMap(k).flatMap(h).runState(s) == m.flatMap(a => k(a).flatMap(h)).runState(s)).holds

  def mapToFlatMap[S, A, B](m: State[S, A], f: A => B)(s: S): Boolean =
    (m.map(f).runState(s) == m.flatMap(a => State.unit[S, B](f(a))).runState(s)).holds
}
