import { type FunctionGroup, partsOf } from "../analysis/dependencies.js";
import { formatPosition } from "../diagnostics.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { someNode } from "../ir/traverse.js";
import type { Obligation, ObligationKind } from "../obligations/obligation.js";
import { backingOf, owesTermination, owesValue, whyTrusted } from "./backing.js";
import { endsWithoutProof } from "./recursions.js";
import { assumed, established, open, type Standing, type Status } from "./standing.js";

/** What became of an obligation. */
export interface Finding {
  readonly obligation: Obligation;
  readonly status: "valid" | "invalid" | "unknown";
  readonly assumes: readonly string[];
}

/** What is known of one recursive group, from which its functions' standings follow. */
export interface Evidence {
  readonly group: FunctionGroup;
  /** The functions whose obligations are being checked. */
  readonly selected: ReadonlySet<Id>;
  readonly checksTermination: boolean;
  /** The standings of all that the group depends on. */
  readonly below: readonly Standing[];
  /** The verdicts so far. What has none yet is presumed valid, as an induction hypothesis. */
  readonly verdicts: readonly Finding[];
  /** `early`: termination is proved without the group's own contracts, and so holds for good. */
  readonly stage: "start" | "early" | "final";
}

/** The JVM carries on past these, and no proof assumes them. */
export function isHarmless({ kind }: Obligation): boolean {
  return kind === "arithmetic overflow" || kind === "strict arithmetic";
}

export function chooses(expr: Expr): boolean {
  return someNode(expr, ({ kind }) => kind === "choose");
}

function causeOf({ obligation, status }: Finding, { functions }: FunctionGroup): string {
  const owner = functions.find(({ id }) => id === obligation.owner)?.qualifiedName;
  const state = status === "invalid" ? "is invalid" : "is not proved";
  return `the ${obligation.kind} of ${owner} (${formatPosition(obligation.position)}) ${state}`;
}

function terminationAssumed({ group, selected, checksTermination }: Evidence): string[] {
  if (!group.recursive || (checksTermination && owesTermination(group, selected))) return [];
  return group.functions
    .filter(({ id, origin }) => origin === "user" || selected.has(id))
    .map((definition) => {
      const why = checksTermination ? whyTrusted(definition) : "as --termination is off";
      return `the termination of ${definition.qualifiedName}, ${why}`;
    });
}

function reliesOnSourceTypes(definition: FunctionDefinition): boolean {
  return partsOf(definition).some((part) =>
    someNode(part, (node) => node.kind === "assert" && !!node.granted),
  );
}

/** Which of a function's obligations its standing rests on, if it is not selected. */
export function owedUnselected(
  definition: FunctionDefinition,
  group: FunctionGroup,
  selected: ReadonlySet<Id>,
): ObligationKind[] {
  if (owesTermination(group, selected)) return ["termination", "choose witness"];
  return owesValue(definition) && partsOf(definition).some(chooses) ? ["choose witness"] : [];
}

/** The standing of each function of a group. */
export function assess(evidence: Evidence): Map<Id, Standing> {
  const { group, selected, checksTermination, below, verdicts, stage } = evidence;
  const failures = verdicts.filter((v) => v.status !== "valid" && !isHarmless(v.obligation));
  const firstCause = (test: (obligation: Obligation) => boolean): string | undefined => {
    const failure = failures.find(({ obligation }) => test(obligation));
    return failure && causeOf(failure, group);
  };
  const assumedBy = (test: (obligation: Obligation) => boolean): string[] =>
    verdicts.filter(({ obligation }) => test(obligation)).flatMap(({ assumes }) => assumes);

  const isTermination = ({ kind }: Obligation): boolean => kind === "termination";
  const ownLoop = firstCause(isTermination);
  const mayStillEnd = ownLoop !== undefined && !failures.some(({ status }) => status === "invalid");
  const ending = [...terminationAssumed(evidence), ...assumedBy(isTermination)];
  const mayLackValue =
    ownLoop ??
    firstCause(({ kind }) => kind === "choose witness") ??
    below.find((standing) => standing.mayLackValue)?.mayLackValue;
  const mayFail = firstCause((o) => !isTermination(o)) ?? below.find((s) => s.mayFail)?.mayFail;
  const hasTotalBasis =
    below.every((standing) => standing.contractHoldsEverywhere) &&
    !group.functions.some(reliesOnSourceTypes);
  const isTotal = stage === "final" && hasTotalBasis && !mayLackValue && !mayFail;
  const isPlainlyDefined = endsWithoutProof(group, checksTermination);
  // A proof within the group may have used any contract of the group.
  const proving = [...ending, ...assumedBy((obligation) => !isHarmless(obligation))];

  const standingOf = (definition: FunctionDefinition): Standing => {
    const owns =
      (kind: Obligation["kind"]) =>
      (obligation: Obligation): boolean =>
        obligation.owner === definition.id && obligation.kind === kind;
    const noEquation = ownLoop ?? firstCause(owns("choose witness"));
    const noContract = noEquation ?? firstCause(owns("postcondition"));
    const trust =
      backingOf(definition, selected.has(definition.id)) === "trust"
        ? [`the contract of ${definition.qualifiedName}, ${whyTrusted(definition)}`]
        : [];
    const hasChoice = !!definition.body && chooses(definition.body);
    const unlessOpen = (cause: string | undefined, assumes: readonly string[]): Status =>
      cause !== undefined ? open(cause) : assumes.length > 0 ? assumed(assumes) : established;
    return {
      equation: unlessOpen(noEquation, hasChoice ? [...proving, ...trust] : ending),
      contract: unlessOpen(noContract, [...proving, ...trust]),
      mayLackValue,
      mayStillEnd,
      // Within the group, a failure is reported by the very obligations that are being decided.
      mayFail: stage === "final" ? mayFail : below.find((standing) => standing.mayFail)?.mayFail,
      equationHoldsEverywhere:
        isTotal || (!hasChoice && (isPlainlyDefined || (stage === "early" && hasTotalBasis))),
      contractHoldsEverywhere: isTotal,
    };
  };
  return new Map(group.functions.map((definition) => [definition.id, standingOf(definition)]));
}
