package stainless.lang

/** Shared mutable state: it compiles and runs, but the verifier refuses it. */
@stainless.annotation.ignore
case class Cell[T](var v: T)
