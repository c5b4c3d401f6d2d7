/** Implicit arguments, implicit conversions and extension methods. The inmost that fits is taken. */
import type { Position } from "@proofbridge/core";
import type { Name } from "../../syntax/ast.js";
import { implicitsInScope, implicitsOf } from "../names/implicit-scope.js";
import { classOf, findMember, findTerm, type TermBinding } from "../names/lookup.js";
import { termMembers } from "../names/members.js";
import { changed, type Scope } from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import { erroneous } from "../session.js";
import type { ClassSymbol, Owner } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  isVariable,
  largestType,
  mapLeaves,
  ownType,
  resolved,
  type ScalaType,
  showType,
  sizeOf,
  someLeaf,
} from "../types.js";
import { applyReference } from "./applications.js";
import { thisTree } from "./build.js";
import {
  type Callable,
  constructorCallable,
  extendedList,
  freshInstance,
  methodCallable,
} from "./callable.js";
import { invoke } from "./invocation.js";
import { accepts, mostSpecific } from "./overloads.js";
import { overloads, type Reference, referenceTo, selectOwn } from "./references.js";
import { argumentList, typed } from "./use.js";

/** No honest search is this deep, and one that shrinks its goal slowly would take too long. */
const deepestSearch = 32;

export function implicitArgument(
  wanted: ScalaType,
  position: Position,
  scope: Scope,
): Tree | undefined {
  const { session } = scope;
  const { solver } = session;
  const type = mapLeaves(wanted, (leaf) =>
    isVariable(leaf) && leaf.lower ? solver.force(leaf) : leaf,
  );
  if (someLeaf(type, ({ kind }) => kind === "error")) return erroneous(position);
  const size = sizeOf(type, largestType);
  const open = scope.openSearches;
  if (open.length > deepestSearch) return undefined;

  const use = (binding: TermBinding): Tree | undefined => {
    const [symbol] = binding.symbols;
    const inner = changed(scope, { openSearches: [...open, { symbol, size }] });
    const reference = referenceTo(binding, { name: symbol.name, position }, inner);
    const tree = applyReference(reference, { lists: [], expected: type }, inner);
    return solver.conforms(tree.type, type) ? tree : undefined;
  };
  for (const group of candidateGroups([type], position, scope)) {
    const offers = group
      .filter(({ symbols: [symbol] }) => !open.some((s) => s.symbol === symbol && s.size <= size))
      .flatMap((binding) => offerOf(binding, position, scope) ?? [])
      .filter((offer) =>
        solver.probe(() =>
          solver.conforms(freshInstance(offer, scope).see(offer.resultType()), type),
        ),
      );
    const usable =
      offers.length > 1
        ? offers.filter((o) =>
            session.retry(position, () => session.wouldSucceed(() => use(o.binding))),
          )
        : offers;
    const best = mostSpecific(usable, (a, b) =>
      accepts(b, [b.resultType()], a, [a.resultType()], scope),
    );
    const chosen =
      best.length === 1 ? best[0] : best.find((a) => best.every((b) => a === b || isDerived(a, b)));
    if (!chosen && usable.length > 1) {
      const names = usable.map(({ name }) => name).join(" and ");
      return session.error(position, `${names} are ambiguous as the implicit ${showType(type)}`);
    }
    const tree = chosen && session.attempt(() => use(chosen.binding));
    if (tree) return tree;
  }
  return undefined;
}

function isDerived({ method: a }: Callable, { method: b }: Callable): boolean {
  if (a?.owner.kind !== "class" || b?.owner.kind !== "class") return false;
  return a.owner !== b.owner && a.owner.linearization.includes(b.owner);
}

/** An implicit value, seen as something that is called without arguments. */
function offerOf(
  binding: TermBinding,
  position: Position,
  scope: Scope,
): (Callable & { binding: TermBinding }) | undefined {
  const [symbol] = binding.symbols;
  if (symbol.kind === "method") {
    const takesArguments = symbol.parameterLists.some(
      (l) => l.mode === "plain" && l.parameters.length > 0,
    );
    if (takesArguments || symbol.isBeingInferred) return undefined;
    return { ...methodCallable(symbol, binding.prefix, position, scope), binding };
  }
  if (symbol.kind === "class" && symbol.form !== "object") return undefined;
  const tree = referenceTo(binding, { name: symbol.name, position }, scope);
  if (tree.kind === "package" || tree.kind === "overloads") return undefined;
  return {
    name: symbol.name,
    binding,
    typeParameters: [],
    parameterLists: [],
    resultType: () => tree.type,
    defaultFor: () => undefined,
    build: () => tree,
  };
}

/** The levels of the scope, then the companions of the types. */
function* candidateGroups(
  types: readonly ScalaType[],
  position: Position,
  scope: Scope,
): Generator<TermBinding[]> {
  yield* implicitsInScope(scope, position);
  yield companionsOf(types).flatMap((companion) =>
    implicitsOf(thisTree(companion, position), scope),
  );
}

/** The companions of all the classes in the types, and the objects that those classes lie in. */
function companionsOf(types: readonly ScalaType[]): ClassSymbol[] {
  const found = new Set<ClassSymbol>();
  const visit = (type: ScalaType): void => {
    const actual = resolved(type);
    if (actual.kind === "class") actual.arguments.forEach(visit);
    for (const symbol of classOf(actual)?.linearization ?? []) {
      if (symbol.form !== "object" && symbol.companion) found.add(symbol.companion);
      for (let owner: Owner = symbol.owner; owner.kind === "class"; owner = owner.owner) {
        if (owner.form === "object") found.add(owner);
      }
    }
  };
  types.forEach(visit);
  return [...found];
}

