package scala.math {
  type BigInt = scala.BigInt
  val BigInt = scala.BigInt
}

package java.lang {
  type String = scala.String
  val Math = scala.Math
  val Integer = scala.Integer
}

package scala {
  object Integer {
    @intrinsic("constant:-2147483648") def MIN_VALUE: Int
    @intrinsic("constant:2147483647") def MAX_VALUE: Int
  }
}
