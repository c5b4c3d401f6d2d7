import type { Expr, Pattern } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { patternParts } from "../ir/traverse.js";
import type { RecursiveCall } from "./recursive-calls.js";

/** A value is the caller's parameter at this index, or lies within it. */
interface Part {
  readonly parameter: number;
  /** At least one constructor lies between them. */
  readonly proper: boolean;
}

/** For each argument, the parameter of which it is a proper part, if any. */
function properPartsPassed({ caller, site, context }: RecursiveCall): (number | undefined)[] {
  const parts = new Map<Id, Part | undefined>(
    caller.parameters.map(({ id }, parameter) => [id, { parameter, proper: false }]),
  );
  const partOf = (expr: Expr): Part | undefined => {
    if (expr.kind === "variable") return parts.get(expr.id);
    if (expr.kind === "assert") return partOf(expr.body);
    if (expr.kind !== "select" && expr.kind !== "project") return undefined;
    const outer = partOf(expr.target);
    return outer && { ...outer, proper: outer.proper || expr.kind === "select" };
  };
  const bind = (pattern: Pattern, part: Part | undefined): void => {
    if (pattern.binder) parts.set(pattern.binder.id, part);
    const inner = part && { ...part, proper: part.proper || pattern.kind === "constructor" };
    for (const child of patternParts(pattern)) bind(child, inner);
  };
  const match = (pattern: Pattern, scrutinee: Expr): void => {
    if (pattern.kind !== "tuple" || scrutinee.kind !== "tuple")
      return bind(pattern, partOf(scrutinee));
    pattern.parts.forEach((part, index) => match(part, scrutinee.elements[index]));
  };
  for (const step of context.path) {
    if (step.kind === "bind") parts.set(step.variable.id, partOf(step.value));
    if (step.kind === "match") match(step.pattern, step.scrutinee);
  }
  return site.arguments.map(partOf).map((part) => (part?.proper ? part.parameter : undefined));
}

/** For each function, a parameter such that every call passes a proper part of it, if there is one. */
export function findStructuralParameters(
  functions: readonly FunctionDefinition[],
  calls: readonly RecursiveCall[],
): Map<Id, number> | undefined {
  const passed = calls.map((call) => ({ ...call, sources: properPartsPassed(call) }));
  // The choice for a callee fixes that of its callers, and in a group all call each other.
  const follow = (start: number): Map<Id, number> | undefined => {
    const chosen = new Map([[functions[0].id, start]]);
    for (const [id, parameter] of chosen) {
      for (const { caller, callee, sources } of passed) {
        if (callee.id !== id) continue;
        const source = sources[parameter];
        if (source === undefined || (chosen.get(caller.id) ?? source) !== source) return undefined;
        chosen.set(caller.id, source);
      }
    }
    return chosen.size === functions.length ? chosen : undefined;
  };
  return functions[0].parameters.map((_, index) => follow(index)).find((found) => found);
}
