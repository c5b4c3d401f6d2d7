/** Finds what a name means: as a member, and as a term, a type, an extractor or an extension. */
import type { Position } from "@proofbridge/core";
import type { Import, Name } from "../../syntax/ast.js";
import { local, localSymbol, thisTree } from "../expressions/build.js";
import { isIdentical } from "../inference/solver.js";
import type { ClassSymbol, PackageSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, classOf, type ClassType, type ScalaType } from "../types.js";
import { isAccessible, isInside } from "./access.js";
import { merge, seenFromOverrider, termMembers, typeMember } from "./members.js";
import { bindingsOf, chooseBinding, type Names } from "./precedence.js";
import { hasCopy, realMemberOf } from "./real-members.js";
import type { ImportLink, Namespace, Scope } from "./scope.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

export { takesAllLike, wildcardOriginal } from "./selectors.js";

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

/** The members of that name that the scope may select on the namespace. */
export function findMember(
  namespace: Namespace,
  name: string,
  scope: Scope,
): TermBinding | undefined {
  const isInReach = (symbol: TermSymbol): boolean =>
    isAccessible(symbol, namespace, scope) && !isHiddenByGiven(symbol, scope);
  if (namespace.kind === "package") {
    const all = scope.session.packages.terms(namespace.symbol, name, scope.origin);
    const symbols = all.filter(isInReach);
    return symbols.length > 0 ? { symbols } : undefined;
  }
  const owner = classOf(namespace.type);
  if (!owner) return undefined;
  let symbols = termMembers(owner, name, isInReach);
  const self = namespace.kind === "this" && namespace.symbol.selfType?.symbol;
  if (self) {
    const others = termMembers(self, name, isInReach);
    const merged = merge(symbols, others, owner);
    const lost = [...symbols, ...others].filter((symbol) => !merged.includes(symbol));
    if (lost.some((symbol) => mayBeNarrower(symbol, merged)))
      scope.session.refuse(namespace.position, "members to which a self type gives another type");
    symbols = merged;
  }
  return symbols.length > 0 ? { symbols, prefix: asOwnerOf(symbols, namespace) } : undefined;
}

/** scalac intersects the results of a member that both a class and its self type declare. */
function mayBeNarrower(lost: TermSymbol, kept: readonly TermSymbol[]): boolean {
  if (lost.kind !== "method" || lost.isBeingInferred) return false;
  const result = classOf(lost.resultType);
  const covers = (symbol: TermSymbol): boolean =>
    symbol.kind === "method" &&
    (symbol.isBeingInferred ||
      symbol.overridden.includes(lost) ||
      isIdentical(symbol.resultType, lost.resultType));
  return !!result && !kept.some(covers);
}

/** `given g: T = new T { ... }` is an object to us, but from outside it shows only what `T` has. */
function isHiddenByGiven(symbol: TermSymbol, scope: Scope): boolean {
  const owner = symbol.kind === "method" && symbol.owner;
  if (!owner || owner.kind !== "class" || !owner.modifiers.has("lazy")) return false;
  if (isInside(owner, scope)) return false;
  const inherited = symbol.overridden.at(0);
  return (
    !inherited ||
    !isIdentical(symbol.resultType, seenFromOverrider(inherited.resultType, inherited, symbol)) ||
    symbol.parameters.some(({ name }, index) => name !== inherited.parameters[index].name)
  );
}

/** A member of a self type is selected on `this` as a value of that type. */
export function asOwnerOf(symbols: readonly TermSymbol[], prefix: Tree): Tree {
  if (prefix.kind !== "this" || !prefix.symbol.selfType) return prefix;
  const { linearization, selfType: type } = prefix.symbol;
  const isOwn = symbols.some((s) => "owner" in s && linearization.some((c) => c === s.owner));
  return isOwn ? prefix : { kind: "cast", target: prefix, type, position: prefix.position };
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
    return symbol && isAccessible(symbol, namespace, scope) ? { symbol } : undefined;
  }
  const inType = (type: ScalaType | undefined): TypeBinding | undefined => {
    const owner = type && classOf(type);
    const found = owner && typeMember(owner, name);
    if (!found || !isAccessible(found.symbol, namespace, scope)) return undefined;
    return { symbol: found.symbol, within: baseType(type, found.declaredIn) };
  };
  return (
    inType(namespace.type) ??
    inType(namespace.kind === "this" ? namespace.symbol.selfType : undefined)
  );
}

