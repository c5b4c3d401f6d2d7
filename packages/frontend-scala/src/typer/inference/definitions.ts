/** The variables that are left in the inferred type of a definition. */
import { anyType, resolved, type ScalaType, type TypeVariable, withDoubt } from "../types.js";
import { isIdentical, type Solver } from "./solver.js";

/**
 * scalac makes the type as small as it can: a covariant variable takes its lower bound, and a
 * contravariant one its upper bound. We keep a bound that says more, and doubt it.
 */
export function minimize(type: ScalaType, solver: Solver): void {
  for (const [variable, variance] of variancesIn(type, 1, new Map())) {
    const { lower, instance } = variable;
    const upper = variable.upper.at(0);
    if (instance || variable.below.length + variable.above.length > 0) continue;
    if (variance > 0 && !lower && upper) {
      solver.unifies(variable, withDoubt(upper, { kind: "narrower" }));
    } else if (variance < 0 && lower && !(upper && isIdentical(lower, upper))) {
      solver.restate(variable, withDoubt(lower, { kind: "wider" }));
    } else if (variance < 0 && !lower && !upper) solver.unifies(variable, anyType);
  }
}

function variancesIn(
  type: ScalaType,
  variance: number,
  found: Map<TypeVariable, number>,
): Map<TypeVariable, number> {
  const actual = resolved(type);
  if (actual.kind === "variable") {
    found.set(actual, (found.get(actual) ?? variance) === variance ? variance : 0);
  } else if (actual.kind === "class") {
    actual.arguments.forEach((argument, index) => {
      const declared = actual.symbol.typeParameters[index].variance;
      const sign = declared === "covariant" ? 1 : declared === "contravariant" ? -1 : 0;
      variancesIn(argument, variance * sign, found);
    });
  }
  return found;
}
