import {
  conjunctsOf,
  type DataType,
  definitionsOf,
  type Expr,
  expressionsOf,
  fieldTypes,
  forEachChild,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  Path,
  type PathStep,
  someNode,
  type Type,
  typeParametersOf,
  typeSearch,
  typesIn,
  typesMentionedBy,
  type Variable,
  walkPaths,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { definedBy } from "../markers.js";
import { bind, type Step, stepsOfPattern, test } from "../steps.js";
import { type Environment, environmentOf } from "./environment.js";

/** An inner function, a loop or a local class, with what it takes from around it. */
export interface Closure {
  /** The function itself, or the members of the class. */
  readonly functions: readonly FunctionDefinition[];
  readonly path: readonly Step[];
  environment: Environment;
  /** Those of the enclosing definitions that it mentions. */
  typeParameters: readonly Id[];
}

export type Closures = ReadonlyMap<Id, Closure>;

/** The local definition that a node calls or constructs. */
export function closureUsedBy(node: Expr, closures: Closures): Closure | undefined {
  if (node.kind === "call") return closures.get(node.callee);
  return node.kind === "construct" ? closures.get(node.constructorId) : undefined;
}

function closuresUsedIn(exprs: readonly Expr[], closures: Closures): Set<Closure> {
  const used = new Set<Closure>();
  for (const expr of exprs) {
    forEachNode(expr, (node) => {
      const closure = closureUsedBy(node, closures);
      if (closure) used.add(closure);
    });
  }
  return used;
}

function boundIn(exprs: readonly Expr[]): Set<Id> {
  const ids = new Set<Id>();
  const walk = (node: Expr, bound: readonly Variable[]): void => {
    for (const { id } of bound) ids.add(id);
    forEachChild(node, walk);
  };
  for (const expr of exprs) walk(expr, []);
  return ids;
}

function needsOf(exprs: readonly Expr[], own: readonly Variable[], closures: Closures): Variable[] {
  const bound = boundIn(exprs);
  for (const { id } of own) bound.add(id);
  const passedOn = [...closuresUsedIn(exprs, closures)].flatMap(
    ({ environment }) => environment.captured,
  );
  return [...exprs.flatMap(freeVariables), ...passedOn].filter(({ id }) => !bound.has(id));
}

function ownVariables({ parameters, postcondition }: FunctionDefinition): readonly Variable[] {
  return postcondition ? [...parameters, postcondition.result] : parameters;
}

/** Finds the local definitions within a function, each with the path to the place where it stands. */
function gather(
  context: PassContext,
  outermost: FunctionDefinition,
  closures: Map<Id, Closure>,
  asSteps: (step: PathStep) => Step[],
): void {
  const enter = (definition: FunctionDefinition, start: Path): void => {
    const { precondition, body, postcondition, decreases = [] } = definition;
    const visit = (node: Expr, path: Path): void => {
      const id = definedBy(node);
      if (!id || closures.has(id)) return;
      const functions = (context.findings.localClasses.get(id)?.members ?? [id]).flatMap(
        (member) => context.functions.get(member) ?? [],
      );
      const environment = { captured: [], repeated: [], facts: [] };
      closures.set(id, {
        functions,
        path: path.steps.flatMap(asSteps),
        environment,
        typeParameters: [],
      });
      for (const inner of functions) enter(inner, path);
    };
    if (precondition) walkPaths(precondition, start, { visit });
    const inside = precondition ? start.assuming(precondition) : start;
    for (const part of [body, postcondition?.condition, ...decreases])
      if (part) walkPaths(part, inside, { visit });
  };
  enter(outermost, Path.empty);
}

function stepExpressions(steps: readonly Step[]): Expr[] {
  return steps.map((step) => (step.kind === "bind" ? step.value : step.condition));
}

function settleTypeParameters(group: readonly Closure[], closures: Closures): void {
  const grow = (closure: Closure): boolean => {
    const { captured, repeated, facts } = closure.environment;
    const carried = [...captured, ...stepExpressions([...repeated, ...facts])];
    const found = new Set(closure.typeParameters);
    const types: Type[] = [
      ...typesIn(carried),
      ...closure.functions.flatMap((f) => [...typesMentionedBy(f)]),
    ];
    for (const type of types) typeParametersOf(type, found);
    for (const used of closuresUsedIn(
      [...carried, ...closure.functions.flatMap(expressionsOf)],
      closures,
    )) {
      for (const id of used.typeParameters) found.add(id);
    }
    for (const id of closure.functions.flatMap((f) => f.typeParameters)) found.delete(id);
    const hasGrown = found.size > closure.typeParameters.length;
    closure.typeParameters = [...found];
    return hasGrown;
  };
  while (group.filter(grow).length > 0);
}

/** Works out what each local definition in the program captures. */
export function findClosures(context: PassContext): Closures {
  const definitions = definitionsOf({ datatypes: [...context.datatypes.values()], functions: [] });
  const closures = new Map<Id, Closure>();
  const slicing = {
    mentionedBy: (expr: Expr) => needsOf([expr], [], closures),
    holdsFunctions: typeSearch(definitions, (type) => type.kind === "function"),
  };
  const asSteps = (step: PathStep): Step[] => {
    if (step.kind === "assume") return conjunctsOf(step.condition).map(test);
    if (step.kind === "bind") return definedBy(step.value) ? [] : [bind(step.variable, step.value)];
    const { scrutinee, pattern } = step;
    const name =
      scrutinee.kind === "variable" ? scrutinee : context.variable("matched", scrutinee.type);
    const steps = stepsOfPattern(pattern, name, (id, type) =>
      fieldTypes(definitions, id, type as DataType),
    );
    return name === scrutinee ? steps : [bind(name, scrutinee), ...steps];
  };
  const grow = (closure: Closure): boolean => {
    const wanted = closure.functions.flatMap((f) =>
      needsOf(expressionsOf(f), ownVariables(f), closures),
    );
    const before = closure.environment.captured
      .map(({ id }) => id)
      .sort()
      .join();
    closure.environment = environmentOf(closure.path, wanted, slicing);
    return (
      closure.environment.captured
        .map(({ id }) => id)
        .sort()
        .join() !== before
    );
  };

  const members = new Set(
    [...context.findings.localClasses.values()].flatMap((local) => local.members),
  );
  for (const definition of context.functions.values()) {
    if (context.findings.innerFunctions.has(definition.id) || members.has(definition.id)) continue;
    if (!expressionsOf(definition).some((part) => someNode(part, (node) => !!definedBy(node))))
      continue;
    const found = new Map<Id, Closure>();
    gather(context, definition, found, asSteps);
    for (const [id, closure] of found) closures.set(id, closure);
    const group = [...found.values()];
    while (group.filter(grow).length > 0);
    settleTypeParameters(group, closures);
  }
  return closures;
}
