/** Types the arguments of a call, and adds those that are not written: defaults and implicits. */

import type { Position } from "@proofbridge/core";
import { enumOf } from "../inference/enums.js";
import type { Scope } from "../names/scope.js";
import { implicitArgument } from "../resolution/implicit-arguments.js";
import type { LocalSymbol, Parameter, ParameterList } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  type ClassType,
  isVariable,
  resolved,
  type ScalaType,
  showType,
  someLeaf,
} from "../types.js";
import { adapt, widenEnumCase } from "./adapt.js";
import { typeArguments } from "./argument-types.js";
import type { Arrangement } from "./arguments.js";
import { isInert, isStable, linkedList, local, localSymbol, Temporaries } from "./build.js";
import { type Callable, extendedList, type Instance, type Site } from "./callable.js";

/** Where the arguments of one parameter list come from. */
export type Step = { readonly list: ParameterList; readonly offset: number } & (
  | { readonly from: "source"; readonly arrangement: Arrangement; readonly comesFirst?: boolean }
  | { readonly from: "search" | "lambda" }
);

/** In the order in which they are written. An implicit one is absent where its default applies. */
type Values = readonly (Tree | undefined)[];

export class Completion {
  private readonly temporaries = new Temporaries();
  private readonly arguments: Tree[] = [];
  private readonly lambdas: LocalSymbol[][] = [];
  private receiver: Tree | undefined;

  constructor(
    private readonly callable: Callable,
    private readonly instance: Instance,
    private readonly steps: readonly Step[],
    private readonly position: Position,
    private readonly scope: Scope,
    /** The parameters and the result of the function that a method is to become. */
    private readonly wanted: readonly ScalaType[] | undefined,
  ) {}

  /**
   * As in Scala, only the last list written gains from the expected type: `foldLeft(0)(_ + _)`
   * adds `Int`s, even where a `Long` is expected.
   */
  build(type: ScalaType, constrainResult: () => void): Tree {
    const { callable, steps, position, scope } = this;
    const receiverList = callable.extended && extendedList(callable);
    const lastWritten = steps.findLast(
      ({ from, list }) => from === "source" && list !== receiverList,
    );
    // An extension's leading implicits are looked for once its receiver is known.
    const start = receiverList ? steps.findIndex(({ list }) => list === receiverList) : 0;
    const values = new Array<Values>(steps.length);
    for (const index of [start, ...[...steps.keys()].filter((other) => other !== start)]) {
      const step = steps.at(index);
      if (!step) break;
      if (lastWritten ? step === lastWritten : index === start) constrainResult();
      values[index] = this.valuesOf(step, index);
    }
    if (steps.length === 0) constrainResult();
    this.holdLeftOperand(values);
    // What a default or a lambda would repeat, or a name would reorder, is computed ahead.
    const lastShared = steps.findLastIndex(
      (step, i) => step.from === "lambda" || usesDefaults(step, values[i]),
    );
    const lastReordered = steps.findLastIndex((step, i) => this.isReordered(step, values[i]));
    const lastHeld = Math.max(lastShared - 1, lastReordered);
    const { receiver } = callable;
    const holdsReceiver = receiver && Math.max(lastShared, lastReordered) >= 0;
    this.receiver = holdsReceiver ? this.temporaries.hold(receiver, "receiver") : receiver;
    steps.forEach((step, index) => {
      if (step.from === "source") this.addWritten(step, values[index] as Tree[], index <= lastHeld);
      else if (step.from === "lambda") this.addLambda(step.list);
      else this.addImplicit(step, values[index], index <= lastHeld);
    });
    const built = callable.build(this.site(type, this.arguments));
    const result = this.wanted?.at(-1);
    const isApply = this.lambdas.length > 0;
    const call = this.fitted(
      isApply ? widenEnumCase(built, result, scope) : this.marked(built, values),
      result,
    );
    const abstract = (body: Tree, parameters: LocalSymbol[]): Tree => {
      const type = scope.session.builtins.functionType(
        parameters.map((p) => p.type),
        body.type,
      );
      return { kind: "lambda", parameters, body, type, position };
    };
    return this.temporaries.around(this.lambdas.reduceRight(abstract, call));
  }

