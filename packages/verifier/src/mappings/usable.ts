import { type Diagnostic, type Id, type Program, warningAt } from "@proofbridge/core";
import { batchBackendIn } from "../backends/registry.js";
import type { VerifyOptions } from "../options.js";
import { describeEntry, type Entry, survey } from "./survey.js";
import { testClaim } from "./test-claim.js";

export interface UsableMappings {
  /** The datatypes and functions whose mappings are not to take effect. */
  readonly leftOut: ReadonlySet<Id>;
  readonly warnings: readonly Diagnostic[];
}

/**
 * Screens the user's mappings for `verify` and `export`. With provers, all that is not proved is left
 * out. Without, all that is malformed or fails a test is, since a theory proves each function's
 * mapping again before it uses it. What only Isabelle can judge is kept if Isabelle is to run.
 */
export async function screenMappings(
  source: Program,
  options?: VerifyOptions,
): Promise<UsableMappings> {
  const surveyed = survey(source);
  const hasBatchProver = batchBackendIn(options?.solvers.names ?? []) !== undefined;
  const verdicts =
    options && options.solvers.provers.length > 0
      ? await (
          await import("./check.js")
        ).decideEntries(surveyed, { ...options, onProgress: undefined })
      : undefined;
  const objectionTo = ({ kind, unread, claim }: Entry, index: number): string | undefined => {
    if (unread?.status === "malformed") return `it is wrong: ${unread.reason}`;
    if (
      verdicts?.[index].status === "invalid" ||
      (!verdicts && claim && testClaim(claim, surveyed.reader.definitions) === "differs")
    ) {
      return "it is false; `proofbridge mappings` shows a counterexample";
    }
    const isOpen = verdicts ? verdicts[index].status === "unknown" : kind === "type" && !!unread;
    return isOpen && !hasBatchProver
      ? `it is not proved: ${verdicts?.[index].reason ?? unread?.reason}`
      : undefined;
  };
  const leftOut = new Set<Id>();
  const warnings = surveyed.strays.map(({ position, message }) => warningAt(position, message));
  for (const [index, entry] of surveyed.entries.entries()) {
    const objection = objectionTo(entry, index);
    if (objection === undefined) continue;
    leftOut.add(entry.subject.id);
    warnings.push(
      warningAt(entry.position, `${describeEntry(entry)} is left out, because ${objection}`),
    );
  }
  return { leftOut, warnings };
}
