/** Applies one chosen callable: plans where its arguments come from, and infers its type arguments. */

import type { Position } from "@proofbridge/core";
import type { Scope } from "../names/scope.js";
import { wrongTypeArgumentCount } from "../names/type-trees.js";
import type { Tree } from "../tree.js";
import {
  classOf,
  classType,
  intrinsicOf,
  isVariable,
  resolved,
  type ScalaType,
  showType,
  someLeaf,
} from "../types.js";
import { expectedParts, upperShape } from "./adapt.js";
import { applyReference, giveUp } from "./applications.js";
import { arrange, asOneTuple } from "./arguments.js";
import { type Callable, extendedList, freshInstance, type Instance, takes } from "./callable.js";
import { Completion, type Step } from "./completion.js";
import { check } from "./expressions.js";
import { withLooseNumbers } from "./loose-arguments.js";
import { withRefinedType } from "./refined-results.js";
import { argumentList, type ArgumentList, type Syntax, typed, type Use } from "./use.js";

export function invoke(callable: Callable, use: Use, position: Position, scope: Scope): Tree {
  const plan = planSteps(callable, use, position, scope);
  const instance = plan && instantiate(callable, use.typeArguments, position, scope);
  if (!plan || !instance) return giveUp(use, position, scope);
  const { steps, unused } = plan;
  const { builtins, solver } = scope.session;

  const resultType = instance.see(callable.resultType());
  const lambdaLists = steps.filter(({ from }) => from === "lambda").map(({ list }) => list);
  const wholeType = lambdaLists.reduceRight(
    (result, { parameters }) =>
      builtins.functionType(
        parameters.map((p) => instance.see(p.type)),
        result,
      ),
    resultType,
  );
  // Only a hint: a conversion may yet make a result fit that does not conform.
  const wanted = unused.length === 0 ? use.expected && upperShape(use.expected) : undefined;
  const constrainResult = (): void => {
    if (wanted && !isVariable(wanted) && intrinsicOf(wanted) !== "unit")
      solver.hint(wholeType, wanted);
  };

  const parts = lambdaLists.length === 1 ? expectedParts(wanted, "function") : undefined;
  const isSameArity = parts && parts.length === lambdaLists[0].parameters.length + 1;
  const asValue = isSameArity ? parts : undefined;
  const completion = new Completion(callable, instance, steps, position, scope, asValue);
  const built = completion.build(resultType, constrainResult);
  settle(instance, resultType, scope);
  const generic = instance.typeArguments.length > 0 && (callable.method ?? classOf(resultType));
  if (generic) scope.session.boxing.noteInstantiation({ ...instance, generic, position });
  const call = withRefinedType(withLooseNumbers(built, callable, scope), callable, scope);
  // A value, or a method without type parameters, passes type arguments on to its `apply`.
  const typeArguments = passesOnTypeArguments(callable) ? use.typeArguments : undefined;
  if (use.asFunction && callable.parameterLists.length === 0 && unused.length === 0) {
    return {
      kind: "lambda",
      parameters: [],
      body: call,
      type: builtins.functionType([], call.type),
      position,
    };
  }
  const isApplied =
    use.isApplied && unused.length === use.lists.length && typeArguments === use.typeArguments;
  return applyReference(
    call,
    { typeArguments, lists: unused, expected: use.expected, isApplied },
    scope,
  );
}

export function passesOnTypeArguments({ typeParameters, parameterLists }: Callable): boolean {
  return typeParameters.length === 0 && parameterLists.length === 0;
}