  /** scalac does not widen an enum's case that it builds in a block, from arguments computed ahead. */
  private marked(call: Tree, values: readonly Values[]): Tree {
    if (call.kind !== "construct" || !enumOf(call.type)) return call;
    const isRearranged = (step: Step): boolean =>
      step.from === "source" &&
      (step.arrangement.usesDefaults || step.arrangement.targets.some((target, i) => target !== i));
    const isComputed = (tree: Tree | undefined): boolean => !!tree && !isStable(tree);
    if (
      !this.steps.some(isRearranged) ||
      ![this.callable.receiver, ...values.flat()].some(isComputed)
    )
      return call;
    return { ...call, type: { ...call.type, doubt: { kind: "narrower" } } };
  }

  /** A method as a value is a lambda, within which conversions apply. */
  private fitted(tree: Tree, expected: ScalaType | undefined): Tree {
    const { scope } = this;
    const { solver } = scope.session;
    const fits = !expected || solver.probe(() => solver.conforms(tree.type, expected));
    return fits ? tree : adapt(tree, expected, scope);
  }

  private site(type: ScalaType, args: readonly Tree[]): Site {
    const { receiver, position, instance } = this;
    return {
      receiver,
      typeArguments: instance.typeArguments,
      arguments: args,
      type,
      position,
    };
  }

  private valuesOf(step: Step, index: number): Values {
    const { callable, instance, scope } = this;
    if (step.from === "source")
      return typeArguments(callable, instance, step.list, step.arrangement, scope);
    return step.from === "search" ? this.findImplicits(step, index) : [];
  }

  /** The left operand of `::` is evaluated first, although it is the argument. */
  private holdLeftOperand(values: Values[]): void {
    const index = this.steps.findIndex((step) => step.from === "source" && step.comesFirst);
    const isNotation = this.callable.method?.intrinsic !== undefined;
    if (index < 0 || isNotation || this.scope.origin === "library") return;
    const { list, arrangement } = this.steps[index] as Step & { from: "source" };
    const isActive = (tree: Tree | undefined): boolean => !!tree && !isInert(tree);
    if (![this.callable.receiver, ...values.slice(0, index).flat()].some(isActive)) return;
    values[index] = values[index].map((tree, i) => {
      const parameter = list.parameters[arrangement.targets[i]];
      return tree && isActive(tree) ? this.held(tree, parameter) : tree;
    });
  }

  /** Arguments run as they are written, and then the defaults. Says if the parameters' order differs. */
  private isReordered(step: Step, values: Values): boolean {
    if (step.from !== "source") {
      const first = values.indexOf(undefined);
      return first >= 0 && values.slice(first).some((value) => value && !isInert(value));
    }
    const { list, offset, arrangement } = step;
    const isStrict = (target: number): boolean => isByValue(list.parameters[target]);
    const order = arrangement.targets.filter(
      (target, i) => isStrict(target) && !isInert(values[i] as Tree),
    );
    const last = order.at(-1) ?? 0;
    for (let target = 0; arrangement.usesDefaults && target < last; target++) {
      if (arrangement.targets.includes(target) || !isStrict(target)) continue;
      const site = {
        ...this.site(list.parameters[target].type, []),
        receiver: this.heldReceiver(),
      };
      const value = this.callable.defaultFor(offset + target)?.(site);
      if (value && !isInert(value)) return true;
    }
    return order.some((target, i) => target < order[i - 1]);
  }

  private held(argument: Tree, parameter: Parameter): Tree {
    return isByValue(parameter) ? this.temporaries.hold(argument, parameter.name) : argument;
  }

  private heldReceiver(): Tree | undefined {
    const { receiver } = this.callable;
    return receiver && local(localSymbol("receiver", receiver.type, receiver.position));
  }

