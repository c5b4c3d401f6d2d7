/** Types a name or a selection together with everything that it is applied to. */
import type { Position } from "@proofbridge/core";
import { erroneous } from "../erroneous.js";
import type { Scope } from "../names/scope.js";
import { resolveType } from "../names/type-trees.js";
import { fullName } from "../symbols.js";
import type { Tree } from "../tree.js";
import { anyType, errorType, intrinsicOf, type ScalaType, showType, withDoubt } from "../types.js";
import { shapeOf } from "./adapt.js";
import { typeCompoundAssignment } from "./assignments.js";
import { ascribe } from "./build.js";
import { hasOwnFilter, impliedTestWarning, withTestedPattern } from "./comprehensions.js";
import { equalityOperators, typeEquality } from "./equality.js";
import { infer } from "./expressions.js";
import { typeInstanceOperation } from "./instances.js";
import { invoke } from "./invocation.js";
import { applyAddedMember, applyOwnMember, refuseMemberOfMixture } from "./member-calls.js";
import { checkExactEquality } from "./mixtures.js";
import { binaryOperation } from "./operators.js";
import { chooseOverload } from "./overloads.js";
import {
  type Reference,
  resolveReference,
  select,
  selectOwn,
  siblingReceiver,
  trySelect,
} from "./references.js";
import { type Argument, type ArgumentList, type Syntax, typed, type Use } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

const assignmentOperator = /^(?![<>!]=$)[^\p{L}_=].*=$/u;

export function typeApplication(whole: Syntax, scope: Scope, expected?: ScalaType): Tree {
  const asFunction = whole.kind === "eta";
  let head = whole.kind === "eta" ? whole.method : whole;
  const lists: ArgumentList[] = [];
  for (; head.kind === "apply"; head = head.callee) lists.unshift(head);
  const written = head.kind === "typeApply" ? head.typeArguments : undefined;
  if (head.kind === "typeApply") head = head.callee;

  if (head.kind === "select" && written?.length === 1 && /^(is|as)InstanceOf$/.test(head.name)) {
    const result = typeInstanceOperation(head, written[0], scope);
    return applyReference(result, { lists, expected }, scope);
  }
  const typeArguments = written?.map((type) => resolveType(type, scope));
  const use: Use = { typeArguments, lists, expected, asFunction };
  const extended = head.kind === "identifier" && siblingReceiver(head, scope);
  if (head.kind === "identifier" && extended) return applyMember(extended, head, use, scope);
  if (head.kind !== "select" || head.qualifier.kind === "super" || lists.length === 0) {
    return applyReference(resolveReference(head, scope), use, scope);
  }
  const name = { name: head.name, position: head.namePosition };
  const call = typeOperation(qualifierOf(head, scope), name, use, scope);
  return head.callsSinceTest ? withTestedPattern(call, head.callsSinceTest) : call;
}

function qualifierOf(selection: Ast.Expression & { kind: "select" }, scope: Scope): Syntax {
  const { qualifier, idleFilter, hasImpliedTest, namePosition } = selection;
  if (!idleFilter && !hasImpliedTest) return qualifier;
  const source = applyReference(resolveReference(qualifier, scope), { lists: [] }, scope);
  const name = { name: "withFilter", position: namePosition };
  if (!hasOwnFilter(source, name, scope)) return typed(source);
  if (hasImpliedTest) scope.session.warn(namePosition, impliedTestWarning);
  if (!idleFilter) return typed(source);
  return typed(
    applyMember(source, name, { lists: [{ arguments: [{ value: idleFilter }] }] }, scope),
  );
}

export function typeInfix(syntax: Ast.Infix, scope: Scope, expected?: ScalaType): Tree {
  const { left, right, operator } = syntax;
  const name = { name: operator, position: syntax.operatorPosition };
  if (equalityOperators.has(operator)) return typeComparison(left, name, right, scope);
  const written = syntax.typeArguments.map((type) => resolveType(type, scope));
  const typeArguments = written.length > 0 ? written : undefined;
  const { rightAssociative, groupedArgument } = syntax;
  const args = infixArguments(rightAssociative ? left : right, groupedArgument ?? false);
  const use = {
    typeArguments,
    lists: [{ arguments: args, comesFirst: rightAssociative }],
    expected,
  };
  if (rightAssociative) return applyMember(resolveReference(right, scope), name, use, scope);
  return assignmentOperator.test(operator)
    ? typeCompoundAssignment(left, name, use, scope)
    : typeOperation(left, name, use, scope);
}

