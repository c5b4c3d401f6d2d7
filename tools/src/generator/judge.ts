import type { Verdict } from "@proofbridge/verifier";
import type { Claims } from "./claims.js";
import { compareOutcomes, type Comparison, runOurs, wasRun } from "./compare.js";
import type { Recorded } from "./record.js";

export interface Judgement extends Comparison {
  readonly recorded: Recorded;
  /** What the verifier said of a claim that is false on the JVM, if it was asked. */
  readonly claim?: Verdict["status"];
}

/** Of the programs that return the same on both sides, one in so many goes to the verifier too. */
const claimEvery = 10;

export async function judge(recorded: Recorded, claims?: Claims): Promise<Judgement> {
  const { jvm, text, seed } = recorded;
  if (!wasRun(jvm)) return { recorded, status: "rejected", detail: jvm.detail };
  const ours = runOurs(text);
  if ("status" in ours) return { recorded, ...ours };
  const { status, detail } = compareOutcomes(text, jvm, ours.evaluation);
  if (status === "agrees" && jvm.status === "returns" && seed % claimEvery !== 0)
    return { recorded, status, detail };
  try {
    const claim = await claims?.statusOf(recorded, ours);
    return { recorded, status: claim === "valid" ? "wrong valid" : status, detail, claim };
  } catch (error) {
    return { recorded, status: "crash", detail: `in the verifier: ${(error as Error).stack}` };
  }
}
