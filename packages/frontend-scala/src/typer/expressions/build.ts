/** Small constructors of typed trees. */
import type { Position } from "@proofbridge/core";
import type { Scope } from "../names/scope.js";
import { type ClassSymbol, isLazyObject, type LocalSymbol, type Owner } from "../symbols.js";
import type { Literal, Statement, Tree } from "../tree.js";
import { type ClassType, classType, ownType, type ScalaType } from "../types.js";

export function thisTree(symbol: ClassSymbol, position: Position): Tree {
  return {
    kind: symbol.form === "object" ? "object" : "this",
    symbol,
    type: ownType(symbol),
    position,
  };
}

export function namedObject(
  symbol: ClassSymbol,
  prefix: Tree | undefined,
  position: Position,
  scope: Scope,
): Tree {
  const isWithin = (owner: Owner | undefined): boolean =>
    !!owner && (owner === symbol || isWithin(owner.owner));
  const inherited = prefix?.kind === "object" ? prefix.forces : undefined;
  const forces = isLazyObject(symbol) && isWithin(scope.owner) ? symbol : inherited;
  return { kind: "object", symbol, type: ownType(symbol), position, forces };
}

export function unitLiteral(position: Position, { session }: Scope): Literal {
  return { kind: "literal", value: null, type: session.builtins.type("Unit"), position };
}

export function booleanLiteral(value: boolean, position: Position, { session }: Scope): Literal {
  return { kind: "literal", value, type: session.builtins.type("Boolean"), position };
}

export function intrinsic(
  name: string,
  operands: readonly Tree[],
  type: ScalaType,
  position: Position,
): Tree {
  return { kind: "intrinsic", name, typeArguments: [], operands, type, position };
}

export function tuple(elements: readonly Tree[], position: Position, { session }: Scope): Tree {
  const type = session.builtins.tupleType(elements.map((element) => element.type));
  return { kind: "tuple", elements, type, position };
}

export function block(
  statements: readonly Statement[],
  result: Tree,
  position = result.position,
): Tree {
  if (statements.length === 0) return result;
  return { kind: "block", statements, result, type: result.type, position };
}

export function ascribe(target: Tree, type: ScalaType): Tree {
  return { kind: "ascription", target, type, position: target.position };
}

export function localSymbol(
  name: string,
  type: ScalaType,
  position: Position,
  form: LocalSymbol["form"] = "val",
): LocalSymbol {
  return { kind: "local", name, type, position, form, annotations: [] };
}

export function local(symbol: LocalSymbol, position = symbol.position): Tree {
  return { kind: "local", symbol, type: symbol.type, position };
}

/** The elements as a value of a type that has one case without fields and one with two. */
export function linkedList(elements: readonly Tree[], type: ClassType, position: Position): Tree {
  const [nil, cons] = [0, 2].map((count) => caseWithFields(type.symbol, count));
  const end: Tree =
    nil.form === "object"
      ? thisTree(nil, position)
      : { kind: "construct", type: classType(nil, type.arguments), arguments: [], position };
  const cell = classType(cons, type.arguments);
  const prepend = (tail: Tree, head: Tree): Tree => {
    return { kind: "construct", type: cell, arguments: [head, tail], position };
  };
  return ascribe(elements.reduceRight(prepend, end), type);
}

export function caseWithFields(parent: ClassSymbol, count: number): ClassSymbol {
  const found = parent.children.find(({ fields }) => fields.length === count);
  if (!found) throw new Error(`${parent.name} has no case with ${count} fields`);
  return found;
}

/** Has the same value, at no cost and with no effect, whenever it is evaluated. */
export function isStable(tree: Tree): boolean {
  if (tree.kind === "local") return tree.symbol.form === "val" && !tree.symbol.isInline;
  if (tree.kind === "object") return !tree.forces;
  return tree.kind === "literal" || tree.kind === "this";
}

/** Cannot fail, and neither changes nor reads any state, so that it may be evaluated at any time. */
export function isInert(tree: Tree): boolean {
  switch (tree.kind) {
    case "lambda":
      return true;
    case "tuple":
      return tree.elements.every(isInert);
    case "project":
    case "ascription":
      return isInert(tree.target);
    case "call":
      return (
        tree.callee.form === "field" &&
        !tree.callee.modifiers.has("var") &&
        !!tree.receiver &&
        isInert(tree.receiver)
      );
    case "construct":
      return tree.type.symbol.origin === "library" && tree.arguments.length === 0;
    default:
      return isStable(tree);
  }
}

/** Values that are computed ahead of an expression, so that it may use them twice or out of order. */
export class Temporaries {
  private readonly statements: Statement[] = [];

  hold(value: Tree, name: string): Tree {
    if (isStable(value)) return value;
    const symbol = localSymbol(name, value.type, value.position);
    this.statements.push({ kind: "define", symbol, value });
    return local(symbol);
  }

  around(result: Tree): Tree {
    return block(this.statements, result);
  }
}
