/** What an identifier or a selection refers to, before any arguments are applied. */
import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { isIgnored } from "../names/declared-class.js";
import { DeclaredMethod } from "../names/declared-method.js";
import { isInstantiable } from "../names/enter.js";
import { asOwnerOf, classOf, findMember, findTerm, type TermBinding } from "../names/lookup.js";
import { haveSameParameters, termMembers } from "../names/members.js";
import { refuseIgnored, reportNotAMember, reportNotFound } from "../names/missing.js";
import { levelsOf, type Namespace, type Scope } from "../names/scope.js";
import type { ClassSymbol, MethodSymbol, Owner } from "../symbols.js";
import type { Tree } from "../tree.js";
import { baseType, type ClassType } from "../types.js";
import { applyReference } from "./applications.js";
import { local, thisTree } from "./build.js";
import {
  type Callable,
  constructorCallable,
  copyCallable,
  functionCallable,
  methodCallable,
  valueCallable,
} from "./callable.js";
import { inferExactly } from "./expressions.js";
import { selectImplicitly } from "./implicits.js";
import { unaryOperation } from "./operators.js";
import type { Syntax } from "./use.js";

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
  if (binding.means && binding.prefix) {
    return binding.means === "this" ? binding.prefix : select(binding.prefix, name, scope);
  }
  const reference = referenceTo(binding, name, scope);
  return reference.kind === "overloads" ? withSiblingReceiver(reference, scope) : reference;
}

/** Within an `extension`, its other methods are called on the same receiver. */
function withSiblingReceiver(reference: Overloads, scope: Scope): Overloads {
  const clause = reference.candidates.find(({ method }) => method?.extension)?.method?.extension;
  if (!clause) return reference;
  for (let owner: Owner | undefined = scope.owner; owner; owner = owner.owner) {
    if (owner.kind !== "method" || owner.extension !== clause) continue;
    const receiver = owner.parameters.find(({ name }) => name === clause.receiverName);
    const extended = receiver && local(receiver, reference.position);
    return { ...reference, candidates: reference.candidates.map((c) => ({ ...c, extended })) };
  }
  return reference;
}

export function referenceTo(
  { symbols, prefix }: TermBinding,
  name: Ast.Name,
  scope: Scope,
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
    else if (symbols.some(({ kind }) => kind === "method"))
      candidates.push(valueCallable(symbol.name, thisTree(symbol, position)));
    else return thisTree(symbol, position);
  }
  // What is ignored still competes with the other methods of its name.
  if (candidates.some(({ method }) => !method || !isIgnored(method)))
    return overloads(name, candidates);
  if (!constructs || isIgnored(constructs)) return refuseIgnored(symbols[0], position, scope);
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
  if (qualifier.kind === "overloads" && qualifier.constructs && name.name === "apply")
    return qualifier;
  const namespace = namespaceOf(qualifier, scope);
  return trySelect(namespace, name, scope) ?? reportNotAMember(namespace, name, scope);
}

export function trySelect(
  namespace: Namespace,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  const own = selectOwn(namespace, name, scope);
  if (own || namespace.kind === "package" || namespace.type.kind === "error") return own;
  return selectImplicitly(namespace, name, scope);
}

/** A member that the namespace has without any conversion. */
export function selectOwn(
  namespace: Namespace,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  if (namespace.kind !== "package") scope.session.solver.force(namespace.type);
  const binding = findMember(namespace, name.name, scope);
  const declared = binding && referenceTo(binding, name, scope);
  if (namespace.kind === "package") return declared;
  const owner = classOf(namespace.type);
  const type = owner && baseType(namespace.type, owner);
  if (!type) return undefined;
  if (name.name === "apply" && owner.form === "object") {
    return withConstructor(declared, owner.companion, name, scope);
  }
  return declared ?? builtInMember(namespace, type, name, scope);
}

/** A case class's companion also has its constructor as an `apply`, unless it declares the same. */
function withConstructor(
  declared: Reference | undefined,
  companion: ClassSymbol | undefined,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  if (!companion || !isInstantiable(companion) || companion.intrinsic !== undefined)
    return declared;
  if (!declared)
    return overloads({ ...name, name: companion.name }, [constructorCallable(companion, scope)]);
  if (declared.kind !== "overloads" || !companion.modifiers.has("case")) return declared;
  return overloads(name, [...declared.candidates, constructorCallable(companion, scope)]);
}

function builtInMember(
  target: Tree,
  type: ClassType,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  const { symbol } = type;
  if (symbol.intrinsic === "function" && name.name === "apply") {
    return overloads(name, [functionCallable(target, type)]);
  }
  if (symbol.intrinsic === "tuple" && /^_[1-9]\d*$/.test(name.name)) {
    const index = Number(name.name.slice(1)) - 1;
    const element = type.arguments.at(index);
    return element && { kind: "project", target, index, type: element, position: name.position };
  }
  if (name.name === "copy" && symbol.modifiers.has("case") && symbol.form === "class") {
    return overloads(name, [copyCallable(target, type, scope)]);
  }
  return unaryOperation(target, name, scope);
}

export function resolveThis(qualifier: string | undefined, position: Position, scope: Scope): Tree {
  for (const { frame } of levelsOf(scope)) {
    if (frame.kind === "class" && (qualifier ?? frame.name) === frame.name) {
      return thisTree(frame, position);
    }
  }
  return scope.session.error(position, `\`this\` is used outside of ${qualifier ?? "a class"}`);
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
  const ancestors = self.symbol.linearization.slice(1);
  const start = ancestors.find((ancestor) => ancestor.name === syntax.parent);
  const methods = (start?.linearization ?? ancestors)
    .flatMap((ancestor) =>
      termMembers(ancestor, name.name).filter((m) => "owner" in m && m.owner === ancestor),
    )
    .filter((member): member is MethodSymbol => member.kind === "method" && !member.isAbstract);
  if (methods.length === 0) {
    return scope.session.error(
      name.position,
      `no parent of ${self.symbol.name} defines ${name.name}`,
    );
  }
  // The linearisation also decides between two parents of which neither extends the other.
  const nearest = methods.filter((method, index) =>
    methods.slice(0, index).every((other) => !haveSameParameters(other, method, self.symbol)),
  );
  return overloads(
    name,
    nearest.map((method) => methodCallable(method, self, name.position, scope, true)),
  );
}
