import type { Position } from "@proofbridge/core";
import type { Session } from "../session.js";
import type { ClassSymbol, Variance } from "../symbols.js";
import type { ScalaType } from "../types.js";

/** A parameter marked `+` or `-` must stand only where subtyping along it is safe. */
export function checkVariance(symbol: ClassSymbol, session: Session): void {
  if (symbol.typeParameters.every(({ variance }) => variance === "invariant")) return;
  const visit = (type: ScalaType, place: Variance, position: Position): void => {
    if (type.kind === "class") {
      type.arguments.forEach((argument, index) =>
        visit(argument, compose(place, type.symbol.typeParameters[index].variance), position),
      );
    } else if (type.kind === "parameter" && symbol.typeParameters.includes(type.symbol)) {
      const { name, variance } = type.symbol;
      if (variance !== "invariant" && variance !== place) {
        session.error(position, `the ${variance} type ${name} stands in a place that is ${place}`);
      }
    }
  };
  for (const parent of symbol.parents) visit(parent, "covariant", symbol.position);
  for (const member of [...symbol.fields, ...symbol.members]) {
    if (member.kind !== "method" || member.modifiers.has("private")) continue;
    visit(member.resultType, "covariant", member.position);
    for (const { type, position } of member.parameters) visit(type, "contravariant", position);
    for (const { lowerBound, upperBound, position } of member.typeParameters) {
      visit(lowerBound, "covariant", position);
      visit(upperBound, "contravariant", position);
    }
  }
}

function compose(outer: Variance, inner: Variance): Variance {
  if (outer === "invariant" || inner === "invariant") return "invariant";
  return outer === inner ? "covariant" : "contravariant";
}
