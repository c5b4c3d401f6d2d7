// Each `Start` touches an object whose initialiser reads `late`, though no member of it is named.
package inPackage { val start: Int = beside.one; val late: Int = 5 }
package beside { val copy: Int = inPackage.late; def one: Int = 1 }

package object inObject { val start: Int = one; val late: Int = 5 }
package inObject { val copy: Int = late; def one: Int = 1 }

object ImplicitClass {
  object Other { val copy: Int = Start.late; implicit class Rich(n: Int) { def same: Int = n } }
  object Start { import Other._; val early: Int = 1.same; val late: Int = 5 }
}

object ConstructorDefault {
  class Other(val n: Int = 3)
  object Other { val copy: Int = Start.late }
  object Start { val early: Int = new Other().n; val late: Int = 5 }
}

object AliasGiven {
  trait One { def one: Int }
  object Other { val copy: Int = Start.late; given it: One = new One { def one: Int = 1 } }
  object Start { val early: Int = Other.it.one; val late: Int = 5 }
}

object Expanded {
  object Other { val copy: Int = Start.late; @inline def when(c: Boolean, x: => Int): Int = if (c) x else 0 }
  object Start { def one: Int = 1; val early: Int = Other.when(false, 1 / one); val late: Int = 5 }
}
