package leon.collection

import leon.collection.ListOps.flatten
import leon.lang._
import leon.lang.StaticChecks.Ensuring

/** Lemmas about lists. Call one, at the arguments in question, to use it in a proof. */
object ListSpecs {

  // Appending

  def leftUnitAppend[T](l1: List[T]): Boolean = (Nil[T]() ++ l1 == l1).holds

  def rightUnitAppend[T](l1: List[T]): Boolean = (l1 ++ Nil[T]() == l1).holds

  def appendAssoc[T](l1: List[T], l2: List[T], l3: List[T]): Boolean = {
    (l1 ++ l2) ++ l3 == l1 ++ (l2 ++ l3)
  }.holds(l1.isEmpty || appendAssoc(l1.tail, l2, l3))

  def appendContent[T](l1: List[T], l2: List[T]): Boolean =
    (l1.content ++ l2.content == (l1 ++ l2).content).holds

  def snocIsAppend[T](l: List[T], t: T): Boolean = ((l :+ t) == l ++ Cons(t, Nil[T]())).holds

  def snocAfterAppend[T](l1: List[T], l2: List[T], t: T): Boolean = {
    ((l1 ++ l2) :+ t) == l1 ++ (l2 :+ t)
  }.holds(appendAssoc(l1, l2, Cons(t, Nil[T]())))

  def appendIndex[T](l1: List[T], l2: List[T], i: BigInt): Boolean = {
    require(0 <= i && i < l1.size + l2.size)
    (l1 ++ l2)(i) == (if (i < l1.size) l1(i) else l2(i - l1.size))
  }.holds(l1.isEmpty || i == 0 || appendIndex(l1.tail, l2, i - 1))

  def appendUpdate[T](l1: List[T], l2: List[T], i: BigInt, y: T): Boolean = {
    require(0 <= i && i < l1.size + l2.size)
    (l1 ++ l2).updated(i, y) ==
      (if (i < l1.size) l1.updated(i, y) ++ l2 else l1 ++ l2.updated(i - l1.size, y))
  }.holds(l1.isEmpty || i == 0 || appendUpdate(l1.tail, l2, i - 1, y))

  def appendInsert[T](l1: List[T], l2: List[T], i: BigInt, y: T): Boolean = {
    require(0 <= i && i <= l1.size + l2.size)
    (l1 ++ l2).insertAt(i, y) ==
      (if (i < l1.size) l1.insertAt(i, y) ++ l2 else l1 ++ l2.insertAt(i - l1.size, y))
  }.holds(l1.isEmpty || i == 0 || appendInsert(l1.tail, l2, i - 1, y))

  def appendTakeDrop[T](l1: List[T], l2: List[T], n: BigInt): Boolean = {
    val all = l1 ++ l2
    if (n < l1.size) all.take(n) == l1.take(n) && all.drop(n) == l1.drop(n) ++ l2
    else all.take(n) == l1 ++ l2.take(n - l1.size) && all.drop(n) == l2.drop(n - l1.size)
  }.holds(l1.isEmpty || n <= 0 || appendTakeDrop(l1.tail, l2, n - 1))

  def appendContains[T](l1: List[T], l2: List[T], b: T): Unit =
    ().ensuring(_ => (l1 ++ l2).contains(b) == (l1.contains(b) || l2.contains(b)))

  def flattenPreservesContent[T](ls: List[List[T]]): Boolean = {
    flatten(ls).content == ls.foldRight(Set.empty[T])((l, rest) => l.content ++ rest)
  }.holds(ls.isEmpty || flattenPreservesContent(ls.tail))

  // Positions

  def consIndex[T](h: T, t: List[T], i: BigInt): Boolean = {
    require(0 <= i && i < t.size + 1)
    (h :: t)(i) == (if (i == 0) h else t(i - 1))
  }.holds

  def snocIndex[T](l: List[T], t: T, i: BigInt): Boolean = {
    require(0 <= i && i < l.size + 1)
    (l :+ t)(i) == (if (i < l.size) l(i) else t)
  }.holds(appendIndex(l, Cons(t, Nil[T]()), i))

  def snocLast[T](l: List[T], x: T): Boolean =
    ((l :+ x).last == x).holds(l.isEmpty || snocLast(l.tail, x))

  def snocIsize[T](l: List[T], t: T): Boolean = {
    (l :+ t).isize == (t :: l).isize
  }.holds(l.isEmpty || snocIsize(l.tail, t))

