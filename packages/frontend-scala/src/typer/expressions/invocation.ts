/** Applies one chosen callable: infers its type arguments, and completes and types its arguments. */
import type { Position } from "@proofbridge/core";
import type { Scope } from "../names/scope.js";
import { wrongTypeArgumentCount } from "../names/type-trees.js";
import type { LocalSymbol, Parameter, ParameterList } from "../symbols.js";
import type { Tree } from "../tree.js";
import {
  type ClassType,
  intrinsicOf,
  isVariable,
  resolved,
  type ScalaType,
  showType,
} from "../types.js";
import { adapt, expectedParts } from "./adapt.js";
import { applyReference, giveUp } from "./applications.js";
import { arrange, type Arrangement, asOneTuple } from "./arguments.js";
import { linkedList, local, localSymbol, Temporaries } from "./build.js";
import {
  type Callable,
  extendedList,
  freshInstance,
  type Instance,
  type Site,
  takes,
} from "./callable.js";
import { check } from "./expressions.js";
import { implicitArgument } from "./implicits.js";
import { isMessage, typeMessage } from "./messages.js";
import {
  type Argument,
  argumentList,
  type ArgumentList,
  needsExpectedType,
  typed,
  type Use,
} from "./use.js";

/** Where the arguments of one parameter list come from. */
type Step = { readonly list: ParameterList; readonly offset: number } & (
  | { readonly from: "source"; readonly arrangement: Arrangement }
  | { readonly from: "search" | "lambda" }
);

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
  const wanted = unused.length === 0 ? upperShape(use.expected) : undefined;
  const constrainResult = (): void => {
    if (wanted && intrinsicOf(wanted) !== "unit") solver.conforms(wholeType, wanted);
  };

  const invocation = new Invocation(callable, instance, steps, position, scope);
  const call = invocation.build(resultType, constrainResult);
  settle(instance, resultType, scope);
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
  return applyReference(call, { typeArguments, lists: unused, expected: use.expected }, scope);
}

function upperShape(expected: ScalaType | undefined): ScalaType | undefined {
  const wanted = expected && resolved(expected);
  return wanted && isVariable(wanted) ? wanted.upper.at(0) : wanted;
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
    else if (list.mode === "plain" && list.parameters.length === 0 && !wantsThunk(callable, use)) {
      written = argumentList();
    }
    if (written) {
      let arrangement = arrange(callable, list, offset, written.arguments);
      const gathered =
        "problem" in arrangement && list.parameters.length === 1 && asOneTuple(written.arguments);
      if (gathered && mayBeTuple(list.parameters[0].type))
        arrangement = arrange(callable, list, offset, gathered);
      if ("problem" in arrangement) {
        return void scope.session.error(arrangement.position ?? position, arrangement.problem);
      }
      steps.push({ list, offset, from: "source", arrangement });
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

function mayBeTuple(type: ScalaType): boolean {
  return type.kind !== "class" || type.symbol.intrinsic === "tuple";
}

function wantsThunk(callable: Callable, { asFunction, expected }: Use): boolean {
  if (asFunction) return true;
  return (
    expectedParts(expected, "function")?.length === 1 &&
    intrinsicOf(callable.resultType()) !== "function"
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
  if (misfit < 0) return instance;
  const argument = showType(written[misfit]);
  return void session.error(
    position,
    `${argument} is outside the bounds of ${parameters[misfit].name}`,
  );
}

/**
 * Solves what the arguments have settled. A variable bounded by a subclass stays open, so that
 * `Some(Leaf())` can still become an `Option[Tree]`.
 */
function settle({ typeArguments }: Instance, resultType: ScalaType, { session }: Scope): void {
  for (const variable of typeArguments) {
    if (!isVariable(variable) || variable.instance) continue;
    const { lower } = variable;
    if (variable === resultType || (lower && !couldWiden(lower))) session.solver.force(variable);
  }
}

function couldWiden(type: ScalaType): boolean {
  const actual = resolved(type);
  if (actual.kind !== "class") return actual.kind === "nothing" || actual.kind === "variable";
  return actual.symbol.parents.length > 0 || actual.arguments.some(couldWiden);
}

class Invocation {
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
