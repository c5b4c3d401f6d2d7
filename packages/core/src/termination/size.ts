import { numberLiteral, operation, predicate, project, variable } from "../ir/build.js";
import type { Expr } from "../ir/expression.js";
import { integerType } from "../ir/type.js";
import type { DerivedFunctions, Family } from "../passes/derived-functions.js";

export function sum(terms: readonly Expr[]): Expr {
  if (terms.length === 0) return numberLiteral(0);
  return terms.reduce((total, term) => operation("add", total, term));
}

/** The number of constructors in a value, not counting those inside functions and collections. */
export class Sizes {
  private readonly family: Family = {
    name: "size",
    resultType: integerType,
    define: (subject, type) => {
      const result = variable(this.derived.newId("size"), integerType);
      return {
        body: this.derived.byConstructor(subject, type, (fields) =>
          sum([numberLiteral(1), ...fields.flatMap((field) => this.termsOf(field))]),
        ),
        postcondition: {
          result,
          condition: predicate("greater", result, numberLiteral(0)),
          position: this.derived.datatypeOf(type.id).position,
        },
      };
    },
  };

  constructor(private readonly derived: DerivedFunctions) {}

  of(value: Expr): Expr {
    return sum(this.termsOf(value));
  }

  private termsOf(value: Expr): Expr[] {
    const { type } = value;
    if (type.kind === "tuple")
      return type.elements.flatMap((_, i) => this.termsOf(project(value, i)));
    const size = type.kind === "data" && this.derived.call(this.family, value, type);
    return size ? [size] : [];
  }
}
