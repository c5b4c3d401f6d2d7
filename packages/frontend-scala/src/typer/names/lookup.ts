/** Finds what a name means, by Scala's rules of nesting and of precedence among imports. */
import type { Position } from "@proofbridge/core";
import type { Import, Name } from "../../syntax/ast.js";
import { thisTree } from "../expressions/build.js";
import { resolvePath } from "../expressions/references.js";
import type { ClassSymbol, PackageSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, type ClassType, resolved, type ScalaType } from "../types.js";
import { givenModifier } from "./desugar.js";
import { isPrivate, termMembers, typeMember } from "./members.js";
import { type ImportLink, type Namespace, type Scope } from "./scope.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

export interface TermBinding {
  readonly symbols: readonly TermSymbol[];
  /** The value that they are members of. */
  readonly prefix?: Tree;
  /** The name is used before a value that its definition may depend on. */
  readonly isForward?: boolean;
  /** The name is another for `this`, or one of its members that no one declares, such as `copy`. */
  readonly means?: "this" | "implied member";
}

export interface TypeBinding {
  readonly symbol: TypeSymbol;
  /** The instance of the class that declares it, if one does. */
  readonly within?: ClassType;
}

/** Terms and types are named apart, but found in the same way. */
interface Names<Binding> {
  inFrame(level: Scope, name: Name): Binding | undefined;
  inNamespace(namespace: Namespace, name: string, scope: Scope): Binding | undefined;
  symbolOf(binding: Binding): TermSymbol | TypeSymbol;
}

/** The class that a value of the type takes its members from. */
export function classOf(type: ScalaType): ClassSymbol | undefined {
  const actual = resolved(type);
  if (actual.kind === "parameter") return classOf(actual.symbol.upperBound);
  return actual.kind === "class" ? actual.symbol : undefined;
}

export function findMember(
  namespace: Namespace,
  name: string,
  scope: Scope,
): TermBinding | undefined {
  const visible = (symbols: readonly TermSymbol[]): readonly TermSymbol[] =>
    scope.origin === "user" && symbols.some(isLibraryPrivate)
      ? symbols.filter((s) => !isLibraryPrivate(s))
      : symbols;
  if (namespace.kind === "package") {
    const symbols = visible(scope.session.packages.terms(namespace.symbol, name, scope.origin));
    return symbols.length > 0 ? { symbols } : undefined;
  }
  const owner = classOf(namespace.type);
  const symbols = owner ? visible(termMembers(owner, name)) : [];
  if (symbols.length > 0) return { symbols, prefix: namespace };
  const selfType = namespace.kind === "this" && namespace.symbol.selfType;
  if (!selfType) return undefined;
  const { position } = namespace;
  return findMember({ kind: "cast", target: namespace, type: selfType, position }, name, scope);
}

export function findTypeMember(
  namespace: Namespace,
  name: string,
  scope: Scope,
): TypeBinding | undefined {
  if (namespace.kind === "package") {
    const { packages, builtins } = scope.session;
    const symbol =
      packages.type(namespace.symbol, name, scope.origin) ??
      builtins.typeIn(namespace.symbol, name);
    return symbol && { symbol };
  }
  const owner = classOf(namespace.type);
  const found = owner && typeMember(owner, name);
  return found && { symbol: found.symbol, within: baseType(namespace.type, found.declaredIn) };
}

const terms: Names<TermBinding> = {
  inFrame(level, { name, position }) {
    const { frame } = level;
    if (frame.kind === "table") {
      const symbols = frame.terms.get(name);
      return symbols && { symbols, isForward: isForward(symbols[0], level) };
    }
    const found = findMember(inside(frame, position), name, level);
    if (frame.kind === "package") return found;
    const symbols = found?.symbols.filter((s) => !isPrivate(s) || ownerOf(s) === frame);
    const means = name === frame.selfName ? "this" : hasImplied(frame, name) && "implied member";
    if (means) return { symbols: [frame], prefix: thisTree(frame, position), means };
    return symbols?.length ? { symbols, prefix: found?.prefix } : undefined;
  },
  inNamespace: findMember,
  symbolOf: (binding) => binding.symbols[0],
};

const types: Names<TypeBinding> = {
  inFrame(level, { name, position }) {
    const { frame } = level;
    if (frame.kind !== "table") return findTypeMember(inside(frame, position), name, level);
    const symbol = frame.types.get(name);
    return symbol && { symbol };
  },
  inNamespace: findTypeMember,
  symbolOf: (binding) => binding.symbol,
};

/** The `::` of a pattern is not hidden by a method `::`. */
const extractors: Names<TermBinding> = {
  ...terms,
  inFrame(level, name) {
    const found = terms.inFrame(level, name);
    return found?.symbols.every((s) => s.kind === "method" && s.form === "def") ? undefined : found;
  },
};

