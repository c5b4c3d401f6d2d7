/** Chooses among the meanings of a name: by the shape of the arguments, then by their types. */
import type { Scope } from "../names/scope.js";
import type { Parameter } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  type ClassType,
  intrinsicOf,
  parameterType,
  resolved,
  type ScalaType,
  showType,
} from "../types.js";
import { adapt, expectedParts, fitDirectly } from "./adapt.js";
import { giveUp } from "./applications.js";
import { arrange, type Arrangement, asOneTuple } from "./arguments.js";
import { local, localSymbol } from "./build.js";
import { type Callable, extendedList, firstList, freshInstance, instanceAt } from "./callable.js";
import { infer } from "./expressions.js";
import {
  instantiate,
  invoke,
  passesOnTypeArguments,
  writableTypeParameters,
} from "./invocation.js";
import { widens } from "./numbers.js";
import { soleAbstractMethod } from "./one-method.js";
import type { Overloads } from "./references.js";
import {
  type Argument,
  argumentList,
  type FunctionLiteral,
  isFunctionLiteral,
  needsExpectedType,
  typed,
  unbraced,
  type Use,
} from "./use.js";

export interface Choice {
  readonly callable: Callable;
  /** With the arguments that were typed in choosing. */
  readonly use: Use;
}

interface Option {
  readonly callable: Callable;
  readonly parameters: readonly Parameter[];
  readonly arrangement: Arrangement;
}

/** Reports the failure if there is no choice. */
export function chooseOverload(reference: Overloads, use: Use, scope: Scope): Choice | undefined {
  const all = reference.candidates;
  if (all.length === 1) return { callable: all[0], use };
  const candidates = all.filter(
    (c) =>
      !use.typeArguments ||
      passesOnTypeArguments(c) ||
      writableTypeParameters(c).length === use.typeArguments.length,
  );
  if (candidates.length === 1) return { callable: candidates[0], use };
  if (use.lists.length === 0) return chooseUnapplied(reference, candidates, use, scope);

  const [first, ...later] = use.lists;
  const options = optionsFor(candidates, first.arguments, first.using);
  if (options.length > 1) return chooseByTypes(reference, options, use, scope);
  const only = options[0]?.callable ?? candidates.find((c) => !firstList(c, first.using));
  if (only) return { callable: only, use };
  const gathered = asOneTuple(first.arguments);
  if (gathered && optionsFor(candidates, gathered, first.using).length > 0) {
    return chooseOverload(reference, { ...use, lists: [{ arguments: gathered }, ...later] }, scope);
  }
  report(reference, "none of these take the arguments", all, scope);
  return void giveUp(use, reference.position, scope);
}

function optionsFor(
  candidates: readonly Callable[],
  args: readonly Argument[],
  using?: boolean,
): Option[] {
  const options: Option[] = [];
  for (const callable of candidates) {
    const first = firstList(callable, using);
    const arrangement = first && arrange(callable, first.list, first.offset, args);
    if (arrangement && !("problem" in arrangement)) {
      options.push({ callable, parameters: first.list.parameters, arrangement });
    }
  }
  const having = (test: (literal: FunctionLiteral, formal: ClassType) => boolean): Option[] =>
    options.filter((option) =>
      args.every(({ value }, index) => {
        const [syntax, formal] = [unbraced(value), formalOf(option, index)];
        return !isFunctionLiteral(syntax) || formal.kind !== "class" || test(syntax, formal);
      }),
    );
  const exact = having(hasArity);
  return exact.length > 0 ? exact : having(isAdaptable);
}

function formalOf({ parameters, arrangement }: Option, index: number): ScalaType {
  const { type, element } = parameters[arrangement.targets[index]];
  return arrangement.arguments[index].spread ? type : (element ?? type);
}

function hasArity(literal: FunctionLiteral, formal: ClassType): boolean {
  if (formal.symbol.intrinsic !== "function") return false;
  return literal.kind === "caseLambda" || literal.parameters.length === formal.arguments.length - 1;
}

/** Its parameters may be the parts of one tuple, or it may implement a trait. */
function isAdaptable(literal: FunctionLiteral, formal: ClassType): boolean {
  if (formal.symbol.intrinsic !== "function") return soleAbstractMethod(formal) !== undefined;
  return hasArity(literal, formal) || formal.arguments.length === 2;
}

