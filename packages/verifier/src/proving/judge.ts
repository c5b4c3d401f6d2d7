import { type Definitions, type Obligation, showExpr } from "@proofbridge/core";
import type { Ledger } from "@proofbridge/core/theory";
import type { Verdict } from "../report.js";
import { proved, restsOn, unknownVerdict } from "../trust/verdict.js";
import type { Attempt } from "./portfolio.js";

function adviceFor({ kind }: Obligation): string {
  return kind === "termination"
    ? "add or correct `decreases(...)`"
    : "strengthen the contracts that it needs, add a lemma, or raise --timeout";
}

/** What an attempt shows about an obligation, given what it used and what was withheld from it. */
export async function judge(
  obligation: Obligation,
  attempt: Attempt,
  ledger: Ledger,
  definitions: Definitions,
): Promise<Verdict> {
  const { outcome, usage, name: solver, milliseconds } = attempt;
  const unknown = (reason: string): Verdict => unknownVerdict(obligation, reason, milliseconds);
  if (outcome.status === "valid") {
    return proved(obligation, { outcome, usage, solver, milliseconds }, ledger, definitions);
  }

  // With something withheld, a model that cannot be run may only show the gap.
  const [withheld] = usage.withheld;
  if (outcome.status === "invalid" && (outcome.confirmed || withheld === undefined)) {
    if (obligation.kind === "termination") {
      return unknown(
        `termination is open, as the measure need not fall here; ${adviceFor(obligation)}`,
      );
    }
    const { confirmed } = outcome;
    // No run fails for want of a witness, so only the evaluator's word makes that invalid.
    if (obligation.kind === "choose witness" && !confirmed) {
      const values = outcome.model.map((e) => `${showExpr(e.variable)} = ${showExpr(e.value)}`);
      const where = values.length > 0 ? ` where ${values.join(", ")}` : "";
      return unknown(
        `\`choose\` seems to have no witness${where}; weaken its predicate or add a precondition`,
      );
    }
    const { shrinkModel } = await import("../testing/index.js");
    const model = confirmed ? shrinkModel(obligation, outcome.model, definitions) : outcome.model;
    return { obligation, status: "invalid", solver, model, confirmed, assumes: [], milliseconds };
  }
  if (withheld !== undefined) return unknown(restsOn(withheld));
  const ranOut = attempt.timedOut || outcome.status !== "unknown";
  const cause = ranOut ? "no proof or counterexample was found in time" : outcome.reason;
  return unknown(`${cause}; ${adviceFor(obligation)}`);
}