export function findExtractor(name: Name, scope: Scope): TermBinding | undefined {
  return find(extractors, name, scope);
}

export function findTerm(name: Name, scope: Scope): TermBinding | undefined {
  return find(terms, name, scope);
}

export function findType(name: Name, scope: Scope): TypeBinding | undefined {
  return find(types, name, scope);
}

function find<Binding>(names: Names<Binding>, name: Name, scope: Scope): Binding | undefined {
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const defined = names.inFrame(level, name);
    const isHere =
      defined && (level.frame.kind !== "package" || isInFile(names.symbolOf(defined), scope));
    if (isHere) return defined;
    const named = imported(names, name.name, level, "named");
    const any = named ?? imported(names, name.name, level, "wildcard");
    if (any && !named && scope.origin === "user" && isLibrary(names.symbolOf(any))) {
      // Scala calls this ambiguous, so it arises only where our library has a name too many.
      return definedFurtherOut(names, name, level) ?? any;
    }
    if (any ?? defined) return any ?? defined;
  }
  return undefined;
}

function definedFurtherOut<Binding>(
  names: Names<Binding>,
  name: Name,
  scope: Scope,
): Binding | undefined {
  for (let level = scope.outer; level; level = level.outer) {
    const defined = names.inFrame(level, name);
    if (defined && isInFile(names.symbolOf(defined), scope)) return defined;
  }
  return undefined;
}

function imported<Binding>(
  names: Names<Binding>,
  name: string,
  level: Scope,
  by: "named" | "wildcard",
): Binding | undefined {
  for (let link = level.imports; link; link = link.before.imports) {
    const original = by === "named" ? namedOriginal(link, name) : wildcardOriginal(link, name);
    const namespace = original !== undefined && namespaceOf(link);
    const found = namespace && names.inNamespace(namespace, original, level);
    if (found && (by === "named" || takesAllLike(link, names.symbolOf(found)))) return found;
  }
  return undefined;
}

function namedOriginal({ syntax }: ImportLink, name: string): string | undefined {
  for (const selector of syntax.selectors) {
    if (selector.kind === "named" && (selector.rename ?? selector.name) === name) {
      return selector.name;
    }
  }
  return undefined;
}

export function wildcardOriginal(
  { syntax: { selectors } }: ImportLink,
  name: string,
): string | undefined {
  const isOffered = selectors.some(({ kind }) => kind !== "named");
  const isHidden = selectors.some((s) => s.kind === "named" && s.name === name && s.rename);
  return isOffered && !isHidden ? name : undefined;
}

/** `*` leaves out givens, and `given` takes only what is implicit. */
export function takesAllLike({ syntax }: ImportLink, symbol: TermSymbol | TypeSymbol): boolean {
  const has = (modifier: string): boolean =>
    "modifiers" in symbol && symbol.modifiers.has(modifier);
  return syntax.selectors.some(({ kind }) =>
    kind === "wildcard" ? !has(givenModifier) : kind === "givens" && has("implicit"),
  );
}

export function importedFrom({ path, position }: Import, scope: Scope): Namespace {
  return path.length > 0 ? resolvePath(path, scope) : inside(scope.session.packages.root, position);
}

/** Quiet: a faulty import is reported once, by `checkImport`. */
export function namespaceOf(link: ImportLink): Namespace | undefined {
  if (link.namespace === undefined) {
    link.namespace = null;
    const { before, syntax } = link;
    const found = before.session.complete([], () => importedFrom(syntax, before));
    link.namespace = found.kind === "erroneous" ? null : found;
  }
  return link.namespace ?? undefined;
}

function hasImplied(symbol: ClassSymbol, name: string): boolean {
  if (symbol.form !== "object") return name === "copy" && symbol.modifiers.has("case");
  return name === "apply" && symbol.companion?.modifiers.has("case") === true;
}

export function inside(symbol: ClassSymbol | PackageSymbol, position: Position): Namespace {
  return symbol.kind === "class"
    ? thisTree(symbol, position)
    : { kind: "package", symbol, position };
}

export function isForward(symbol: TermSymbol, { frame, valuesBefore }: Scope): boolean {
  return frame.kind === "table" && (frame.valuesThrough?.get(symbol) ?? 0) > valuesBefore;
}

function isInFile(symbol: TermSymbol | TypeSymbol, scope: Scope): boolean {
  return "position" in symbol && symbol.position.file === scope.file;
}

function isLibraryPrivate(symbol: TermSymbol): boolean {
  return isPrivate(symbol) && isLibrary(symbol);
}

function isLibrary(symbol: TermSymbol | TypeSymbol): boolean {
  return symbol.kind === "package" || ("origin" in symbol && symbol.origin === "library");
}

function ownerOf(symbol: TermSymbol): unknown {
  return "owner" in symbol ? symbol.owner : undefined;
}
