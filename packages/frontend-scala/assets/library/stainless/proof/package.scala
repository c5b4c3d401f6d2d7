package stainless

import proofbridge.intrinsic
import scala.language.implicitConversions

package object proof {
  type RelReasoning[A] = leon.proof.RelReasoning[A]
  val RelReasoning = leon.proof.RelReasoning

  implicit class ProofOps(val prop: Boolean) {

    /** The claim, with the proof's facts at hand to establish it. */
    @intrinsic("because") def because(proof: Boolean): Boolean = proof && prop

    def neverHolds: Boolean = {
      require(!prop)
      true
    }
  }

  def trivial: Boolean = true

  def by(proof: Boolean)(prop: Boolean): Boolean = proof && prop

  /** Proves the claim here, and assumes it from here on. */
  @intrinsic("assert") def check(prop: Boolean): Unit = assert(prop)

  implicit def any2RelReasoning[A](x: A): RelReasoning[A] = RelReasoning(x, true)
}
