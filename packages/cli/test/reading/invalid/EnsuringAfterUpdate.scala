// On the JVM the condition is tested after the call has set the element.
object EnsuringAfterUpdate {
  def set(a: Array[Int]): Int = { require(a.length > 0); a(0) = 1; 0 }
  def check: Int = { val a = Array(0); set(a).ensuring(_ => a(0) == 0) }
}
