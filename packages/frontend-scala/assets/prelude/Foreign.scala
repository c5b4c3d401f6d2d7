package scala.runtime

/** Stands for the value of an `@extern @pure` field: one of many, and nothing more is known. */
final case class Foreign(private val identity: BigInt)
