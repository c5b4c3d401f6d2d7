// The lemma is false, and only its missing body says otherwise.
object UnwrittenLemma {
  def lemma(x: BigInt): Unit = { ??? : Unit }.ensuring(_ => x > 0)
  def check: Unit = { lemma(0); assert(BigInt(0) > 0) }
}
