import type * as Ast from "../../syntax/ast.js";
import type { AliasSymbol, ClassSymbol, MethodSymbol } from "../symbols.js";
import { errorType, type ScalaType } from "../types.js";
import { accessOf } from "./access.js";
import { DeclaredClass } from "./declared-class.js";
import { DeclaredMethod } from "./declared-method.js";
import { Lazy } from "./lazy.js";
import { enterTypeParameters } from "./parameters.js";
import { type Scope, withTable } from "./scope.js";
import type { Table, TermSymbol, TypeSymbol } from "./table.js";
import { resolveType } from "./type-trees.js";

/** Gives a desugared definition its symbol; any other statement has none. */
export function enterDefinition(
  statement: Ast.Statement,
  table: Table,
  scope: Scope,
): ClassSymbol | MethodSymbol | AliasSymbol | undefined {
  switch (statement.kind) {
    case "classDefinition": {
      const symbol = new DeclaredClass(statement, scope, table);
      const isObject = symbol.form === "object";
      if (!isObject) enterType(symbol, table, scope);
      if (isObject || isInstantiable(symbol) || symbol.modifiers.has("case")) {
        enterTerm(symbol, table, scope, symbol.modifiers.has("implicit"));
      }
      return symbol;
    }
    case "functionDefinition":
    case "valueDefinition": {
      const symbol = DeclaredMethod.of(statement, scope);
      enterTerm(symbol, table, scope, symbol.modifiers.has("implicit"));
      return symbol;
    }
    case "typeDefinition": {
      const symbol = declareAlias(statement, scope);
      enterType(symbol, table, scope);
      return symbol;
    }
    default:
      return undefined;
  }
}

export function isInstantiable(symbol: ClassSymbol): boolean {
  return symbol.form === "class" && !symbol.modifiers.has("abstract");
}

export function enterType(symbol: TypeSymbol, table: Table, scope: Scope): void {
  if (!table.types.has(symbol.name)) table.types.set(symbol.name, symbol);
  else scope.session.error(symbol.position, `type ${symbol.name} is already defined`);
}

export function enterTerm(
  symbol: Exclude<TermSymbol, { kind: "package" }>,
  table: Table,
  scope: Scope,
  isImplicit = false,
): void {
  if (!table.terms.get(symbol.name)?.some((other) => clash(symbol, other))) {
    table.addTerm(symbol, isImplicit);
  } else if (symbol.kind !== "class" || symbol.form === "object") {
    scope.session.error(symbol.position, `${symbol.name} is already defined`);
  }
}

/** Methods may overload a name, which is checked once their signatures are known. */
function clash(left: TermSymbol, right: TermSymbol): boolean {
  const sortOf = (symbol: TermSymbol): string =>
    "form" in symbol && (symbol.form === "def" || symbol.form === "class") ? symbol.form : "value";
  return sortOf(left) === sortOf(right) && sortOf(left) !== "def";
}

function declareAlias(syntax: Ast.TypeDefinition, outer: Scope): AliasSymbol {
  const { name, position, alias } = syntax;
  const { session } = outer;
  if (syntax.modifiers.includes("opaque")) session.refuse(position, "opaque types");
  const scope = withTable(outer);
  const typeParameters = enterTypeParameters(syntax.typeParameters, scope);
  const target = new Lazy<ScalaType>(
    session,
    () => (alias ? resolveType(alias, scope) : session.refuse(position, "abstract types").type),
    () => {
      session.error(position, `type ${name} is defined in terms of itself`);
      return errorType;
    },
  );
  return {
    kind: "alias",
    name,
    owner: outer.owner,
    origin: outer.origin,
    access: accessOf(syntax),
    position,
    typeParameters,
    get target() {
      return target.value;
    },
  };
}