function planSteps(
  callable: Callable,
  use: Use,
  position: Position,
  scope: Scope,
): { steps: Step[]; unused: readonly ArgumentList[] } | undefined {
  const unused = [...use.lists];
  const steps: Step[] = [];
  const receiverList = callable.extended && extendedList(callable);
  let offset = 0;
  for (const list of callable.parameterLists) {
    let written: ArgumentList | undefined;
    if (callable.extended && list === receiverList)
      written = argumentList(typed(callable.extended));
    else if (unused.length > 0 && takes(list, unused[0].using)) written = unused.shift();
    else if (
      list.mode === "plain" &&
      list.parameters.length === 0 &&
      !wantsThunk(callable, use, scope)
    ) {
      written = argumentList();
    }
    if (written) {
      let arrangement = arrange(callable, list, offset, written.arguments);
      const gathered =
        "problem" in arrangement && list.parameters.length === 1 && asOneTuple(written.arguments);
      if (gathered && takesTuple(list.parameters[0].type, gathered[0].value, scope))
        arrangement = arrange(callable, list, offset, gathered);
      if ("problem" in arrangement) {
        return void scope.session.error(arrangement.position ?? position, arrangement.problem);
      }
      steps.push({ list, offset, from: "source", arrangement, comesFirst: written.comesFirst });
    } else if (list.mode === "plain" && unused.length > 0) {
      return void scope.session.error(position, `${callable.name} takes no using clause here`);
    } else steps.push({ list, offset, from: list.mode === "plain" ? "lambda" : "search" });
    offset += list.parameters.length;
  }
  // Java's methods, such as a string's `length`, may be called with or without parentheses.
  const isOptional =
    callable.parameterLists.length === 0 && callable.method?.intrinsic !== undefined;
  if (
    isOptional &&
    unused[0]?.arguments.length === 0 &&
    intrinsicOf(callable.resultType()) !== undefined
  ) {
    unused.shift();
  }
  return { steps, unused };
}

/** Where it plainly does not, the number of the arguments is the better error. */
function takesTuple(type: ScalaType, tuple: Syntax, scope: Scope): boolean {
  if (type.kind !== "class" || type.symbol.intrinsic === "tuple") return true;
  const { session } = scope;
  const wanted = classType(type.symbol, session.solver.freshVariables(type.symbol.typeParameters));
  const converts = (): boolean => session.wouldSucceed(() => check(tuple, wanted, scope));
  return session.retry(tuple.position, converts) ?? false;
}

/** A method that gives a function is called, unless the function is wanted as the thunk's result. */
function wantsThunk(callable: Callable, { asFunction, expected }: Use, scope: Scope): boolean {
  const parts = expectedParts(expected, "function");
  if (asFunction || parts?.length !== 1) return asFunction ?? false;
  if (intrinsicOf(callable.resultType()) !== "function") return true;
  const { solver } = scope.session;
  return solver.probe(() =>
    solver.conforms(freshInstance(callable, scope).see(callable.resultType()), parts[0]),
  );
}

/** The type parameters for which a use may write arguments. */
export function writableTypeParameters(callable: Callable): Callable["typeParameters"] {
  const skipped = callable.extended ? callable.method?.extension?.typeParameterCount : 0;
  return callable.typeParameters.slice(skipped);
}

export function instantiate(
  callable: Callable,
  written: readonly ScalaType[] | undefined,
  position: Position,
  scope: Scope,
): Instance | undefined {
  const { session } = scope;
  const instance = freshInstance(callable, scope);
  if (!written || passesOnTypeArguments(callable)) return instance;
  const parameters = writableTypeParameters(callable);
  if (parameters.length !== written.length) {
    return void session.error(
      position,
      wrongTypeArgumentCount(callable.name, parameters, written.length),
    );
  }
  const variables = instance.typeArguments.slice(-written.length);
  const misfit = written.findIndex(
    (type, index) => !session.solver.unifies(variables[index], type),
  );
  if (misfit < 0) return { ...instance, isWritten: true };
  const argument = showType(written[misfit]);
  return void session.error(
    position,
    `${argument} is outside the bounds of ${parameters[misfit].name}`,
  );
}

/**
 * Solves what the arguments have settled. As in scalac, a variable stays open where the result is
 * not covariant in it. So does one bounded by a subclass: `Some(Leaf())` can be an `Option[Tree]`.
 */
function settle({ typeArguments }: Instance, resultType: ScalaType, { session }: Scope): void {
  for (const variable of typeArguments) {
    if (!isVariable(variable) || variable.instance) continue;
    variable.isFixed = isOnlyCovariant(variable, resultType);
    if (variable === resultType) session.solver.force(variable);
    else if (variable.isFixed) session.solver.settle(variable);
  }
}

function isOnlyCovariant(variable: ScalaType, type: ScalaType): boolean {
  const actual = resolved(type);
  if (actual.kind !== "class") return true;
  return actual.arguments.every((argument, index) =>
    actual.symbol.typeParameters[index].variance === "covariant"
      ? isOnlyCovariant(variable, argument)
      : !someLeaf(argument, (leaf) => leaf === variable),
  );
}
