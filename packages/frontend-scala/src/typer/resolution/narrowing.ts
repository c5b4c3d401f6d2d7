/** scalac 3.3's resolution of an overloaded name that is applied to arguments. */
import { type Instance, takes } from "../expressions/callable.js";
import { infer, inferExactly } from "../expressions/expressions.js";
import {
  type Argument,
  type ArgumentList,
  needsExpectedType,
  standIn,
  type Syntax,
  typed,
  unbraced,
} from "../expressions/use.js";
import { asTupled } from "../expressions/lambdas.js";
import { widensToMachine } from "../expressions/numbers.js";
import { isIdentical } from "../inference/solver.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { intrinsicOf, isVariable, resolved, type ScalaType, someLeaf } from "../types.js";
import { mayBeApplied } from "./alternatives.js";
import {
  type Alternative,
  hasNoDefaults,
  isApplicable,
  nextList,
  offsetOf,
  openInstance,
  type Phase,
  skipping,
} from "./applicability.js";
import { viewExists } from "./conversions.js";
import { mostSpecific } from "./specificity.js";

/** The arguments of one call, each typed at most once, and only if the choice depends on it. */
export class Narrowing {
  private readonly trees = new Map<Syntax, Tree>();

  constructor(
    private readonly lists: readonly ArgumentList[],
    private readonly expected: ScalaType | undefined,
    private readonly scope: Scope,
  ) {}

  /** With the arguments that have been typed in their places. */
  get typedLists(): ArgumentList[] {
    return this.lists.map((list) => ({ ...list, arguments: this.typedSoFar(list.arguments) }));
  }

  /** One alternative, none, or those that are ambiguous. `depth` is the index of the list. */
  resolve(all: readonly Alternative[], depth = 0): readonly Alternative[] {
    const { scope } = this;
    const { using } = this.lists[depth];
    const alternatives = all
      .map((x) => skipping(x, ({ mode }) => mode === "using" && !using))
      .filter((x) => takes(nextList(x) ?? { mode: "plain", parameters: [] }, using));
    if (alternatives.some((x) => mayBeApplied(x, scope))) return alternatives;
    let found = this.narrow(alternatives, depth, { withViews: false, scope });
    if (found.length === 0 && scope.session.openSearches.length === 0) {
      found = this.narrow(alternatives, depth, { withViews: true, scope });
    }
    return found.length === 1 ? [this.byResult(found[0], alternatives, depth)] : found;
  }

  private narrow(
    alternatives: readonly Alternative[],
    depth: number,
    phase: Phase,
    usesResult = false,
  ): readonly Alternative[] {
    const candidates = this.applicable(alternatives, depth, phase, usesResult);
    const best = mostSpecific(candidates, phase);
    if (best.length < 2) return best;
    if (depth + 1 < this.lists.length) {
      const rest = candidates.map((x) => ({ ...x, next: x.next + 1 }));
      return this.resolve(rest, depth + 1);
    }
    for (const isPreferred of [needsNoMoreArguments, hasNoDefaults]) {
      const preferred = alternatives.filter(isPreferred);
      if (preferred.length === 1) return preferred;
      if (preferred.length > 1 && preferred.length < alternatives.length) {
        return this.narrow(preferred, depth, phase, usesResult);
      }
    }
    return usesResult || !this.expected
      ? candidates
      : this.narrow(alternatives, depth, phase, true);
  }

  private applicable(
    alternatives: readonly Alternative[],
    depth: number,
    phase: Phase,
    usesResult: boolean,
  ): readonly Alternative[] {
    const written = this.lists[depth].arguments;
    let left = alternatives.filter((x) => hasRoomFor(x, written.length));
    if (left.length < 2) return left;
    const args = written.map((argument, index) => untupled(argument, index, left));
    const among = (values: readonly Argument[]): Alternative[] =>
      left.filter((x) =>
        isApplicable(x, values, phase, (instance) => !usesResult || this.resultFits(x, instance)),
      );
    if (args.some(({ value }) => needsExpectedType(value))) left = among(args);
    if (left.length < 2) return left;
    args.forEach(({ value }, index) => {
      if (this.trees.has(written[index].value)) return;
      const tree = this.typeArgument(value, index, left);
      if (!tree) return;
      this.scope.session.solver.force(tree.type);
      this.trees.set(written[index].value, tree);
    });
    const known = this.typedSoFar(written);
    return among(known.map((argument, i) => (argument === written[i] ? args[i] : argument)));
  }

  private typedSoFar(args: readonly Argument[]): Argument[] {
    return args.map((argument) => {
      const tree = this.trees.get(argument.value);
      return tree ? { ...argument, value: typed(tree) } : argument;
    });
  }