export function convertImplicitly(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  if (scope.openSearches.length > 0) return undefined;
  const { solver } = scope.session;
  for (const group of candidateGroups([tree.type, expected], tree.position, scope)) {
    const converted = convert(tree, group, () => true, expected, scope);
    if (converted) return solver.conforms(converted.type, expected) ? converted : undefined;
  }
  return undefined;
}

/** A member that the target has through an extension method or a conversion. */
export function selectImplicitly(target: Tree, name: Name, scope: Scope): Reference | undefined {
  const extensions = (bindings: readonly (TermBinding | undefined)[]): Reference | undefined => {
    const candidates = bindings.flatMap((binding) =>
      binding ? extensionsIn(binding, target, name, scope) : [],
    );
    return candidates.length > 0 ? overloads(name, candidates) : undefined;
  };
  const named = extensions([findTerm(name, scope)]);
  if (named) return named;
  const hasMember = (result: ScalaType): boolean => {
    const owner = classOf(result);
    return owner !== undefined && termMembers(owner, name.name).length > 0;
  };
  for (const group of candidateGroups([target.type], name.position, scope)) {
    const ofGivens = extensions(group.map((binding) => memberOfGiven(binding, name, scope)));
    if (ofGivens) return ofGivens;
    const converted = convert(target, group, hasMember, undefined, scope);
    if (converted) return selectOwn(converted, name, scope) ?? converted;
  }
  // Predef's extensions are members on the JVM, which no other meaning of their names can hide.
  const holders = [...companionsOf([target.type]), scope.session.builtins.predef];
  return extensions(
    holders.map((holder) => findMember(thisTree(holder, name.position), name.name, scope)),
  );
}

function extensionsIn(
  { symbols, prefix }: TermBinding,
  extended: Tree,
  name: Name,
  scope: Scope,
): Callable[] {
  const { solver } = scope.session;
  return symbols.flatMap((symbol) => {
    if (symbol.kind !== "method" || !symbol.extension) return [];
    const callable = { ...methodCallable(symbol, prefix, name.position, scope), extended };
    const formal = extendedList(callable)?.parameters[0]?.type;
    const fits =
      formal &&
      solver.probe(() =>
        solver.conforms(extended.type, freshInstance(callable, scope).see(formal)),
      );
    return fits ? callable : [];
  });
}

function memberOfGiven(binding: TermBinding, name: Name, scope: Scope): TermBinding | undefined {
  const offer = offerOf(binding, name.position, scope);
  const owner = offer && classOf(offer.resultType());
  if (!owner || !termMembers(owner, name.name).some(isExtension)) return undefined;
  const reference = referenceTo(binding, name, scope);
  const given = scope.session.attempt(() => applyReference(reference, { lists: [] }, scope));
  return given && findMember(given, name.name, scope);
}

function isExtension(symbol: TermSymbol): boolean {
  return symbol.kind === "method" && symbol.extension !== undefined;
}

function convert(
  tree: Tree,
  group: readonly TermBinding[],
  isUseful: (result: ScalaType) => boolean,
  expected: ScalaType | undefined,
  scope: Scope,
): Tree | undefined {
  const { session } = scope;
  const { solver } = session;
  const formalOf = (conversion: Callable): ScalaType =>
    conversion.parameterLists[0].parameters[0].type;
  const conversions = group.flatMap((binding) => {
    const conversion = conversionOf(binding, isUseful, tree.position, scope);
    if (!conversion) return [];
    const fits = (): boolean => {
      const { see } = freshInstance(conversion, scope);
      if (!solver.conforms(tree.type, see(formalOf(conversion)))) return false;
      return !expected || solver.conforms(see(conversion.resultType()), expected);
    };
    return solver.probe(fits) ? conversion : [];
  });
  if (conversions.length === 0) return undefined;
  const best = mostSpecific(conversions, (a, b) =>
    accepts(b, [formalOf(b)], a, [formalOf(a)], scope),
  );
  // The library offers some notation in several places, with one meaning.
  const isShared =
    best.length > 0 &&
    best.every((c) => classOf(c.resultType())?.origin === "library" && c.method?.origin !== "user");
  if (best.length !== 1 && !isShared) {
    const names = conversions.map(({ name }) => name).join(" and ");
    return session.error(tree.position, `the implicit conversions ${names} are ambiguous here`);
  }
  return invoke(best[0], { lists: [argumentList(typed(tree))], expected }, tree.position, scope);
}

function conversionOf(
  { symbols: [symbol], prefix }: TermBinding,
  isUseful: (result: ScalaType) => boolean,
  position: Position,
  scope: Scope,
): Callable | undefined {
  if (symbol.kind !== "method" && (symbol.kind !== "class" || symbol.form === "object"))
    return undefined;
  if (symbol.kind === "class" && !isUseful(ownType(symbol))) return undefined;
  const [first] = symbol.parameterLists;
  if (first?.mode !== "plain" || first.parameters.length !== 1) return undefined;
  if (symbol.kind === "class") return constructorCallable(symbol, scope);
  if (symbol.isBeingInferred || !isUseful(symbol.resultType)) return undefined;
  return methodCallable(symbol, prefix, position, scope);
}
