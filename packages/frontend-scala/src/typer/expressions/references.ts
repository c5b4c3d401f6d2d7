/** What an identifier or a selection refers to, before any arguments are applied. */
import type { Position } from "@proofbridge/core";
import { isPrivate } from "../names/access.js";
import { DeclaredMethod } from "../names/declared-method.js";
import { isInstantiable } from "../names/enter.js";
import { asOwnerOf, findMember, findTerm, hasImplied, type TermBinding } from "../names/lookup.js";
import { merge } from "../names/members.js";
import { refuseIgnored, reportNotAMember, reportNotFound } from "../names/missing.js";
import { realOverloads } from "../names/real-overloads.js";
import { levelsOf, type Namespace, type Scope } from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import { type ClassSymbol, isIgnored, type MethodSymbol, type Owner } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, classOf, withDoubt } from "../types.js";
import { applyReference } from "./applications.js";
import { local, namedObject, thisTree } from "./build.js";
import { type Callable, constructorCallable, methodCallable, valueCallable } from "./callable.js";
import { refuseContested } from "./contested-members.js";
import { inferExactly } from "./expressions.js";
import { selectImplicitly } from "./implicits.js";
import {
  caseMethodsNamed,
  impliedMember,
  unapplyCallable,
  unsupportedMember,
} from "./implied-members.js";
import { refuseMemberOfMixture } from "./member-calls.js";
import { afterQualifier } from "./qualifiers.js";
import type { Syntax } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

export interface Overloads extends Ast.Name {
  readonly kind: "overloads";
  readonly candidates: readonly Callable[];
  /** Where the name is that of a class without a companion. */
  readonly constructs?: ClassSymbol;
}

export type Reference = Namespace | Overloads;

export function overloads(
  { name, position }: Ast.Name,
  candidates: readonly Callable[],
  constructs?: ClassSymbol,
): Overloads {
  return { kind: "overloads", name, position, candidates, constructs };
}

export function resolveReference(syntax: Syntax, scope: Scope): Reference {
  if (syntax.kind === "identifier") return resolveIdentifier(syntax, scope);
  if (syntax.kind !== "select") return inferExactly(syntax, scope);
  const name = { name: syntax.name, position: syntax.namePosition };
  if (syntax.qualifier.kind === "super") return selectSuper(syntax.qualifier, name, scope);
  return select(resolveReference(syntax.qualifier, scope), name, scope);
}

/** The path of an import or of a type. */
export function resolvePath(path: readonly Ast.Name[], scope: Scope): Namespace {
  const [first, ...rest] = path;
  const start =
    first.name === "this"
      ? resolveThis(undefined, first.position, scope)
      : resolveIdentifier(first, scope);
  const last = rest.reduce((qualifier, name) => select(qualifier, name, scope), start);
  return namespaceOf(last, scope);
}

function namespaceOf(reference: Reference, scope: Scope): Namespace {
  return reference.kind === "overloads"
    ? applyReference(reference, { lists: [] }, scope)
    : reference;
}

export function resolveIdentifier(name: Ast.Name, scope: Scope, find = findTerm): Reference {
  const { session } = scope;
  if (name.name === "_root_")
    return { kind: "package", symbol: session.packages.root, position: name.position };
  const binding = find(name, scope);
  if (!binding) return reportNotFound("value", name, scope);
  if (binding.isForward) {
    return session.error(name.position, `${name.name} is used ahead of a value that it may need`);
  }
  if (binding.means === "this" && binding.prefix) return withSelfType(binding.prefix);
  const extended = receiverOfSibling(binding, name.position, scope);
  const reference =
    binding.means && binding.prefix && !extended
      ? select(binding.prefix, name, scope)
      : afterQualifier(binding.prefix, referenceTo(binding, name, scope));
  if (!extended || reference.kind !== "overloads") return reference;
  const candidates = reference.candidates.filter(({ method }) => method?.extension);
  return { ...reference, candidates: candidates.map((c) => ({ ...c, extended })) };
}

