// On the JVM none of these is a constant, so each is read before it is initialised.
import stainless.lang.*
object Joined { val a = k; final val k = "a" ++ "b"; def check(): Unit = assert(a.length == 2) }
object Split { val a = k; final val k = true &&& true; def check(): Unit = assert(a) }
object Units { val a = k; final val k = () == (); def check(): Unit = assert(a) }
