/** `new` */
import type { Position } from "@proofbridge/core";
import { erroneous } from "../erroneous.js";
import { isConstructorAccessible } from "../names/access.js";
import { DeclaredClass } from "../names/declared-class.js";
import { classSyntax } from "../names/desugar.js";
import { isInstantiable } from "../names/enter.js";
import type { Scope } from "../names/scope.js";
import { pathOf } from "../names/spelling.js";
import { withoutOwnMembers, withStructure } from "../names/structure.js";
import type { Tree } from "../tree.js";
import { type ClassType, classType, intrinsicOf, type ScalaType, showType } from "../types.js";
import { shapeOf } from "./adapt.js";
import { giveUp } from "./applications.js";
import { defineLocally } from "./blocks.js";
import { ascribe, block, intrinsic } from "./build.js";
import { constructorCallable } from "./callable.js";
import { check } from "./expressions.js";
import { resolveTestedType } from "./instances.js";
import { invoke } from "./invocation.js";
import { isMachineNumber } from "./numbers.js";
import { argumentList, type Syntax } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

type New = Ast.Expression & { readonly kind: "new" };

export function typeNew({ template, position }: New, scope: Scope, expected?: ScalaType): Tree {
  const [{ type: written, argumentLists }] = template.parents;
  const type = resolveTestedType(written, scope);
  const lists =
    argumentLists.length > 0
      ? argumentLists.map((args) => ({ arguments: args }))
      : [argumentList()];
  if (
    type.kind === "class" &&
    type.symbol.intrinsic === "array" &&
    lists[0].arguments.length === 1
  ) {
    return newArray(type, lists[0].arguments[0].value, position, scope);
  }
  if (type.kind === "class" && !isConstructorAccessible(type.symbol, scope)) {
    scope.session.error(position, `the constructor of ${type.symbol.name} is out of reach here`);
  } else if (type.kind === "class" && isInstantiable(type.symbol)) {
    const use = {
      typeArguments: type.arguments.length > 0 ? type.arguments : undefined,
      lists,
      expected,
    };
    return invoke(constructorCallable(type.symbol, scope), use, position, scope);
  } else if (type.kind !== "error") {
    scope.session.error(position, `${showType(type)} is abstract, and cannot be instantiated`);
  }
  return giveUp({ lists }, position, scope);
}

export function typeAnonymousClass(
  { template, position }: New,
  scope: Scope,
  expected?: ScalaType,
): Tree {
  const written = template.parents.at(0)?.type;
  const name = `Anonymous${(written && pathOf(written).at(-1)?.name) ?? ""}`;
  const symbol = new DeclaredClass(
    classSyntax(name, position, { template, modifiers: ["final"] }),
    scope,
  );
  const value: Tree = { kind: "construct", type: classType(symbol), arguments: [], position };
  const shape = shapeOf(expected);
  if (shape?.kind === "class") symbol.inferParentFrom(shape);
  const errorsBefore = scope.session.sink.length;
  const hasParents = symbol.parents.length > 0;
  if (!hasParents && scope.session.sink.length > errorsBefore) return erroneous(position);
  const statements = defineLocally(symbol, scope);
  if (symbol.parents.length === 0) return block(statements, value);
  if (symbol.parents.length > 1)
    return block(statements, ascribe(value, withoutOwnMembers(symbol)));
  return block(
    statements,
    ascribe(value, withStructure(symbol.parents[0], template, false, scope)),
  );
}

/** Only of a primitive type are the first elements not null. */
function newArray(type: ClassType, length: Syntax, position: Position, scope: Scope): Tree {
  const { session } = scope;
  const [element] = type.arguments;
  const value = isMachineNumber(element) ? 0n : intrinsicOf(element) === "boolean" ? false : null;
  if (value === null) return session.refuse(position, "arrays of null values", "use Array.fill");
  const size = check(length, session.builtins.type("Int"), scope);
  return intrinsic(
    "arrayFill",
    [size, { kind: "literal", value, type: element, position }],
    type,
    position,
  );
}
