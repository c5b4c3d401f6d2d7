// On the JVM this format throws.
object FormatWidth {
  def check(): Unit = {
    val n = 3
    println(f"$n%-05d")
  }
}
