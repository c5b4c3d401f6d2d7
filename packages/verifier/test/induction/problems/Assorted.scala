// Laws of signed numbers, regular expressions, formulas and list utilities. Each is proved alone.
import leon.lang._

object Assorted {
  sealed abstract class Nat
  case class Zero() extends Nat
  case class Next(n: Nat) extends Nat
  sealed abstract class Seq[A]
  case class End[A]() extends Seq[A]
  case class More[A](first: A, rest: Seq[A]) extends Seq[A]

  def either(a: Boolean, b: Boolean): Boolean = if (a) true else b
  def both(a: Boolean, b: Boolean): Boolean = if (a) b else false
  def one(): Nat = Next(Zero())
  def add(a: Nat, b: Nat): Nat = a match { case Zero() => b; case Next(n) => Next(add(n, b)) }
  def mul(a: Nat, b: Nat): Nat = a match { case Zero() => Zero(); case Next(n) => add(b, mul(n, b)) }
  def same(a: Nat, b: Nat): Boolean = a match {
    case Zero()  => b match { case Zero() => true; case Next(_) => false }
    case Next(m) => b match { case Zero() => false; case Next(n) => same(m, n) }
  }
  def below(a: Nat, b: Nat): Boolean = b match {
    case Zero()  => false
    case Next(n) => a match { case Zero() => true; case Next(m) => below(m, n) }
  }
  def square(a: Nat): Nat = mul(a, a)
  def oddSum(a: Nat): Nat = a match { case Zero() => a; case Next(n) => add(oddSum(n), Next(add(n, n))) }
  def mulAdd(a: Nat, b: Nat, c: Nat): Nat = a match { case Zero() => c; case Next(n) => mulAdd(n, b, add(b, c)) }
  def mulAcc(a: Nat, b: Nat): Nat = (a, b) match {
    case (Next(m), Next(n)) => Next(addAcc(m, addAcc(n, mulAcc(m, n))))
    case _                  => Zero()
  }
  def addAcc(a: Nat, b: Nat): Nat = a match { case Zero() => b; case Next(n) => addAcc(n, Next(b)) }

  sealed abstract class Whole
  case class Plus(n: Nat) extends Whole
  case class MinusNext(n: Nat) extends Whole
  def difference(a: Nat, b: Nat): Whole = (a, b) match {
    case (_, Zero())        => Plus(a)
    case (Zero(), Next(n))  => MinusNext(n)
    case (Next(m), Next(n)) => difference(m, n)
  }
  def sum(a: Whole, b: Whole): Whole = (a, b) match {
    case (Plus(m), Plus(n))           => Plus(add(m, n))
    case (Plus(m), MinusNext(n))      => difference(m, Next(n))
    case (MinusNext(m), Plus(n))      => difference(n, Next(m))
    case (MinusNext(m), MinusNext(n)) => MinusNext(Next(add(m, n)))
  }
  def negated(a: Whole): Whole = a match {
    case Plus(Zero())  => a
    case Plus(Next(n)) => MinusNext(n)
    case MinusNext(n)  => Plus(Next(n))
  }
  def magnitude(a: Whole): Nat = a match { case Plus(n) => n; case MinusNext(n) => Next(n) }
  def isNegative(a: Whole): Boolean = a match { case Plus(_) => false; case _ => true }
  def product(a: Whole, b: Whole): Whole = {
    val size = Plus(mul(magnitude(a), magnitude(b)))
    if (isNegative(a) == isNegative(b)) size else negated(size)
  }

