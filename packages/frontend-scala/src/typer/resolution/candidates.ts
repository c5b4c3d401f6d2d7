/** An implicit definition as something to call, with what is known of it if it is `@ignore`d. */
import type { Position } from "@proofbridge/core";
import { local, namedObject } from "../expressions/build.js";
import {
  type Callable,
  constructorCallable,
  methodCallable,
  valueCallable,
} from "../expressions/callable.js";
import { DeclaredMethod } from "../names/declared-method.js";
import { foreignTypeTree } from "../names/desugar.js";
import type { Visible } from "../names/implicit-scope.js";
import type { Scope } from "../names/scope.js";
import { pathOf } from "../names/spelling.js";
import { resolveType, resolveTypeName } from "../names/type-trees.js";
import { isIgnored } from "../symbols.js";
import { classType, errorType, nothingType, resolved, type ScalaType } from "../types.js";

export function callableOf(
  { symbols: [symbol], prefix, isForward }: Visible,
  position: Position,
  scope: Scope,
): Callable | undefined {
  switch (symbol.kind) {
    case "package":
      return undefined;
    case "local": {
      // No program compiles in which a strict value is chosen ahead of its definition.
      const isStrictAndAhead = isForward && symbol.form !== "lazy" && symbol.type === nothingType;
      return isStrictAndAhead ? undefined : valueCallable(symbol.name, local(symbol, position));
    }
    case "class":
      return symbol.form === "object"
        ? valueCallable(symbol.name, namedObject(symbol, undefined, position, scope))
        : { ...constructorCallable(symbol, scope), owner: symbol.owner };
    case "method": {
      // Only Scala 2 lets an implicit go without a type, and then it counts from its definition on.
      if (
        !symbol.declaresResultType &&
        (symbol.isBeingInferred || isForward || isIgnored(symbol))
      ) {
        return undefined;
      }
      const callable = methodCallable(symbol, prefix, position, scope);
      if (!isIgnored(symbol) || !(symbol instanceof DeclaredMethod)) return callable;
      return { ...callable, resultType: () => roughResult(symbol, scope) };
    }
  }
}

/** The types of these are instances of `Function1`, and can serve as conversions. */
const convertingTypes = new Set(["Conversion", "<:<", "=:="]);

/** An unknown type is none of those that we know. `error` is left where it could still fit them. */
function roughResult(method: DeclaredMethod, scope: Scope): ScalaType {
  const { session } = scope;
  const foreign = resolveType(foreignTypeTree(method.position), scope);
  const known = resolved(method.resultType);
  if (known.kind === "class") {
    const args = known.arguments.map((argument, index) => {
      const isOpen = known.symbol.typeParameters[index].variance === "contravariant";
      return argument.kind === "error" && !isOpen ? foreign : argument;
    });
    return classType(known.symbol, args);
  }
  const path =
    known.kind === "error" && method.syntax.resultType && pathOf(method.syntax.resultType);
  if (!path) return known;
  if (path.length === 0 || convertingTypes.has(path[path.length - 1].name)) return errorType;
  const head = session.explore(() => resolveTypeName(path, method.outerScope)).result?.symbol;
  if (!head) return foreign;
  return head.kind === "class"
    ? classType(
        head,
        head.typeParameters.map(() => errorType),
      )
    : errorType;
}
