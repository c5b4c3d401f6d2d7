import {
  componentIndexes,
  type Expr,
  expressionsOf,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  isPrimitive,
  letIn,
  mapChildren,
  mapParts,
  reachable,
  stronglyConnected,
  transform,
  unitLiteral,
  unitType,
} from "@proofbridge/core";
import { type ClassSymbol, fullName } from "../../typer/symbols.js";
import { memo } from "../memo.js";
import { Activity } from "./activity.js";
import type { CallGraph } from "./graph.js";
import { callOfInitialiser, type InitialisationStep, type Initialiser, stepsOf } from "./tables.js";

/** Whether the step is the only place that holds the obligations of some code. */
function isOwed({ role }: InitialisationStep, isActive: boolean): boolean {
  if (role?.kind === "argument") return role.isOwed && isActive;
  return !role || (role.kind === "self" && role.isOwed);
}

/** Leaves in each initialiser what is active or owed. Gives those that owe something. */
function dropIdleSteps(graph: CallGraph, activity: Activity): Id[] {
  const { context, tables } = graph;
  const owing: Id[] = [];
  const trimmed = [...tables.initialisers.values()].map((initialiser): FunctionDefinition => {
    let body: Expr = unitLiteral;
    for (const step of stepsOf(context, initialiser).reverse()) {
      const isActive = activity.isActiveStep(step);
      const isUsed =
        step.role?.kind === "self" &&
        freeVariables(body).some(({ id }) => id === initialiser.self?.id);
      if (isOwed(step, isActive)) owing.push(initialiser.id);
      if (isActive || isUsed || isOwed(step, isActive)) body = { ...step.node, body };
    }
    return { ...(context.functions.get(initialiser.id) as FunctionDefinition), body };
  });
  for (const definition of trimmed) context.addFunction(definition);
  return owing;
}

/** Code in an object is taken to run once the object is there, as it does when entered from outside. */
function liesWithin(
  { qualifiedName, position }: FunctionDefinition,
  { owner }: Initialiser,
): boolean {
  if (typeof owner === "string") return owner.endsWith(` in ${position.file}`);
  const prefix = `${fullName(owner)}.`;
  if (!qualifiedName.startsWith(prefix)) return false;
  // The code of its companion class has the same prefix, and may run before the object is there.
  const [member] = qualifiedName.slice(prefix.length).split(".");
  const defines = ({ members }: ClassSymbol): boolean =>
    members.some(({ kind, name }) => kind === "method" && name === member);
  return !owner.companion || (defines(owner) && !defines(owner.companion));
}

/** Writes the calls of the active initialisers into the program. */
class Runs {
  private components: ReadonlyMap<Id, number> | undefined;

  constructor(
    private readonly graph: CallGraph,
    private readonly active: ReadonlySet<Initialiser>,
  ) {}

  private before(initialiser: Initialiser, instance: Expr | undefined, rest: Expr, at: Expr): Expr {
    const call = callOfInitialiser(initialiser, instance, at.position);
    if (!call) throw new Error(`${initialiser.id} does not take its own instances`);
    return letIn(this.graph.context.variable("_", unitType), call, rest);
  }

  afterConstructions(expr: Expr): Expr {
    return transform(expr, (node) => {
      const initialiser = this.graph.initialiserRunBy(node);
      if (!initialiser || !this.active.has(initialiser)) return node;
      const made = this.graph.context.variable("made", node.type, node.position);
      return letIn(made, node, this.before(initialiser, made, made, node));
    });
  }

  private touchedFrom(definition: FunctionDefinition, node: Expr): Initialiser[] {
    const { graph } = this;
    return [...graph.namedAt(node), ...graph.touchedBy(node)]
      .flatMap((touched) => graph.initialiserTouchedBy(touched) ?? [])
      .filter((found) => this.active.has(found) && !liesWithin(definition, found));
  }

  /** An initialiser that is under way is not entered again, so a touch adds no recursion. */
  private mayBeUnderWay(initialiser: Initialiser, within: Id): boolean {
    const { functions } = this.graph.context;
    const calleesOf = (id: Id): Id[] => {
      const definition = functions.get(id);
      const callees: Id[] = [];
      const visit = (node: Expr): void => {
        for (const touched of definition ? this.touchedFrom(definition, node) : [])
          callees.push(touched.id);
        for (const { callee } of this.graph.callsMadeBy(node)) callees.push(callee);
      };
      for (const part of definition ? expressionsOf(definition) : []) forEachNode(part, visit);
      return callees;
    };
    this.components ??= componentIndexes(stronglyConnected(functions.keys(), calleesOf));
    return this.components.get(initialiser.id) === this.components.get(within);
  }

  /** `done` holds the initialisers that have run on every path to the expression. */
  atFirstTouches(definition: FunctionDefinition, expr: Expr, done: Set<Initialiser>): Expr {
    if (isPrimitive(expr, "unfold")) return expr;
    const first = this.touchedFrom(definition, expr).filter(
      (touched) =>
        !done.has(touched) && !this.mayBeUnderWay(touched, definition.id) && done.add(touched),
    );
    let index = 0;
    const rebuilt = mapChildren(expr, (child) =>
      this.atFirstTouches(definition, child, alwaysRuns(expr, index++) ? done : new Set(done)),
    );
    return first.reduceRight(
      (rest, touched) => this.before(touched, undefined, rest, expr),
      rebuilt,
    );
  }
}

function alwaysRuns(parent: Expr, childIndex: number): boolean {
  if (["lambda", "quantifier", "choose"].includes(parent.kind)) return false;
  const hasBranches =
    parent.kind === "primitive"
      ? ["and", "or", "implies", "arrayFill"].includes(parent.operator)
      : parent.kind === "if" || parent.kind === "match";
  return !hasBranches || childIndex === 0;
}

/** Calls each active initialiser where the JVM runs it, and drops those that nothing needs. */
export function runInitialisers(graph: CallGraph): void {
  const { context, tables } = graph;
  const activity = new Activity(graph);
  const all = [...tables.initialisers.values()];
  const active = new Set(all.filter((initialiser) => activity.isActiveInitialiser(initialiser)));
  const owing = dropIdleSteps(graph, activity);
  const runs = new Runs(graph, active);
  const calledBy = new Map<Id | undefined, Id[]>();
  for (const source of active.size > 0 ? [...context.functions.values()] : []) {
    if (source.origin !== "user") continue;
    const body = source.body && runs.atFirstTouches(source, source.body, new Set());
    const definition = mapParts({ ...source, ...(body && { body }) }, (part) =>
      runs.afterConstructions(part),
    );
    context.addFunction(definition);
    const caller = tables.initialisers.has(source.id) ? source.id : undefined;
    const note = (node: Expr): void => {
      if (node.kind === "call" && tables.initialisers.has(node.callee))
        memo(calledBy, caller, () => []).push(node.callee);
    };
    for (const part of expressionsOf(definition)) forEachNode(part, note);
  }
  const calleesOf = (id: Id | undefined): Id[] => calledBy.get(id) ?? [];
  const needed = reachable([...owing, ...calleesOf(undefined)], calleesOf);
  const called = new Set([...calledBy.values()].flat());
  for (const { id } of all) {
    const definition = context.functions.get(id) as FunctionDefinition;
    if (!needed.has(id)) context.functions.delete(id);
    // It gives nothing that a proof could use, so no prover need unfold it.
    else if (called.has(id)) context.addFunction({ ...definition, opaque: true });
  }
}
