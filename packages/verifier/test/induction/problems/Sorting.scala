// Sorting. Each `holds` is to be proved without the others.
import leon.lang._

object Sorting {
  def atMost(a: BigInt, b: BigInt): Boolean = a <= b

  sealed abstract class Seq
  case class End() extends Seq
  case class More(first: BigInt, rest: Seq) extends Seq

  sealed abstract class Tree
  case class Tip() extends Tree
  case class Fork(left: Tree, key: BigInt, right: Tree) extends Tree

  def join(xs: Seq, ys: Seq): Seq = xs match { case End() => ys; case More(x, r) => More(x, join(r, ys)) }
  def ordered(xs: Seq): Boolean = xs match {
    case More(x, r @ More(y, _)) => atMost(x, y) && ordered(r)
    case _                       => true
  }
  def has(x: BigInt, xs: Seq): Boolean = xs match { case End() => false; case More(y, r) => x == y || has(x, r) }
  def tally(x: BigInt, xs: Seq): BigInt = xs match {
    case End()      => BigInt(0)
    case More(y, r) => if (x == y) 1 + tally(x, r) else tally(x, r)
  }
  def remove(x: BigInt, xs: Seq): Seq = xs match {
    case End()      => xs
    case More(y, r) => if (x == y) r else More(y, remove(x, r))
  }
  def permutes(xs: Seq, ys: Seq): Boolean = xs match {
    case End()      => ys == End()
    case More(x, r) => has(x, ys) && permutes(r, remove(x, ys))
  }

  def insert(x: BigInt, xs: Seq): Seq = xs match {
    case End()      => More(x, xs)
    case More(y, r) => if (atMost(x, y)) More(x, xs) else More(y, insert(x, r))
  }
  def insertionSort(xs: Seq): Seq = xs match { case End() => xs; case More(x, r) => insert(x, insertionSort(r)) }

  def merge(xs: Seq, ys: Seq): Seq = (xs, ys) match {
    case (End(), _) => ys
    case (_, End()) => xs
    case (More(x, p), More(y, q)) => if (atMost(x, y)) More(x, merge(p, ys)) else More(y, merge(xs, q))
  }
  def alternate(xs: Seq): Seq = xs match {
    case More(x, More(_, r)) => More(x, alternate(r))
    case _                   => xs
  }
  def mergeSort(xs: Seq): Seq = xs match {
    case More(_, r @ More(_, _)) => merge(mergeSort(alternate(xs)), mergeSort(alternate(r)))
    case _                       => xs
  }

  def keep(p: BigInt => Boolean, xs: Seq): Seq = xs match {
    case End()      => xs
    case More(x, r) => if (p(x)) More(x, keep(p, r)) else keep(p, r)
  }
  def quickSort(xs: Seq): Seq = xs match {
    case End() => xs
    case More(x, r) =>
      join(quickSort(keep(y => atMost(y, x), r)), More(x, quickSort(keep(y => !atMost(y, x), r))))
  }

  def least(x: BigInt, xs: Seq): BigInt = xs match {
    case End()      => x
    case More(y, r) => if (atMost(y, x)) least(y, r) else least(x, r)
  }
  def selectionSort(xs: Seq): Seq = xs match {
    case End()      => xs
    case More(x, r) => val m = least(x, r); More(m, selectionSort(remove(m, xs)))
  }

  def plant(x: BigInt, t: Tree): Tree = t match {
    case Tip()         => Fork(t, x, t)
    case Fork(l, y, r) => if (atMost(x, y)) Fork(plant(x, l), y, r) else Fork(l, y, plant(x, r))
  }
  def grow(xs: Seq): Tree = xs match { case End() => Tip(); case More(x, r) => plant(x, grow(r)) }
  def keysOnto(t: Tree, rest: Seq): Seq = t match {
    case Tip()         => rest
    case Fork(l, x, r) => keysOnto(l, More(x, keysOnto(r, rest)))
  }
  def treeSort(xs: Seq): Seq = keysOnto(grow(xs), End())

  def insertCommutes(x: BigInt, y: BigInt, xs: Seq): Boolean = (insert(x, insert(y, xs)) == insert(y, insert(x, xs))).holds
  def insertionSortKeeps(x: BigInt, xs: Seq): Boolean = (!has(x, insertionSort(xs)) || has(x, xs)).holds
  def insertionSortTwice(xs: Seq): Boolean = (insertionSort(insertionSort(xs)) == insertionSort(xs)).holds
  def mergeOrders(xs: Seq, ys: Seq): Boolean = (!(ordered(xs) && ordered(ys)) || ordered(merge(xs, ys))).holds
  def insertionSortOrders(xs: Seq): Boolean = ordered(insertionSort(xs)).holds
  def insertionSortTallies(x: BigInt, xs: Seq): Boolean = (tally(x, insertionSort(xs)) == tally(x, xs)).holds
  def insertionSortPermutes(xs: Seq): Boolean = permutes(insertionSort(xs), xs).holds
  def mergeSortOrders(xs: Seq): Boolean = ordered(mergeSort(xs)).holds
  def mergeSortTallies(x: BigInt, xs: Seq): Boolean = (tally(x, mergeSort(xs)) == tally(x, xs)).holds
  def quickSortTallies(x: BigInt, xs: Seq): Boolean = (tally(x, quickSort(xs)) == tally(x, xs)).holds
  def selectionSortOrders(xs: Seq): Boolean = ordered(selectionSort(xs)).holds
  def selectionSortTallies(x: BigInt, xs: Seq): Boolean = (tally(x, selectionSort(xs)) == tally(x, xs)).holds
  def selectionSortPermutes(xs: Seq): Boolean = permutes(selectionSort(xs), xs).holds
  def treeSortTallies(x: BigInt, xs: Seq): Boolean = (tally(x, treeSort(xs)) == tally(x, xs)).holds
}
