package scala.runtime

/** Stands for a value of `@extern` code whose type lies outside the subset. */
final case class Foreign(private val identity: BigInt)
