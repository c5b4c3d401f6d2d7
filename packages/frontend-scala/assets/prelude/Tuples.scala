package scala

object Tuple2 {
  @intrinsic("tupleOf") def apply[A, B](a: A, b: B): (A, B)
  @intrinsic("identity") def unapply[A, B](tuple: (A, B)): (A, B)
}

object Tuple3 {
  @intrinsic("tupleOf") def apply[A, B, C](a: A, b: B, c: C): (A, B, C)
  @intrinsic("identity") def unapply[A, B, C](tuple: (A, B, C)): (A, B, C)
}
