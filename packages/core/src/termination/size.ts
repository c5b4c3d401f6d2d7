import { numberLiteral, operation, predicate, project, variable } from "../ir/build.js";
import type { Expr } from "../ir/expression.js";
import { displayName, type Id } from "../ir/id.js";
import { integerType } from "../ir/type.js";
import type { DerivedFunctions, Family } from "../passes/derived-functions.js";

export function sum(terms: readonly Expr[]): Expr {
  if (terms.length === 0) return numberLiteral(0);
  return terms.reduce((total, term) => operation("add", total, term));
}

/** Enough for a constructor to outweigh the few that it is rewritten to. */
const heavyWeight = 4;

/** The number of constructors in a value, not counting those inside functions and collections. */
export class Sizes {
  private readonly family: Family;
  private readonly weighted = new Map<Id, Sizes>();

  constructor(
    private readonly derived: DerivedFunctions,
    heavy?: Id,
  ) {
    this.family = {
      name: heavy ? `${displayName(heavy)}_weight` : "size",
      resultType: integerType,
      define: (subject, type) => {
        const result = variable(derived.newId("size"), integerType);
        return {
          body: derived.byConstructor(subject, type, (fields, constructorId) =>
            sum([
              numberLiteral(constructorId === heavy ? heavyWeight : 1),
              ...fields.flatMap((field) => this.termsOf(field)),
            ]),
          ),
          postcondition: {
            result,
            condition: predicate("greater", result, numberLiteral(0)),
            position: derived.datatypeOf(type.id).position,
          },
        };
      },
    };
  }

  of(value: Expr): Expr {
    return sum(this.termsOf(value));
  }

  /** The size in which one constructor counts for several. */
  stressing(heavy: Id): Sizes {
    const sizes = this.weighted.get(heavy) ?? new Sizes(this.derived, heavy);
    this.weighted.set(heavy, sizes);
    return sizes;
  }

  private termsOf(value: Expr): Expr[] {
    const { type } = value;
    if (type.kind === "tuple") {
      return type.elements.flatMap((_, index) => this.termsOf(project(value, index)));
    }
    const size = type.kind === "data" && this.derived.call(this.family, value, type);
    return size ? [size] : [];
  }
}
