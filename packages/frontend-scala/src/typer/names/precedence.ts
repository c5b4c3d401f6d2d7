/** Chooses among the bindings of a name, by Scala's rules of nesting and of precedence. */
import type { Name } from "../../syntax/ast.js";
import { namespaceOf } from "./lookup.js";
import { importsUnknown, isOnlyOurs, type Sort } from "./platform-imports.js";
import type { ImportLink, Namespace, Scope } from "./scope.js";
import { namedOriginal, takesAllLike, wildcardOriginal } from "./selectors.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

type Named = TermSymbol | TypeSymbol;

/** Terms and types are named apart, but found in the same way. `scope` is that of the use. */
export interface Names<Binding> {
  readonly sort: Sort;
  inFrame(level: Scope, name: Name, scope: Scope): Binding | undefined;
  inNamespace(namespace: Namespace, name: string, scope: Scope): Binding | undefined;
  symbolsOf(binding: Binding): readonly Named[];
  prefixOf(binding: Binding): Namespace | undefined;
}

const precedences = { otherFile: 1, wildcard: 2, named: 3, definition: 4 } as const;

type Precedence = (typeof precedences)[keyof typeof precedences];

export interface Found<Binding> {
  readonly binding: Binding;
  readonly precedence: Precedence;
  readonly level: Scope;
  readonly link?: ImportLink;
}

/** Reports a name that Scala calls ambiguous. */
export function chooseBinding<Binding>(
  names: Names<Binding>,
  name: Name,
  scope: Scope,
): Binding | undefined {
  const found = bindingsOf(names, name, scope);
  if (found.length > 0 && scope.origin === "user")
    refuseIfHidden(found[0], names.sort, name, scope);
  if (found.length < 2) return found.at(0)?.binding;
  const isOwn = ({ binding }: Found<Binding>): boolean =>
    names.symbolsOf(binding).some((s) => !isLibrary(s));
  // Our library has some names that Leon's and Stainless's lack, and offers others in two places.
  const own = found.filter(isOwn);
  if (own.length > 1) {
    const places = own.map(({ binding, link }) => {
      const [symbol] = names.symbolsOf(binding);
      const position = link?.syntax.position ?? ("position" in symbol && symbol.position);
      return `${link ? "imported" : "defined"}${position ? ` on line ${position.line}` : ""}`;
    });
    const message = `${name.name} is ambiguous: it is ${places.join(" and ")}; qualify it`;
    scope.session.error(name.position, message);
  }
  return (own.at(0) ?? found[0]).binding;
}

/** An import of what we do not support beats the same bindings as any other import. */
function refuseIfHidden(
  found: Found<unknown>,
  sort: Sort,
  { name, position }: Name,
  scope: Scope,
): void {
  if (found.precedence === precedences.definition && found.level.outer) return;
  for (let level = scope; level.outer; level = level.outer) {
    const isBeside = found.level.outer !== undefined && isSameLevel(level, found.level);
    for (let link = level.imports; link; link = link.before.imports) {
      const by = link !== found.link && importsUnknown(link, name, sort, !found.level.outer);
      if (!by) continue;
      const lead = precedences[by] - found.precedence;
      if (found.level.outer && lead < (isBeside ? 1 : 0)) continue;
      const path = link.syntax.path.map((part) => part.name).join(".");
      const verb = by === "named" ? "is" : "may be";
      const advice = "qualify the name, or leave it out of the import";
      scope.session.error(
        position,
        `${name} ${verb} imported from ${path}, where it is not supported; ${advice}`,
      );
      return;
    }
    if (level.frame === found.level.frame && level.frame.kind !== "package") return;
  }
}