  /** Nothing is expected of it, but a function literal takes the parameters that all agree on. */
  private typeArgument(
    value: Syntax,
    index: number,
    among: readonly Alternative[],
  ): Tree | undefined {
    const { scope } = this;
    const { builtins, solver } = scope.session;
    const path = unbraced(value);
    if (path.kind === "identifier" || path.kind === "select") return inferExactly(path, scope);
    if (!needsExpectedType(value)) return infer(value, scope);
    const [first, ...others] = among.map((x) => parametersOfFunction(x, index, scope));
    const isCommon = (types: readonly ScalaType[] | undefined): boolean =>
      !!first && types?.length === first.length && types.every((t, i) => isIdentical(t, first[i]));
    if (!first || first.some((t) => someLeaf(t, isOpen)) || !others.every(isCommon))
      return undefined;
    const result = solver.fresh("R");
    const tree = infer(value, scope, builtins.functionType(first, result));
    solver.force(result);
    return tree;
  }

  /** The most specific gives way if it has the wrong result, and another has the right one. */
  private byResult(chosen: Alternative, all: readonly Alternative[], depth: number): Alternative {
    if (!this.expected || depth + 1 < this.lists.length || all.length < 2) return chosen;
    const conforms = (x: Alternative): boolean =>
      this.scope.session.solver.probe(() => {
        const instance = openInstance(x, this.scope);
        return !!instance && this.resultFits(x, instance);
      });
    const rivals = all.filter(({ callable }) => callable !== chosen.callable);
    if (rivals.length === all.length || conforms(all.find((x) => !rivals.includes(x)) ?? chosen)) {
      return chosen;
    }
    const conforming = rivals.filter(conforms);
    const found = conforming.length > 1 ? this.resolve(conforming, depth) : conforming;
    return found.length === 1 ? found[0] : chosen;
  }

  private resultFits({ callable, next }: Alternative, { see }: Instance): boolean {
    const { expected, scope } = this;
    const { builtins, solver } = scope.session;
    if (!expected || intrinsicOf(expected) === "unit" || callable.method?.isBeingInferred)
      return true;
    const later = callable.parameterLists.slice(next + 1).filter(({ mode }) => mode === "plain");
    const type = later.reduceRight(
      (result, { parameters }) =>
        builtins.functionType(
          parameters.map((p) => see(p.type)),
          result,
        ),
      see(callable.resultType()),
    );
    if (solver.conforms(type, expected) || widensToMachine(type, expected)) return true;
    const position = { file: scope.file, line: 1, column: 1 };
    return viewExists(standIn(type, position), expected, scope);
  }
}

function isOpen(leaf: ScalaType): boolean {
  return isVariable(leaf) && !leaf.lower;
}

function hasRoomFor(alternative: Alternative, count: number): boolean {
  const parameters = nextList(alternative)?.parameters;
  if (!parameters) return count === 0;
  const repeats = parameters.at(-1)?.element !== undefined;
  if (parameters.length <= count) return repeats || parameters.length === count;
  const offset = offsetOf(alternative);
  const needed = parameters.filter((_, i) => !alternative.callable.defaultFor(offset + i)).length;
  return needed <= count + Number(repeats);
}

function needsNoMoreArguments({ callable, next }: Alternative): boolean {
  return callable.parameterLists.slice(next + 1).every(({ mode }) => mode !== "plain");
}

function parametersOfFunction(
  alternative: Alternative,
  index: number,
  scope: Scope,
): readonly ScalaType[] | undefined {
  const formal = nextList(alternative)?.parameters.at(index)?.type;
  const type = formal && resolved(openInstance(alternative, scope)?.see(formal) ?? formal);
  const isFunction = type?.kind === "class" && type.symbol.intrinsic === "function";
  return isFunction ? type.arguments.slice(0, -1) : undefined;
}

/** `(a, b) => e` is a function of one tuple if no alternative wants two parameters, and some want one. */
function untupled(argument: Argument, index: number, among: readonly Alternative[]): Argument {
  const syntax = unbraced(argument.value);
  if (syntax.kind !== "lambda" || syntax.parameters.length < 2) return argument;
  const arities = among.map((alternative) => {
    const type = nextList(alternative)?.parameters.at(index)?.type;
    return type?.kind === "class" && intrinsicOf(type) === "function"
      ? type.arguments.length - 1
      : -1;
  });
  if (arities.includes(syntax.parameters.length) || !arities.includes(1)) return argument;
  return { ...argument, value: asTupled(syntax) };
}
