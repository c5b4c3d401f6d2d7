/** Types a name or a selection together with everything that it is applied to. */
import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import type { Scope } from "../names/scope.js";
import { resolveType } from "../names/type-trees.js";
import { erroneous } from "../session.js";
import { fullName } from "../symbols.js";
import type { Tree } from "../tree.js";
import { errorType, type ScalaType, showType } from "../types.js";
import { typeCompoundAssignment } from "./assignments.js";
import { Temporaries } from "./build.js";
import { equalityOperators, typeEquality } from "./equality.js";
import { infer } from "./expressions.js";
import { selectImplicitly } from "./implicits.js";
import { typeInstanceOperation } from "./instances.js";
import { invoke } from "./invocation.js";
import { binaryOperation } from "./operators.js";
import { chooseOverload } from "./overloads.js";
import { type Reference, resolveReference, select, selectOwn, trySelect } from "./references.js";
import { type ArgumentList, argumentList, type Syntax, type Use } from "./use.js";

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
  if (head.kind !== "select" || head.qualifier.kind === "super" || lists.length === 0) {
    return applyReference(resolveReference(head, scope), use, scope);
  }
  const name = { name: head.name, position: head.namePosition };
  return typeOperation(head.qualifier, name, use, scope);
}

export function typeInfix(syntax: Ast.Infix, scope: Scope, expected?: ScalaType): Tree {
  const { left, right, operator } = syntax;
  const name = { name: operator, position: syntax.operatorPosition };
  if (equalityOperators.has(operator)) return typeEquality(left, name, right, scope);
  const written = syntax.typeArguments.map((type) => resolveType(type, scope));
  const typeArguments = written.length > 0 ? written : undefined;
  if (!syntax.rightAssociative) {
    const list = argumentList(...(right.kind === "tuple" ? right.elements : [right]));
    const use = { typeArguments, lists: [list], expected };
    return assignmentOperator.test(operator)
      ? typeCompoundAssignment(left, name, use, scope)
      : typeOperation(left, name, use, scope);
  }
  const member = select(resolveReference(right, scope), name, scope);
  const call = applyReference(
    member,
    { typeArguments, lists: [argumentList(left)], expected },
    scope,
  );
  return scope.body.hasEffects ? withArgumentFirst(call) : call;
}

/** The left operand of `::` is evaluated first, although it is the argument. */
function withArgumentFirst(call: Tree): Tree {
  if (call.kind !== "call") return call;
  const index = call.callee.extension ? 1 : 0;
  const parameter = call.callee.parameters.at(index);
  if (!parameter || parameter.form === "byName") return call;
  const temporaries = new Temporaries();
  const operand = temporaries.hold(call.arguments[index], parameter.name);
  return temporaries.around({ ...call, arguments: call.arguments.with(index, operand) });
}

function typeOperation(qualifier: Syntax, name: Ast.Name, use: Use, scope: Scope): Tree {
  const [{ arguments: args }] = use.lists;
  if (equalityOperators.has(name.name) && use.lists.length === 1 && args.length === 1) {
    return typeEquality(qualifier, name, args[0].value, scope);
  }
  return applyMember(resolveReference(qualifier, scope), name, use, scope);
}

export function applyMember(qualifier: Reference, name: Ast.Name, use: Use, scope: Scope): Tree {
  const isValue =
    qualifier.kind !== "package" && !(qualifier.kind === "overloads" && qualifier.constructs);
  if (!isValue) return applyReference(select(qualifier, name, scope), use, scope);
  const receiver = applyReference(qualifier, { lists: [] }, scope);
  const operation = binaryOperation(receiver, name, use, scope);
  if (operation) return operation;
  const own = selectOwn(receiver, name, scope);
  if (!own) return applyReference(select(receiver, name, scope), use, scope);
  // A member that does not take the arguments gives way to an extension of the same name.
  return scope.session.withFallback(
    name.position,
    () => applyReference(own, use, scope),
    () => {
      const extension = selectImplicitly(receiver, name, scope);
      return extension && applyReference(extension, use, scope);
    },
  );
}

export function applyReference(reference: Reference, use: Use, scope: Scope): Tree {
  const { session } = scope;
  if (reference.kind === "package") {
    session.error(reference.position, `package ${fullName(reference.symbol)} is not a value`);
    return giveUp(use, reference.position, scope);
  }
  if (reference.kind === "overloads") {
    const choice = chooseOverload(reference, use, scope);
    return choice
      ? invoke(choice.callable, choice.use, reference.position, scope)
      : erroneous(reference.position);
  }
  if (use.lists.length === 0 && !use.typeArguments) return reference;
  const { position } = reference;
  const apply = trySelect(reference, { name: "apply", position }, scope);
  if (apply?.kind === "overloads" && !isEndless(reference))
    return applyReference(apply, use, scope);
  if (session.solver.force(reference.type).kind !== "error") {
    session.error(position, `a value of type ${showType(reference.type)} takes no arguments`);
  }
  return giveUp(use, position, scope);
}

/** A parameterless `apply` that gives another value with one would be applied for ever. */
function isEndless(tree: Tree): boolean {
  return (
    tree.kind === "call" && tree.callee.name === "apply" && tree.callee.parameterLists.length === 0
  );
}

/** Finds the errors within the arguments of a call that has already failed. */
export function giveUp({ lists }: Use, position: Position, scope: Scope): Tree {
  for (const list of lists) for (const { value } of list.arguments) infer(value, scope, errorType);
  return erroneous(position);
}
