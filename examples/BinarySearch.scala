// A bug that tests rarely find: `low + high` wraps around on an array of over a billion elements.
import stainless.lang._

object BinarySearch {
  def search(values: Array[Int], key: Int, low: Int, high: Int): Int = {
    require(0 <= low && low <= high && high <= values.length)
    decreases(high - low)
    if (low == high) -1
    else {
      val middle = (low + high) / 2 // The cure is `low + (high - low) / 2`.
      assert(low <= middle && middle < high)
      if (values(middle) < key) search(values, key, middle + 1, high)
      else if (values(middle) > key) search(values, key, low, middle)
      else middle
    }
  }.ensuring(index => index == -1 || (low <= index && index < high && values(index) == key))
}
