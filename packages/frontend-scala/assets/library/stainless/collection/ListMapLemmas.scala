package stainless.collection

import stainless.lang._
import stainless.lang.StaticChecks._

object ListMapLemmas {
  def addApplyDifferent[K, V](lm: ListMap[K, V], a: K, b: V, a0: K): Unit = {
    require(lm.contains(a0) && a0 != a)
    Entries.withoutKeepsOthers(lm.toList, a, a0)
  }.ensuring(_ => (lm + ((a, b))).get(a0) == Some(lm(a0)))

  def addStillContains[K, V](lm: ListMap[K, V], a: K, b: V, a0: K): Unit = {
    require(lm.contains(a0))
    if (a0 != a) addApplyDifferent(lm, a, b, a0)
  }.ensuring(_ => (lm + ((a, b))).contains(a0))

  def addStillNotContains[K, V](lm: ListMap[K, V], a: K, b: V, a0: K): Unit = {
    require(!lm.contains(a0) && a0 != a)
  }.ensuring(_ => !(lm + ((a, b))).contains(a0))

  def removeNotPresentStillSame[K, V](lm: ListMap[K, V], a: K): Unit = {
    require(!lm.contains(a))
    Entries.withoutMissing(lm.toList, a)
  }.ensuring(_ => lm - a == lm)

  def addThenRemoveForNewKeyIsSame[K, V](lm: ListMap[K, V], a: K, b: V): Unit = {
    require(!lm.contains(a))
    Entries.withoutMissing(lm.toList, a)
  }.ensuring(_ => lm + ((a, b)) - a == lm)

  def removeCommutative[K, V](lm: ListMap[K, V], a1: K, a2: K): Unit = {
    Entries.withoutCommutes(lm.toList, a1, a2)
  }.ensuring(_ => lm - a1 - a2 == lm - a2 - a1)

  def removeValidProp[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, a: K): Unit = {
    require(lm.forall(p))
    ListSpecs.contentSubsetPreservesForall(lm.toList, Entries.without(lm.toList, a), p)
  }.ensuring(_ => (lm - a).forall(p))

  def addValidProp[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, a: K, b: V): Unit = {
    require(lm.forall(p) && p((a, b)))
    removeValidProp(lm, p, a)
  }.ensuring(_ => (lm + ((a, b))).forall(p))

  def applyForall[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, k: K): Unit = {
    require(lm.forall(p) && lm.contains(k))
    ListSpecs.forallContained(lm.toList, p, (k, lm(k)))
  }.ensuring(_ => p((k, lm(k))))

  def getForall[K, V](lm: ListMap[K, V], p: ((K, V)) => Boolean, k: K): Unit = {
    require(lm.forall(p))
    if (lm.contains(k)) applyForall(lm, p, k)
  }.ensuring(_ => lm.get(k).forall(v => p((k, v))))

  def insertAllValidProp[K, V](
      lm: ListMap[K, V],
      kvs: List[(K, V)],
      p: ((K, V)) => Boolean
  ): Unit = {
    require(lm.forall(p) && kvs.forall(p))
    decreases(kvs)
    if (kvs.nonEmpty) {
      addValidProp(lm, p, kvs.head._1, kvs.head._2)
      insertAllValidProp(lm + kvs.head, kvs.tail, p)
    }
  }.ensuring(_ => (lm ++ kvs).forall(p))

  def removeAllValidProp[K, V](lm: ListMap[K, V], l: List[K], p: ((K, V)) => Boolean): Unit = {
    require(lm.forall(p))
    decreases(l)
    if (l.nonEmpty) {
      removeValidProp(lm, p, l.head)
      removeAllValidProp(lm - l.head, l.tail, p)
    }
  }.ensuring(_ => (lm -- l).forall(p))

  def lemmaForallPairsThenForLookup[K, V](map: ListMap[K, V], k: K, p: ((K, V)) => Boolean): Unit = {
    require(map.forall(p) && map.contains(k))
    applyForall(map, p, k)
  }.ensuring(_ => p((k, map(k))))

  def lemmaUpdatePreservesForallPairs[K, V](
      map: ListMap[K, V],
      k: K,
      v: V,
      p: ((K, V)) => Boolean
  ): Unit = {
    require(map.forall(p) && p((k, v)))
    addValidProp(map, p, k, v)
  }.ensuring(_ => (map + ((k, v))).forall(p))

  def lemmaRemovePreservesForallPairs[K, V](
      map: ListMap[K, V],
      k: K,
      p: ((K, V)) => Boolean
  ): Unit = {
    require(map.forall(p))
    removeValidProp(map, p, k)
  }.ensuring(_ => (map - k).forall(p))

  // The order of changes

  def addSameAsAddTwiceSameKeyDiffValues[K, V](lm: ListMap[K, V], a: K, b1: V, b2: V): Unit = {
    removeNotPresentStillSame(lm - a, a)
  }.ensuring(_ => lm + ((a, b2)) == lm + ((a, b1)) + ((a, b2)))

