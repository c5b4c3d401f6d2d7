import type { MappingReader } from "@proofbridge/backend-hol/reader";
import {
  type FunctionDefinition,
  type Id,
  type Program,
  recursiveGroups,
  restrictProgram,
} from "@proofbridge/core";
import { batchBackendIn } from "../backends/registry.js";
import type { VerifyOptions } from "../options.js";
import { verifyFunctions } from "../proving/verify-functions.js";
import type { Verdict } from "../report.js";
import { type Claim, readableClaims } from "./claims.js";

/** The claims as lemmas after their functions, callees first, and the library's as proved ones. */
function programFor(
  claims: readonly Claim[],
  reader: MappingReader,
  withContracts: boolean,
): Program {
  const subjects = new Set(claims.map(({ subject }) => subject.id));
  const reached = restrictProgram(reader.program, subjects);
  const inLibrary = reached.functions.filter(
    ({ id, origin }) => origin === "library" && !subjects.has(id),
  );
  const given = readableClaims(inLibrary, reader).map(({ lemma }): FunctionDefinition => ({
    ...lemma,
    origin: "library",
  }));
  const ranks = new Map(
    recursiveGroups(reached).flatMap(({ functions }, rank) =>
      functions.map(({ id }) => [id, rank] as const),
    ),
  );
  const rankOf = ({ subject }: Claim): number => ranks.get(subject.id) ?? 0;
  const lemmas = [
    ...given,
    ...claims.toSorted((a, b) => rankOf(a) - rankOf(b)).map(({ lemma }) => lemma),
  ];
  const { datatypes, functions } = reader.program;
  const exposed = functions.map((definition): FunctionDefinition => {
    const isDropped =
      !withContracts && hasOwnContract(definition) && reached.functions.includes(definition);
    return { ...definition, opaque: undefined, ...(isDropped && { postcondition: undefined }) };
  });
  return restrictProgram(
    { datatypes, functions: [...exposed, ...lemmas] },
    lemmas.map(({ id }) => id),
  );
}

export function hasOwnContract({ origin, body, postcondition }: FunctionDefinition): boolean {
  return origin === "user" && !!body && !!postcondition;
}

/** The verdicts of all the user's functions, without a batch prover. */
export async function verifyAll(
  program: Program,
  options: VerifyOptions,
): Promise<readonly Verdict[]> {
  const { verdicts } = await verifyFunctions(program, {
    ...options,
    functions: undefined,
    overflow: false,
    strictArithmetic: false,
    dump: undefined,
    solvers: {
      ...options.solvers,
      names: options.solvers.names.filter((name) => !batchBackendIn([name])),
    },
    onProgress: ({ done, total }) =>
      options.onProgress?.({ done, total, activity: "checking mappings" }),
  });
  return verdicts;
}

async function proveOnce(program: Program, options: VerifyOptions): Promise<Map<Id, Verdict>> {
  const verdicts = await verifyAll(program, options);
  return new Map(
    verdicts
      .filter((v) => v.obligation.kind === "postcondition")
      .map((v) => [v.obligation.owner, v]),
  );
}

/**
 * A verdict for each claim. The user's postconditions are at first left out: they would have to be
 * proved before use, and a hard one is often the very reason for a mapping.
 */
export async function proveClaims(
  claims: readonly Claim[],
  reader: MappingReader,
  options: VerifyOptions,
): Promise<Map<Claim, Verdict>> {
  if (claims.length === 0) return new Map();
  const verdicts = await proveOnce(programFor(claims, reader, false), options);
  const open = claims.filter(({ lemma }) => verdicts.get(lemma.id)?.status === "unknown");
  const reached = restrictProgram(
    reader.program,
    open.map(({ subject }) => subject.id),
  );
  if (reached.functions.some(hasOwnContract)) {
    const second = await proveOnce(programFor(claims, reader, true), options);
    for (const { lemma } of open) verdicts.set(lemma.id, second.get(lemma.id) as Verdict);
  }
  return new Map(claims.map((claim) => [claim, verdicts.get(claim.lemma.id) as Verdict]));
}