/** Within an `extension`, the name of one of its methods is a selection on the same receiver. */
export function siblingReceiver(name: Ast.Name, scope: Scope): Tree | undefined {
  const binding = enclosingExtension(scope) && findTerm(name, scope);
  return binding && receiverOfSibling(binding, name.position, scope);
}

function receiverOfSibling(
  { symbols }: TermBinding,
  position: Position,
  scope: Scope,
): Tree | undefined {
  if (!symbols.some((symbol) => symbol.kind === "method" && symbol.extension)) return undefined;
  const { extension, parameters = [] } = enclosingExtension(scope) ?? {};
  if (!symbols.some((s) => s.kind === "method" && s.extension === extension)) return undefined;
  const receiver = parameters.find(({ name }) => name === extension?.receiverName);
  return receiver && local(receiver, position);
}

function enclosingExtension(scope: Scope): MethodSymbol | undefined {
  for (let owner: Owner | undefined = scope.owner; owner; owner = owner.owner) {
    if (owner.kind === "method" && owner.extension) return owner;
  }
  return undefined;
}

export function referenceTo(
  { symbols, prefix }: TermBinding,
  name: Ast.Name,
  scope: Scope,
  implied: readonly Callable[] = [],
): Reference {
  const { position } = name;
  const candidates: Callable[] = [];
  let constructs: ClassSymbol | undefined;
  for (const symbol of symbols) {
    if (symbol.kind === "package") return { kind: "package", symbol, position };
    if (symbol.kind === "local") return local(symbol, position);
    if (symbol.kind === "method") {
      const alias = aliasedObject(symbol, name, scope);
      if (alias) return alias;
      candidates.push(
        methodCallable(symbol, prefix && asOwnerOf([symbol], prefix), position, scope),
      );
    } else if (symbol.form !== "object") constructs = symbol;
    else if (isIgnored(symbol) && symbol.modifiers.has("case"))
      return refuseIgnored(symbol, position, scope);
    else {
      const value = namedObject(symbol, prefix, position, scope);
      if (symbols.every(({ kind }) => kind !== "method")) return value;
      candidates.push(valueCallable(symbol.name, value));
    }
  }
  candidates.push(...implied);
  if (candidates.length > 0 && constructs?.modifiers.has("case") && !isIgnored(constructs))
    candidates.push(constructorCallable(constructs, scope));
  // What is ignored still competes with the other methods of its name.
  if (candidates.some(({ method }) => !method || !isIgnored(method)))
    return overloads(name, candidates);
  if (!constructs || isIgnored(constructs)) return refuseIgnored(symbols[0], position, scope);
  if (!isInstantiable(constructs)) {
    const feature = "uses of the companion that an abstract case class is given";
    return scope.session.refuse(position, feature, `declare an object ${constructs.name}`);
  }
  return overloads(name, [constructorCallable(constructs, scope)], constructs);
}

/** In the library, `val Cons = other.Cons` is another name for the object or the case class. */
function aliasedObject(symbol: MethodSymbol, name: Ast.Name, scope: Scope): Reference | undefined {
  if (symbol.origin !== "library" || symbol.form !== "val") return undefined;
  if (!(symbol instanceof DeclaredMethod) || symbol.syntax.body?.kind !== "select")
    return undefined;
  const { body } = symbol.syntax;
  if (body.name !== symbol.name) return undefined;
  const target = resolveReference(body, symbol.outerScope);
  const aliased =
    target.kind === "overloads" ? target.constructs : target.kind === "object" && target.symbol;
  return aliased ? referenceTo({ symbols: [aliased] }, name, scope) : undefined;
}

export function select(qualifier: Reference, name: Ast.Name, scope: Scope): Reference {
  const constructs = qualifier.kind === "overloads" && qualifier.constructs;
  if (constructs && name.name === "apply") return overloads(qualifier, qualifier.candidates);
  if (constructs && name.name === "unapply" && constructs.modifiers.has("case")) {
    return overloads(name, [unapplyCallable(constructs, scope)]);
  }
  const namespace = namespaceOf(qualifier, scope);
  return trySelect(namespace, name, scope) ?? reportNotAMember(namespace, name, scope);
}