  def join[A](xs: Seq[A], ys: Seq[A]): Seq[A] = xs match { case End() => ys; case More(x, r) => More(x, join(r, ys)) }
  def length[A](xs: Seq[A]): Nat = xs match { case End() => Zero(); case More(_, r) => Next(length(r)) }
  def flip[A](xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(x, r) => join(flip(r), More(x, End[A]())) }
  def flat[A](xss: Seq[Seq[A]]): Seq[A] = xss match { case End() => End[A](); case More(xs, r) => join(xs, flat(r)) }
  def each[A, B](f: A => B, xs: Seq[A]): Seq[B] = xs match { case End() => End[B](); case More(x, r) => More(f(x), each(f, r)) }
  def total(xs: Seq[Nat]): Nat = xs match { case End() => Zero(); case More(x, r) => add(x, total(r)) }
  def has(x: Nat, xs: Seq[Nat]): Boolean = xs match { case End() => false; case More(y, r) => either(same(x, y), has(x, r)) }
  def tally(x: Nat, xs: Seq[Nat]): Nat = xs match { case End() => Zero(); case More(y, r) => if (same(x, y)) Next(tally(x, r)) else tally(x, r) }
  def keep[A](p: A => Boolean, xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(x, r) => if (p(x)) More(x, keep(p, r)) else keep(p, r) }
  def remove(x: Nat, xs: Seq[Nat]): Seq[Nat] = xs match { case End() => xs; case More(y, r) => if (same(x, y)) r else More(y, remove(x, r)) }
  def removeAll(x: Nat, xs: Seq[Nat]): Seq[Nat] = xs match { case End() => xs; case More(y, r) => if (same(x, y)) removeAll(x, r) else More(y, removeAll(x, r)) }
  def unique(xs: Seq[Nat]): Seq[Nat] = xs match { case End() => xs; case More(x, r) => More(x, unique(keep((y: Nat) => !same(x, y), r))) }
  def isUnique(xs: Seq[Nat]): Boolean = xs match { case End() => true; case More(x, r) => both(!has(x, r), isUnique(r)) }
  def permutes(xs: Seq[Nat], ys: Seq[Nat]): Boolean = xs match {
    case End()      => ys == End[Nat]()
    case More(x, r) => both(has(x, ys), permutes(r, remove(x, ys)))
  }
  def within(xs: Seq[Nat], ys: Seq[Nat]): Boolean = xs match { case End() => true; case More(x, r) => both(has(x, ys), within(r, ys)) }
  def common(xs: Seq[Nat], ys: Seq[Nat]): Seq[Nat] = xs match { case End() => xs; case More(x, r) => if (has(x, ys)) More(x, common(r, ys)) else common(r, ys) }
  def pairs[A](xs: Seq[A]): Seq[(A, A)] = xs match { case More(x, More(y, r)) => More((x, y), pairs(r)); case _ => End[(A, A)]() }
  def unpaired[A](ps: Seq[(A, A)]): Seq[A] = ps match { case End() => End[A](); case More((x, y), r) => More(x, More(y, unpaired(r))) }
  def evens[A](xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(x, r) => More(x, odds(r)) }
  def odds[A](xs: Seq[A]): Seq[A] = xs match { case End() => xs; case More(_, r) => evens(r) }
  def isEven(a: Nat): Boolean = a match { case Zero() => true; case Next(n) => !isEven(n) }
  def choices[A](xs: Seq[A]): Seq[(A, Seq[A])] = xs match {
    case End()      => End[(A, Seq[A])]()
    case More(x, r) => More((x, r), each((c: (A, Seq[A])) => (c._1, More(x, c._2): Seq[A]), choices(r)))
  }
  def turn[A](n: Nat, xs: Seq[A]): Seq[A] = (n, xs) match { case (Next(m), More(x, r)) => turn(m, snoc(r, x)); case _ => xs }
  def snoc[A](xs: Seq[A], y: A): Seq[A] = xs match { case End() => More(y, xs); case More(x, r) => More(x, snoc(r, y)) }
  def copies[A](n: Nat, x: A): Seq[A] = n match { case Zero() => End[A](); case Next(m) => More(x, copies(m, x)) }
  def foldLeft[A, B](f: (B, A) => B, z: B, xs: Seq[A]): B = xs match { case End() => z; case More(x, r) => foldLeft(f, f(z, x), r) }
  def foldRight[A, B](f: (A, B) => B, z: B, xs: Seq[A]): B = xs match { case End() => z; case More(x, r) => f(x, foldRight(f, z, r)) }

