package leon

import proofbridge.intrinsic
import scala.language.implicitConversions

package object proof {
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

  /** Makes the claim an obligation of its own. */
  def check(prop: Boolean): Boolean = {
    require(prop)
    prop
  }

  implicit def any2RelReasoning[A](x: A): RelReasoning[A] = RelReasoning(x, true)
}