/** The inmost binding that nothing beats, and then those further out that it fails to shadow. */
export function bindingsOf<Binding>(
  names: Names<Binding>,
  name: Name,
  scope: Scope,
): Found<Binding>[] {
  let best: Found<Binding>[] = [];
  const offer = (found: Found<Binding>): void => {
    const [first] = best;
    const isBeside = first && isSameLevel(first.level, found.level);
    const [symbol] = names.symbolsOf(found.binding);
    const isRepeated = (other: Found<Binding>): boolean =>
      names.symbolsOf(other.binding)[0] === symbol &&
      holderOf(names.prefixOf(other.binding)) === holderOf(names.prefixOf(found.binding));
    if (!first || (isBeside && found.precedence > first.precedence)) best = [found];
    else if (found.precedence < first.precedence || best.some(isRepeated)) return;
    else if (found.precedence > first.precedence || (isBeside && found.link)) best.push(found);
  };
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    // The outermost level is what Scala imports into every file, which anything else hides.
    if (!level.outer && best.length > 0) break;
    const defined = names.inFrame(level, name, scope);
    const symbols = defined ? names.symbolsOf(defined) : [];
    const isHere = level.frame.kind !== "package" || symbols.some((s) => isInFile(s, scope));
    const isHidden = defined && isOutsideEmptyPackage(level, symbols[0], scope);
    if (defined && isHere && !isHidden) {
      offer({ binding: defined, precedence: precedences.definition, level });
      break;
    }
    for (let link = level.imports; link; link = link.before.imports) {
      const found = importedBy(link, names, name.name, scope, best.at(0)?.precedence);
      if (found) offer({ ...found, level, link });
    }
    if (defined && !isHidden && best.length === 0) {
      best = [{ binding: defined, precedence: precedences.otherFile, level }];
      if (symbols[0].kind === "package") break;
    }
  }
  return best;
}

function importedBy<Binding>(
  link: ImportLink,
  names: Names<Binding>,
  name: string,
  scope: Scope,
  toBeat: Precedence | undefined,
): Pick<Found<Binding>, "binding" | "precedence"> | undefined {
  const member = (original: string | undefined): Binding | undefined => {
    const { path, position } = link.syntax;
    // `import a as b` has no path, and renames whatever `a` means where it stands.
    if (original !== undefined && path.length === 0) {
      return bindingsOf(names, { name: original, position }, link.before).at(0)?.binding;
    }
    const namespace = original !== undefined && namespaceOf(link);
    return namespace ? names.inNamespace(namespace, original, scope) : undefined;
  };
  const named = member(namedOriginal(link, name));
  if (named) return { binding: named, precedence: precedences.named };
  const binding = toBeat === precedences.named ? undefined : member(wildcardOriginal(link, name));
  const isTaken = (symbol: Named): boolean =>
    takesAllLike(link, symbol) && !isOnlyOurs(symbol, link);
  if (!binding || !names.symbolsOf(binding).some(isTaken)) return undefined;
  return { binding, precedence: precedences.wildcard };
}

/** To scalac, all the package clauses of a file and the imports between them are one level. */
function isSameLevel(inner: Scope, outer: Scope): boolean {
  return inner.frame === outer.frame || inner.frame.kind === "package";
}

/** What is defined without a package clause is not seen from within a package. */
function isOutsideEmptyPackage({ frame }: Scope, symbol: Named, scope: Scope): boolean {
  if (frame !== scope.session.packages.root || symbol.kind === "package") return false;
  let { owner } = scope;
  while (owner.kind !== "package") owner = owner.owner;
  return owner !== frame;
}

/** Tells one member of two values apart. */
function holderOf(prefix: Namespace | undefined): Named | undefined {
  if (prefix?.kind === "call") return prefix.callee;
  return prefix && "symbol" in prefix ? prefix.symbol : undefined;
}

function isInFile(symbol: Named, scope: Scope): boolean {
  return "position" in symbol && symbol.position.file === scope.file;
}

function isLibrary(symbol: Named): boolean {
  return symbol.kind === "package" || ("origin" in symbol && symbol.origin === "library");
}
