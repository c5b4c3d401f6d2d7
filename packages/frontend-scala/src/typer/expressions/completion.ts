/** Types the arguments of a call, and adds those that are not written: defaults and implicits. */

import type { Position } from "@proofbridge/core";
import type { Scope } from "../names/scope.js";
import type { LocalSymbol, Parameter, ParameterList } from "../symbols.js";
import type { Tree } from "../tree.js";
import { type ClassType, type ScalaType, showType } from "../types.js";
import { adapt } from "./adapt.js";
import type { Arrangement } from "./arguments.js";
import { linkedList, local, localSymbol, Temporaries } from "./build.js";
import { type Callable, extendedList, type Instance, type Site } from "./callable.js";
import { check } from "./expressions.js";
import { implicitArgument } from "./implicits.js";
import { isMessage, typeMessage } from "./messages.js";
import { type Argument, needsExpectedType } from "./use.js";

/** Where the arguments of one parameter list come from. */
export type Step = { readonly list: ParameterList; readonly offset: number } & (
  | { readonly from: "source"; readonly arrangement: Arrangement }
  | { readonly from: "search" | "lambda" }
);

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
    const written = steps.map((step) => {
      if (step === lastWritten) constrainResult();
      return step.from === "source" ? this.typeArguments(step.list, step.arrangement) : [];
    });
    if (!lastWritten) constrainResult();
    // What a default or a lambda would repeat, or a name would reorder, is computed ahead.
    const lastShared = steps.findLastIndex(
      (step) => step.from === "lambda" || (step.from === "source" && step.arrangement.usesDefaults),
    );
    const keepsOrder = scope.body.hasEffects && (lastShared >= 0 || steps.some(isReordered));
    const { receiver } = callable;
    this.receiver =
      receiver && (keepsOrder || lastShared >= 0)
        ? this.temporaries.hold(receiver, "receiver")
        : receiver;
    steps.forEach((step, index) => {
      if (step.from === "source")
        this.addWritten(step, written[index], keepsOrder || index < lastShared);
      else if (step.from === "lambda") this.addLambda(step.list);
      else this.addImplicit(step);
    });
    const call = callable.build(this.site(type, this.arguments));
    const abstract = (body: Tree, parameters: LocalSymbol[]): Tree => {
      const type = scope.session.builtins.functionType(
        parameters.map((p) => p.type),
        body.type,
      );
      return { kind: "lambda", parameters, body, type, position };
    };
    return this.temporaries.around(this.lambdas.reduceRight(abstract, call));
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

  /** Literals and then lambdas come last, to gain from what the others say of the type arguments. */
  private typeArguments(
    { parameters }: ParameterList,
    { arguments: args, targets }: Arrangement,
  ): Tree[] {
    const trees = new Array<Tree>(args.length);
    for (let turn = 0, left = args.length; left > 0; turn++) {
      args.forEach((argument, index) => {
        if (trees[index] || turnOf(argument) !== turn) return;
        left--;
        const { type, element } = parameters[targets[index]];
        const formal = this.instance.see(argument.spread ? type : (element ?? type));
        trees[index] = isMessage(this.callable.method, type)
          ? typeMessage(argument.value, this.scope)
          : check(argument.value, formal, this.scope);
      });
    }
    return trees;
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
      const { name, form } = list.parameters[target];
      given[target].push(
        hold && form !== "byName" ? this.temporaries.hold(trees[index], name) : trees[index],
      );
    });
    const isSpread = arrangement.arguments.some(({ spread }) => spread);
    const values = list.parameters.flatMap((parameter, index) => {
      if (parameter.element) return this.repeated(parameter, given[index], isSpread);
      const value = given[index][0] ?? this.defaultArgument(parameter, offset + index);
      return hold && parameter.form !== "byName"
        ? this.temporaries.hold(value, parameter.name)
        : value;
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
    const symbols = parameters.map(({ name, type }) =>
      localSymbol(name, this.instance.see(type), this.position),
    );
    this.lambdas.push(symbols);
    if (parameters.some(({ element, form }) => element ?? form === "byName")) {
      this.scope.session.refuse(
        this.position,
        "methods with repeated or by-name parameters as values",
      );
    }
    this.arguments.push(...symbols.map((symbol) => local(symbol)));
  }

  private addImplicit({ list, offset }: Step): void {
    const { callable, position, scope } = this;
    const values = list.parameters.map((parameter, index) => {
      const type = this.instance.see(parameter.type);
      const found = implicitArgument(type, position, scope);
      if (found) return found;
      if (callable.defaultFor(offset + index))
        return this.defaultArgument(parameter, offset + index);
      return scope.session.error(
        position,
        `no given or implicit ${showType(type)} is in scope for ${callable.name}`,
      );
    });
    this.arguments.push(...values);
  }
}

function turnOf({ value }: Argument): number {
  return needsExpectedType(value) ? 2 : value.kind === "literal" ? 1 : 0;
}

function isReordered(step: Step): boolean {
  return (
    step.from === "source" && step.arrangement.targets.some((target, i, all) => target < all[i - 1])
  );
}
