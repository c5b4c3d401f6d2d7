package stainless.collection

/** A total map. */
case class CMap[K, V](f: K => V) {
  def apply(k: K): V = f(k)
  def getOrElse(k: K, default: V): V = f(k)
  def contains(k: K): Boolean = true
  def updated(k: K, v: V): CMap[K, V] = CMap((key: K) => if (key == k) v else f(key))
}
