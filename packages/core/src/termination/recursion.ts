import { calleesIn } from "../analysis/dependencies.js";
import { numberLiteral, predicate } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import { displayName, type Id } from "../ir/id.js";
import type { FunctionDefinition, Termination } from "../ir/program.js";
import { showExpr } from "../ir/show.js";
import type { FunctionPaths } from "../obligations/function-paths.js";
import { undecidable } from "../obligations/generate.js";
import type { Obligation } from "../obligations/obligation.js";
import { Candidates, componentsOf } from "./candidates.js";
import { changeAt, fallsLexicographically } from "./decrease.js";
import { guessMeasures } from "./guess.js";
import { boundsOfLambdaParameters } from "./parametricity.js";
import { type RecursiveCall, recursiveCallsOf } from "./recursive-calls.js";
import { type Measures, type MeasureSearch, searchMeasures } from "./search.js";
import type { Sizes } from "./size.js";
import { findStructuralParameters } from "./structural.js";

/** Why each function of a group should end; empty where no reason is known. */
export type Terminations = ReadonlyMap<Id, Termination>;

export function terminationsFrom(measures: Measures | undefined): Terminations {
  return new Map(
    [...(measures ?? [])].map(([id, components]) => [id, { kind: "measure", components }]),
  );
}

/** The termination problem of one group of functions that call each other. */
export class Recursion {
  readonly calls: readonly RecursiveCall[];
  /** Found without a prover. The obligations say whether it is right. */
  readonly proposal: Terminations;
  /** Absent where the proposal is the only one to try. */
  private readonly candidates?: Measures;

  constructor(
    private readonly functions: readonly FunctionDefinition[],
    pathsOf: (definition: FunctionDefinition) => FunctionPaths,
    definitions: Definitions,
    private readonly sizes: Sizes,
  ) {
    const ids = new Set(functions.map(({ id }) => id));
    this.calls = functions.flatMap((caller) => {
      const bounds = boundsOfLambdaParameters(caller, ids, definitions, sizes);
      return recursiveCallsOf(caller, ids, pathsOf(caller), definitions, bounds);
    });
    const declared = this.declaredMeasures();
    const structural = findStructuralParameters(functions, this.calls);
    const isCircular = [...calleesIn([...declared.values()].flat(), definitions)].some((id) =>
      ids.has(id),
    );

    if (structural && (declared.size === 0 || isCircular || this.declaresOnly(structural))) {
      this.proposal = new Map(
        [...structural].map(([id, parameter]) => [id, { kind: "structural", parameter }]),
      );
      // The obligations mention sizes, and all derived functions must exist before they are made.
      for (const call of this.calls) this.obligationAt(call, this.proposal);
    } else if (isCircular) {
      this.proposal = new Map();
    } else if (functions.length === 1 && declared.size === 1) {
      this.proposal = terminationsFrom(declared);
    } else {
      const proposer = new Candidates(ids, this.calls, definitions, sizes);
      this.candidates = new Map(functions.map((f) => [f.id, declared.get(f.id) ?? proposer.of(f)]));
      const guess = guessMeasures(searchMeasures(this.candidates, this.calls), definitions);
      this.proposal = terminationsFrom(
        guess ?? (declared.size === ids.size ? padded(declared) : undefined),
      );
    }
  }

  /** A search for other measures, to be answered by a prover. */
  search(): MeasureSearch | undefined {
    return this.candidates && searchMeasures(this.candidates, this.calls);
  }

  obligationsOf(definition: FunctionDefinition, terminations: Terminations): Obligation[] {
    const calls = this.calls.filter(({ caller }) => caller.id === definition.id);
    if (terminations.size > 0 || calls.length === 0) {
      return calls.map((call) => this.obligationAt(call, terminations));
    }
    const subject = definition.loop ? "the loop" : definition.qualifiedName;
    const advice = definition.decreases
      ? "its `decreases` must fall at each recursive call, and may not itself be recursive"
      : "add `decreases(...)` with a value that falls at each step";
    const [{ position }] = calls;
    const reason = `no measure shows the termination of ${subject}; ${advice}`;
    return [undecidable({ owner: definition.id, kind: "termination", position }, reason)];
  }

  private obligationAt(call: RecursiveCall, terminations: Terminations): Obligation {
    const { caller, callee, site, position, context } = call;
    const [mine, theirs] = [terminations.get(caller.id), terminations.get(callee.id)];
    const common = { ...context, owner: caller.id, kind: "termination" as const, position };
    const step = callee.loop ? "an iteration of the loop" : `call of ${displayName(callee.id)}`;
    if (mine?.kind === "structural" && theirs?.kind === "structural") {
      const part = this.sizes.of(site.arguments[theirs.parameter]);
      const whole = this.sizes.of(caller.parameters[mine.parameter]);
      const decided = { status: "valid", by: "structure" } as const;
      return { ...common, detail: step, conclusion: predicate("less", part, whole), decided };
    }
    if (mine?.kind !== "measure" || theirs?.kind !== "measure") {
      throw new Error("the functions of a group need measures of one kind");
    }
    const changes = mine.components.map((own, i) => changeAt(call, own, theirs.components[i]));
    const detail = `${step}, by ${mine.components.map(showExpr).join(", ")}`;
    return { ...common, detail, conclusion: fallsLexicographically(changes) };
  }

  private declaredMeasures(): Measures {
    return new Map(
      this.functions.flatMap(({ id, decreases }) =>
        decreases ? [[id, decreases.flatMap((value) => componentsOf(value, this.sizes))]] : [],
      ),
    );
  }

  /** Whether each `decreases` names just the parameter that the recursion is on. */
  private declaresOnly(structural: ReadonlyMap<Id, number>): boolean {
    return this.functions.every(({ id, decreases, parameters }) => {
      const [first] = decreases ?? [];
      return (
        !first || (first.kind === "variable" && first.id === parameters[structural.get(id) ?? 0].id)
      );
    });
  }
}

function padded(measures: Measures): Measures {
  const length = Math.max(...[...measures.values()].map((components) => components.length));
  return new Map(
    [...measures].map(([id, own]) => [
      id,
      Array.from({ length }, (_, i) => own[i] ?? numberLiteral(0)),
    ]),
  );
}
