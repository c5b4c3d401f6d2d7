package scala

object Predef {
  @intrinsic("require") def require(condition: Boolean): Unit
  @intrinsic("require") def require(condition: Boolean, message: => String): Unit
  @intrinsic("assert") def assert(condition: Boolean): Unit
  @intrinsic("assert") def assert(condition: Boolean, message: => String): Unit
  @intrinsic("assume") def assume(condition: Boolean): Unit
  @intrinsic("unimplemented") def ??? : Nothing

  @intrinsic("print") def print(text: String): Unit
  @intrinsic("print") def println(text: String): Unit
  @intrinsic("print") def println(): Unit

  @intrinsic("identity") def identity[A](value: A): A
  @intrinsic("identity") def locally[A](value: A): A
  @intrinsic("identity") def implicitly[A](implicit value: A): A
  @intrinsic("summon") def summon[A](using value: A): A

  implicit class Ensuring[A](body: A) {
    @intrinsic("ensuring") def ensuring(condition: A => Boolean): A
    @intrinsic("ensuring") def ensuring(condition: A => Boolean, message: => String): A
    @intrinsic("ensuring") def ensuring(condition: Boolean): A
    @intrinsic("ensuring") def ensuring(condition: Boolean, message: => String): A
  }

  implicit class ArrowAssoc[A](first: A) {
    @intrinsic("tupleOf") def ->[B](second: B): (A, B)
    @intrinsic("tupleOf") def →[B](second: B): (A, B)
  }

  // Members of functions and tuples, whose classes have no source.
  extension [A, B](f: A => B) {
    def andThen[C](g: B => C): A => C = x => g(f(x))
    def compose[C](g: C => A): C => B = x => f(g(x))
  }

  extension [A, B, C](f: (A, B) => C) {
    def tupled: ((A, B)) => C = pair => f(pair._1, pair._2)
    def curried: A => B => C = a => b => f(a, b)
  }

  extension [A, B](pair: (A, B)) def swap: (B, A) = (pair._2, pair._1)
}

object sys {
  @intrinsic("error") def error(message: String): Nothing
}
