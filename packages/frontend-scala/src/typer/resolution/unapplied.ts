/** An overloaded name without arguments means what fits the expected type. */
import type { Position } from "@proofbridge/core";
import { expectedParts, upperShape } from "../expressions/adapt.js";
import type { Instance } from "../expressions/callable.js";
import { widensToMachine } from "../expressions/numbers.js";
import { functionFor, soleAbstractMethod } from "../expressions/one-method.js";
import { standIn, typed, type Use } from "../expressions/use.js";
import type { Scope } from "../names/scope.js";
import { intrinsicOf, type ScalaType } from "../types.js";
import {
  type Alternative,
  hasNoDefaults,
  isApplicable,
  nextList,
  openInstance,
  type Phase,
  skipping,
} from "./applicability.js";
import { viewExists } from "./conversions.js";
import { mostSpecific } from "./specificity.js";

/** One alternative, none, or those that are ambiguous. */
export function chooseUnapplied(
  all: readonly Alternative[],
  { expected, asFunction }: Use,
  position: Position,
  scope: Scope,
): readonly Alternative[] {
  const isValue = (x: Alternative): boolean =>
    !nextList(skipping(x, ({ mode }) => mode !== "plain"));
  const alternatives = asFunction && !all.every(isValue) ? all.filter((x) => !isValue(x)) : all;
  for (const withViews of [false, true]) {
    const phase = { withViews, scope };
    const fitting = new Fitting(position, phase).among(alternatives, expected);
    const best = mostSpecific(fitting, phase);
    if (best.length === 1) return best;
    if (best.length > 1 || withViews) {
      const values = alternatives.filter(isValue);
      const nullary = alternatives.filter((x) => nextList(x)?.parameters.length === 0);
      const plain = best.length > 1 ? alternatives.filter(hasNoDefaults) : [];
      return [plain, values, nullary].find(({ length }) => length === 1) ?? best;
    }
  }
  return [];
}

class Fitting {
  constructor(
    private readonly position: Position,
    private readonly phase: Phase,
  ) {}

  among(
    alternatives: readonly Alternative[],
    expected: ScalaType | undefined,
  ): readonly Alternative[] {
    if (!expected) return alternatives;
    const { scope } = this.phase;
    const isFunction = intrinsicOf(expected) === "function";
    const methods = isFunction ? this.takingParametersOf(expected, alternatives) : [];
    if (methods.length > 0) return methods;
    const compatible = alternatives.filter((x) =>
      scope.session.solver.probe(() => {
        const instance = openInstance(x, scope);
        return !!instance && this.fits(x, instance, expected);
      }),
    );
    const parent = upperShape(expected);
    const method = compatible.length === 0 && parent.kind === "class" && soleAbstractMethod(parent);
    return method
      ? this.takingParametersOf(functionFor(method, parent, scope), alternatives)
      : compatible;
  }

  private takingParametersOf(type: ScalaType, alternatives: readonly Alternative[]): Alternative[] {
    const parts = expectedParts(type, "function") ?? [];
    const args = parts.slice(0, -1).map((part) => ({ value: typed(standIn(part, this.position)) }));
    return alternatives.filter((x) =>
      isApplicable(x, args, this.phase, (instance) =>
        this.fits({ ...x, next: x.next + 1 }, instance, parts[parts.length - 1]),
      ),
    );
  }

  /** As a value: what is left of its parameters makes it a function. */
  private fits({ callable, next }: Alternative, { see }: Instance, expected: ScalaType): boolean {
    const { scope, withViews } = this.phase;
    const { builtins, solver } = scope.session;
    const lists = callable.parameterLists.slice(next).filter(({ mode }) => mode === "plain");
    if (callable.method?.isBeingInferred) return true;
    if (lists.length === 0 && intrinsicOf(expected) === "unit") return true;
    const type = lists.reduceRight((result, { parameters }) => {
      const method = builtins.functionType(
        parameters.map((p) => see(p.type)),
        result,
      );
      const isCalled = parameters.length === 0 && intrinsicOf(expected) !== "function";
      return isCalled ? result : method;
    }, see(callable.resultType()));
    if (solver.conforms(type, expected) || widensToMachine(type, expected)) return true;
    return withViews && viewExists(standIn(type, this.position), expected, scope);
  }
}