  def isnocIndex[T](l: List[T], t: T, i: Int): Boolean = {
    require(l.isize < Int.MaxValue && 0 <= i && i <= l.isize)
    assert(snocIsize(l, t))
    assert(l.isEmpty || i == 0 || isnocIndex(l.tail, t, i - 1))
    (l :+ t).iapply(i) == (if (i < l.isize) l.iapply(i) else t)
  }.holds

  // Reversing

  def snocReverse[T](l: List[T], t: T): Boolean =
    ((l :+ t).reverse == Cons(t, l.reverse)).holds(l.isEmpty || snocReverse(l.tail, t))

  def reverseReverse[T](l: List[T]): Boolean = {
    l.reverse.reverse == l
  }.holds(l.isEmpty || (snocReverse(l.tail.reverse, l.head) && reverseReverse(l.tail)))

  def reverseAppend[T](l1: List[T], l2: List[T]): Boolean = {
    (l1 ++ l2).reverse == l2.reverse ++ l1.reverse
  }.holds(l1 match {
    case Nil()       => true
    case Cons(x, xs) => reverseAppend(xs, l2) && snocAfterAppend(l2.reverse, xs.reverse, x)
  })

  def reverseIndex[T](l: List[T], i: BigInt): Boolean = {
    require(0 <= i && i < l.size)
    l.reverse(i) == l(l.size - 1 - i)
  }.holds(snocIndex(l.tail.reverse, l.head, i) && (i == l.tail.size || reverseIndex(l.tail, i)))

  def reverseIsize[T](l: List[T]): Boolean = {
    l.reverse.isize == l.isize
  }.holds(l.isEmpty || (snocIsize(l.tail.reverse, l.head) && reverseIsize(l.tail)))

  def headReverseLast[T](l: List[T]): Boolean = {
    require(l.nonEmpty)
    l.head == l.reverse.last
  }.holds(snocLast(l.tail.reverse, l.head))

  // Folding

  def snocFoldRight[A, B](xs: List[A], y: A, z: B, f: (A, B) => B): Boolean = {
    (xs :+ y).foldRight(z)(f) == xs.foldRight(f(y, z))(f)
  }.holds(xs.isEmpty || snocFoldRight(xs.tail, y, z, f))

  def folds[A, B](xs: List[A], z: B, f: (B, A) => B): Boolean = {
    xs.foldLeft(z)(f) == xs.reverse.foldRight(z)((a, b) => f(b, a))
  }.holds(xs match {
    case Nil() => true
    case Cons(x, rest) =>
      folds(rest, f(z, x), f) && snocFoldRight[A, B](rest.reverse, x, z, (a, b) => f(b, a))
  })

  def scanVsFoldLeft[A, B](l: List[A], z: B, f: (B, A) => B): Boolean = {
    l.scanLeft(z)(f).last == l.foldLeft(z)(f)
  }.holds(l.isEmpty || scanVsFoldLeft(l.tail, f(z, l.head), f))

  def scanVsFoldRight[A, B](l: List[A], z: B, f: (A, B) => B): Boolean = {
    l.scanRight(z)(f).head == l.foldRight(z)(f)
  }.holds(l.isEmpty || scanVsFoldRight(l.tail, z, f))

  // Mapping and filtering

  def mapAppend[A, B](l1: List[A], l2: List[A], f: A => B): Unit = {
    if (l1.nonEmpty) mapAppend(l1.tail, l2, f)
  }.ensuring(_ => (l1 ++ l2).map(f) == l1.map(f) ++ l2.map(f))

  def mapContains[A, B](l: List[A], f: A => B, a: A): Unit = {
    require(l.contains(a))
    if (l.head != a) mapContains(l.tail, f, a)
  }.ensuring(_ => l.map(f).contains(f(a)))

  def mapWitness[A, B](l: List[A], f: A => B, b: B): A = {
    require(l.map(f).contains(b))
    if (f(l.head) == b) l.head else mapWitness(l.tail, f, b)
  }.ensuring(a => l.contains(a) && f(a) == b)

  def mapPred[A, B](l: List[A], f: A => B, p: B => Boolean): Unit = {
    require(l.forall(a => p(f(a))))
    if (l.nonEmpty) mapPred(l.tail, f, p)
  }.ensuring(_ => l.map(f).forall(p))

  def filterAppend[T](l1: List[T], l2: List[T], p: T => Boolean): Unit = {
    if (l1.nonEmpty) filterAppend(l1.tail, l2, p)
  }.ensuring(_ => (l1 ++ l2).filter(p) == l1.filter(p) ++ l2.filter(p))

