import {
  calleesIn,
  type Definitions,
  type Id,
  type Model,
  type Obligation,
  type Outcome,
  type Proof,
  stepExpression,
} from "@proofbridge/core";
import { Ledger, Usage } from "@proofbridge/core/theory";
import type { Store } from "../cache/index.js";
import { describeProof } from "./describe-proof.js";

interface Common {
  readonly obligation: Obligation;
  /** What decided it: a solver, `induction`, `simplification` or `structure`. */
  readonly solver?: string;
  /** All that a valid verdict takes on trust. Each completes the sentence "It assumes ...". */
  readonly assumes: readonly string[];
  readonly milliseconds: number;
}

interface Grounds {
  /** Absent from a cached verdict, which keeps only the `steps`. */
  readonly proof?: Proof;
  /** Which induction and which lemmas proved it, as lines for people. */
  readonly steps?: readonly string[];
  readonly cached?: true;
}

interface Doubts {
  readonly model?: Model;
  /** Whether the evaluator ran the model and saw the failure. */
  readonly confirmed?: boolean;
  /** Why it is unknown, and what to try; or how an invalid one fails. */
  readonly reason?: string;
}

type Without<Fields> = { readonly [Name in keyof Fields]?: undefined };

/** Only this file can make one. A literal is none, and neither is an altered copy. */
class Seal {
  declare private readonly sealed: true;
  readonly status = "valid";
}

export type Valid = Seal & Common & Grounds & Without<Doubts>;

export interface NotValid extends Common, Doubts, Without<Grounds> {
  readonly status: "invalid" | "unknown";
}

export type Verdict = Valid | NotValid;

function seal(fields: Common & Grounds): Valid {
  const verdict = Object.assign(new Seal(), fields);
  Object.freeze(verdict);
  return verdict;
}

export function unknownVerdict(
  obligation: Obligation,
  reason: string,
  milliseconds: number = 0,
): NotValid {
  return { obligation, status: "unknown", reason, assumes: [], milliseconds };
}

export function restsOn(cause: string): string {
  return `it rests on what is still open: ${cause}; settle that first`;
}

/** The verdict of an obligation that core has decided, if it has. */
export function decidedVerdict(obligation: Obligation): Verdict | undefined {
  const { decided, assumes = [] } = obligation;
  if (decided?.status === "valid")
    return seal({ obligation, solver: decided.by, assumes, milliseconds: 0 });
  return decided && { ...unknownVerdict(obligation, decided.reason), assumes };
}

/** A prover's word that a goal holds, with what it asked the ledger for on the way. */
export interface Testimony {
  readonly outcome: Extract<Outcome, { status: "valid" }>;
  readonly usage: Usage;
  readonly solver?: string;
  readonly milliseconds: number;
}

/** The functions of whose results the goal assumes the invariant, which takes them to return. */
function presumedToReturn({ path }: Obligation, definitions: Definitions): Set<Id> {
  const typed = path.filter((step) => step.kind === "assume" && step.ofType);
  return calleesIn(typed.map(stepExpression), definitions);
}

/** Valid, given all that the proof used, unless the goal itself presumes what is open. */
export function proved(
  obligation: Obligation,
  { outcome: { proof }, usage, solver, milliseconds }: Testimony,
  ledger: Ledger,
  definitions: Definitions,
): Verdict {
  for (const id of presumedToReturn(obligation, definitions)) {
    const mayLackValue = ledger.standingOf(id)?.mayLackValue;
    if (mayLackValue) return unknownVerdict(obligation, restsOn(mayLackValue), milliseconds);
    ledger.onPath(usage).functionOf(id);
    ledger.presumeReturns(id, usage);
  }
  const assumes = [...(obligation.assumes ?? []), ...usage.assumes];
  const steps = proof && describeProof(proof, definitions);
  return seal({ obligation, solver, proof, steps, assumes, milliseconds });
}

/** What a prover that works from a theory, and not through the ledger, says of a mapping. */
export interface MappingProof {
  readonly status: "valid";
  readonly assumes: readonly string[];
  /** The trusted functions whose contracts are its premises. */
  readonly contracts: readonly Id[];
  readonly milliseconds: number;
}

/** Why such a proof does not count: a mapping takes effect in every later proof. */
export function objectionTo({ assumes, contracts }: MappingProof): string | undefined {
  return assumes.at(0) ?? (contracts.length > 0 ? "unproved contracts" : undefined);
}

export function provedMapping(
  obligation: Obligation,
  proof: MappingProof,
  solver: string,
): Verdict {
  const { milliseconds } = proof;
  const objection = objectionTo(proof);
  return objection === undefined
    ? seal({ obligation, solver, assumes: [], milliseconds })
    : unknownVerdict(obligation, `it is proved only on trust: ${objection}`, milliseconds);
}

type Entry = Pick<Verdict, "solver" | "assumes" | "steps">;

function isTextList(data: unknown): boolean {
  return Array.isArray(data) && data.every((item) => typeof item === "string");
}

function isEntry(data: unknown): data is Entry {
  const { solver, assumes, steps = [] } = (data ?? {}) as Record<string, unknown>;
  return typeof solver === "string" && isTextList(assumes) && isTextList(steps);
}

export function storeVerdict({ solver, assumes, steps }: Valid, store: Store, key: string): void {
  store.set(key, { solver, assumes, steps } satisfies Entry);
}

/** What `storeVerdict` left under the key, which must cover all that the proof could use. */
export function storedVerdict(
  obligation: Obligation,
  store: Store,
  key: string,
): Valid | undefined {
  const entry = store.get(key);
  if (!isEntry(entry)) return undefined;
  const { solver, assumes, steps } = entry;
  return seal({ obligation, solver, assumes, steps, cached: true, milliseconds: 0 });
}

/** The same verdict on more assumptions. None can be taken away. */
export function alsoAssuming(verdict: Verdict, more: readonly string[]): Verdict {
  if (verdict.status !== "valid") return verdict;
  return seal({ ...verdict, assumes: [...new Set([...verdict.assumes, ...more])].sort() });
}

/** The verdict of the same goal, reported as the mapping of a function. */
export function asMappingOf(owner: Id, verdict: Verdict): Verdict {
  const obligation: Obligation = { ...verdict.obligation, owner, kind: "mapping" };
  return verdict.status === "valid" ? seal({ ...verdict, obligation }) : { ...verdict, obligation };
}

export function withoutTrust(verdict: Verdict): Verdict {
  const { obligation, status, assumes, milliseconds } = verdict;
  if (status !== "valid" || assumes.length === 0) return verdict;
  const reason = `--strict-trust is on, and it assumes ${assumes.join("; and ")}`;
  return { ...unknownVerdict(obligation, reason, milliseconds), assumes };
}
