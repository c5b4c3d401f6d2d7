import {
  type Call,
  type Expr,
  expressionsOf,
  forEachChild,
  type FunctionDefinition,
  type Id,
  type Type,
  type Variable,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { isMarker } from "../markers.js";
import { memo } from "../memo.js";

/** What a call of a function may do besides giving its result. */
export interface Summary {
  /** The variables from outside that it mentions, also through other inner functions. */
  readonly uses: Map<Id, Variable>;
  /** Those of them, and of its parameters, that it assigns or updates in place. */
  readonly writes: Map<Id, Variable>;
  /** For a loop that may leave the function around it, the type of what it returns. */
  returns?: Type;
}

/** What evaluating an expression does to the variables around it. */
export interface Effects {
  readonly writes: ReadonlyMap<Id, Variable>;
  readonly returns?: Type;
  /** Whether every path through it ends in a `return`. */
  readonly alwaysReturns?: boolean;
}

/** The part of a place that it lies in: `a` for `a(i)`, `a.field` and `a._1`. */
export function containerOf(place: Expr): Expr | undefined {
  if (place.kind === "select" || place.kind === "project") return place.target;
  return place.kind === "primitive" && place.operator === "arrayGet"
    ? place.arguments[0]
    : undefined;
}

export function rootOf(place: Expr): Variable | undefined {
  if (place.kind === "variable") return place;
  const container = containerOf(place);
  return container && rootOf(container);
}

interface Facts {
  readonly mentioned: Variable[];
  readonly bound: Set<Id>;
  readonly calls: Call[];
  readonly constructed: Id[];
}

function factsOf(definition: FunctionDefinition): Facts {
  const facts: Facts = { mentioned: [], bound: new Set(), calls: [], constructed: [] };
  const walk = (node: Expr, bound: readonly Variable[]): void => {
    for (const { id } of bound) facts.bound.add(id);
    if (node.kind === "variable") facts.mentioned.push(node);
    if (node.kind === "call") facts.calls.push(node);
    if (node.kind === "construct") facts.constructed.push(node.constructorId);
    forEachChild(node, walk);
  };
  const result = definition.postcondition ? [definition.postcondition.result] : [];
  for (const part of expressionsOf(definition)) walk(part, result);
  return facts;
}

const nothingDone: Summary = { uses: new Map(), writes: new Map() };

/** Finds which functions and expressions change which variables. */
export class EffectAnalysis {
  /** Every `var`, and every variable that is updated in place. */
  readonly mutable = new Set<Id>();
  readonly reassigned = new Set<Id>();
  private readonly summaries = new Map<Id, Summary>();
  private readonly calls = new Map<Id, readonly Call[]>();
  private readonly effects = new WeakMap<Expr, Effects | undefined>();

  /** `assumedWrites` gives the parameters that a function without a body may update. */
  constructor(
    private readonly context: PassContext,
    assumedWrites: (definition: FunctionDefinition) => readonly Variable[],
  ) {
    for (const id of context.findings.declaredVars) this.mutable.add(id);
    const all = [...context.functions.values()].map((definition) => {
      const writes = new Map(assumedWrites(definition).map((v) => [v.id, v]));
      this.summaries.set(definition.id, { uses: new Map(), writes });
      const facts = factsOf(definition);
      this.calls.set(definition.id, facts.calls);
      return { definition, facts };
    });
    // Callees are mostly requested after their callers.
    all.reverse();
    while (all.filter(({ definition, facts }) => this.grow(definition, facts)).length > 0);
  }

  summaryOf(id: Id): Summary {
    return this.summaries.get(id) ?? nothingDone;
  }

  callsOf(id: Id): readonly Call[] {
    return this.calls.get(id) ?? [];
  }

  /** The variables that an instance of a local class holds on to. */
  capturedBy(constructorId: Id): Variable[] {
    const members = this.context.findings.localClasses.get(constructorId)?.members ?? [];
    return members.flatMap((id) => [...this.summaryOf(id).uses.values()]);
  }

  /** The operands that a call updates in place, by their index. */
  updatedOperands(call: Call): number[] {
    if (isMarker(call, "update")) return [0];
    const { writes } = this.summaryOf(call.callee);
    if (writes.size === 0) return [];
    const parameters = this.context.functions.get(call.callee)?.parameters ?? [];
    return parameters.flatMap(({ id }, index) => (writes.has(id) ? [index] : []));
  }

  /** The caller's variables that a call changes. */
  writtenBy(call: Call): Variable[] {
    const { uses, writes } = this.summaryOf(call.callee);
    const operands = isMarker(call, "assign") ? [0] : this.updatedOperands(call);
    return [
      ...operands.flatMap((index) => rootOf(call.arguments[index]) ?? []),
      ...[...writes.values()].filter(({ id }) => uses.has(id)),
    ];
  }

  returnedBy(call: Call): Type | undefined {
    return isMarker(call, "return") ? call.arguments[0].type : this.summaryOf(call.callee).returns;
  }

  /**
   * Absent for an expression that does nothing imperative. What is done in a lambda, a guard or
   * another delayed part does not count, since it is not allowed to reach outside.
   */
  effectsOf(expr: Expr): Effects | undefined {
    return memo(this.effects, expr, () => this.combine(expr));
  }

  private combine(expr: Expr): Effects | undefined {
    const writes = new Map<Id, Variable>();
    let isImperative = false;
    let returns: Type | undefined;
    const leaving: boolean[] = [];
    forEachChild(expr, (child, bound) => {
      if (isDelayed(expr, child)) return;
      const effects = this.effectsOf(child);
      leaving.push(!!effects?.alwaysReturns);
      if (!effects) return;
      isImperative = true;
      returns ??= effects.returns;
      for (const [id, variable] of effects.writes) {
        if (!bound.some((binder) => binder.id === id)) writes.set(id, variable);
      }
    });
    if (expr.kind === "call") {
      for (const variable of this.writtenBy(expr)) writes.set(variable.id, variable);
      returns ??= this.returnedBy(expr);
      isImperative ||= writes.size > 0 || !!returns || this.updatedOperands(expr).length > 0;
    }
    if (!isImperative) return undefined;
    const isBranching = expr.kind === "if" || expr.kind === "match";
    const alwaysReturns =
      isMarker(expr, "return") ||
      (isBranching
        ? leaving[0] || leaving.slice(1).every(Boolean)
        : expr.kind !== "primitive" && leaving.some(Boolean));
    return { writes, returns, alwaysReturns };
  }

  /** One round of the fixed point. Tells whether the summary grew. */
  private grow(
    definition: FunctionDefinition,
    { mentioned, bound, calls, constructed }: Facts,
  ): boolean {
    const summary = this.summaryOf(definition.id);
    const { uses, writes } = summary;
    const measure = (): number =>
      uses.size + writes.size + Number(!!summary.returns) + this.mutable.size;
    const before = measure();
    const use = (variable: Variable): void => {
      const isOwn =
        bound.has(variable.id) || definition.parameters.some(({ id }) => id === variable.id);
      if (!isOwn) uses.set(variable.id, variable);
    };
    mentioned.forEach(use);
    for (const id of constructed) this.capturedBy(id).forEach(use);
    for (const call of calls) {
      if (this.context.findings.innerFunctions.has(call.callee))
        this.summaryOf(call.callee).uses.forEach(use);
      for (const variable of this.writtenBy(call)) {
        this.mutable.add(variable.id);
        if (isMarker(call, "assign")) this.reassigned.add(variable.id);
        if (!bound.has(variable.id)) writes.set(variable.id, variable);
      }
      if (definition.loop) summary.returns ??= this.returnedBy(call);
    }
    return measure() > before;
  }
}

/** Whether a child is run at another time than its parent, or several times. */
export function isDelayed(parent: Expr, child: Expr): boolean {
  switch (parent.kind) {
    case "lambda":
    case "quantifier":
    case "choose":
      return true;
    case "match":
      return child.kind !== "variable" && child.kind !== "literal" && guardsOf(parent).has(child);
    case "primitive":
      return parent.operator === "arrayFill" && child === parent.arguments[1];
    default:
      return isMarker(parent, "old");
  }
}

const guardSets = new WeakMap<Expr, ReadonlySet<Expr | undefined>>();

function guardsOf(match: Expr & { kind: "match" }): ReadonlySet<Expr | undefined> {
  return memo(guardSets, match, () => new Set(match.cases.map(({ guard }) => guard)));
}