  def filterContains[T](l: List[T], p: T => Boolean, x: T): Unit = {
    if (l.nonEmpty) filterContains(l.tail, p, x)
  }.ensuring(_ => l.filter(p).contains(x) == (l.contains(x) && p(x)))

  def filterMapNotIn[A, B](l: List[(A, B)], a: A): Unit = {
    if (l.nonEmpty) filterMapNotIn(l.tail, a)
  }.ensuring(_ => !l.filter(_._1 != a).map(_._1).contains(a))

  // Predicates

  def applyForAll[T](l: List[T], i: BigInt, p: T => Boolean): Boolean = {
    require(0 <= i && i < l.size && l.forall(p))
    p(l(i))
  }.holds(i == 0 || applyForAll(l.tail, i - 1, p))

  def forallContained[T](l: List[T], p: T => Boolean, x: T): Unit = {
    require(l.forall(p) && l.contains(x))
    if (l.head != x) forallContained(l.tail, p, x)
  }.ensuring(_ => p(x))

  def containsThenExists[T](l: List[T], e: T, p: T => Boolean): Unit = {
    require(l.contains(e) && p(e))
    if (l.head != e) containsThenExists(l.tail, e, p)
  }.ensuring(_ => l.exists(p))

  def existsGetWitness[T](l: List[T], p: T => Boolean): T = {
    require(l.exists(p))
    if (p(l.head)) l.head else existsGetWitness(l.tail, p)
  }.ensuring(res => p(res) && l.contains(res))

  def notForallThenExistsNot[T](l: List[T], p: T => Boolean): Unit = {
    require(!l.forall(p))
    if (p(l.head)) notForallThenExistsNot(l.tail, p)
  }.ensuring(_ => l.exists(e => !p(e)))

  def forallThenNotExistsNot[T](l: List[T], p: T => Boolean): Unit = {
    require(l.forall(p))
    if (l.nonEmpty) forallThenNotExistsNot(l.tail, p)
  }.ensuring(_ => !l.exists(e => !p(e)))

  def appendForall[T](l1: List[T], l2: List[T], p: T => Boolean): Unit = {
    if (l1.nonEmpty) appendForall(l1.tail, l2, p)
  }.ensuring(_ => (l1 ++ l2).forall(p) == (l1.forall(p) && l2.forall(p)))

  def appendExists[T](l1: List[T], l2: List[T], p: T => Boolean): Unit = {
    if (l1.nonEmpty) appendExists(l1.tail, l2, p)
  }.ensuring(_ => (l1 ++ l2).exists(p) == (l1.exists(p) || l2.exists(p)))

  def listAppendValidProp[T](l: List[T], as: List[T], p: T => Boolean): Unit = {
    require(l.forall(p) && as.forall(p))
    appendForall(as, l, p)
  }.ensuring(_ => (as ++ l).forall(p))

  def contentSubsetPreservesForall[T](l1: List[T], l2: List[T], p: T => Boolean): Unit = {
    require(l1.forall(p) && l2.content.subsetOf(l1.content))
    if (l2.nonEmpty) {
      forallContained(l1, p, l2.head)
      contentSubsetPreservesForall(l1, l2.tail, p)
    }
  }.ensuring(_ => l2.forall(p))

  def listFilterValidProp[T](l: List[T], p: T => Boolean, f: T => Boolean): Unit = {
    require(l.forall(p))
    contentSubsetPreservesForall(l, l.filter(f), p)
  }.ensuring(_ => l.filter(f).forall(p))

  // One list's elements in another

  def subsetContains[T](l1: List[T], l2: List[T]): Unit = {
    require(l1.content.subsetOf(l2.content))
    if (l1.nonEmpty) subsetContains(l1.tail, l2)
  }.ensuring(_ => l1.forall(l2.contains))

  def forallContainsSubset[T](l1: List[T], l2: List[T]): Unit = {
    require(l1.forall(l2.contains))
    if (l1.nonEmpty) forallContainsSubset(l1.tail, l2)
  }.ensuring(_ => l1.content.subsetOf(l2.content))

  def subsetContained[T](l1: List[T], l2: List[T], x: T): Unit = {
    require(l1.forall(l2.contains) && l1.contains(x))
    forallContainsSubset(l1, l2)
  }.ensuring(_ => l2.contains(x))

  def containedTail[T](l1: List[T], l2: List[T]): Unit = {
    require(l2.nonEmpty && l1.forall(l2.tail.contains))
    if (l1.nonEmpty) containedTail(l1.tail, l2)
  }.ensuring(_ => l1.forall(l2.contains))

