// On the JVM the inner function makes a subclass that the match lacks.
import stainless.annotation.extern as foreign
object SubclassInRenamedExtern {
  sealed trait Reply
  case object Done extends Reply
  def code(reply: Reply): Int = reply match { case Done => 0 }
  def run(): Int = { @foreign def fetch: Reply = new Reply {}; code(fetch) }
}
