/** Types the arguments that are written in one list. */
import { isLoose } from "../inference/collections.js";
import { opened } from "../inference/doubts.js";
import { isScala2, type Scope } from "../names/scope.js";
import { viewExists } from "../resolution/conversions.js";
import type { ParameterList } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  intrinsicOf,
  isVariable,
  resolved,
  type ScalaType,
  someLeaf,
  withDoubt,
} from "../types.js";
import { adapt, expectedParts } from "./adapt.js";
import type { Arrangement } from "./arguments.js";
import type { Callable, Instance } from "./callable.js";
import { harmonize } from "./constants.js";
import { check, infer } from "./expressions.js";
import { asBound } from "./literals.js";
import { noteLooseArgument } from "./loose-arguments.js";
import { isMessage, typeMessage } from "./messages.js";
import { isMachineNumber, widestOf } from "./numbers.js";
import { needsExpectedType, type Syntax } from "./use.js";

/**
 * From left to right, as scalac does. We accept a little more: a literal waits for the other
 * arguments, and so does a function whose parameter types nothing has told yet.
 */
export function typeArguments(
  callable: Callable,
  instance: Instance,
  { parameters }: ParameterList,
  { arguments: args, targets }: Arrangement,
  scope: Scope,
): Tree[] {
  const trees = new Array<Tree>(args.length);
  const formalAt = (index: number): ScalaType => {
    const parameter = parameters[targets[index]];
    const { type, element } = parameter;
    const formal = instance.see(args[index].spread ? type : (element ?? type));
    const isWider = callable.method && isLoose(callable.method, parameter);
    return isWider ? opened(formal, (part) => scope.session.solver.force(part)) : formal;
  };
  const type = (index: number, formal = formalAt(index)): void => {
    const { value } = args[index];
    if (isMessage(callable.method, parameters[targets[index]].type)) {
      trees[index] = typeMessage(value, scope);
      return;
    }
    if (callable.method && isLoose(callable.method, parameters[targets[index]]))
      noteLooseArgument(callable, formal, () => infer(value, scope), scope);
    const tree = infer(value, scope, hintFor(formal, callable, instance, scope));
    if (literals.length > 0 && isConvertedAfterLiterals(tree, formal)) typeLiterals();
    trees[index] = adapt(tree, formal, scope);
  };
  const isConvertedAfterLiterals = (tree: Tree, formal: ScalaType): boolean => {
    const { session } = scope;
    if (isVariable(resolved(formal)) || !someLeaf(formal, isVariable)) return false;
    return session.explore(() => {
      for (const [index] of literals) check(args[index].value, formalAt(index), scope);
      return !session.solver.conforms(tree.type, formal) && viewExists(tree, formal, scope);
    }).result;
  };
  const repeated = targets.flatMap((target, i) =>
    parameters[target].element && !args[i].spread ? i : [],
  );
  const isHarmonized = repeated.length > 1 && isOpen(callable, instance, formalAt(repeated[0]));
  const literals: (readonly [number, boolean])[] = [];
  const functions: (readonly [number, readonly boolean[]])[] = [];
  const typeLiterals = (): void => {
    for (const [index, wasOpen] of literals.splice(0)) {
      if (wasOpen && !isVariable(resolved(formalAt(index)))) scope.session.leniencies++;
      type(index);
    }
  };
  for (const [index, { value }] of args.entries()) {
    if (isHarmonized && parameters[targets[index]].element) continue;
    if (needsExpectedType(value) || intrinsicOf(formalAt(index)) === "function") typeLiterals();
    const unknown = needsExpectedType(value) ? unknownParameters(formalAt(index)) : [];
    if (unknown.includes(true)) functions.push([index, unknown]);
    else if (value.kind === "literal")
      literals.push([index, isVariable(resolved(formalAt(index)))]);
    else type(index);
  }
  if (isHarmonized) {
    const values = repeated.map((index) => args[index].value);
    typeElements(values, formalAt(repeated[0]), callable, scope).forEach(
      (tree, i) => (trees[repeated[i]] = tree),
    );
  }
  typeLiterals();
  for (const [index, unknown] of functions)
    type(index, withDoubtfulParameters(formalAt(index), unknown, scope));
  return trees;
}

function isOpen(callable: Callable, { see }: Instance, element: ScalaType): boolean {
  return isVariable(resolved(element)) && someLeaf(see(callable.resultType()), isVariable);
}

/** As Scala 2 does, and `Array.apply` too: it has an overload for each machine number. */
function widenAlike(trees: readonly Tree[], scope: Scope): readonly Tree[] {
  const types = trees.map(({ type }) => scope.session.solver.force(type));
  if (!types.every(isMachineNumber)) return trees;
  const widest = widestOf(types, scope);
  return trees.map((tree) => adapt(tree, widest, scope));
}

function typeElements(
  values: readonly Syntax[],
  formal: ScalaType,
  { method }: Callable,
  scope: Scope,
): Tree[] {
  const trees = values.map((value) =>
    needsExpectedType(value) ? undefined : infer(value, scope, formal),
  );
  const known = trees.filter((tree) => tree !== undefined);
  const widensAll = method?.intrinsic === "arrayOf" || isScala2(scope);
  const align = widensAll ? widenAlike : harmonize;
  const elements = known.length === trees.length ? align(known, scope) : trees;
  const isLiteral = (index: number): boolean => values[index].kind === "literal";
  return elements
    .map((tree, index) => (tree && !isLiteral(index) ? adapt(tree, formal, scope) : tree))
    .map((tree, index) => (tree && isLiteral(index) ? adapt(tree, formal, scope) : tree))
    .map((tree, index) => tree ?? check(values[index], formal, scope));
}

/** The overloads of Scala's `Array.apply` have their arguments typed with nothing expected. */
function hintFor(
  formal: ScalaType,
  { method }: Callable,
  instance: Instance,
  scope: Scope,
): ScalaType {
  return method?.intrinsic === "arrayOf" && !instance.isWritten ? asBound(formal, scope) : formal;
}

function unknownParameters(formal: ScalaType): boolean[] {
  return (expectedParts(formal, "function") ?? []).slice(0, -1).map((part) => {
    const type = resolved(part);
    return isVariable(type) && !type.lower && type.upper.length === 0;
  });
}

/** scalac would have made them `Any`, or taken them from a method that the function calls. */
function withDoubtfulParameters(
  formal: ScalaType,
  unknown: readonly boolean[],
  { session }: Scope,
): ScalaType {
  const type = resolved(formal);
  if (type.kind !== "class") return type;
  const parts = type.arguments.map((part, index) =>
    unknown[index] ? withDoubt(session.solver.force(part), { kind: "wider" }) : part,
  );
  return { ...type, arguments: parts };
}
