import stainless.lang._

object RepeatedEffects {
  def unfolded: Int = { var n = 0; def next(): Int = { n += 1; n }; val r = next(); unfold(r); n }
  def leaves: Int = { assert({ return 1; true }); 2 }
  def replacesArray: Unit = { var a = Array(1); a({ a = Array(2); 0 }) += 1 }
  def replacesRow: Unit = { val m = Array(Array(1)); m(0)({ m(0) = Array(2); 0 }) += 1 }
  def swaps: Unit = { var a = Array(1, 2); swap(a, { a = Array(3, 4); 0 }, a, 1) }
}
