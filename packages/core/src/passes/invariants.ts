import { typeSearch } from "../analysis/dependencies.js";
import { errorAt, Refusal } from "../diagnostics.js";
import {
  and,
  apply,
  call,
  implies,
  isTrue,
  numberLiteral,
  predicate,
  primitive,
  project,
  quantify,
  trueLiteral,
  variable,
} from "../ir/build.js";
import type { Expr, Variable } from "../ir/expression.js";
import { transform } from "../ir/traverse.js";
import { booleanType, int32Type, integerType, type Type } from "../ir/type.js";
import type { DerivedFunctions, Family } from "./derived-functions.js";

/** States invariants as ordinary expressions, so that no back end needs to know of them. */
export class Invariants {
  /** Whether a type has values that break some invariant. */
  readonly constrain: (type: Type) => boolean;

  private readonly family: Family = {
    name: "valid",
    resultType: booleanType,
    define: (subject, type) => {
      const { invariant } = this.derived.datatypeOf(type.id);
      const inFields = this.derived.byConstructor(subject, type, (fields) => this.ofAll(fields));
      const isPlain = inFields.kind === "match" && inFields.cases.every((c) => isTrue(c.body));
      const own = invariant && call(this.derived.functionOf(invariant), type.arguments, [subject]);
      return { body: and([isPlain ? trueLiteral : inFields, own ?? trueLiteral]) };
    },
  };

  constructor(private readonly derived: DerivedFunctions) {
    this.constrain = typeSearch(
      derived,
      (type) => type.kind === "data" && derived.datatypeOf(type.id).invariant !== undefined,
    );
  }

  ofAll(values: readonly Expr[]): Expr {
    return and(values.map((value) => this.of(value)));
  }

  /** That a value, and every value within it, satisfies its invariant. */
  of(value: Expr): Expr {
    const { type } = value;
    if (!this.constrain(type)) return trueLiteral;
    switch (type.kind) {
      case "data": {
        const test = this.derived.call(this.family, value, type);
        if (test) return test;
        const { position, qualifiedName } = this.derived.datatypeOf(type.id);
        const message = `${qualifiedName} holds invariants, and its type arguments nest too deeply`;
        throw new Refusal([errorAt(position, message)]);
      }
      case "tuple":
        return this.ofAll(type.elements.map((_, index) => project(value, index)));
      case "set":
        return this.forall([type.element], ([e]) =>
          implies(predicate("setContains", value, e), this.of(e)),
        );
      case "bag":
        return this.forall([type.element], ([e]) => {
          const count = primitive("bagCount", [value, e], integerType);
          return implies(predicate("greater", count, numberLiteral(0)), this.of(e));
        });
      case "map":
        return this.forall([type.key], ([key]) => {
          const entry = [key, primitive("mapGet", [value, key], type.value)];
          return implies(predicate("mapContains", value, key), this.ofAll(entry));
        });
      case "array":
        return this.forall([int32Type], ([index]) =>
          implies(
            isInRange(value, index),
            this.of(primitive("arrayGet", [value, index], type.element)),
          ),
        );
      case "function":
        if (!this.constrain(type.result)) return trueLiteral;
        return this.forall(type.parameters, (operands) =>
          implies(this.ofAll(operands), this.of(apply(value, operands))),
        );
      default:
        return trueLiteral;
    }
  }

  /** Lets quantifiers and `choose` range over the values that can exist. */
  restrictBinders(expr: Expr): Expr {
    return transform(expr, (node) => {
      if (node.kind === "choose" && this.constrain(node.type)) {
        return { ...node, predicate: and([this.of(node.variable), node.predicate]) };
      }
      const range = node.kind === "quantifier" ? this.ofAll(node.variables) : trueLiteral;
      if (node.kind !== "quantifier" || isTrue(range)) return node;
      const isUniversal = node.quantifier === "forall";
      return { ...node, body: isUniversal ? implies(range, node.body) : and([range, node.body]) };
    });
  }

  private forall(types: readonly Type[], bodyOf: (variables: Variable[]) => Expr): Expr {
    const variables = types.map((type) => variable(this.derived.newId("v"), type));
    return quantify("forall", variables, bodyOf(variables));
  }
}

export function isInRange(array: Expr, index: Expr): Expr {
  return and([
    predicate("lessOrEqual", numberLiteral(0, int32Type), index),
    predicate("less", index, primitive("arrayLength", [array], int32Type)),
  ]);
}