function chooseByTypes(
  reference: Overloads,
  options: readonly Option[],
  use: Use,
  scope: Scope,
): Choice | undefined {
  const { session } = scope;
  const { position } = reference;
  const [first, ...later] = use.lists;
  const errorsBefore = session.sink.length;
  const trees = first.arguments.map(({ value }) =>
    needsExpectedType(value) ? undefined : infer(value, scope),
  );
  const args = first.arguments.map((argument, i) =>
    trees[i] ? { ...argument, value: typed(trees[i]) } : argument,
  );
  const typedUse = { ...use, lists: [{ ...first, arguments: args }, ...later] };
  if (
    session.sink.length > errorsBefore ||
    trees.some((tree) => tree && resolved(tree.type).kind === "error")
  ) {
    return void giveUp(typedUse, position, scope);
  }

  const accepting = (fits: (tree: Tree, formal: ScalaType) => unknown): Option[] =>
    options.filter((option) =>
      session.wouldSucceed(() => {
        const instance = instantiate(option.callable, use.typeArguments, position, scope);
        return (
          instance &&
          trees.every((tree, i) => !tree || fits(tree, instance.see(formalOf(option, i))))
        );
      }),
    );
  const callable = (among: readonly Option[], attempted: Use): Option[] =>
    among.filter((option) =>
      session.retry(position, () =>
        session.wouldSucceed(() => invoke(option.callable, attempted, position, scope)),
      ),
    );

  let applicable = accepting((tree, formal) => isCompatible(tree.type, formal, scope));
  if (applicable.length === 0)
    applicable = accepting((tree, formal) => fitDirectly(tree, formal, scope));
  if (applicable.length === 0) {
    applicable = accepting(
      (tree, formal) => intrinsicOf(formal) !== "unit" && adapt(tree, formal, scope),
    );
  }
  // An argument may have needed its expected type.
  const chosenUse = applicable.length === 0 ? use : typedUse;
  if (applicable.length === 0) applicable = callable(options, use);
  let best = mostSpecificOption(applicable, scope);
  if (!best && applicable.length > 1)
    best = mostSpecificOption(callable(applicable, chosenUse), scope);
  if (best) return { callable: best.callable, use: chosenUse };

  const types = trees.map((tree) => (tree ? showType(tree.type) : "a function")).join(", ");
  const [problem, shown] = applicable.length > 0 ? ["several", applicable] : ["none", options];
  return void report(
    reference,
    `${problem} of these take (${types})`,
    shown.map((o) => o.callable),
    scope,
  );
}

/** By subtyping, or by the widening of one machine number to another. */
function isCompatible(actual: ScalaType, formal: ScalaType, { session }: Scope): boolean {
  if (session.solver.conforms(actual, formal)) return true;
  return intrinsicOf(formal) !== "integer" && widens(session.solver.force(actual), formal);
}

function mostSpecificOption(options: readonly Option[], scope: Scope): Option | undefined {
  const preferring = (
    among: readonly Option[],
    test: (option: Option) => boolean,
  ): readonly Option[] => (among.some(test) ? among.filter(test) : among);
  const complete = preferring(options, ({ arrangement }) => !arrangement.usesDefaults);
  const isAsSpecific = (a: Option, b: Option): boolean => {
    if (a.parameters.at(-1)?.element && !b.parameters.at(-1)?.element) return false;
    const formals = (option: Option): ScalaType[] =>
      option.arrangement.targets.map((_, i) => formalOf(option, i));
    const [own, other] = [a, b].map((option) => [
      ...extendedFormal(option.callable),
      ...formals(option),
    ]);
    return accepts(b.callable, other, a.callable, own, scope);
  };
  const best = mostSpecific(complete, isAsSpecific);
  // A declared `apply` replaces the case class's own.
  const declared = preferring(best, ({ callable }) => callable.method !== undefined);
  return declared.length === 1 ? declared[0] : undefined;
}

function extendedFormal(callable: Callable): ScalaType[] {
  return (callable.extended && extendedList(callable)?.parameters.map(({ type }) => type)) ?? [];
}

/** Whether `wide` could be called with the parameters of `narrow`. */
export function accepts(
  wide: Callable,
  wideFormals: readonly ScalaType[],
  narrow: Callable,
  narrowFormals: readonly ScalaType[],
  scope: Scope,
): boolean {
  const fixed = instanceAt(narrow, narrow.typeParameters.map(parameterType));
  return scope.session.solver.probe(() => {
    const open = freshInstance(wide, scope);
    return narrowFormals.every((type, i) =>
      isCompatible(fixed.see(type), open.see(wideFormals[i]), scope),
    );
  });
}

/** Those that are as specific as every other. */
export function mostSpecific<T>(items: readonly T[], isAsSpecific: (a: T, b: T) => boolean): T[] {
  return items.filter((a) => items.every((b) => a === b || isAsSpecific(a, b)));
}

function chooseUnapplied(
  reference: Overloads,
  candidates: readonly Callable[],
  use: Use,
  scope: Scope,
): Choice | undefined {
  const parts = expectedParts(use.expected, "function");
  const value = candidates.find((c) => (firstList(c)?.list.mode ?? "implicit") !== "plain");
  if (value && !use.asFunction && (!parts || intrinsicOf(value.resultType()) === "function")) {
    return { callable: value, use };
  }
  const parameters = parts?.slice(0, -1) ?? [];
  const args = parameters.map((type) => typed(local(localSymbol("x", type, reference.position))));
  const trial = { ...use, lists: [argumentList(...args)] };
  const callable = chooseOverload({ ...reference, candidates }, trial, scope)?.callable;
  return callable && { callable, use };
}

function report(
  { name, position }: Overloads,
  problem: string,
  candidates: readonly Callable[],
  scope: Scope,
): void {
  const signatures = candidates.map((callable) => {
    const { see } = instanceAt(callable, callable.typeParameters.map(parameterType));
    const show = ({ type, element }: Parameter): string =>
      showType(see(element ?? type)) + (element ? "*" : "");
    return `${name}(${firstList(callable)?.list.parameters.map(show).join(", ") ?? ""})`;
  });
  scope.session.error(position, `${name} is overloaded, and ${problem}: ${signatures.join("; ")}`);
}