/** The parentheses of an operand are those of an argument list, unless it has a second pair. */
function infixArguments(operand: Ast.Expression, isGrouped: boolean): Argument[] {
  const isList = operand.kind === "tuple" && !isGrouped;
  return (isList ? operand.elements : [operand]).map((value) =>
    (isList || isGrouped) && value.kind === "assign" && value.target.kind === "identifier"
      ? { name: value.target, value: value.value }
      : { value },
  );
}

function typeComparison(left: Syntax, name: Ast.Name, right: Syntax, scope: Scope): Tree {
  if (name.name !== "equals") return typeEquality(left, name, right, scope);
  // `equals` takes `Any`, so the branches of its argument keep their types.
  const comparison = typeEquality(left, name, typedAsAny(right, scope), scope);
  if (comparison.kind === "intrinsic")
    checkExactEquality(comparison.operands, name.position, scope);
  return comparison;
}

function typedAsAny(syntax: Syntax, scope: Scope): Syntax {
  const isBranching = ["if", "match", "block"].includes(syntax.kind);
  return isBranching ? typed(infer(syntax, scope, anyType)) : syntax;
}

function typeOperation(qualifier: Syntax, name: Ast.Name, use: Use, scope: Scope): Tree {
  const [{ arguments: args }] = use.lists;
  if (equalityOperators.has(name.name) && use.lists.length === 1 && args.length === 1) {
    return typeComparison(qualifier, name, args[0].value, scope);
  }
  return applyMember(resolveReference(qualifier, scope), name, use, scope);
}

export function applyMember(qualifier: Reference, name: Ast.Name, use: Use, scope: Scope): Tree {
  const isValue =
    qualifier.kind !== "package" && !(qualifier.kind === "overloads" && qualifier.constructs);
  if (!isValue) return applyReference(select(qualifier, name, scope), use, scope);
  const receiver = applyReference(qualifier, { lists: [] }, scope);
  const operation = binaryOperation(receiver, name, use, scope);
  const own = operation ? undefined : selectOwn(receiver, name, scope);
  const settled = ((operation ?? own) && refuseMemberOfMixture(receiver, name, scope)) ?? operation;
  if (settled) return settled;
  return own
    ? applyOwnMember(receiver, own, name, use, scope)
    : applyAddedMember(receiver, name, use, scope);
}

export function applyReference(reference: Reference, use: Use, scope: Scope): Tree {
  const { session } = scope;
  if (reference.kind === "package") {
    session.error(reference.position, `package ${fullName(reference.symbol)} is not a value`);
    return giveUp(use, reference.position, scope);
  }
  if (reference.kind === "overloads") {
    const choice = chooseOverload(reference, use, scope);
    if (!choice) return erroneous(reference.position);
    const result = invoke(choice.callable, choice.use, reference.position, scope);
    const isBare = reference.constructs && use.lists.length === 0 && !use.typeArguments;
    return isBare ? asCompanion(result, reference, use, scope) : result;
  }
  if (use.lists.length === 0 && !use.typeArguments) return reference;
  const { position } = reference;
  // An `apply` that only gives another value with one would be put in for ever.
  const apply = use.isApplied
    ? undefined
    : trySelect(reference, { name: "apply", position }, scope);
  if (apply?.kind === "overloads") return applyReference(apply, { ...use, isApplied: true }, scope);
  if (apply?.kind === "erroneous") return giveUp(use, position, scope);
  if (session.solver.force(reference.type).kind !== "error") {
    session.error(position, `a value of type ${showType(reference.type)} takes no arguments`);
  }
  return giveUp(use, position, scope);
}

/** Where no function is expected, the bare name of a case class is its companion. */
function asCompanion(made: Tree, { name, position }: Ast.Name, use: Use, scope: Scope): Tree {
  // The library names companions only to give them other names, which `referenceTo` follows.
  if (made.type.kind === "error" || scope.origin === "library") return made;
  if (intrinsicOf(made.type) !== "function") {
    const feature = "uses of a class's name as a value";
    return scope.session.refuse(position, feature, `write ${name}() for an instance`);
  }
  const isExpected = intrinsicOf(shapeOf(use.expected) ?? anyType) === "function";
  return isExpected ? made : ascribe(made, withDoubt(made.type, { kind: "wider" }));
}

/** Finds the errors within the arguments of a call that has already failed. */
export function giveUp({ lists }: Use, position: Position, scope: Scope): Tree {
  for (const list of lists) for (const { value } of list.arguments) infer(value, scope, errorType);
  return erroneous(position);
}
