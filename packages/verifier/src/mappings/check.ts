import {
  type Diagnostic,
  errorAt,
  type Obligation,
  prepare,
  type Program,
  Refusal,
  showExpr,
  trueLiteral,
} from "@proofbridge/core";
import { findBatchProver } from "../backends/load.js";
import { defaultName, defaultTimeout, type VerifyOptions } from "../options.js";
import type { Verdict } from "../report.js";
import {
  alsoAssuming,
  asMappingOf,
  objectionTo,
  provedMapping,
  unknownVerdict,
  withoutTrust,
} from "../trust/verdict.js";
import type { Claim } from "./claims.js";
import { proveClaims } from "./prove-claims.js";
import { checkReturning } from "./returning.js";
import { describeEntry, type Entry, type MappingVerdict, type Survey, survey } from "./survey.js";
import { valuesAt } from "./test-claim.js";

export interface MappingCheck {
  /** It holds every definition that the verdicts mention. */
  readonly program: Program;
  readonly mappings: readonly MappingVerdict[];
  readonly diagnostics: readonly Diagnostic[];
}

function verdictOfClaim(
  entry: Entry,
  claim: Claim,
  found: Verdict,
  { reader }: Survey,
): MappingVerdict {
  const restated = asMappingOf(claim.subject.id, found);
  if (found.status === "invalid" && !found.confirmed) {
    const where = found.model
      ?.map((e) => `${showExpr(e.variable)} = ${showExpr(e.value)}`)
      .join(", ");
    const reason =
      `the sides may differ${where ? ` where ${where}` : ""}, but one cannot be run there; ` +
      "if HOL leaves that value unspecified, exclude it with `require`";
    const verdict = unknownVerdict(restated.obligation, reason, found.milliseconds);
    return { ...entry, status: "unknown", reason, verdict };
  }
  const values = found.model && valuesAt(claim, found.model, reader.definitions);
  return {
    ...entry,
    status: found.status,
    reason: found.reason,
    verdict: restated,
    values,
  };
}

/** A verdict for each annotation, without Isabelle. One that is malformed counts as unknown. */
export async function decideEntries(
  surveyed: Survey,
  options: VerifyOptions,
): Promise<MappingVerdict[]> {
  const claims = surveyed.entries.flatMap(({ claim }) => claim ?? []);
  const verdicts = await proveClaims(claims, surveyed.reader, options);
  return surveyed.entries.map((entry) => {
    const { claim, unread } = entry;
    if (claim) return verdictOfClaim(entry, claim, verdicts.get(claim) as Verdict, surveyed);
    return unread
      ? { ...entry, status: "unknown", reason: unread.reason }
      : { ...entry, status: "valid" };
  });
}

/** Gives Isabelle, where there is one, the mappings that are still unknown. */
async function askIsabelle(
  source: Program,
  mappings: readonly MappingVerdict[],
  options: VerifyOptions,
): Promise<Omit<MappingCheck, "program">> {
  const { signal, solvers, name = defaultName, timeout = defaultTimeout } = options;
  const onProgress = (activity: string): void =>
    options.onProgress?.({ done: 0, total: 0, activity });
  // Without `strict` it would assume the mappings that it is to prove.
  const isabelle = { ...options.isabelle, strict: true };
  const prover = await findBatchProver("isabelle", { isabelle }, { signal, onProgress });
  if ("advice" in prover) {
    if (solvers.names.includes("isabelle")) throw new Refusal([errorAt(undefined, prover.advice)]);
    const advised = mappings.map((mapping) =>
      mapping.status === "unknown" && !mapping.verdict
        ? { ...mapping, reason: `${mapping.reason}; Isabelle could check it, but none was found` }
        : mapping,
    );
    return { mappings: advised, diagnostics: [] };
  }
  const { program, parameterInvariantsOf } = prepare(source);
  const refuted = new Set(
    mappings.filter(({ status }) => status === "invalid").map(({ subject }) => subject.id),
  );
  const inUse = [...program.datatypes, ...program.functions]
    .map(({ id }) => id)
    .filter((id) => !refuted.has(id));
  const roots = program.functions.filter(
    ({ id, origin }) => origin === "user" || mappings.some(({ subject }) => subject.id === id),
  );
  const request = {
    program,
    parameterInvariantsOf,
    obligations: [],
    roots: roots.map(({ id }) => id),
    mappings: new Set(inUse),
    name,
    timeout,
  };
  const results = await prover.prove(request, solvers.jobs);
  const decided = mappings.map((mapping): MappingVerdict => {
    const outcome = results.mappings.get(mapping.subject.id);
    if (mapping.status !== "unknown" || !outcome) return mapping;
    if (outcome.status === "unknown")
      return { ...mapping, reason: `${mapping.reason}; Isabelle: ${outcome.reason}` };
    const objection = objectionTo(outcome);
    if (objection) return { ...mapping, reason: `Isabelle proves it only on trust: ${objection}` };
    if (mapping.kind === "type") return { ...mapping, status: "valid", reason: undefined };
    return withVerdict(mapping, provedMapping(obligationOf(mapping), outcome, "isabelle"));
  });
  return { mappings: decided, diagnostics: results.diagnostics };
}

/** Withdraws the proofs about functions that may throw or loop. */
async function ofReturningFunctions(
  source: Program,
  mappings: readonly MappingVerdict[],
  options: VerifyOptions,
): Promise<MappingVerdict[]> {
  const proved = mappings.filter(({ kind, status }) => kind === "function" && status === "valid");
  const subjects = proved.map(({ subject }) => subject.id);
  const returning = await checkReturning(source, subjects, { ...options, strictTrust: false });
  return mappings.map((mapping) => {
    const found = returning.get(mapping.subject.id);
    if (!found || !mapping.verdict) return mapping;
    const { obligation, milliseconds } = mapping.verdict;
    const verdict = found.doubt
      ? unknownVerdict(obligation, found.doubt, milliseconds)
      : alsoAssuming(mapping.verdict, found.assumes);
    return withVerdict(mapping, options.strictTrust ? withoutTrust(verdict) : verdict);
  });
}

function withVerdict(mapping: MappingVerdict, verdict: Verdict): MappingVerdict {
  return { ...mapping, status: verdict.status, reason: verdict.reason, verdict };
}

/** A term that only Isabelle can read has no goal in the IR. */
function obligationOf({ verdict, subject, position }: MappingVerdict): Obligation {
  const goal = { typeParameters: [], variables: [], path: [], conclusion: trueLiteral };
  return verdict?.obligation ?? { ...goal, owner: subject.id, kind: "mapping", position };
}

/** Proves or refutes each mapping. Throws a `Refusal` if any is malformed. */
export async function checkMappings(
  source: Program,
  options: VerifyOptions,
): Promise<MappingCheck> {
  const surveyed = survey(source, options.functions);
  const faults = surveyed.entries.flatMap((entry) =>
    entry.unread?.status === "malformed"
      ? [errorAt(entry.position, `${describeEntry(entry)} is wrong: ${entry.unread.reason}`)]
      : [],
  );
  if (faults.length + surveyed.strays.length > 0)
    throw new Refusal([...faults, ...surveyed.strays]);
  const mappings = await decideEntries(surveyed, options);
  const { program } = surveyed.reader;
  const isOpen = mappings.some(({ status }) => status === "unknown") && !options.signal?.aborted;
  const decided = isOpen
    ? await askIsabelle(source, mappings, options)
    : { mappings, diagnostics: [] };
  return {
    program,
    mappings: await ofReturningFunctions(source, decided.mappings, options),
    diagnostics: decided.diagnostics,
  };
}
