// Claims in the style of everyday programs: library lists, integers, sets and preconditions.
import leon.collection._
import leon.lang._

object Programs {
  def sum(xs: List[BigInt]): BigInt = xs match { case Nil() => BigInt(0); case Cons(x, r) => x + sum(r) }
  def sumLoop(xs: List[BigInt], total: BigInt): BigInt = if (xs.isEmpty) total else sumLoop(xs.tail, total + xs.head)
  def upTo(n: BigInt): BigInt = { require(n >= 0); if (n == 0) BigInt(0) else n + upTo(n - 1) }
  def fact(n: BigInt): BigInt = { require(n >= 0); if (n == 0) BigInt(1) else n * fact(n - 1) }
  def factLoop(n: BigInt, product: BigInt): BigInt = { require(n >= 0); if (n == 0) product else factLoop(n - 1, n * product) }
  def power(b: BigInt, e: BigInt): BigInt = if (e <= 0) BigInt(1) else b * power(b, e - 1)
  def fib(n: BigInt): BigInt = if (n <= 0) BigInt(0) else if (n == 1) BigInt(1) else fib(n - 1) + fib(n - 2)
  def range(from: BigInt, until: BigInt): List[BigInt] = if (from >= until) Nil[BigInt]() else Cons(from, range(from + 1, until))
  def copies[A](n: Int, x: A): List[A] = if (n <= 0) Nil[A]() else Cons(x, copies(n - 1, x))

  sealed abstract class Tree
  case class Leaf() extends Tree
  case class Node(left: Tree, key: BigInt, right: Tree) extends Tree

  def keys(t: Tree): Set[BigInt] = t match { case Leaf() => Set[BigInt](); case Node(l, k, r) => keys(l) ++ Set(k) ++ keys(r) }
  def listed(t: Tree): List[BigInt] = t match { case Leaf() => Nil[BigInt](); case Node(l, k, r) => listed(l) ++ (k :: listed(r)) }
  def nodes(t: Tree): BigInt = t match { case Leaf() => BigInt(0); case Node(l, _, r) => nodes(l) + 1 + nodes(r) }
  def height(t: Tree): BigInt = t match {
    case Leaf()        => BigInt(0)
    case Node(l, _, r) => 1 + (if (height(l) < height(r)) height(r) else height(l))
  }
  def all(t: Tree, p: BigInt => Boolean): Boolean = t match { case Leaf() => true; case Node(l, k, r) => p(k) && all(l, p) && all(r, p) }
  def isSearchTree(t: Tree): Boolean = t match {
    case Leaf()        => true
    case Node(l, k, r) => all(l, _ < k) && all(r, _ > k) && isSearchTree(l) && isSearchTree(r)
  }
  def add(t: Tree, x: BigInt): Tree = t match {
    case Leaf()        => Node(t, x, t)
    case Node(l, k, r) => if (x < k) Node(add(l, x), k, r) else if (x > k) Node(l, k, add(r, x)) else t
  }
  def finds(t: Tree, x: BigInt): Boolean = t match {
    case Leaf()        => false
    case Node(l, k, r) => x == k || (if (x < k) finds(l, x) else finds(r, x))
  }

  sealed abstract class Expr
  case class Number(value: BigInt) extends Expr
  case class Name(name: BigInt) extends Expr
  case class Plus(left: Expr, right: Expr) extends Expr
  case class Times(left: Expr, right: Expr) extends Expr

  sealed abstract class Order
  case class Push(value: BigInt) extends Order
  case class Load(name: BigInt) extends Order
  case class Add() extends Order
  case class Multiply() extends Order

  def valueOf(e: Expr, env: BigInt => BigInt): BigInt = e match {
    case Number(v)   => v
    case Name(n)     => env(n)
    case Plus(a, b)  => valueOf(a, env) + valueOf(b, env)
    case Times(a, b) => valueOf(a, env) * valueOf(b, env)
  }
  def folded(e: Expr): Expr = e match {
    case Plus(a, b) => (folded(a), folded(b)) match {
      case (Number(x), Number(y)) => Number(x + y)
      case (p, q)                 => Plus(p, q)
    }
    case Times(a, b) => Times(folded(a), folded(b))
    case _           => e
  }
  def compile(e: Expr): List[Order] = e match {
    case Number(v)   => List[Order](Push(v))
    case Name(n)     => List[Order](Load(n))
    case Plus(a, b)  => compile(a) ++ compile(b) ++ List[Order](Add())
    case Times(a, b) => compile(a) ++ compile(b) ++ List[Order](Multiply())
  }
  def obey(order: Order, env: BigInt => BigInt, stack: List[BigInt]): List[BigInt] = (order, stack) match {
    case (Push(v), _)                      => v :: stack
    case (Load(n), _)                      => env(n) :: stack
    case (Add(), Cons(b, Cons(a, s)))      => (a + b) :: s
    case (Multiply(), Cons(b, Cons(a, s))) => (a * b) :: s
    case _                                 => stack
  }
  def run(code: List[Order], env: BigInt => BigInt, stack: List[BigInt]): List[BigInt] = code match {
    case Nil()          => stack
    case Cons(order, r) => run(r, env, obey(order, env, stack))
  }

