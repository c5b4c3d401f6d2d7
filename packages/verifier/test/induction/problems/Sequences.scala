// Laws of lists and trees that need a lemma or a generalisation. Each is to be proved alone.
import leon.lang._

object Sequences {
  sealed abstract class Nat
  case class Zero() extends Nat
  case class Next(n: Nat) extends Nat

  sealed abstract class Seq[A]
  case class End[A]() extends Seq[A]
  case class More[A](first: A, rest: Seq[A]) extends Seq[A]

  sealed abstract class Tree[A]
  case class Tip[A]() extends Tree[A]
  case class Fork[A](left: Tree[A], label: A, right: Tree[A]) extends Tree[A]

  def add(a: Nat, b: Nat): Nat = a match { case Zero() => b; case Next(n) => Next(add(n, b)) }
  def twice(a: Nat): Nat = a match { case Zero() => a; case Next(n) => Next(Next(twice(n))) }
  def halve(a: Nat): Nat = a match { case Next(Next(n)) => Next(halve(n)); case _ => Zero() }
  def isEven(a: Nat): Boolean = a match {
    case Zero()        => true
    case Next(Zero())  => false
    case Next(Next(n)) => isEven(n)
  }
  def same(a: Nat, b: Nat): Boolean = (a, b) match {
    case (Zero(), Zero())   => true
    case (Next(m), Next(n)) => same(m, n)
    case _                  => false
  }

  def join[A](xs: Seq[A], ys: Seq[A]): Seq[A] = xs match { case End() => ys; case More(x, r) => More(x, join(r, ys)) }
  def length[A](xs: Seq[A]): Nat = xs match { case End() => Zero(); case More(_, r) => Next(length(r)) }
  def flip[A](xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(x, r) => join(flip(r), More(x, End[A]())) }
  def flipOnto[A](xs: Seq[A], done: Seq[A]): Seq[A] = xs match {
    case End()      => done
    case More(x, r) => flipOnto(r, More(x, done))
  }
  def turn[A](n: Nat, xs: Seq[A]): Seq[A] = (n, xs) match {
    case (Next(m), More(x, r)) => turn(m, join(r, More(x, End[A]())))
    case _                     => xs
  }
  def skip[A](n: Nat, xs: Seq[A]): Seq[A] = n match {
    case Zero()  => xs
    case Next(m) => xs match { case End() => xs; case More(_, r) => skip(m, r) }
  }
  def flatFlip[A](xss: Seq[Seq[A]]): Seq[A] = xss match {
    case End()       => End[A]()
    case More(xs, r) => join(flatFlip(r), flip(xs))
  }
  def flatFlipOnto[A](xss: Seq[Seq[A]], done: Seq[A]): Seq[A] = xss match {
    case End()       => done
    case More(xs, r) => flatFlipOnto(r, join(flip(xs), done))
  }
  def each[A, B](f: A => B, xs: Seq[A]): Seq[B] = xs match { case End() => End[B](); case More(x, r) => More(f(x), each(f, r)) }
  def bind[A, B](xs: Seq[A], f: A => Seq[B]): Seq[B] = xs match { case End() => End[B](); case More(x, r) => join(f(x), bind(r, f)) }
  def weave[A](xs: Seq[A], ys: Seq[A]): Seq[A] = xs match { case End() => ys; case More(x, r) => More(x, weave(ys, r)) }
  def evens[A](xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(x, r) => More(x, odds(r)) }
  def odds[A](xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(_, r) => evens(r) }

