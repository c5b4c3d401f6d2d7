package leon.lang

import proofbridge.intrinsic

/** Import these in place of Scala's own contracts to have them verified, but not run. */
object StaticChecks {
  implicit class Ensuring[A](val x: A) {
    @intrinsic("ensuring") def ensuring(condition: A => Boolean): A = x
    @intrinsic("ensuring") def ensuring(condition: A => Boolean, message: => String): A = x
  }

  implicit class WhileDecorations(val loop: Unit) {
    @intrinsic("invariant") def invariant(condition: => Boolean): Unit = ()
    @intrinsic("noReturnInvariant") def noReturnInvariant(condition: => Boolean): Unit = ()
    @intrinsic("identity") def inline: Unit = ()
    @intrinsic("opaqueLoop") def opaque: Unit = ()
  }

  @intrinsic("require") def require(condition: => Boolean): Unit = ()
  @intrinsic("require") def require(condition: => Boolean, message: => String): Unit = ()
  @intrinsic("assert") def assert(condition: => Boolean): Unit = ()
  @intrinsic("assert") def assert(condition: => Boolean, message: => String): Unit = ()
}
