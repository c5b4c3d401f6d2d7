package stainless

import proofbridge.intrinsic
import scala.language.implicitConversions
import stainless.annotation._
import stainless.lang.StaticChecks._

/**
 * Chains of equations, `(a ==:| lemma(a) |: b ==:| trivial |: c).qed`, or with Boolean evidence
 * `(a ==| lemma(a) | b).qed`. A step sees its own evidence only.
 */
package object equations {
  def trivial: Boolean = true

  implicit class ProofOps(val prop: Boolean) {
    @intrinsic("because") def because(proof: Boolean): Boolean = proof && prop
  }

  implicit def any2Equation[A](x: A): Equation[A] = Equation(x, x)

  case class Equation[A](first: A, last: A) {
    require(first == last)

    @inline def ==:|[E](evidence: => E): Lead[A, E] = Lead(first, () => evidence)

    def |:[E](lead: Lead[A, E]): Equation[A] = {
      require({ lead.evidence(); lead.term == first })
      Equation(lead.term, last)
    }

    @inline def ==|(evidence: => Boolean): Step[A] = Step(this, () => evidence)

    @opaque def qed: Boolean = true.ensuring(res => res && first == last)
  }

  /** A term, and why it equals the first one of the chain that follows. */
  case class Lead[A, E](term: A, evidence: () => E)

  /** A chain, and why its last term equals the one that follows. */
  case class Step[A](chain: Equation[A], evidence: () => Boolean) {
    def |(next: Equation[A]): Equation[A] = {
      require(evidence() && chain.last == next.first)
      Equation(chain.first, next.last)
    }

    def |(next: Step[A]): Step[A] = {
      require(evidence() && chain.last == next.chain.first)
      Step(this | next.chain, next.evidence)
    }
  }
}