  def has(x: Nat, xs: Seq[Nat]): Boolean = xs match { case End() => false; case More(y, r) => same(x, y) || has(x, r) }
  def within(xs: Seq[Nat], ys: Seq[Nat]): Boolean = xs match { case End() => true; case More(x, r) => has(x, ys) && within(r, ys) }
  def either(xs: Seq[Nat], ys: Seq[Nat]): Seq[Nat] = xs match {
    case End()      => ys
    case More(x, r) => if (has(x, ys)) either(r, ys) else More(x, either(r, ys))
  }
  def both(xs: Seq[Nat], ys: Seq[Nat]): Seq[Nat] = xs match {
    case End()      => xs
    case More(x, r) => if (has(x, ys)) More(x, both(r, ys)) else both(r, ys)
  }
  def without(x: Nat, xs: Seq[Nat]): Seq[Nat] = xs match {
    case End()      => xs
    case More(y, r) => if (x == y) without(x, r) else More(y, without(x, r))
  }
  def distinct(xs: Seq[Nat]): Seq[Nat] = xs match { case End() => xs; case More(x, r) => More(x, without(x, distinct(r))) }

  def labels[A](t: Tree[A]): Seq[A] = t match {
    case Tip()         => End[A]()
    case Fork(l, x, r) => join(labels(l), More(x, labels(r)))
  }
  def labelsOnto[A](t: Tree[A], rest: Seq[A]): Seq[A] = t match {
    case Tip()         => rest
    case Fork(l, x, r) => labelsOnto(l, More(x, labelsOnto(r, rest)))
  }
  def labelsByTurning[A](t: Tree[A]): Seq[A] = t match {
    case Tip()                     => End[A]()
    case Fork(Tip(), x, r)         => More(x, labelsByTurning(r))
    case Fork(Fork(a, x, b), y, c) => labelsByTurning(Fork(a, x, Fork(b, y, c)))
  }
  def reflect[A](t: Tree[A]): Tree[A] = t match { case Tip() => t; case Fork(l, x, r) => Fork(reflect(r), x, reflect(l)) }
  def forks[A](t: Tree[A]): Nat = t match { case Tip() => Zero(); case Fork(l, _, r) => Next(add(forks(l), forks(r))) }