export function trySelect(
  namespace: Namespace,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  const own = selectOwn(namespace, name, scope);
  if (namespace.kind === "package" || namespace.type.kind === "error") return own;
  const refusal =
    refuseContested(namespace, name, scope) ??
    (own && refuseMemberOfMixture(namespace, name, scope));
  return refusal ?? own ?? selectImplicitly(namespace, name, scope);
}

/** A member that the namespace has without any conversion. */
export function selectOwn(
  namespace: Namespace,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  if (namespace.kind !== "package") scope.session.solver.force(namespace.type);
  const binding = findMember(namespace, name.name, scope);
  if (namespace.kind === "package") return binding && referenceTo(binding, name, scope);
  const owner = classOf(namespace.type);
  const type = owner && baseType(namespace.type, owner);
  if (!type) return unsupportedMember(namespace, name, scope);
  const self = namespace.kind === "this" && owner.selfType;
  if (self && !binding && hasImplied(self.symbol, name.name) && !hasImplied(owner, name.name)) {
    const { position } = namespace;
    return selectOwn({ kind: "cast", target: namespace, type: self, position }, name, scope);
  }
  const synthetic = caseMethodsNamed(name.name, namespace, type, binding !== undefined, scope);
  if (!binding) {
    if (synthetic.length > 0)
      return afterQualifier(namespace, overloads({ ...name, name: synthetic[0].name }, synthetic));
    return impliedMember(namespace, type, name, scope) ?? unsupportedMember(namespace, name, scope);
  }
  const methods = binding.symbols.filter((symbol) => symbol.kind === "method");
  const real = methods.length > 0 ? realOverloads(owner, methods, scope) : [];
  const symbols = [...binding.symbols, ...real];
  return afterQualifier(namespace, referenceTo({ ...binding, symbols }, name, scope, synthetic));
}

export function resolveThis(qualifier: string | undefined, position: Position, scope: Scope): Tree {
  for (const { frame } of levelsOf(scope)) {
    if (frame.kind === "class" && (qualifier ?? frame.name) === frame.name) {
      return withSelfType(thisTree(frame, position));
    }
  }
  return scope.session.error(position, `\`this\` is used outside of ${qualifier ?? "a class"}`);
}

/** To scalac, `this` has the intersection of its class and its self type. */
function withSelfType(self: Tree): Tree {
  if (self.kind !== "this" || !self.symbol.selfType) return self;
  const { linearization, selfType } = self.symbol;
  const also = selfType.symbol.linearization.filter((other) => !linearization.includes(other));
  return also.length > 0 ? { ...self, type: withDoubt(self.type, { kind: "join", also }) } : self;
}

function selectSuper(
  syntax: Ast.Expression & { kind: "super" },
  name: Ast.Name,
  scope: Scope,
): Reference {
  const self = resolveThis(syntax.qualifier, syntax.position, scope);
  if (self.kind !== "this" && self.kind !== "object") return self;
  // In a trait, what `super` means depends on the class that mixes it in.
  if (self.symbol.form === "trait")
    return scope.session.refuse(name.position, "super calls in traits");
  const parent = self.symbol.parents.find(({ symbol }) => symbol.name === syntax.parent)?.symbol;
  const isInherited = (member: TermSymbol): boolean =>
    member.kind === "method" && !member.isAbstract && !isPrivate(member);
  const methods = (parent?.linearization ?? self.symbol.linearization.slice(1))
    .map(({ declarations }) => declarations.terms.get(name.name)?.filter(isInherited) ?? [])
    .reduce<readonly TermSymbol[]>((nearer, further) => merge(nearer, further, self.symbol), [])
    .filter((member) => member.kind === "method");
  if (methods.length === 0) {
    return scope.session.error(
      name.position,
      `no parent of ${self.symbol.name} defines ${name.name}`,
    );
  }
  if (methods.every(isIgnored)) return refuseIgnored(methods[0], name.position, scope);
  return overloads(
    name,
    methods.map((method) => methodCallable(method, self, name.position, scope, true)),
  );
}