const terms: Names<TermBinding> = {
  sort: "term",
  inFrame(level, { name, position }, scope) {
    const { frame } = level;
    if (frame.kind === "table") {
      const symbols = frame.terms.get(name);
      return symbols && { symbols, isForward: isForward(symbols[0], level) };
    }
    if (frame.kind === "package") return findMember(inside(frame, position), name, scope);
    const prefix = thisTree(frame, position);
    if (name === frame.selfName) return { symbols: [frame], prefix, means: "this" };
    const found = findMember(prefix, name, scope);
    const isImplied =
      [frame, frame.selfType?.symbol].some((symbol) => symbol && hasImplied(symbol, name)) ||
      name === "clone" ||
      name === "finalize";
    return isImplied ? { symbols: [frame], ...found, prefix, means: "implied member" } : found;
  },
  inNamespace: findMember,
  symbolsOf: (binding) => binding.symbols,
  prefixOf: (binding) => binding.prefix,
};

const types: Names<TypeBinding> = {
  sort: "type",
  inFrame(level, { name, position }, scope) {
    const { frame } = level;
    if (frame.kind !== "table") return findTypeMember(inside(frame, position), name, scope);
    const symbol = frame.types.get(name);
    return symbol && { symbol };
  },
  inNamespace: findTypeMember,
  symbolsOf: (binding) => [binding.symbol],
  prefixOf: () => undefined,
};

/** The `::` of a pattern is not hidden by a method `::`. */
const extractors: Names<TermBinding> = {
  ...terms,
  inFrame(level, name, scope) {
    const found = terms.inFrame(level, name, scope);
    const takesArguments = (s: TermSymbol): boolean =>
      s.kind === "method" && s.parameterLists.length > 0;
    return found?.symbols.every(takesArguments) ? undefined : found;
  },
};

function onlyExtensions(binding: TermBinding | undefined): TermBinding | undefined {
  const symbols = binding?.symbols.filter((s) => s.kind === "method" && s.extension);
  return symbols?.length ? { ...binding, symbols, means: undefined } : undefined;
}

const extensions: Names<TermBinding> = {
  ...terms,
  inFrame: (level, name, scope) => onlyExtensions(terms.inFrame(level, name, scope)),
  inNamespace: (namespace, name, scope) => onlyExtensions(findMember(namespace, name, scope)),
};

export function findExtractor(name: Name, scope: Scope): TermBinding | undefined {
  return chooseBinding(extractors, name, scope);
}

export function findTerm(name: Name, scope: Scope): TermBinding | undefined {
  return chooseBinding(terms, name, scope);
}

export function findType(name: Name, scope: Scope): TypeBinding | undefined {
  return chooseBinding(types, name, scope);
}

/** Nothing but an extension method hides one. Several imports may offer them side by side. */
export function findExtension(name: Name, scope: Scope): TermBinding[] {
  return bindingsOf(extensions, name, scope).map(({ binding }) => binding);
}

export function importedFrom({ path, position }: Import, scope: Scope): Namespace {
  return path.length > 0
    ? scope.session.code.resolvePath(path, scope)
    : inside(scope.session.packages.root, position);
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

export function hasImplied(symbol: ClassSymbol, name: string): boolean {
  const isCaseClass = (c: ClassSymbol | undefined): boolean =>
    c?.form === "class" && c.modifiers.has("case");
  if (name === "copy" && symbol.linearization.some(hasCopy)) return true;
  if ((name === "apply" || name === "unapply") && isCaseClass(symbol.companion)) return true;
  return realMemberOf(symbol, name) !== undefined;
}

/** Whether a selection on the type finds a member, supported or not, without a conversion. */
export function hasMember(type: ScalaType, name: string, scope: Scope): boolean {
  const owner = classOf(type);
  if (!owner) return false;
  const value = local(localSymbol("value", type, owner.position));
  const isInReach = (symbol: TermSymbol): boolean => isAccessible(symbol, value, scope);
  return termMembers(owner, name, isInReach).length > 0 || hasImplied(owner, name);
}

export function inside(symbol: ClassSymbol | PackageSymbol, position: Position): Namespace {
  return symbol.kind === "class"
    ? thisTree(symbol, position)
    : { kind: "package", symbol, position };
}

export function isForward(symbol: TermSymbol, { frame, valuesBefore }: Scope): boolean {
  return frame.kind === "table" && (frame.valuesThrough?.get(symbol) ?? 0) > valuesBefore;
}
