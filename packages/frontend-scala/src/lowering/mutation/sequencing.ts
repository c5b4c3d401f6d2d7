import {
  childrenOf,
  displayName,
  type Expr,
  falseLiteral,
  type Id,
  ifThenElse,
  letIn,
  mapChildren,
  type Primitive,
  trueLiteral,
  type Variable,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { isMarker } from "../markers.js";
import { refuse } from "../refuse.js";
import { containerOf, type EffectAnalysis, isDelayed, rootOf } from "./effects.js";

function isConnective(expr: Expr): expr is Primitive {
  return expr.kind === "primitive" && ["and", "or", "implies"].includes(expr.operator);
}

function asBranches({ operator, arguments: [first, ...others], ...node }: Primitive): Expr {
  const rest: Expr = others.length === 1 ? others[0] : { ...node, operator, arguments: others };
  if (operator === "or") return ifThenElse(first, trueLiteral, rest);
  return ifThenElse(first, rest, operator === "and" ? falseLiteral : trueLiteral);
}

/**
 * Spells out the order of evaluation. Afterwards only `let`s and the bodies of branches and
 * assertions have imperative parts; every operand, condition and scrutinee is free of them.
 */
export class Sequencer {
  /** The variables that were made to hold an operand. */
  readonly temporaries = new Set<Id>();

  constructor(
    private readonly context: PassContext,
    private readonly analysis: EffectAnalysis,
  ) {}

  sequence(expr: Expr): Expr {
    const isImperative = (part: Expr): boolean => !!this.analysis.effectsOf(part);
    if (!isImperative(expr) || expr.kind === "let")
      return mapChildren(expr, (child) => this.sequence(child));
    if (isConnective(expr) && expr.arguments.slice(1).some(isImperative))
      return this.sequence(asBranches(expr));

    const hasBodies = expr.kind === "if" || expr.kind === "match" || expr.kind === "assert";
    const operands = childrenOf(expr).slice(0, hasBodies ? 1 : undefined);
    const isAssignment = isMarker(expr, "assign");
    const places = expr.kind === "call" ? this.analysis.updatedOperands(expr) : [];
    const last = operands.findLastIndex(
      (operand, index) =>
        !isDelayed(expr, operand) &&
        (isImperative(operand) || (places.includes(index) && hasIndex(operand))),
    );
    const bindings: [Variable, Expr][] = [];
    const hold = (value: Expr): Expr => {
      if (value.kind === "literal") return value;
      const name = isAssignment ? displayName((operands[0] as Variable).id) : "value";
      const temporary = this.context.variable(name, value.type);
      this.temporaries.add(temporary.id);
      bindings.push([temporary, this.sequence(value)]);
      return temporary;
    };
    const holdIndexes = (place: Expr): Expr =>
      mapChildren(place, (part) => (part === containerOf(place) ? holdIndexes(part) : hold(part)));

    let index = -1;
    const rebuilt = mapChildren(expr, (child) => {
      index++;
      if (index > last || (isAssignment && index === 0)) return this.sequence(child);
      const root = places.includes(index) ? rootOf(child) : undefined;
      if (!root) return hold(child);
      if (operands.some((operand) => this.analysis.effectsOf(operand)?.writes.has(root.id))) {
        refuse(
          expr.position,
          `changing \`${displayName(root.id)}\` within an update of it is not supported`,
        );
      }
      return holdIndexes(child);
    });
    return bindings.reduceRight((rest, [variable, value]) => letIn(variable, value, rest), rebuilt);
  }
}

/** A place is both read and rebuilt, so its indexes must be worked out beforehand. */
function hasIndex(place: Expr): boolean {
  const container = containerOf(place);
  return !!container && (place.kind === "primitive" || hasIndex(container));
}
