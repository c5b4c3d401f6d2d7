import { isPrimitive } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { FunctionDefinition } from "../ir/program.js";

/** The values whose sizes a measure adds up, if that is all it does. A prover has its own `size`. */
export function sizedValues(measure: Expr, definitions: Definitions): Expr[] | undefined {
  if (isPrimitive(measure, "add")) {
    const [left, right] = measure.arguments.map((part) => sizedValues(part, definitions));
    return left && right && [...left, ...right];
  }
  const isSize =
    measure.kind === "call" && definitions.functionOf(measure.callee).origin === "derived";
  return isSize ? [measure.arguments[0]] : undefined;
}

/** The components of a function's measure that are more than sizes. */
export function computedMeasures(
  { termination }: FunctionDefinition,
  definitions: Definitions,
): Expr[] {
  const components = termination?.kind === "measure" ? termination.components : [];
  return components.filter((component) => !sizedValues(component, definitions));
}