  sealed abstract class Tree[A]
  case class Tip[A]() extends Tree[A]
  case class Fork[A](left: Tree[A], label: A, right: Tree[A]) extends Tree[A]
  def labels[A](t: Tree[A]): Seq[A] = t match { case Tip() => End[A](); case Fork(l, x, r) => join(join(labels(l), More(x, End[A]())), labels(r)) }
  def allLabels[A](ts: Seq[Tree[A]]): Seq[A] = ts match {
    case End()                       => End[A]()
    case More(Tip(), r)              => allLabels(r)
    case More(Fork(Tip(), x, q), r)  => More(x, allLabels(More(q, r)))
    case More(Fork(p, x, q), r)      => allLabels(More(p, More(Fork(Tip[A](), x, q), r)))
  }

  sealed abstract class Pattern
  case class Never() extends Pattern
  case class Empty() extends Pattern
  case class Letter(value: Boolean) extends Pattern
  case class Or(left: Pattern, right: Pattern) extends Pattern
  case class Then(left: Pattern, right: Pattern) extends Pattern
  case class Many(body: Pattern) extends Pattern
  def nullable(p: Pattern): Boolean = p match {
    case Empty() | Many(_) => true
    case Or(a, b)          => nullable(a) || nullable(b)
    case Then(a, b)        => nullable(a) && nullable(b)
    case _                 => false
  }
  def after(p: Pattern, c: Boolean): Pattern = p match {
    case Letter(d)  => if (c == d) Empty() else Never()
    case Or(a, b)   => Or(after(a, c), after(b, c))
    case Then(a, b) => Or(Then(after(a, c), b), if (nullable(a)) after(b, c) else Never())
    case Many(a)    => Then(after(a, c), p)
    case _          => Never()
  }
  def accepts(p: Pattern, word: Seq[Boolean]): Boolean = word match { case End() => nullable(p); case More(c, r) => accepts(after(p, c), r) }

