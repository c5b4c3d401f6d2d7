/** Finds the classes that `@ignore`d or `@extern` code extends: the JVM has those subclasses too. */
import type * as Ast from "../syntax/ast.js";
import { resolveAnnotations } from "./names/annotations.js";
import { DeclaredClass } from "./names/declared-class.js";
import { DeclaredMethod } from "./names/declared-method.js";
import { type Scope, withImport, withTable } from "./names/scope.js";
import { pathOf, spellingOf } from "./names/spelling.js";
import { resolveTypeName } from "./names/type-trees.js";
import type { Session } from "./session.js";
import { type ClassSymbol, hasAnnotation, isIgnored, type MethodSymbol } from "./symbols.js";
import { classOf } from "./types.js";

const extended = new WeakSet<ClassSymbol>();

/** A parent that no scope at hand resolves, such as a local class, goes by its file and name. */
const extendedNames = new WeakMap<Session, Set<string>>();

export function hasUnverifiedSubclass(symbol: ClassSymbol): boolean {
  if (!(symbol instanceof DeclaredClass) || symbol.origin !== "user") return false;
  const { session, file } = symbol.outerScope;
  return extended.has(symbol) || !!extendedNames.get(session)?.has(`${file} ${symbol.name}`);
}

interface Place {
  readonly part: unknown;
  readonly scope: Scope;
  readonly isUnverified: boolean;
}

/** The scope knows of renaming imports, and the spelling serves where it resolves nothing. */
function isMarkedUnverified(annotations: readonly Ast.Annotation[], scope: Scope): boolean {
  return annotations.some((mark) => {
    const name = scope.session.attempt(() => resolveAnnotations([mark], scope))?.at(0)?.name;
    return ["ignore", "extern"].includes(name ?? spellingOf(mark) ?? "");
  });
}

function noteParent(path: readonly Ast.Name[], scope: Scope, isLocal: boolean): void {
  const { session, file } = scope;
  const found = isLocal ? undefined : session.attempt(() => resolveTypeName(path, scope))?.symbol;
  const symbol = found?.kind === "alias" ? classOf(found.target) : found;
  if (symbol?.kind === "class") extended.add(symbol);
  else if (!found && (isLocal || path.length === 1)) {
    const names = extendedNames.get(session) ?? new Set();
    extendedNames.set(session, names.add(`${file} ${path[path.length - 1].name}`));
  }
}

/** Has a stack of its own, since a chain of operators can be very deep. */
function search(start: Place): void {
  const parents: { readonly type: Ast.TypeTree; readonly scope: Scope }[] = [];
  const aliases = new Map<string, Ast.TypeTree>();
  const localNames = new Set<string>();
  const places = [start];
  for (let place = places.pop(); place; place = places.pop()) {
    const node = place.part as Ast.Statement;
    let { scope, isUnverified } = place;
    if ("annotations" in node) isUnverified ||= isMarkedUnverified(node.annotations, scope);
    if (node.kind === "typeDefinition" && node.alias) aliases.set(node.name, node.alias);
    if (node.kind === "classDefinition" && !isUnverified) localNames.add(node.name);
    if (
      isUnverified &&
      (node.kind === "classDefinition" || (node.kind === "new" && node.anonymous))
    )
      for (const { type } of node.template.parents) parents.push({ type, scope });
    for (const [key, part] of Object.entries<unknown>(place.part as Record<string, unknown>)) {
      if (typeof part !== "object" || !part || key === "position" || key === "extent") continue;
      const statement = part as Ast.Statement;
      if (statement.kind === "import") scope = withImport(withTable(scope), statement);
      else places.push({ part, scope, isUnverified });
    }
  }
  for (const { type, scope } of parents) {
    const path = pathOf(type);
    const name = path.at(-1)?.name;
    if (name === undefined) continue;
    noteParent(path, scope, false);
    if (localNames.has(name)) noteParent(path, scope, true);
    const alias = aliases.get(name);
    if (alias) parents.push({ type: alias, scope });
    aliases.delete(name);
  }
}

/** To be called for each of the user's top-level definitions, `@ignore`d ones too. */
export function noteUnverifiedSubclasses(symbol: ClassSymbol | MethodSymbol): void {
  if (symbol.origin !== "user") return;
  if (symbol instanceof DeclaredClass && !isIgnored(symbol)) {
    symbol.body.members.forEach(noteUnverifiedSubclasses);
    for (const { syntax, scope } of symbol.body.expressions)
      search({ part: syntax, scope, isUnverified: false });
  } else if (symbol instanceof DeclaredClass || symbol instanceof DeclaredMethod) {
    const isUnverified = isIgnored(symbol) || hasAnnotation(symbol, "extern");
    search({ part: symbol.syntax, scope: symbol.outerScope, isUnverified });
  }
}
