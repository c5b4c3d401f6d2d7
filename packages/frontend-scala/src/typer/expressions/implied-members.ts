/** The members that scalac or the JVM gives a value, and that no source declares. */
import type { Position } from "@proofbridge/core";
import { isIdentical } from "../inference/solver.js";
import { isConstructorAccessible } from "../names/access.js";
import type { DeclaredClass } from "../names/declared-class.js";
import { isInstantiable } from "../names/enter.js";
import { findMember } from "../names/lookup.js";
import { seenFrom, termMembers } from "../names/members.js";
import { enumCaseModifier, enumModifier } from "../names/modifiers.js";
import { hasCopy, isInPrelude, realMember, selectedField } from "../names/real-members.js";
import { parameterLetters } from "../names/real-names.js";
import type { Scope } from "../names/scope.js";
import { type ClassSymbol, guardsField, type MethodSymbol } from "../symbols.js";
import type { Case, Pattern, Tree } from "../tree.js";
import {
  baseType,
  type ClassType,
  classType,
  errorType,
  ownType,
  parameterType,
  type ScalaType,
  showType,
  substitute,
} from "../types.js";
import { block, localSymbol } from "./build.js";
import {
  type Callable,
  constructorCallable,
  copyCallable,
  functionCallable,
  methodCallable,
} from "./callable.js";
import { check } from "./expressions.js";
import { instanceWithin } from "./instances.js";
import { unaryOperation } from "./operators.js";
import { overloads, type Reference } from "./references.js";
import type { Use } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

/** The prelude has these with narrower parameters than Scala's, which take any collection. */
const widerInScala = new Set(["++", "--"]);

/** `apply` and `unapply` in a companion, and `copy`, unless a declared method replaces them. */
export function caseMethodsNamed(
  name: string,
  target: Tree,
  type: ClassType,
  hasOthers: boolean,
  scope: Scope,
): Callable[] {
  const holder = type.symbol;
  const fieldsOf = ({ parameterLists }: ClassSymbol): ScalaType[] =>
    parameterLists.flatMap(({ parameters }) => parameters.map((field) => field.type));
  if (name === "copy") {
    const symbol = holder.linearization.find((c) => c.form === "class" && c.modifiers.has("case"));
    const base = symbol && baseType(type, symbol);
    if (!base || !hasCopy(symbol)) return [];
    if (isReplaced(name, holder, symbol, fieldsOf(symbol))) return [];
    if (guardsField(symbol)) scope.session.refuse(target.position, `copies of a ${symbol.name}`);
    return isConstructorAccessible(symbol, scope) ? [copyCallable(target, base, scope)] : [];
  }
  const symbol = holder.form === "object" ? holder.companion : undefined;
  if (!symbol || symbol.intrinsic !== undefined) return [];
  if (name === "unapply" && symbol.modifiers.has("case")) {
    const isKept = !isReplaced(name, holder, symbol, [ownType(symbol)]);
    return isKept ? [unapplyCallable(symbol, scope)] : [];
  }
  if (name !== "apply" || !isInstantiable(symbol)) return [];
  if (!symbol.modifiers.has("case") && termMembers(holder, name).length > 0) return [];
  // Scala 2 leaves `apply` public, so where nothing else could be meant it stands.
  if (hasOthers && !isConstructorAccessible(symbol, scope)) return [];
  const isKept = !isReplaced(name, holder, symbol, fieldsOf(symbol));
  return isKept ? [constructorCallable(symbol, scope)] : [];
}

/** By a concrete method with the same parameters, be it out of reach. */
function isReplaced(
  name: string,
  holder: ClassSymbol,
  symbol: ClassSymbol,
  types: readonly ScalaType[],
): boolean {
  const own = symbol.typeParameters.map(parameterType);
  const matches = (method: MethodSymbol): boolean => {
    if (method.isAbstract || method.parameters.length !== types.length) return false;
    return method.parameters.every(({ type }, index) => {
      const seen = seenFrom(substitute(type, method.typeParameters, own), method, holder);
      return isIdentical(seen, types[index]);
    });
  };
  return termMembers(holder, name).some((member) => member.kind === "method" && matches(member));
}

/** Its result differs between Scala 2 and 3, so it serves only in patterns and as a rival. */
export function unapplyCallable(symbol: ClassSymbol, scope: Scope): Callable {
  const { session } = scope;
  const { parameters: fields } = symbol.parameterLists[0];
  const subject = localSymbol("subject", ownType(symbol), symbol.position);
  const parameters = [{ ...subject, element: undefined, default: undefined }];
  return {
    name: "unapply",
    typeParameters: symbol.typeParameters,
    parameterLists: [{ mode: "plain", parameters }],
    resultType: () => (fields.length > 0 ? subject.type : session.builtins.type("Boolean")),
    defaultFor: () => undefined,
    build: ({ position }) =>
      session.refuse(position, "calls of a case class's own unapply", "write a pattern"),
  };
}

