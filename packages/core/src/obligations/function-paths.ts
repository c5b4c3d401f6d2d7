import { isExhaustive } from "../analysis/patterns.js";
import { conjunctsOf, trueLiteral } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr, Variable } from "../ir/expression.js";
import type { FunctionDefinition } from "../ir/program.js";
import { checkOf, hasConstantDivisor } from "./checks.js";
import { factCollector } from "./facts.js";
import type { Goal, PathStep } from "./obligation.js";
import { Path, type PathVisitor, walkPaths } from "./path.js";

function assumptions(facts: Expr, mark: { ofType?: true; owed?: true } = {}): PathStep[] {
  return conjunctsOf(facts).map((condition) => ({ kind: "assume", condition, ...mark }));
}

/** Whether a value comes from somewhere that the invariants of the parameters say nothing about. */
function isFromElsewhere(node: Expr): boolean {
  if (node.kind === "primitive") return ["mapGet", "arrayGet"].includes(node.operator);
  return node.kind === "call" || node.kind === "apply";
}

/**
 * The paths through one function. All that they assume is true of a run on the JVM that gets that
 * far: each check on the way has passed, and each value has passed its constructor.
 */
export class FunctionPaths {
  private readonly asserted: (expr: Expr) => Expr;
  private readonly owed: (expr: Expr) => Expr;
  private readonly typed: (expr: Expr) => Expr;

  constructor(
    private readonly definition: FunctionDefinition,
    definitions: Definitions,
    /** What this function may assume of a value because of its type. */
    private readonly invariantOf: ((value: Expr) => Expr) | undefined,
  ) {
    this.asserted = factCollector(definitions, (node) =>
      node.kind === "assert" ? node.condition : undefined,
    );
    this.owed = factCollector(definitions, (node) => {
      const tellsNothing =
        node.kind === "assert" ||
        node.kind === "choose" ||
        hasConstantDivisor(node) ||
        (node.kind === "match" && isExhaustive(node.cases, definitions));
      return tellsNothing ? undefined : checkOf(node, definitions)?.condition;
    });
    this.typed = invariantOf
      ? factCollector(definitions, (node) =>
          isFromElsewhere(node) ? invariantOf(node) : undefined,
        )
      : () => trueLiteral;
  }

  /** Visits the precondition, the body and the postcondition. */
  walk(visit: PathVisitor["visit"], factsAbout?: PathVisitor["introduce"]): void {
    const { precondition, body, postcondition } = this.definition;
    const visitor: PathVisitor = {
      visit,
      learn: (evaluated) => this.learn(evaluated),
      introduce: (variables) => [...this.ofTypes(variables), ...(factsAbout?.(variables) ?? [])],
    };
    if (precondition) walkPaths(precondition, this.atEntry(), visitor);
    if (body) walkPaths(body, this.atBody(), visitor);
    if (postcondition) {
      const { path, value } = this.atResult();
      const { result, condition } = postcondition;
      const named = value
        ? path.with([{ kind: "bind", variable: result, value }])
        : path.with([result, ...this.ofTypes([result])]);
      walkPaths(condition, named, visitor);
    }
  }

  /** That the body's value satisfies the postcondition. */
  postconditionGoal(): Goal | undefined {
    const { postcondition, body } = this.definition;
    if (!postcondition || !body) return undefined;
    const { result, condition } = postcondition;
    const { path, value = body } = this.atResult();
    if (condition.kind === "variable" && condition.id === result.id) return this.goal(path, value);
    const named = path.with([{ kind: "bind", variable: result, value }, ...this.learn(condition)]);
    return this.goal(named, condition);
  }

  goal(path: Path, conclusion: Expr): Goal {
    const { typeParameters } = this.definition;
    return { typeParameters, variables: path.variables, path: path.steps, conclusion };
  }

  private learn(evaluated: Expr): PathStep[] {
    return [
      ...assumptions(this.owed(evaluated), { owed: true }),
      ...assumptions(this.asserted(evaluated)),
      ...assumptions(this.typed(evaluated), { ofType: true }),
    ];
  }

  private ofTypes(variables: readonly Variable[]): PathStep[] {
    const facts = variables.map((variable) => this.invariantOf?.(variable) ?? trueLiteral);
    return facts.flatMap((f) => assumptions(f, { ofType: true }));
  }

  private atEntry(): Path {
    const { parameters } = this.definition;
    return Path.empty.with(parameters).with(this.ofTypes(parameters));
  }

  private atBody(): Path {
    const { precondition = trueLiteral } = this.definition;
    return this.atEntry().with(assumptions(precondition)).with(this.learn(precondition));
  }

  /** The path past the body's leading statements, and the expression that gives its value. */
  private atResult(): { path: Path; value?: Expr } {
    let path = this.atBody();
    let value = this.definition.body;
    while (value?.kind === "let" || value?.kind === "assert") {
      path =
        value.kind === "let"
          ? path
              .with(this.learn(value.value))
              .with([{ kind: "bind", variable: value.variable, value: value.value }])
          : path.with(this.learn(value.condition)).assuming(value.condition);
      value = value.body;
    }
    return { path: value ? path.with(this.learn(value)) : path, value };
  }
}
