import {
  type ConstructorDefinition,
  displayName,
  type Expr,
  type FunctionDefinition,
  type Id,
  isTrue,
  mapParts,
  parameterType,
  type Pattern,
  transform,
  trueLiteral,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import { inDatatype } from "../classes/datatypes.js";
import type { PassContext } from "../context.js";
import { owingNothing } from "../copies.js";
import type { LocalClass } from "../findings.js";
import { definedBy } from "../markers.js";
import { allHold, bind, type Step, withoutUnused } from "../steps.js";
import { type Closure, type Closures, closureUsedBy, findClosures } from "./closures.js";

/** A pattern for a local class says nothing of the fields that hold what it captures. */
function padded(pattern: Pattern, closures: Closures): Pattern {
  if (!("parts" in pattern)) return pattern;
  const closure = pattern.kind === "constructor" ? closures.get(pattern.constructorId) : undefined;
  const further = closure?.environment.captured.map(() => wildcard) ?? [];
  return {
    ...pattern,
    parts: [...pattern.parts.map((part) => padded(part, closures)), ...further],
  };
}

/** Passes each local definition what it captures, and drops the marks of where it stood. */
function passingCaptured(expr: Expr, closures: Closures, hasClasses: boolean): Expr {
  return transform(expr, (node) => {
    if (node.kind === "let" && definedBy(node.value)) return node.body;
    if (node.kind === "match" && hasClasses) {
      return {
        ...node,
        cases: node.cases.map((c) => ({ ...c, pattern: padded(c.pattern, closures) })),
      };
    }
    const closure = closureUsedBy(node, closures);
    if (!closure || (node.kind !== "call" && node.kind !== "construct")) return node;
    const passing = { ...node, arguments: [...node.arguments, ...closure.environment.captured] };
    if (passing.kind !== "call") return passing;
    return {
      ...passing,
      typeArguments: [...passing.typeArguments, ...closure.typeParameters.map(parameterType)],
    };
  });
}

function inScopeOf(steps: readonly Step[], part: Expr): Expr {
  return allHold(withoutUnused(steps, part), part);
}

type Rewrite = (expr: Expr) => Expr;

/** Steps of the path, which were checked where they stand. */
function rewriteSteps(steps: readonly Step[], change: Rewrite): Step[] {
  const rewrite = (expr: Expr): Expr => owingNothing(change(expr));
  return steps.map((step) =>
    step.kind === "bind"
      ? { ...step, value: rewrite(step.value) }
      : { ...step, condition: rewrite(step.condition) },
  );
}

/** What was known where the function stood becomes part of its precondition. */
function liftFunction(
  { functions: [source], environment, typeParameters }: Closure,
  rewrite: Rewrite,
): FunctionDefinition {
  const definition = mapParts(source, rewrite);
  const precondition = allHold(
    rewriteSteps(environment.facts, rewrite),
    definition.precondition ?? trueLiteral,
  );
  const lifted = {
    ...definition,
    typeParameters: [...definition.typeParameters, ...typeParameters],
    parameters: [...definition.parameters, ...environment.captured],
    precondition: isTrue(precondition) ? undefined : precondition,
  };
  const repeated = rewriteSteps(environment.repeated, rewrite);
  return mapParts(lifted, (part) => inScopeOf(repeated, part));
}

function withCapturedFields(
  context: PassContext,
  constructor: ConstructorDefinition,
  captured: readonly Variable[],
): ConstructorDefinition {
  const symbol = context.hierarchy.variantById(constructor.id)?.symbol;
  if (!symbol || captured.length === 0) return constructor;
  const fields = captured.map(({ id, type }) => ({
    id: context.definitionId(
      displayName(id),
      `field ${constructor.qualifiedName}.${displayName(id)}`,
    ),
    type: inDatatype(context, symbol, type),
  }));
  // The JVM's `==` leaves the captured variables out, and the IR's cannot.
  return { ...constructor, fields: [...constructor.fields, ...fields], comparedByReference: true };
}

/** The captured variables become fields, and what was known of them part of the invariant. */
function liftClass(
  context: PassContext,
  local: LocalClass,
  { functions, environment }: Closure,
  rewrite: Rewrite,
): FunctionDefinition[] {
  const { constructorId, datatypeId } = local;
  const datatype = context.datatypes.get(datatypeId);
  const own = datatype?.constructors.find(({ id }) => id === constructorId);
  if (!datatype || !own) return [];
  const extended = withCapturedFields(context, own, environment.captured);
  context.datatypes.set(datatypeId, {
    ...datatype,
    constructors: datatype.constructors.map((c) => (c === own ? extended : c)),
  });
  return functions.map((source) => {
    const [target] = source.parameters;
    const selections = environment.captured.map((variable, index) =>
      bind(variable, {
        kind: "select",
        target,
        constructorId,
        index: own.fields.length + index,
        type: variable.type,
      }),
    );
    const steps = [...selections, ...rewriteSteps(environment.repeated, rewrite)];
    let definition = mapParts(source, rewrite);
    if (source.id === local.invariant && definition.body) {
      const isOwn: Expr = { kind: "is", target, constructorId, type: trueLiteral.type };
      definition = {
        ...definition,
        body: allHold(rewriteSteps(environment.facts, rewrite), definition.body),
        ...(datatype.constructors.length > 1 && { precondition: isOwn }),
      };
    }
    return mapParts(definition, (part) => inScopeOf(steps, part));
  });
}

/** Moves inner functions, loops and local classes to the top of the program. */
export function liftLocalDefinitions(context: PassContext): void {
  if (context.findings.innerFunctions.size === 0 && context.findings.localClasses.size === 0)
    return;
  const closures = findClosures(context);
  const rewrite: Rewrite = (expr) =>
    passingCaptured(expr, closures, context.findings.localClasses.size > 0);
  const lifted = new Map<Id, FunctionDefinition>();
  for (const [id, closure] of closures) {
    const local = context.findings.localClasses.get(id);
    const definitions = local
      ? liftClass(context, local, closure, rewrite)
      : [liftFunction(closure, rewrite)];
    for (const definition of definitions) lifted.set(definition.id, definition);
  }
  for (const [id, definition] of context.functions) {
    // An inner function without a mark stands in code that follows a `return`.
    if (context.findings.innerFunctions.has(id) && !lifted.has(id)) context.functions.delete(id);
    else context.addFunction(lifted.get(id) ?? mapParts(definition, rewrite));
  }
}
