/** Type arguments that a value need not have at run time, so that a test or a cast may not state them. */
import { type Flow, hasFlow } from "../holdings.js";
import type { Solver } from "../inference/solver.js";
import type { ClassSymbol } from "../symbols.js";
import {
  baseType,
  type ClassType,
  intrinsicOf,
  isVariable,
  ownType,
  resolved,
  type ScalaType,
} from "../types.js";

/** An array keeps the class of elements that it was made for, whatever a later cast asks. */
export function settleArrays(type: ScalaType, solver: Solver): void {
  const actual = resolved(type);
  if (isVariable(actual) && actual.lower) settleArrays(actual.lower, solver);
  else if (intrinsicOf(actual) === "array") solver.solve(actual);
  else if (actual.kind === "class") actual.arguments.forEach((part) => settleArrays(part, solver));
}

interface Bound {
  readonly symbol: ClassSymbol;
  readonly index: number;
  /** The use of the type argument that would go wrong. */
  readonly flow: Flow;
}

/** By identity, which substitution keeps. */
const bounds = new WeakMap<ScalaType, Bound>();

const unsafeFlows = { covariant: "takes", contravariant: "gives" } as const;

/**
 * An `Exact[A] extends Loose[A]` that is matched out of a covariant `Loose[Shape]` may be an
 * `Exact[Circle]`. Gives the instance with such arguments marked as mere bounds.
 */
export function withBoundsMarked(instance: ClassType, parent: ClassSymbol): ClassType {
  const { symbol } = instance;
  const passed = baseType(ownType(symbol), parent)?.arguments ?? [];
  const marked = instance.arguments.map((argument, index) => {
    const own = symbol.typeParameters[index];
    const place = passed.findIndex((type) => type.kind === "parameter" && type.symbol === own);
    const variance = parent.typeParameters[place]?.variance ?? "invariant";
    const actual = resolved(argument);
    const hasRelatives =
      actual.kind === "parameter" ||
      (actual.kind === "class" && (!actual.symbol.intrinsic || actual.arguments.length > 0));
    if (variance === "invariant" || variance === own.variance || !hasRelatives) return argument;
    const bound = { ...actual };
    bounds.set(bound, { symbol, index, flow: unsafeFlows[variance] });
    return bound;
  });
  return { ...instance, arguments: marked };
}

/** Whether the tested type spells out a part of which the known type has only a bound. */
export function statesBound(known: ScalaType, tested: ScalaType, isWhole = true): boolean {
  if (isVariable(tested) || tested.kind === "any") return false;
  const actual = resolved(known);
  const bound = bounds.get(actual);
  // A value of a subtype is one of its bound too.
  const isSafe = !bound || (isWhole && bound.flow === "takes");
  if (!isSafe && hasFlow(bound.symbol, bound.index, bound.flow)) return true;
  const base = tested.kind === "class" && baseType(actual, tested.symbol);
  return !!base && base.arguments.some((part, i) => statesBound(part, tested.arguments[i], false));
}
