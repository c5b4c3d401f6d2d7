import type { Position } from "@proofbridge/core";
import { isIgnored, type TypeParameterSymbol } from "../symbols.js";
import type { Erroneous } from "../tree.js";
import {
  classType,
  errorType,
  largestType,
  parameterType,
  type ScalaType,
  sizeOf,
  substitute,
} from "../types.js";
import { findType, findTypeMember, type TypeBinding } from "./lookup.js";
import { refuseIgnored, reportNotAMember, reportNotFound } from "./missing.js";
import type { Scope } from "./scope.js";

import type * as Ast from "../../syntax/ast.js";

interface KnownType {
  readonly kind: "known";
  readonly type: ScalaType;
  readonly position: Position;
}

/** Stands for a type in a definition that the type checker makes up. */
export function knownType(type: ScalaType, position: Position): Ast.TypeTree {
  const tree: KnownType = { kind: "known", type, position };
  return tree as unknown as Ast.TypeTree;
}

/** `open` supplies the type arguments that are left out or written `_`, where that is allowed. */
export function resolveType(
  tree: Ast.TypeTree | KnownType,
  scope: Scope,
  open?: () => ScalaType,
): ScalaType {
  const { session } = scope;
  const resolve = (part: Ast.TypeTree): ScalaType => resolveType(part, scope, open);
  const refuse = (feature: string): ScalaType => session.refuse(tree.position, feature).type;
  switch (tree.kind) {
    case "known":
      return tree.type;
    case "namedType":
      return applyType(tree.path, undefined, scope, open);
    case "appliedType":
      if (tree.constructor.kind !== "namedType") return refuse("higher-kinded types");
      return applyType(tree.constructor.path, tree.arguments.map(resolve), scope, open);
    case "tupleType":
      return session.builtins.tupleType(tree.elements.map(resolve));
    case "functionType":
      if (tree.contextual) return refuse("context functions");
      if (tree.parameters.some(({ kind }) => kind === "byNameType")) {
        return refuse("function types with by-name parameters");
      }
      return session.builtins.functionType(tree.parameters.map(resolve), resolve(tree.result));
    case "annotatedType":
      return resolve(tree.type);
    case "singletonType": {
      const value = scope.session.code.resolvePath(tree.path, scope);
      const isExact = value.kind === "object" || value.kind === "erroneous";
      return isExact ? value.type : refuse("singleton types of values");
    }
    case "wildcardType":
      return open ? open() : refuse("wildcard types");
    case "byNameType":
    case "repeatedType":
      return session.error(tree.position, "only a parameter may have this type").type;
    case "intersectionType":
      return refuse("intersection types");
    case "unionType":
      return refuse("union types");
    case "literalType":
      return refuse("literal types");
    case "unsupported":
      return refuse(tree.feature);
  }
}

/** Reports the name if it is not there. */
export function resolveTypeName(path: readonly Ast.Name[], scope: Scope): TypeBinding | undefined {
  const name = path[path.length - 1];
  if (path.length === 1) {
    return findType(name, scope) ?? void reportNotFound("type", name, scope);
  }
  const namespace = scope.session.code.resolvePath(path.slice(0, -1), scope);
  return (
    findTypeMember(namespace, name.name, scope) ?? void reportNotAMember(namespace, name, scope)
  );
}

function applyType(
  path: readonly Ast.Name[],
  written: readonly ScalaType[] | undefined,
  scope: Scope,
  open?: () => ScalaType,
): ScalaType {
  const binding = resolveTypeName(path, scope);
  if (!binding) return errorType;
  const { symbol, within } = binding;
  // A parameter takes arguments only if it is higher-kinded, which is refused where it is declared.
  if (symbol.kind === "typeParameter" && !written) return parameterType(symbol);
  const parameters = symbol.kind === "typeParameter" ? [] : symbol.typeParameters;
  const args = written ?? (open ? parameters.map(open) : []);
  if (symbol.kind === "typeParameter" || args.length !== parameters.length) {
    const message = wrongTypeArgumentCount(symbol.name, parameters, args.length);
    return scope.session.error(path[0].position, message).type;
  }
  if (symbol.kind === "class") {
    // In the signature of what is itself ignored, the error is dropped and the type stands.
    if (isIgnored(symbol)) refuseIgnored(symbol, path[0].position, scope);
    return classType(symbol, args);
  }
  const target = substitute(
    symbol.target,
    [...parameters, ...(within?.symbol.typeParameters ?? [])],
    [...args, ...(within?.arguments ?? [])],
  );
  return refuseIfHuge(target, path[0].position, scope)?.type ?? target;
}

export function wrongTypeArgumentCount(
  name: string,
  { length }: readonly TypeParameterSymbol[],
  given: number,
): string {
  return `${name} takes ${length || "no"} type argument${length === 1 ? "" : "s"}, not ${given}`;
}

export function refuseIfHuge(
  type: ScalaType,
  position: Position,
  { session }: Scope,
): Erroneous | undefined {
  if (sizeOf(type, largestType) < largestType) return undefined;
  return session.refuse(position, `types of ${largestType} parts or more`);
}