  def lengthCommutes[A](xs: Seq[A], ys: Seq[A]): Boolean = (length(join(xs, ys)) == length(join(ys, xs))).holds
  def lengthSwapped[A](xs: Seq[A], ys: Seq[A]): Boolean = (length(join(xs, ys)) == add(length(ys), length(xs))).holds
  def lengthOfSelf[A](xs: Seq[A]): Boolean = (length(join(xs, xs)) == twice(length(xs))).holds
  def lengthOfFlippedJoin[A](xs: Seq[A], ys: Seq[A]): Boolean = (length(flip(join(xs, ys))) == add(length(xs), length(ys))).holds
  def lengthOfFlipOnto[A](xs: Seq[A], ys: Seq[A]): Boolean = (length(flipOnto(xs, ys)) == add(length(xs), length(ys))).holds
  def selfIsEven[A](xs: Seq[A]): Boolean = isEven(length(join(xs, xs))).holds
  def parityCommutes[A](xs: Seq[A], ys: Seq[A]): Boolean = (isEven(length(join(xs, ys))) == isEven(add(length(ys), length(xs)))).holds
  def halfCommutes[A](xs: Seq[A], ys: Seq[A]): Boolean = (halve(length(join(xs, ys))) == halve(length(join(ys, xs)))).holds
  def skipCommutes[A](m: Nat, n: Nat, xs: Seq[A]): Boolean = (skip(m, skip(n, xs)) == skip(n, skip(m, xs))).holds
  def skipThrice[A](k: Nat, m: Nat, n: Nat, xs: Seq[A]): Boolean = (skip(k, skip(m, skip(n, xs))) == skip(n, skip(m, skip(k, xs)))).holds
  def flipTwice[A](xs: Seq[A]): Boolean = (flip(flip(xs)) == xs).holds
  def flipOfFlips[A](xs: Seq[A], ys: Seq[A]): Boolean = (flip(join(flip(xs), flip(ys))) == join(ys, xs)).holds
  def flipTwiceInside[A](xs: Seq[A], ys: Seq[A]): Boolean = (join(flip(flip(xs)), ys) == flip(flip(join(xs, ys)))).holds
  def flipOntoFlips[A](xs: Seq[A]): Boolean = (flip(xs) == flipOnto(xs, End[A]())).holds
  def flipOntoTwice[A](xs: Seq[A]): Boolean = (flipOnto(flipOnto(xs, End[A]()), End[A]()) == xs).holds
  def flipOfFlipOnto[A](xs: Seq[A]): Boolean = (flip(flipOnto(xs, End[A]())) == xs).holds
  def flatFlipOntoFlips[A](xss: Seq[Seq[A]]): Boolean = (flatFlip(xss) == flatFlipOnto(xss, End[A]())).holds
  def fullTurn[A](xs: Seq[A]): Boolean = (turn(length(xs), xs) == xs).holds
  def turnSwaps[A](xs: Seq[A], ys: Seq[A]): Boolean = (turn(length(xs), join(xs, ys)) == join(ys, xs)).holds
  def turnKeepsLength[A](n: Nat, xs: Seq[A]): Boolean = (length(turn(n, xs)) == length(xs)).holds
  def turnOfSelf[A](n: Nat, xs: Seq[A]): Boolean = (turn(n, join(xs, xs)) == join(turn(n, xs), turn(n, xs))).holds
  def eachOfFlip[A, B](f: A => B, xs: Seq[A]): Boolean = (each(f, flip(xs)) == flip(each(f, xs))).holds
  def bindAssociates[A, B, C](xs: Seq[A], f: A => Seq[B], g: B => Seq[C]): Boolean =
    (bind(bind(xs, f), g) == bind(xs, (x: A) => bind(f(x), g))).holds
  def weaveRestores[A](xs: Seq[A]): Boolean = (weave(evens(xs), odds(xs)) == xs).holds
  def weaveKeepsLength[A](xs: Seq[A], ys: Seq[A]): Boolean = (length(weave(xs, ys)) == length(join(xs, ys))).holds
  def hasAfterSkip(x: Nat, n: Nat, xs: Seq[Nat]): Boolean = (!has(x, skip(n, xs)) || has(x, xs)).holds
  def hasInFlip(x: Nat, xs: Seq[Nat]): Boolean = (has(x, flip(xs)) == has(x, xs)).holds
  def hasInEither(x: Nat, xs: Seq[Nat], ys: Seq[Nat]): Boolean = (!has(x, xs) || has(x, either(xs, ys))).holds
  def hasInBoth(x: Nat, xs: Seq[Nat], ys: Seq[Nat]): Boolean = (!(has(x, xs) && has(x, ys)) || has(x, both(xs, ys))).holds
  def eitherOfPart(xs: Seq[Nat], ys: Seq[Nat]): Boolean = (!within(xs, ys) || either(xs, ys) == ys).holds
  def withinItself(xs: Seq[Nat]): Boolean = within(xs, xs).holds
  def withinIsTransitive(xs: Seq[Nat], ys: Seq[Nat], zs: Seq[Nat]): Boolean = (!(within(xs, ys) && within(ys, zs)) || within(xs, zs)).holds
  def hasInDistinct(x: Nat, xs: Seq[Nat]): Boolean = (has(x, distinct(xs)) == has(x, xs)).holds
  def distinctTwice(xs: Seq[Nat]): Boolean = (distinct(distinct(xs)) == distinct(xs)).holds
  def labelsOntoLists[A](t: Tree[A]): Boolean = (labelsOnto(t, End[A]()) == labels(t)).holds
  def turningLists[A](t: Tree[A]): Boolean = (labelsByTurning(t) == labels(t)).holds
  def reflectFlips[A](t: Tree[A]): Boolean = (labels(reflect(t)) == flip(labels(t))).holds
  def labelsCountForks[A](t: Tree[A]): Boolean = (length(labelsOnto(t, End[A]())) == forks(reflect(t))).holds
}