  private addWritten(
    { list, offset, arrangement }: Step & { from: "source" },
    trees: readonly Tree[],
    hold: boolean,
  ): void {
    const isPlain = !hold && !arrangement.usesDefaults && !list.parameters.at(-1)?.element;
    if (isPlain && arrangement.targets.every((target, index) => target === index)) {
      for (const tree of trees) this.arguments.push(tree);
      return;
    }
    const given = list.parameters.map((): Tree[] => []);
    arrangement.targets.forEach((target, index) => {
      given[target].push(hold ? this.held(trees[index], list.parameters[target]) : trees[index]);
    });
    const isSpread = arrangement.arguments.some(({ spread }) => spread);
    const values = list.parameters.flatMap((parameter, index) => {
      if (parameter.element) return this.repeated(parameter, given[index], isSpread);
      const value = given[index][0] ?? this.defaultArgument(parameter, offset + index);
      return hold ? this.held(value, parameter) : value;
    });
    for (const value of values) this.arguments.push(value);
  }

  private repeated(
    parameter: Parameter,
    elements: readonly Tree[],
    isSpread: boolean,
  ): readonly Tree[] {
    const { callable, position, scope } = this;
    if (callable.method?.intrinsic === undefined) {
      return isSpread
        ? elements
        : [linkedList(elements, this.instance.see(parameter.type) as ClassType, position)];
    }
    return isSpread
      ? [scope.session.refuse(position, "sequences passed to a built-in method")]
      : elements;
  }

  private defaultArgument(parameter: Parameter, index: number): Tree {
    const type = this.instance.see(parameter.type);
    const value = this.callable.defaultFor(index)?.(this.site(type, [...this.arguments]));
    if (!value) throw new Error(`${parameter.name} has no default`);
    return adapt(value, type, this.scope);
  }

  private addLambda({ parameters }: ParameterList): void {
    const { solver } = this.scope.session;
    const formals = parameters.map(({ type }) => this.instance.see(type));
    const symbols = parameters.map(({ name }, index) => {
      const given = this.wanted?.[index];
      const fits = !given || solver.conforms(given, formals[index]);
      return localSymbol(name, fits ? formals[index] : solver.force(given), this.position);
    });
    this.lambdas.push(symbols);
    if (parameters.some(({ element, form }) => element ?? form === "byName")) {
      this.scope.session.refuse(
        this.position,
        "methods with repeated or by-name parameters as values",
      );
    }
    this.arguments.push(...symbols.map((symbol, i) => this.fitted(local(symbol), formals[i])));
  }

  private findImplicits({ list, offset }: Step, stepIndex: number): Values {
    const { callable, instance, position, scope } = this;
    const { session } = scope;
    // The type arguments that the receiver and the earlier lists speak of are solved first.
    const earlier = this.steps.slice(0, stepIndex).flatMap((step) => step.list.parameters);
    const spoken = [
      ...earlier.map(({ type }) => instance.see(type)),
      ...(callable.within?.arguments ?? []),
    ];
    for (const variable of [...instance.typeArguments, ...(callable.within?.arguments ?? [])].map(
      resolved,
    )) {
      const isIn = (type: ScalaType): boolean => someLeaf(type, (leaf) => leaf === variable);
      if (!isVariable(variable) || !spoken.some(isIn)) continue;
      if (list.parameters.some(({ type }) => isIn(instance.see(type))))
        session.solver.force(variable);
    }
    let failure: Tree | undefined;
    return list.parameters.map(({ type: declared, form }, index) => {
      const type = instance.see(declared);
      const hasDefault = callable.defaultFor(offset + index) !== undefined;
      const request = { type, hasDefault, isByName: form === "byName" };
      // Within a search, one missing argument settles the matter.
      const found =
        (session.openSearches.length > 0 && failure) || implicitArgument(request, position, scope);
      if (found || hasDefault) return found;
      const message = `no given or implicit ${showType(type)} is in scope for ${callable.name}`;
      return (failure = session.error(position, message));
    });
  }

  private addImplicit({ list, offset }: Step, found: Values, hold: boolean): void {
    const held = (value: Tree, parameter: Parameter): Tree =>
      hold ? this.held(value, parameter) : value;
    const given = found.map((value, index) => value && held(value, list.parameters[index]));
    const values = list.parameters.map(
      (parameter, index) =>
        given[index] ?? held(this.defaultArgument(parameter, offset + index), parameter),
    );
    this.arguments.push(...values);
  }
}

function isByValue({ form, isInline }: Parameter): boolean {
  return form !== "byName" && !isInline;
}

function usesDefaults(step: Step, values: Values): boolean {
  return step.from === "source" ? step.arrangement.usesDefaults : values.includes(undefined);
}
