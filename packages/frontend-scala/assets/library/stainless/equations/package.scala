package stainless

import leon.proof.RelReasoning
import proofbridge.intrinsic
import scala.language.implicitConversions
import stainless.annotation._
import stainless.lang.StaticChecks._

/**
 * Chains of equations: `(a ==:| lemma(a) |: b ==:| trivial |: c).qed`, in which a step sees its own
 * evidence only, or `(a ==| lemma(a) | b).qed` as in `stainless.proof`.
 */
package object equations {
  def trivial: Boolean = true

  implicit class ProofOps(val prop: Boolean) {
    @intrinsic("because") def because(proof: Boolean): Boolean = proof && prop
  }

  implicit def any2EqProof[A](x: A): RelReasoning[A] = RelReasoning(x, true)

  @intrinsic("equationOf") implicit def any2Equation[A](x: A): Equation[A] = Equation(x, x)

  case class Equation[A](first: A, last: A) {
    require(first == last)

    @intrinsic("equationLead") def ==:|[E](evidence: => E): Lead[A] = Lead(first)
    @intrinsic("equationLink") def |:(lead: Lead[A]): Equation[A] = Equation(lead.term, last)

    @opaque def qed: Unit = ().ensuring(_ => first == last)
  }

  /** A term that is to equal the first one of the chain that follows. */
  case class Lead[A](term: A)
}
