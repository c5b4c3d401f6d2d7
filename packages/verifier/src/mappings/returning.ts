import {
  definitionsOf,
  formatPosition,
  type FunctionDefinition,
  type Id,
  type Program,
  recursiveGroups,
  restrictProgram,
} from "@proofbridge/core";
import { isHarmless } from "@proofbridge/core/theory";
import { defaultTimeout, type VerifyOptions } from "../options.js";
import type { Verdict } from "../report.js";
import { hasOwnContract, verifyAll } from "./prove-claims.js";

/** Whether a function gives a value wherever its precondition holds. */
export interface Returning {
  /** Why it may throw or loop. */
  readonly doubt?: string;
  readonly assumes: readonly string[];
}

/** Seconds. A hard postcondition is often the very reason for a mapping, so none waits for one. */
const lookAtPostconditions = 1;

function isFailure({ obligation, status }: Verdict): boolean {
  return status !== "valid" && !isHarmless(obligation);
}

function checkable(program: Program, withContracts: boolean): Program {
  const functions = program.functions.map((definition): FunctionDefinition => {
    if (definition.origin !== "user") return definition;
    const isDropped = !withContracts && hasOwnContract(definition);
    return {
      ...definition,
      ...(definition.trusted === "library" && { trusted: undefined }),
      ...(isDropped && { postcondition: undefined }),
    };
  });
  return { ...program, functions };
}

/**
 * The equation of a mapping is one of a total logic, and can hold of a function that throws or
 * loops. So the obligations of the function and its callees are decided too.
 */
export async function checkReturning(
  source: Program,
  subjects: readonly Id[],
  options: VerifyOptions,
): Promise<Map<Id, Returning>> {
  const reached = restrictProgram(source, subjects);
  const plain = await verifyAll(checkable(reached, false), options);
  const { timeout = defaultTimeout } = options;
  const promised = reached.functions.some(hasOwnContract)
    ? await verifyAll(checkable(reached, true), {
        ...options,
        timeout: plain.some(isFailure) ? timeout : Math.min(timeout, lookAtPostconditions),
      })
    : plain;

  const returningOf = (subject: Id): Returning => {
    const own = restrictProgram(reached, [subject]);
    const ids = new Set(own.functions.map(({ id }) => id));
    const [withoutContracts, withContracts] = [plain, promised].map((verdicts) =>
      verdicts.filter(({ obligation }) => ids.has(obligation.owner)),
    );
    const nameOf = ({ obligation: { kind, owner } }: Verdict): string =>
      `the ${kind} of ${definitionsOf(own).functionOf(owner).qualifiedName}`;
    const isPromise = ({ obligation }: Verdict): boolean => obligation.kind === "postcondition";
    const promises = withContracts.filter(isPromise);
    const checks = withoutContracts.some(isFailure)
      ? withContracts.filter((verdict) => !isPromise(verdict))
      : withoutContracts;
    const failure =
      withContracts.find((verdict) => isFailure(verdict) && verdict.status === "invalid") ??
      checks.find(isFailure);
    if (failure) {
      const state = failure.status === "invalid" ? "is invalid" : "is not proved";
      const cause = `${nameOf(failure)} (${formatPosition(failure.obligation.position)}) ${state}`;
      return {
        doubt: `the function may throw or loop, as ${cause}; settle that first`,
        assumes: [],
      };
    }
    const unended = recursiveGroups(own)
      .filter(({ recursive }) => recursive && options.termination === false)
      .flatMap(({ functions }) => functions.filter(({ origin }) => origin === "user"));
    const assumes = [
      ...checks.flatMap((verdict) => verdict.assumes),
      ...promises.filter(isFailure).map((verdict) => `${nameOf(verdict)}, which verify checks`),
      ...unended.map((f) => `the termination of ${f.qualifiedName}, as --termination is off`),
    ];
    return { assumes };
  };
  return new Map(subjects.map((subject) => [subject, returningOf(subject)]));
}
