// On the JVM each of these never returns, if it is read before the other object is touched.
object Direct {
  object A { lazy val a: Int = B.c + 1 }
  object B { val c: Int = 1; val d: Int = A.a }
}

object ThroughOthers {
  object A { given a: Int = B.step(1) }
  object B { def step(n: Int): Int = C.c + n }
  object C { val c: Int = 1; def read: Int = A.a; val d: Int = read }
}

object Inherited {
  sealed trait T { lazy val a: Int = B.c }
  case object A extends T
  object B { val c: Int = 1; val d: Int = A.a }
}

lazy val top: Int = ReadsTop.c
object ReadsTop { val c: Int = 1; val d: Int = top }

object Harmless {
  object A { lazy val a: Int = B.c + A.k; val b: Int = a; def k: Int = 2 }
  object B { val c: Int = 1; lazy val d: Int = A.a; def e: Int = A.a }
}