  def forallContainsDropHead[T](l: List[T], refL: List[T], refHd: T): Unit = {
    require(refL.nonEmpty && refHd == refL.head)
    require(l.forall(e => refL.contains(e)) && !l.contains(refHd))
    if (l.nonEmpty) forallContainsDropHead(l.tail, refL, refHd)
  }.ensuring(_ => l.forall(e => refL.tail.contains(e)))

  def subsetRefl[T](l: List[T]): Unit = subsetContains(l, l).ensuring(_ => l.forall(l.contains))

  // Removing, and duplicates

  def noDuplicate[T](l: List[T]): Boolean = ListOps.noDuplicate(l)

  def removeContainedDecreasesSize[T](l: List[T], e: T): Unit = {
    require(l.contains(e))
    if (l.head != e) removeContainedDecreasesSize(l.tail, e)
  }.ensuring(_ => (l - e).size < l.size)

  def removeNotContainedIdentity[T](l: List[T], e: T): Unit = {
    require(!l.contains(e))
    if (l.nonEmpty) removeNotContainedIdentity(l.tail, e)
  }.ensuring(_ => l - e == l)

  def removePreservesForall[T](l: List[T], e: T, p: T => Boolean): Unit = {
    require(l.forall(p))
    contentSubsetPreservesForall(l, l - e, p)
  }.ensuring(_ => (l - e).forall(p))

  def removePreservesNoDuplicate[T](l: List[T], e: T): Unit = {
    require(noDuplicate(l))
    if (l.nonEmpty) removePreservesNoDuplicate(l.tail, e)
  }.ensuring(_ => noDuplicate(l - e))

  def noDuplicateRemoveHeadTail[T](l: List[T], e: T): Unit = {
    require(noDuplicate(l) && l.nonEmpty && l.head == e)
    removeNotContainedIdentity(l.tail, e)
  }.ensuring(_ => l - e == l.tail)

  def removeNoDuplicateDecreasesSizeByOne[T](l: List[T], e: T): Unit = {
    require(noDuplicate(l) && l.contains(e))
    if (l.head == e) noDuplicateRemoveHeadTail(l, e)
    else removeNoDuplicateDecreasesSizeByOne(l.tail, e)
  }.ensuring(_ => (l - e).size == l.size - 1)

  def noDuplicateSubsetSizeBound[T](l: List[T], lIn: List[T]): Unit = {
    require(lIn.forall(e => l.contains(e)) && noDuplicate(lIn))
    forallContainsSubset(lIn, l)
    fewerThanSuperset(lIn, l)
  }.ensuring(_ => lIn.size <= l.size)

  private def fewerThanSuperset[T](distinct: List[T], all: List[T]): Unit = {
    require(noDuplicate(distinct) && distinct.content.subsetOf(all.content))
    if (distinct.nonEmpty) {
      removeContainedDecreasesSize(all, distinct.head)
      fewerThanSuperset(distinct.tail, all - distinct.head)
    }
  }.ensuring(_ => distinct.size <= all.size)

  // Subsequences and prefixes

  /** Whether `l1` is `l2` with some elements left out. */
  def subseq[T](l1: List[T], l2: List[T]): Boolean = (l1, l2) match {
    case (Nil(), _)                 => true
    case (Cons(_, _), Nil())        => false
    case (Cons(x, xs), Cons(y, ys)) => (x == y && subseq(xs, ys)) || subseq(l1, ys)
  }

  def subseqRefl[T](l: List[T]): Unit = {
    if (l.nonEmpty) subseqRefl(l.tail)
  }.ensuring(_ => subseq(l, l))

  def subseqOfCons[T](l: List[T], elmt: T): Unit =
    subseqRefl(l).ensuring(_ => subseq(l, Cons(elmt, l)))

  def subseqTail[T](l1: List[T], l2: List[T]): Unit = {
    require(l1.nonEmpty && subseq(l1, l2))
    if (subseq(l1, l2.tail)) subseqTail(l1, l2.tail)
  }.ensuring(_ => subseq(l1.tail, l2))

  def subseqContains[T](l1: List[T], l2: List[T], t: T): Unit = {
    require(subseq(l1, l2) && l1.contains(t))
    if (subseq(l1, l2.tail)) subseqContains(l1, l2.tail, t)
    else if (l1.head != t) subseqContains(l1.tail, l2.tail, t)
  }.ensuring(_ => l2.contains(t))

  def subseqNotContains[T](l1: List[T], l2: List[T], t: T): Unit = {
    require(subseq(l1, l2) && !l2.contains(t))
    if (l1.contains(t)) subseqContains(l1, l2, t)
  }.ensuring(_ => !l1.contains(t))