  def addRemoveCommutativeForDiffKeys[K, V](lm: ListMap[K, V], a1: K, b1: V, a2: K): Unit = {
    require(a1 != a2)
    removeCommutative(lm, a1, a2)
  }.ensuring(_ => lm + ((a1, b1)) - a2 == lm - a2 + ((a1, b1)))

  def removeThenAddForSameKeyIsSameAsAdd[K, V](lm: ListMap[K, V], a1: K, b1: V): Unit = {
    removeNotPresentStillSame(lm - a1, a1)
  }.ensuring(_ => lm - a1 + ((a1, b1)) == lm + ((a1, b1)))

  def addCommutativeForDiffKeys[K, V](lm: ListMap[K, V], a1: K, b1: V, a2: K, b2: V): Unit = {
    require(a1 != a2)
    removeCommutative(lm, a1, a2)
  }.ensuring(_ => (lm + ((a1, b1)) + ((a2, b2))).eq(lm + ((a2, b2)) + ((a1, b1))))

  // Entries and keys

  def uniqueImage[K, V](lm: ListMap[K, V], a: K, b: V): Unit = {
    require(lm.toList.contains((a, b)))
    Entries.lookUpFinds(lm.toList, (a, b))
  }.ensuring(_ => lm.get(a) == Some(b))

  def lemmaGetValueImpliesTupleContained[K, V](lm: ListMap[K, V], a: K, b: V): Unit = {
    require(lm.get(a) == Some(b))
  }.ensuring(_ => lm.toList.contains((a, b)))

  def addNotContainedContent[K, V](lm: ListMap[K, V], key: K, value: V): Unit = {
    require(!lm.contains(key))
    removeNotPresentStillSame(lm, key)
  }.ensuring(_ => lm.toList.content + ((key, value)) == (lm + ((key, value))).toList.content)

  def lemmaContainsAllItsOwnKeys[K, V](lm: ListMap[K, V]): Unit = {
    containsKeysOf(lm, lm.toList)
  }.ensuring(_ => lm.toList.forall(p => lm.contains(p._1)))

  private def containsKeysOf[K, V](lm: ListMap[K, V], l: List[(K, V)]): Unit = {
    require(Entries.keys(l).content.subsetOf(lm.keys().content))
    if (l.nonEmpty) containsKeysOf(lm, l.tail)
  }.ensuring(_ => l.forall(p => lm.contains(p._1)))

  def lemmaInsertPairStillContainsAll[K, V](lm: ListMap[K, V], l: List[(K, V)], k: K, v: V): Unit = {
    require(l.forall(p => lm.contains(p._1)))
    if (l.nonEmpty) {
      addStillContains(lm, k, v, l.head._1)
      lemmaInsertPairStillContainsAll(lm, l.tail, k, v)
    }
  }.ensuring(_ => l.forall(p => (lm + ((k, v))).contains(p._1)))

  def keysOfSound[K, V](lm: ListMap[K, V], value: V): Unit = {
    keysOfPart(lm, lm.toList, value)
  }.ensuring(_ => lm.keysOf(value).forall(key => lm.get(key) == Some(value)))

  private def keysOfPart[K, V](lm: ListMap[K, V], part: List[(K, V)], value: V): Unit = {
    require(part.content.subsetOf(lm.toList.content))
    if (part.nonEmpty) {
      Entries.lookUpFinds(lm.toList, part.head)
      keysOfPart(lm, part.tail, value)
    }
  }.ensuring(_ => Entries.keysOf(part, value).forall(key => lm.get(key) == Some(value)))

  // Maps with the same entries

  def lemmaEquivalentGetSameValue[K, V](lm1: ListMap[K, V], lm2: ListMap[K, V], key: K): Unit = {
    require(lm1.eq(lm2))
    if (lm1.contains(key)) uniqueImage(lm2, key, lm1(key))
    else if (lm2.contains(key)) uniqueImage(lm1, key, lm2(key))
  }.ensuring(_ => lm1.get(key) == lm2.get(key))

  def lemmaEquivalentThenSameContains[K, V](lm1: ListMap[K, V], lm2: ListMap[K, V], key: K): Unit = {
    require(lm1.eq(lm2))
    lemmaEquivalentGetSameValue(lm1, lm2, key)
  }.ensuring(_ => lm1.contains(key) == lm2.contains(key))

  def lemmaRemovePreservesEq[K, V](lm1: ListMap[K, V], lm2: ListMap[K, V], key: K): Unit = {
    require(lm1.eq(lm2))
    Entries.withoutIsMonotonic(lm1.toList, lm2.toList, key)
    Entries.withoutIsMonotonic(lm2.toList, lm1.toList, key)
  }.ensuring(_ => (lm1 - key).eq(lm2 - key))

  def lemmaAddToEqMapsPreservesEq[K, V](
      lm1: ListMap[K, V],
      lm2: ListMap[K, V],
      key: K,
      value: V
  ): Unit = {
    require(lm1.eq(lm2))
    lemmaRemovePreservesEq(lm1, lm2, key)
  }.ensuring(_ => (lm1 + ((key, value))).eq(lm2 + ((key, value))))
}
