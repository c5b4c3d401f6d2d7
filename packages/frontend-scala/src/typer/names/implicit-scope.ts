import type { Position } from "@proofbridge/core";
import { isIgnored } from "./declared-class.js";
import {
  classOf,
  inside,
  isForward,
  namespaceOf,
  takesAllLike,
  type TermBinding,
  wildcardOriginal,
} from "./lookup.js";
import { implicitMembers } from "./members.js";
import { importsOf, levelsOf, type Namespace, type Scope } from "./scope.js";
import type { TermSymbol } from "./table.js";

/** The implicit definitions that a scope sees, one list for each level of nesting, inmost first. */
export function* implicitsInScope(scope: Scope, position: Position): Generator<TermBinding[]> {
  for (const level of levelsOf(scope)) {
    const { frame } = level;
    const found: TermBinding[] =
      frame.kind === "table"
        ? frame.implicits.filter((s) => !isForward(s, level)).map((s) => ({ symbols: [s] }))
        : implicitsOf(inside(frame, position), scope);
    for (const link of importsOf(level)) {
      const namespace = namespaceOf(link);
      for (const binding of namespace ? implicitsOf(namespace, scope) : []) {
        const [symbol] = binding.symbols;
        const isImported =
          (wildcardOriginal(link, symbol.name) !== undefined && takesAllLike(link, symbol)) ||
          link.syntax.selectors.some(
            (s) => s.kind === "named" && s.name === symbol.name && s.rename !== "_",
          );
        if (isImported && !found.some(({ symbols }) => symbols[0] === symbol)) found.push(binding);
      }
    }
    if (found.length > 0) yield found;
  }
}

export function implicitsOf(namespace: Namespace, scope: Scope): TermBinding[] {
  if (namespace.kind === "package") {
    const symbols = scope.session.packages.implicits(namespace.symbol, scope.origin);
    return symbols.filter(isUsable).map((symbol) => ({ symbols: [symbol] }));
  }
  const owner = classOf(namespace.type);
  const symbols = owner ? implicitMembers(owner) : [];
  return symbols.filter(isUsable).map((symbol) => ({ symbols: [symbol], prefix: namespace }));
}

function isUsable(symbol: TermSymbol): boolean {
  return symbol.kind === "local" || symbol.kind === "package" || !isIgnored(symbol);
}