  sealed abstract class Rose
  case class Branch(label: BigInt, children: List[Rose]) extends Rose
  def weight(t: Rose): BigInt = t match { case Branch(_, children) => 1 + weights(children) }
  def weights(ts: List[Rose]): BigInt = ts match { case Nil() => BigInt(0); case Cons(t, r) => weight(t) + weights(r) }

  case class Span(from: BigInt, until: BigInt) { require(from <= until) }
  def covered(spans: List[Span]): BigInt = spans match { case Nil() => BigInt(0); case Cons(s, r) => s.until - s.from + covered(r) }

  def sumLoopSums(xs: List[BigInt]): Boolean = (sumLoop(xs, 0) == sum(xs)).holds
  def foldSums(xs: List[BigInt]): Boolean = (xs.foldLeft(BigInt(0))(_ + _) == sum(xs)).holds
  def foldsAgree(xs: List[BigInt]): Boolean = (xs.foldLeft(BigInt(0))(_ + _) == xs.foldRight(BigInt(0))(_ + _)).holds
  def sumOfReverse(xs: List[BigInt]): Boolean = (sum(xs.reverse) == sum(xs)).holds
  def sumOfScaled(xs: List[BigInt], k: BigInt): Boolean = (sum(xs.map(_ * k)) == k * sum(xs)).holds
  def sumOfPositives(xs: List[BigInt]): Boolean = { require(xs.forall(_ > 0)); sum(xs) >= xs.size }.holds
  def reverseTwice[A](xs: List[A]): Boolean = (xs.reverse.reverse == xs).holds
  def takeAndDrop[A](xs: List[A], n: BigInt): Boolean = (xs.take(n) ++ xs.drop(n) == xs).holds
  def filtersCommute[A](xs: List[A], p: A => Boolean, q: A => Boolean): Boolean = (xs.filter(p).filter(q) == xs.filter(q).filter(p)).holds
  def mapsFuse[A, B, C](xs: List[A], f: A => B, g: B => C): Boolean = (xs.map(f).map(g) == xs.map(x => g(f(x)))).holds
  def lastOfReverse[A](xs: List[A]): Boolean = { require(xs.nonEmpty); xs.reverse.last == xs.head }.holds
  def indexInAppend[A](xs: List[A], ys: List[A], i: BigInt): Boolean = { require(0 <= i && i < ys.size); (xs ++ ys)(xs.size + i) == ys(i) }.holds
  def gauss(n: BigInt): Boolean = { require(n >= 0); 2 * upTo(n) == n * (n + 1) }.holds
  def factLoopIsFact(n: BigInt): Boolean = { require(n >= 0); factLoop(n, 1) == fact(n) }.holds
  def factIsPositive(n: BigInt): Boolean = { require(n >= 0); fact(n) > 0 }.holds
  def powerOfSum(b: BigInt, m: BigInt, n: BigInt): Boolean = { require(m >= 0 && n >= 0); power(b, m + n) == power(b, m) * power(b, n) }.holds
  def fibGrows(n: BigInt): Boolean = (fib(n) <= fib(n + 1)).holds
  def rangeSize(a: BigInt, b: BigInt): Boolean = { require(a <= b); range(a, b).size == b - a }.holds
  def copiesAreEqual(n: Int, x: BigInt): Boolean = copies(n, x).forall(_ == x).holds
  def listedKeys(t: Tree): Boolean = (listed(t).content == keys(t)).holds
  def listedNodes(t: Tree): Boolean = (listed(t).size == nodes(t)).holds
  def heightBelowNodes(t: Tree): Boolean = (height(t) <= nodes(t)).holds
  def addKeys(t: Tree, x: BigInt): Boolean = (keys(add(t, x)) == keys(t) ++ Set(x)).holds
  def addKeepsOrder(t: Tree, x: BigInt): Boolean = { require(isSearchTree(t)); isSearchTree(add(t, x)) }.holds
  def findsKeys(t: Tree, x: BigInt): Boolean = { require(isSearchTree(t)); finds(t, x) == keys(t).contains(x) }.holds
  def foldingKeepsValue(e: Expr, env: BigInt => BigInt): Boolean = (valueOf(folded(e), env) == valueOf(e, env)).holds
  def compilerIsRight(e: Expr, env: BigInt => BigInt): Boolean = (run(compile(e), env, Nil[BigInt]()) == List(valueOf(e, env))).holds
  def weightIsPositive(t: Rose): Boolean = (weight(t) > 0).holds
  def coveredIsNotNegative(spans: List[Span]): Boolean = (covered(spans) >= 0).holds
}