  def belowIsTransitive(a: Nat, b: Nat, c: Nat): Boolean = (!(below(a, b) && below(b, c)) || below(a, c)).holds
  def addCancels(a: Nat, b: Nat, c: Nat): Boolean = (add(a, c) != add(b, c) || a == b).holds
  def oddsMakeSquares(a: Nat): Boolean = (oddSum(a) == square(a)).holds
  def mulAddByOne(a: Nat): Boolean = (mulAdd(a, one(), Zero()) == a).holds
  def mulAccCommutes(a: Nat, b: Nat): Boolean = (mulAcc(a, b) == mulAcc(b, a)).holds
  def mulAccAssociates(a: Nat, b: Nat, c: Nat): Boolean = (mulAcc(a, mulAcc(b, c)) == mulAcc(mulAcc(a, b), c)).holds
  def productIsEven(a: Nat): Boolean = isEven(mul(a, Next(a))).holds
  def sumCommutes(a: Whole, b: Whole): Boolean = (sum(a, b) == sum(b, a)).holds
  def sumHasInverse(a: Whole): Boolean = (sum(a, negated(a)) == Plus(Zero())).holds
  def productCommutes(a: Whole, b: Whole): Boolean = (product(a, b) == product(b, a)).holds
  def productAssociates(a: Whole, b: Whole, c: Whole): Boolean = (product(a, product(b, c)) == product(product(a, b), c)).holds
  def flatLength[A](xss: Seq[Seq[A]]): Boolean = (length(flat(xss)) == total(each((xs: Seq[A]) => length(xs), xss))).holds
  def flatOfFlips[A](xss: Seq[Seq[A]]): Boolean = (flip(flat(xss)) == flat(flip(each((xs: Seq[A]) => flip(xs), xss)))).holds
  def totalOfFlip(xs: Seq[Nat]): Boolean = (total(flip(xs)) == total(xs)).holds
  def totalOfCopies(n: Nat, x: Nat): Boolean = (total(copies(n, x)) == mul(x, n)).holds
  def flipOfCopies[A](n: Nat, x: A): Boolean = (flip(copies(n, x)) == copies(n, x)).holds
  def removeAllTally(x: Nat, xs: Seq[Nat]): Boolean = (removeAll(x, xs) != remove(x, xs) || below(tally(x, xs), Next(one()))).holds
  def removeOnce(x: Nat, xs: Seq[Nat]): Boolean = (!below(tally(x, xs), Next(one())) || removeAll(x, xs) == remove(x, xs)).holds
  def hasInUnique(x: Nat, xs: Seq[Nat]): Boolean = (has(x, unique(xs)) == has(x, xs)).holds
  def uniqueTallies(x: Nat, xs: Seq[Nat]): Boolean = (!has(x, xs) || tally(x, unique(xs)) == one()).holds
  def uniqueTwice(xs: Seq[Nat]): Boolean = (unique(unique(xs)) == unique(xs)).holds
  def uniqueIsUnique(xs: Seq[Nat]): Boolean = isUnique(unique(xs)).holds
  def permutesItself(xs: Seq[Nat]): Boolean = permutes(xs, xs).holds
  def permutesKeeps(x: Nat, xs: Seq[Nat], ys: Seq[Nat]): Boolean = (!(permutes(xs, ys) && has(x, xs)) || has(x, ys)).holds
  def commonOfPart(xs: Seq[Nat], ys: Seq[Nat]): Boolean = (!within(xs, ys) || common(xs, ys) == xs).holds
  def pairsRestore[A](xs: Seq[A]): Boolean = (!isEven(length(xs)) || unpaired(pairs(xs)) == xs).holds
  def pairsHoldOdds[A](xs: Seq[A]): Boolean = (each((p: (A, A)) => p._2, pairs(xs)) == odds(xs)).holds
  def choicesListAll[A](xs: Seq[A]): Boolean = (each((c: (A, Seq[A])) => c._1, choices(xs)) == xs).holds
  def turnsAdd[A](m: Nat, n: Nat, xs: Seq[A]): Boolean = (turn(m, turn(n, xs)) == turn(add(m, n), xs)).holds
  def foldsMirror[A, B](f: (A, B) => B, z: B, xs: Seq[A]): Boolean = (foldRight(f, z, xs) == foldLeft((b: B, a: A) => f(a, b), z, flip(xs))).holds
  def foldFlips[A](xs: Seq[A]): Boolean = (foldLeft((r: Seq[A], x: A) => More(x, r): Seq[A], End[A](): Seq[A], xs) == flip(xs)).holds
  def allLabelsOfOne[A](t: Tree[A]): Boolean = (allLabels(More(t, End[Tree[A]]())) == labels(t)).holds
  def allLabelsAreFlat[A](ts: Seq[Tree[A]]): Boolean = (allLabels(ts) == flat(each((t: Tree[A]) => labels(t), ts))).holds
  def orCommutes(p: Pattern, q: Pattern, w: Seq[Boolean]): Boolean = (accepts(Or(p, q), w) == accepts(Or(q, p), w)).holds
  def emptyIsNeutral(p: Pattern, w: Seq[Boolean]): Boolean = (accepts(Then(Empty(), p), w) == accepts(p, w)).holds
  def thenDistributes(p: Pattern, q: Pattern, r: Pattern, w: Seq[Boolean]): Boolean = (accepts(Then(Or(p, q), r), w) == accepts(Or(Then(p, r), Then(q, r)), w)).holds
  def thenAssociates(p: Pattern, q: Pattern, r: Pattern, w: Seq[Boolean]): Boolean = (accepts(Then(Then(p, q), r), w) == accepts(Then(p, Then(q, r)), w)).holds
}