  def subseqTransitive[T](l1: List[T], l2: List[T], l3: List[T]): Unit = {
    require(subseq(l1, l2) && subseq(l2, l3))
    if (l1.nonEmpty) {
      if (subseq(l2, l3.tail)) subseqTransitive(l1, l2, l3.tail)
      else if (subseq(l1, l2.tail)) subseqTransitive(l1, l2.tail, l3.tail)
      else subseqTransitive(l1.tail, l2.tail, l3.tail)
    }
  }.ensuring(_ => subseq(l1, l3))

  def noDuplicateSubseq[T](l1: List[T], l2: List[T]): Unit = {
    require(subseq(l1, l2) && noDuplicate(l2))
    if (l1.nonEmpty) {
      if (subseq(l1, l2.tail)) noDuplicateSubseq(l1, l2.tail)
      else {
        noDuplicateSubseq(l1.tail, l2.tail)
        subseqNotContains(l1.tail, l2.tail, l1.head)
      }
    }
  }.ensuring(_ => noDuplicate(l1))

  def mapSubseq[A, B](l1: List[A], l2: List[A], f: A => B): Unit = {
    require(subseq(l1, l2))
    if (l1.nonEmpty) {
      if (subseq(l1, l2.tail)) mapSubseq(l1, l2.tail, f) else mapSubseq(l1.tail, l2.tail, f)
    }
  }.ensuring(_ => subseq(l1.map(f), l2.map(f)))

  def filterSubseq[T](l: List[T], p: T => Boolean): Unit = {
    if (l.nonEmpty) filterSubseq(l.tail, p)
  }.ensuring(_ => subseq(l.filter(p), l))

  def noDuplicateMapFilter[A, B](l: List[A], p: A => Boolean, f: A => B): Unit = {
    require(noDuplicate(l.map(f)))
    filterSubseq(l, p)
    mapSubseq(l.filter(p), l, f)
    noDuplicateSubseq(l.filter(p).map(f), l.map(f))
  }.ensuring(_ => noDuplicate(l.filter(p).map(f)))

  def dropSubseq[T](l: List[T], i: BigInt): Unit = {
    if (l.nonEmpty && i > 0) dropSubseq(l.tail, i - 1) else subseqRefl(l)
  }.ensuring(_ => subseq(l.drop(i), l))

  def takeSubseq[T](l: List[T], i: BigInt): Unit = {
    if (l.nonEmpty) takeSubseq(l.tail, i - 1)
  }.ensuring(_ => subseq(l.take(i), l))

  def sliceSubseq[T](l: List[T], i: BigInt, j: BigInt): Unit = {
    require(0 <= i && i <= j && j <= l.size)
    dropSubseq(l, i)
    takeSubseq(l.drop(i), j - i)
    subseqTransitive(l.slice(i, j), l.drop(i), l)
  }.ensuring(_ => subseq(l.slice(i, j), l))

  def appendFirstSubseq[T](l1: List[T], l2: List[T]): Unit = {
    if (l1.nonEmpty) appendFirstSubseq(l1.tail, l2)
  }.ensuring(_ => subseq(l1, l1 ++ l2))

  def appendSecondSubseq[T](l1: List[T], l2: List[T]): Unit = {
    if (l1.nonEmpty) appendSecondSubseq(l1.tail, l2) else subseqRefl(l2)
  }.ensuring(_ => subseq(l2, l1 ++ l2))

  def isPrefix[T](prefix: List[T], l: List[T]): Boolean = {
    prefix.isEmpty || (l.nonEmpty && prefix.head == l.head && isPrefix(prefix.tail, l.tail))
  }.ensuring(res => !res || prefix.size <= l.size)

  def consecutiveSubseqAtHead[T](l1: List[T], lTot: List[T]): Boolean = isPrefix(l1, lTot)

  /** Whether `l1` is a stretch of `lTot`. */
  def consecutiveSubseq[T](l1: List[T], lTot: List[T]): Boolean =
    isPrefix(l1, lTot) || (lTot.nonEmpty && consecutiveSubseq(l1, lTot.tail))

  def isSuffix[T](suffix: List[T], l: List[T]): Boolean = {
    suffix == l || (l.nonEmpty && isSuffix(suffix, l.tail))
  }.ensuring(res => !res || suffix.size <= l.size)

  /** What follows the prefix `p`. */
  def getSuffix[T](l: List[T], p: List[T]): List[T] = {
    require(isPrefix(p, l))
    if (p.isEmpty) l else getSuffix(l.tail, p.tail)
  }.ensuring(res => p ++ res == l)
}
