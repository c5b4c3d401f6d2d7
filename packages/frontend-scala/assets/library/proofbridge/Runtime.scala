package proofbridge

import leon.annotation.ignore

/** What the bodies of built-in members share on the JVM. */
@ignore
object Runtime {
  def notExecutable(construct: String): Nothing =
    throw new UnsupportedOperationException(s"$construct can be verified but not run")

  def checked(claim: Boolean): Boolean = {
    assert(claim)
    claim
  }

  def passes[A, B](example: (A, B), cases: A => B): Boolean =
    try cases(example._1) == example._2
    catch { case _: MatchError => true }

  def copy[T](value: T): T = value match {
    case array: Array[_] =>
      val result = array.clone().asInstanceOf[Array[_]]
      for (i <- array.indices) java.lang.reflect.Array.set(result, i, copy[Any](array(i)))
      result.asInstanceOf[T]
    case _ => value
  }

  def smallInteger(n: BigInt): Option[Int] = if (n.isValidInt) Some(n.toInt) else None

  /** Equal collections must list their elements in the same order, however they were built. */
  def canonical[A](elements: Iterable[A]): List[A] =
    elements.toList.sortBy(element => (element.##, shape(element)))

  /** Tells values apart without a `toString` of the user's, which verified code does not call here. */
  private def shape(value: Any): String = value match {
    case _: Number | _: String | _: Character => value.toString
    case set: leon.lang.Set[_]                => shapes(set.theSet)
    case map: leon.lang.Map[_, _]             => shapes(map.theMap)
    case bag: leon.lang.Bag[_]                => shapes(bag.theBag)
    case product: Product =>
      product.productIterator.map(shape).mkString(product.getClass.getName + "(", ",", ")")
    case _ => value.##.toString
  }

  private def shapes(values: Iterable[Any]): String =
    values.toList.map(shape).sorted.mkString("{", ",", "}")
}
