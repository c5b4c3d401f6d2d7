/** The implicit definitions that a search looks at: those in scope, and those of a type's companions. */
import type { Position } from "@proofbridge/core";
import type { ClassSymbol } from "../symbols.js";
import { classOf, resolved, type ScalaType } from "../types.js";
import { isAccessible } from "./access.js";
import {
  asOwnerOf,
  findMember,
  inside,
  isForward,
  namespaceOf,
  takesAllLike,
  type TermBinding,
  wildcardOriginal,
} from "./lookup.js";
import { implicitMembers } from "./members.js";
import {
  type ImportLink,
  importsOf,
  levelsOf,
  type Namespace,
  type Scope,
  type TableScope,
  withTable,
} from "./scope.js";
import type { TermSymbol } from "./table.js";

export interface Visible extends TermBinding {
  readonly symbols: readonly [TermSymbol];
  /** What an import renames it to. */
  readonly name: string;
}

/** For the body of a lambda, which scalac makes the owner of the imports in it. */
export function withOwnCode(outer: Scope): TableScope {
  const scope = withTable(outer);
  scope.frame.ownsItsCode = true;
  return scope;
}

/**
 * One list for each level of nesting, inmost first, with a list in it for each import or frame. An
 * import is at the level of the nearest implicits around it if they lie in the same definition.
 */
export function* implicitsInScope(scope: Scope, position: Position): Generator<Visible[][]> {
  let imports: Visible[][] = [];
  for (const level of levelsOf(scope)) {
    const { frame } = level;
    for (const link of importsOf(level)) {
      const imported = importedBy(link, scope);
      if (imported.length > 0) imports.push(imported);
    }
    const defined = definedIn(level, position, scope);
    const isEdge =
      frame.kind !== "table" || frame.ownsItsCode || level.outer?.owner !== level.owner;
    if (defined.length > 0) yield [...imports, defined];
    else if (!isEdge) continue;
    else if (imports.length > 0) yield imports;
    imports = [];
  }
}

function definedIn(level: Scope, position: Position, viewer: Scope): Visible[] {
  const { frame } = level;
  if (frame.kind !== "table") return implicitsOf(inside(frame, position), viewer);
  return frame.implicits.map((symbol) => ({
    symbols: [symbol],
    name: symbol.name,
    isForward: isForward(symbol, level),
  }));
}

function importedBy(link: ImportLink, scope: Scope): Visible[] {
  const namespace = namespaceOf(link);
  return (namespace ? implicitsOf(namespace, scope) : []).flatMap((visible) => {
    const [symbol] = visible.symbols;
    for (const selector of link.syntax.selectors) {
      if (selector.kind !== "named" || selector.name !== symbol.name) continue;
      return selector.rename === "_" ? [] : { ...visible, name: selector.rename ?? symbol.name };
    }
    const isOffered =
      wildcardOriginal(link, symbol.name) !== undefined && takesAllLike(link, symbol);
    return isOffered ? visible : [];
  });
}

export function implicitsOf(namespace: Namespace, scope: Scope): Visible[] {
  if (namespace.kind === "package") {
    const symbols = scope.session.packages.implicits(namespace.symbol, scope.origin);
    return symbols
      .filter((symbol) => isAccessible(symbol, namespace, scope))
      .map((symbol) => ({ symbols: [symbol], name: symbol.name }));
  }
  const selfType = namespace.kind === "this" ? namespace.symbol.selfType : undefined;
  const members = [classOf(namespace.type), selfType?.symbol].flatMap((owner) =>
    owner ? implicitMembers(owner) : [],
  );
  return [...new Set(members)].flatMap((symbol) => {
    if (!findMember(namespace, symbol.name, scope)?.symbols.includes(symbol)) return [];
    return { symbols: [symbol], name: symbol.name, prefix: asOwnerOf([symbol], namespace) };
  });
}

/** The companions of all the classes that the types mention or extend, and the objects around them. */
export function companionsOf(types: readonly ScalaType[]): ClassSymbol[] {
  const seen = new Set<unknown>();
  const found = new Set<ClassSymbol>();
  const visitClass = (symbol: ClassSymbol): void => {
    if (seen.has(symbol)) return;
    seen.add(symbol);
    const holder = symbol.form === "object" ? symbol : symbol.companion;
    if (holder) found.add(holder);
    // The class's own type parameters stand for arguments, which are visited where they are given.
    for (const parameter of symbol.typeParameters) seen.add(parameter);
    symbol.parents.forEach(visit);
    for (const parameter of symbol.typeParameters) seen.delete(parameter);
    if (symbol.owner.kind === "class" && symbol.owner.form === "object") visitClass(symbol.owner);
  };
  const visit = (type: ScalaType | undefined): void => {
    const actual = type && resolved(type);
    if (actual?.kind === "class") {
      actual.arguments.forEach(visit);
      visitClass(actual.symbol);
    } else if (actual?.kind === "parameter" && !seen.has(actual.symbol)) {
      seen.add(actual.symbol);
      [actual.symbol.lowerBound, actual.symbol.upperBound].forEach(visit);
    } else if (actual?.kind === "variable" && !seen.has(actual)) {
      seen.add(actual);
      [actual.lower, ...actual.upper].forEach(visit);
    }
  };
  types.forEach(visit);
  return [...found];
}
