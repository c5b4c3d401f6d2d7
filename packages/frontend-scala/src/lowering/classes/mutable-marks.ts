/** The types that `@mutable` marks. */
import { DeclaredClass } from "../../typer/names/declared-class.js";
import { DeclaredMethod } from "../../typer/names/declared-method.js";
import { spellingOf } from "../../typer/names/spelling.js";
import {
  type ClassSymbol,
  hasAnnotation,
  type MethodSymbol,
  type TypeParameterSymbol,
} from "../../typer/symbols.js";

export function isMutableClass({ linearization }: ClassSymbol): boolean {
  return linearization.some((symbol) => hasAnnotation(symbol, "mutable"));
}

export function mutableTypeParametersOf(symbol: ClassSymbol | MethodSymbol): TypeParameterSymbol[] {
  if (symbol.origin !== "user") return [];
  if (!(symbol instanceof DeclaredClass || symbol instanceof DeclaredMethod)) return [];
  return symbol.typeParameters.filter((_, index) =>
    symbol.syntax.typeParameters
      .at(index)
      ?.annotations.some((annotation) => spellingOf(annotation) === "mutable"),
  );
}
