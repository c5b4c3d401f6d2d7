/** Whether a method could take some arguments. Nothing that is found out here is kept. */
import { arrange } from "../expressions/arguments.js";
import { type Callable, freshInstance, type Instance } from "../expressions/callable.js";
import { implementsSoleMethod } from "../expressions/one-method.js";
import {
  type Argument,
  isFunctionLiteral,
  standIn,
  type Syntax,
  unbraced,
} from "../expressions/use.js";
import { isSubtypeInScala } from "../inference/collections.js";
import type { Scope } from "../names/scope.js";
import type { ParameterList } from "../symbols.js";
import { anyType, nothingType, type ScalaType } from "../types.js";
import { viewExists } from "./conversions.js";
import { conformsWeakly } from "./widening.js";

/** One meaning of a name, part of the way through its parameter lists. */
export interface Alternative {
  /** What is used if this wins. */
  readonly origin: Callable;
  /** Whose parameters count: the origin, or an `apply` of its value. */
  readonly callable: Callable;
  /** The index of the next list. */
  readonly next: number;
  /** As written, for the last of the type parameters. */
  readonly typeArguments?: readonly ScalaType[];
}

/** scalac looks for an overload without implicit conversions first, and then with them. */
export interface Phase {
  readonly withViews: boolean;
  readonly scope: Scope;
}

export function alternativeOf(
  callable: Callable,
  typeArguments?: readonly ScalaType[],
): Alternative {
  return { origin: callable, callable, next: 0, typeArguments };
}

export function nextList({ callable, next }: Alternative): ParameterList | undefined {
  return callable.parameterLists.at(next);
}

/** Past the leading lists that pass the test. */
export function skipping(
  alternative: Alternative,
  test: (list: ParameterList) => boolean,
): Alternative {
  const list = nextList(alternative);
  return list && test(list)
    ? skipping({ ...alternative, next: alternative.next + 1 }, test)
    : alternative;
}

export function hasNoDefaults({ callable }: Alternative): boolean {
  const parameters = callable.parameterLists.flatMap((list) => list.parameters);
  return parameters.every((_, index) => !callable.defaultFor(index));
}

export function offsetOf({ callable, next }: Alternative): number {
  const earlier = callable.parameterLists.slice(0, next);
  return earlier.reduce((sum, { parameters }) => sum + parameters.length, 0);
}

/** Nothing if the type arguments that are written lie outside their bounds. */
export function openInstance(
  { callable, typeArguments = [] }: Alternative,
  scope: Scope,
): Instance | undefined {
  const instance = freshInstance(callable, scope);
  const skipped = instance.typeArguments.length - typeArguments.length;
  const fits = typeArguments.every((type, index) =>
    scope.session.solver.unifies(instance.typeArguments[skipped + index], type),
  );
  return fits ? instance : undefined;
}

/** An argument that is not typed yet counts by its shape. `also` is a further test. */
export function isApplicable(
  alternative: Alternative,
  args: readonly Argument[],
  phase: Phase,
  also?: (instance: Instance) => boolean,
): boolean {
  const list = nextList(alternative);
  const arrangement = list && arrange(alternative.callable, list, offsetOf(alternative), args);
  if (!arrangement || "problem" in arrangement) return false;
  return phase.scope.session.solver.probe(() => {
    const instance = openInstance(alternative, phase.scope);
    if (!instance || (also && !also(instance))) return false;
    return args.every(({ value, spread }, index) => {
      const { type, element } = list.parameters[arrangement.targets[index]];
      return fits(value, instance.see(spread ? type : (element ?? type)), phase);
    });
  });
}

function fits(value: Syntax, formal: ScalaType, { withViews, scope }: Phase): boolean {
  const type = shapeOf(value, scope);
  if (isSubtypeInScala(type, formal, scope.session)) return true;
  if (value.kind === "typed" && conformsWeakly(value.tree, formal)) return true;
  if (unbraced(value).kind !== "caseLambda" && implementsSoleMethod(type, formal, scope))
    return true;
  if (!withViews) return false;
  const { position } = value;
  return viewExists(value.kind === "typed" ? value.tree : standIn(type, position), formal, scope);
}

/** A function literal is as good as any function of its arity, and any other syntax as anything. */
function shapeOf(value: Syntax, scope: Scope): ScalaType {
  const syntax = unbraced(value);
  if (syntax.kind === "typed") return syntax.tree.type;
  if (!isFunctionLiteral(syntax)) return nothingType;
  const arity = syntax.kind === "lambda" ? syntax.parameters.length : 1;
  const result = syntax.kind === "lambda" && syntax.body.kind === "lambda";
  return scope.session.builtins.functionType(
    Array<ScalaType>(arity).fill(anyType),
    result ? shapeOf(syntax.body, scope) : nothingType,
  );
}
