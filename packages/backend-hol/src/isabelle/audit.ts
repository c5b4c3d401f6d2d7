import {
  type Diagnostic,
  errorAt,
  type Id,
  type Obligation,
  reachable,
  warningAt,
} from "@proofbridge/core";
import type { IsabelleOutcome } from "../api.js";
import type { Item } from "../translate/item.js";
import type { Event } from "./build.js";

type EventOf<Kind> = Extract<Event, { kind: Kind }>;

const assumptionOracle = "Proofbridge_Driver.assumed";
const longestMessage = 600;

function abridged(message: string): string {
  return message.length > longestMessage ? `${message.slice(0, longestMessage)} ...` : message;
}

/** Keeps what Isabelle has said of one program's items, and draws the outcomes from it. */
export class Audit {
  readonly outcomes = new Map<Obligation, IsabelleOutcome>();
  readonly mappings = new Map<Id, IsabelleOutcome>();
  readonly diagnostics: Diagnostic[] = [];

  private readonly attempts = new Map<Item, EventOf<"attempt">>();
  /** By the full name of the lemma. */
  private readonly audits = new Map<string, { item: Item; lemmas: readonly string[] }>();
  /** What to say of each oracle that a script uses, and of the scripts' axioms. */
  private readonly scriptOracles = new Map<string, string[]>();
  private readonly scriptAxioms: string[] = [];

  constructor(
    private readonly timeout: number,
    private readonly isLenient: boolean,
    private readonly onOutcome?: (obligation: Obligation, outcome: IsabelleOutcome) => void,
  ) {}

  methodOf(item: Item): string | undefined {
    return this.attempts.get(item)?.method;
  }

  record(item: Item, event: Event): void {
    switch (event.kind) {
      case "attempt":
        return this.recordAttempt(item, event);
      case "audit":
        return this.recordAudit(item, event);
      case "script":
        return this.recordScript(item, event);
      case "reached": {
        const grounds = { lemmas: [], contracts: [], assumes: [] };
        return this.settle(item, {
          status: "valid",
          method: "mapped_datatype",
          milliseconds: 0,
          ...grounds,
        });
      }
    }
  }

  /** Isabelle refused a command. A script or a type mapping is the user's to mend. */
  recordFailure(item: Item | undefined, message: string): void {
    const role = item?.role;
    const text = abridged(message);
    if (role?.kind === "script") {
      this.diagnostics.push(
        errorAt(item?.position, `the script ${role.name} fails in Isabelle: ${text}`),
      );
    } else if (role?.kind === "type mapping") {
      this.diagnostics.push(errorAt(item?.position, `Isabelle refuses this type mapping: ${text}`));
    } else {
      this.diagnostics.push(warningAt(item?.position, `Isabelle did not finish: ${text}`));
    }
  }

  /** An earlier outcome stands. */
  settle({ role }: Item, outcome: IsabelleOutcome): void {
    if (role?.kind === "obligation") return this.settleObligation(role.obligation, outcome);
    const id =
      role?.kind === "mapping" ? role.of.id : role?.kind === "type mapping" && role.datatype;
    if (id && !this.mappings.has(id)) this.mappings.set(id, outcome);
  }

  settleObligation(obligation: Obligation, outcome: IsabelleOutcome): void {
    if (this.outcomes.has(obligation)) return;
    this.outcomes.set(obligation, outcome);
    this.onOutcome?.(obligation, outcome);
  }

  private recordAttempt(item: Item, event: EventOf<"attempt">): void {
    this.attempts.set(item, event);
    const { role, position } = item;
    const warn = (message: string): void =>
      void this.diagnostics.push(warningAt(position, message));
    const warnings = event.warnings.map(abridged);
    if (role?.kind === "obligation") {
      for (const warning of warnings)
        warn(`@isabelle.proof: ${warning}\nThe default method was tried instead.`);
    }
    if (event.method !== undefined) return;
    const missing = `Isabelle found no proof in ${this.timeout} s`;
    const reason =
      role?.kind === "mapping"
        ? (warnings[0] ?? missing)
        : `${missing}; try a lemma or @isabelle.proof`;
    if (role?.kind === "mapping")
      warn(`the mapping of ${role.of.qualifiedName} is left out: ${reason}`);
    if (role?.kind === "termination") {
      warn(
        `Isabelle could not show that ${role.of.qualifiedName} ends, so its proofs cannot unfold it`,
      );
    }
    this.settle(item, { status: "unknown", reason, milliseconds: event.milliseconds });
  }

  /** The only place that makes a lemma valid: the kernel holds the theorem and names its oracles. */
  private recordAudit(item: Item, { theory, name, oracles, lemmas }: EventOf<"audit">): void {
    const attempt = this.attempts.get(item);
    if (attempt?.method === undefined || !("name" in item.command)) return;
    if (name !== `${theory}.${item.command.name}`) return;
    const { method, milliseconds } = attempt;
    this.audits.set(name, { item, lemmas });
    const foreign = oracles.find(
      (oracle) =>
        !(this.isLenient && oracle === assumptionOracle) && !this.scriptOracles.has(oracle),
    );
    if (foreign) {
      const reason = `its proof uses the oracle ${foreign}, which the kernel does not check`;
      return this.settle(item, { status: "unknown", reason, milliseconds });
    }
    const used = [...reachable([name], (next) => this.audits.get(next)?.lemmas ?? [])].flatMap(
      (lemma) => this.audits.get(lemma)?.item ?? [],
    );
    const assumes = [
      ...(oracles.includes(assumptionOracle) ? this.assumedAmong(used) : []),
      ...oracles.flatMap((oracle) => this.scriptOracles.get(oracle) ?? []),
      ...this.scriptAxioms,
    ];
    this.settle(item, {
      status: "valid",
      method,
      milliseconds,
      lemmas: used
        .slice(1)
        .flatMap(({ role }) => (role?.kind === "obligation" ? [role.obligation] : [])),
      contracts: item.role?.kind === "obligation" ? item.role.contracts : [],
      assumes,
    });
  }

  private assumedAmong(items: readonly Item[]): string[] {
    const names = items.flatMap((item) => {
      const { role } = item;
      const isAssumed = this.methodOf(item) === "assumed" && role && "of" in role;
      return isAssumed ? [`the ${role.kind} of ${role.of.qualifiedName}`] : [];
    });
    const all = names.length > 0 ? names : ["the library's contracts and the mappings"];
    return all.map((what) => `${what} (--isabelle:strict=off)`);
  }

  private recordScript({ position }: Item, { theory, oracles, axioms }: EventOf<"script">): void {
    const report = (sentence: string): string => {
      this.diagnostics.push(warningAt(position, `proofs may rest on ${sentence}`));
      return sentence;
    };
    for (const oracle of oracles) {
      const what = oracle === "Pure.skip_proof" ? "a sorry" : `the oracle ${oracle}`;
      const earlier = this.scriptOracles.get(oracle) ?? [];
      this.scriptOracles.set(oracle, [...earlier, report(`${what} in the script ${theory}`)]);
    }
    this.scriptAxioms.push(
      ...axioms.map((axiom) => report(`the axiom ${axiom} in the script ${theory}`)),
    );
  }
}
