package leon

import leon.lang.Set

package object collection {
  def setToList[A](set: Set[A]): List[A] = set.toList
  def setForall[A](set: Set[A], p: A => Boolean): Boolean = set.forall(p)
  def setExists[A](set: Set[A], p: A => Boolean): Boolean = set.exists(p)
}