/** For a name that the type does not declare. */
export function impliedMember(
  target: Tree,
  type: ClassType,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  const { symbol } = type;
  const { position } = name;
  if (symbol.intrinsic === "function" && name.name === "apply") {
    return overloads(name, [functionCallable(target, type)]);
  }
  if (symbol.intrinsic === "tuple" && /^_[1-9]\d*$/.test(name.name)) {
    const index = Number(name.name.slice(1)) - 1;
    const element = type.arguments.at(index);
    return element && { kind: "project", target, index, type: element, position };
  }
  if (!realMember(type, name.name)) return undefined;
  for (const ancestor of symbol.linearization) {
    const index = selectedField(ancestor, name.name);
    if (index !== undefined) {
      return overloads(name, [methodCallable(ancestor.fields[index], target, position, scope)]);
    }
    if (name.name === "ordinal" && ancestor.modifiers.has(enumModifier)) {
      return ordinalOf(target, type, ancestor, position, scope);
    }
  }
  return unaryOperation(target, name, scope) ?? writtenInPredef(target, type, name, scope);
}

function ordinalOf(
  target: Tree,
  type: ClassType,
  enumeration: ClassSymbol,
  position: Position,
  scope: Scope,
): Tree {
  const int = scope.session.builtins.type("Int");
  const literal = (n: number): Tree => ({ kind: "literal", value: BigInt(n), type: int, position });
  const all = (enumeration.companion as DeclaredClass).body.members.filter(
    (member): member is ClassSymbol => member.modifiers.has(enumCaseModifier),
  );
  if (all.includes(type.symbol)) return block([target], literal(all.indexOf(type.symbol)));
  const cases = all.map((symbol, index): Case => {
    const instance = index < all.length - 1 && instanceWithin(symbol, type, position, scope);
    const pattern: Pattern = instance
      ? { kind: "instance", type: instance, position }
      : { kind: "wildcard", type, position };
    return { pattern, body: literal(index) };
  });
  return { kind: "match", scrutinee: target, cases, type: int, position };
}

/** The classes of functions and tuples have no source, so their methods are extensions there. */
function writtenInPredef(
  extended: Tree,
  { symbol }: ClassType,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  const method = termMembers(scope.session.builtins.predef, name.name).at(0);
  if (method?.kind !== "method" || !method.extension) return undefined;
  const formal = method.parameters[0].type;
  if (formal.kind !== "class" || formal.symbol !== symbol) return undefined;
  return overloads(name, [
    { ...methodCallable(method, undefined, name.position, scope), extended },
  ]);
}

/** A real member that we lack still comes before any extension, so its use is an error. */
export function unsupportedMember(
  target: Tree,
  name: Ast.Name,
  scope: Scope,
): Reference | undefined {
  if (target.type.kind === "error" || !realMember(target.type, name.name)) return undefined;
  const { session } = scope;
  const report = (): Tree => {
    if (name.name === "eq" || name.name === "ne") {
      return session.refuse(name.position, "comparisons of references");
    }
    if (/^to(Double|Float)$/.test(name.name)) {
      return session.refuse(name.position, "floating-point numbers");
    }
    const problem = `${name.name} is not a supported member of ${showType(target.type)}`;
    return session.error(name.position, `${problem}, and no extension can replace Scala's own`);
  };
  const callable: Callable = {
    name: name.name,
    typeParameters: [],
    parameterLists: [],
    resultType: () => errorType,
    defaultFor: () => undefined,
    build: report,
  };
  return overloads(name, [callable]);
}

/** Where what we have of a member fails to take the arguments, whether Scala's own might not. */
export function realMemberMayApply(
  receiver: Tree,
  name: Ast.Name,
  { lists }: Use,
  scope: Scope,
): boolean {
  const real = realMember(receiver.type, name.name);
  if (!real) return false;
  const declared = (findMember(receiver, name.name, scope)?.symbols ?? []).filter(
    (symbol) => symbol.kind === "method",
  );
  const args = lists.at(0)?.arguments ?? [];
  const hasArity = ({ parameterLists }: MethodSymbol): boolean =>
    (parameterLists.at(0)?.parameters.length ?? 0) === args.length;
  const isModelled = declared.some((m) => isInPrelude(m) && hasArity(m));
  if (isModelled && !widerInScala.has(name.name)) return false;
  if (!real.overloads) return declared.length === 0 || args.length === 0;
  const { session } = scope;
  const takes = (letter: string, index: number): boolean => {
    if (letter === "_" || args[index].name) return true;
    const typeName = parameterLetters[letter as keyof typeof parameterLetters];
    const type = classType(session.builtins.classNamed(typeName));
    return session.wouldSucceed(() => check(args[index].value, type, scope));
  };
  // Several arguments, or none, may stand for a tuple or the unit.
  return real.overloads.some(
    (letters) =>
      (letters === "_" && declared.length === 0) ||
      (letters.length === args.length && [...letters].every(takes)),
  );
}
