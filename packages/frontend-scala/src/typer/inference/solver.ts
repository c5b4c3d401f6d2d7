import type { TypeParameterSymbol } from "../symbols.js";
import {
  anyType,
  baseType,
  type ClassType,
  classType,
  intrinsicOf,
  isVariable,
  mapLeaves,
  nothingType,
  resolved,
  type ScalaType,
  someLeaf,
  substitute,
  type TopName,
  topType,
  type TypeVariable,
  withDoubt,
} from "../types.js";
import { isPlainUnion, joinedAt, withDoubtsOf, withoutOpenness } from "./doubts.js";
import { enumOf } from "./enums.js";
import { Trail } from "./trail.js";
import { Unions } from "./unions.js";

/**
 * Subtyping over types with variables. A test adds to the variables' bounds what makes it hold, or
 * fails and changes nothing.
 */
export class Solver extends Trail {
  readonly unions = new Unions();
  private age = 0;
  private isHinting = false;

  /** Variables for the parameters, within their declared bounds as `adjust` rewrites them. */
  freshVariables(
    parameters: readonly TypeParameterSymbol[],
    adjust = (bound: ScalaType, variables: readonly ScalaType[]) =>
      substitute(bound, parameters, variables),
  ): TypeVariable[] {
    const variables = parameters.map(({ name }) => this.fresh(name));
    parameters.forEach(({ lowerBound, upperBound }, index) => {
      const variable = variables[index];
      if (lowerBound.kind !== "nothing") this.conforms(adjust(lowerBound, variables), variable);
      if (upperBound !== anyType) this.conforms(variable, adjust(upperBound, variables));
    });
    return variables;
  }

  fresh(name: string): TypeVariable {
    const age = this.age++;
    return {
      kind: "variable",
      name,
      age,
      lower: undefined,
      upper: [],
      tops: [],
      isFixed: false,
      below: [],
      above: [],
      instance: undefined,
    };
  }

  conforms(actual: ScalaType, expected: ScalaType): boolean {
    return (
      isIdentical(actual, expected) || this.transaction(() => this.isSubtype(actual, expected))
    );
  }

  /** Makes the one type conform to the other, unless that leaves a variable no type but `Nothing`. */
  hint(actual: ScalaType, expected: ScalaType): void {
    this.isHinting = true;
    this.conforms(actual, expected);
    this.isHinting = false;
  }

  unifies(left: ScalaType, right: ScalaType): boolean {
    return left === right || this.transaction(() => this.isSame(left, right));
  }

  /** Solves a variable at the top of the type, if anything is known of it. */
  force(type: ScalaType): ScalaType {
    const actual = resolved(type);
    if (!isVariable(actual)) return actual;
    const bound = actual.lower ?? actual.upper.at(0);
    if (!bound) return actual;
    const isPlainLong = intrinsicOf(bound) === "int64" && !(bound as ClassType).doubt;
    const instance = isPlainLong ? withDoubt(bound, { kind: "open" }) : bound;
    return this.unifies(actual, instance) ? resolved(instance) : actual;
  }

  /** Solves the variables in the type whose lower bounds have no supertype that we support. */
  settle(type: ScalaType): void {
    const actual = resolved(type);
    if (actual.kind === "class") for (const argument of actual.arguments) this.settle(argument);
    if (!isVariable(actual) || !actual.lower) return;
    this.settle(actual.lower);
    if (!couldWiden(actual.lower)) this.force(actual);
  }

  /** Replaces a variable's lower bound by the same type with another doubt. */
  restate(variable: TypeVariable, lower: ScalaType): void {
    this.changing(variable).lower = lower;
  }

  /** Solves every variable in the type; one of which nothing is known becomes `Nothing`. */
  solve(type: ScalaType): ScalaType {
    return withoutOpenness(mapLeaves(type, this.solveLeaf));
  }

  private readonly solveLeaf = (leaf: ScalaType): ScalaType => {
    if (!isVariable(leaf)) return leaf;
    if (isVariable(this.force(leaf))) {
      const neighbour = [...leaf.below, ...leaf.above].find((other) => !mentions(other, leaf));
      if (!neighbour || !this.unifies(leaf, neighbour)) this.changing(leaf).instance = nothingType;
    }
    return this.solve(leaf);
  };

  /** The least upper bound, where that is one class; variables are bound to make it small. */
  join(left: ScalaType, right: ScalaType): ScalaType {
    const [a, b] = [this.force(left), this.force(right)];
    if (a.kind === "error" || b.kind === "nothing") return a;
    if (isVariable(a) && this.unifies(a, b)) return b;
    if (isVariable(b) && this.unifies(a, b)) return a;
    if (this.conforms(a, b)) return withDoubtsOf(b, a);
    if (this.conforms(b, a)) return withDoubtsOf(a, b);
    if (a.kind === "parameter") return this.join(a.symbol.upperBound, b);
    if (b.kind === "parameter") return this.join(a, b.symbol.upperBound);
    if (a.kind !== "class" || b.kind !== "class") return anyType;
    for (const ancestor of a.symbol.linearization) {
      const [first, second] = [baseType(a, ancestor), baseType(b, ancestor)];
      const common = first && second && this.joinArguments(first, second);
      if (common) return joinedAt(common, a, b);
    }
    return anyType;
  }

  private joinArguments(left: ClassType, right: ClassType): ClassType | undefined {
    const args: ScalaType[] = [];
    const agree = this.transaction(() =>
      left.symbol.typeParameters.every(({ variance }, index) => {
        const [a, b] = [left.arguments[index], right.arguments[index]];
        if (variance === "covariant") args.push(this.joinWithin(a, b));
        else if (variance === "invariant" ? this.isSame(a, b) : this.conforms(a, b)) args.push(a);
        else if (variance === "contravariant" && this.conforms(b, a)) args.push(b);
        return args.length > index;
      }),
    );
    return agree ? classType(left.symbol, args) : undefined;
  }

  /** As a type argument, a union is never widened. */
  private joinWithin(left: ScalaType, right: ScalaType): ScalaType {
    const joined = this.join(left, right);
    const isUnion =
      joined.kind === "class" &&
      !joined.doubt &&
      ![left, right].some((t) => isIdentical(t, joined));
    return isUnion ? withDoubt(joined, { kind: "join", also: [] }) : joined;
  }

  private isSubtype(left: ScalaType, right: ScalaType): boolean {
    const [a, b] = [resolved(left), resolved(right)];
    if (a === b || a.kind === "nothing") return true;
    if (b.kind === "any") {
      return !b.only || (isVariable(a) ? this.addTop(a, b.only) : this.unions.isWithin(a, b.only));
    }
    if (a.kind === "error" || b.kind === "error") return this.isSame(a, b);
    if (isVariable(a)) return isVariable(b) ? this.link(a, b) : this.addUpper(a, b);
    if (isVariable(b)) return this.addLower(b, a);
    if (b.kind === "parameter") {
      if (a.kind === "parameter" && a.symbol === b.symbol) return true;
      const { lowerBound } = b.symbol;
      if (lowerBound.kind !== "nothing" && this.conforms(a, lowerBound)) return true;
    }
    if (a.kind === "parameter") return this.isSubtype(a.symbol.upperBound, b);
    if (a.kind !== "class" || b.kind !== "class") return false;
    const base = baseType(a, b.symbol);
    if (!base) return false;
    return b.arguments.every((expected, index) => {
      const actual = base.arguments[index];
      const { variance } = b.symbol.typeParameters[index];
      if (variance === "invariant") return this.isSame(actual, expected);
      return variance === "covariant"
        ? this.isSubtype(actual, expected)
        : this.isSubtype(expected, actual);
    });
  }

  private isSame(left: ScalaType, right: ScalaType): boolean {
    const [a, b] = [resolved(left), resolved(right)];
    if (a === b) return true;
    // The younger variable points to the older, which keeps chains short.
    if (isVariable(a) && !(isVariable(b) && b.age > a.age)) return this.bind(a, b);
    if (isVariable(b)) return this.bind(b, a);
    if (a.kind === "error" || b.kind === "error") return true;
    if (a.kind === "parameter") return b.kind === "parameter" && a.symbol === b.symbol;
    if (a.kind !== "class" || b.kind !== "class") return false;
    return a.symbol === b.symbol && a.arguments.every((x, i) => this.isSame(x, b.arguments[i]));
  }

  private bind(variable: TypeVariable, instance: ScalaType): boolean {
    if (mentions(instance, variable)) return false;
    this.changing(variable).instance = variable.lower
      ? withDoubtsOf(instance, variable.lower)
      : instance;
    const { lower, upper, tops, below, above } = variable;
    return (
      (instance.kind === "any" || tops.every((top) => this.isSubtype(instance, topType(top)))) &&
      (!lower || this.isSubtype(lower, instance)) &&
      upper.every((bound) => this.isSubtype(instance, bound)) &&
      below.every((other) => this.isSubtype(other, instance)) &&
      above.every((other) => this.isSubtype(instance, other))
    );
  }

  private link(smaller: TypeVariable, larger: TypeVariable): boolean {
    if (smaller.above.includes(larger)) return true;
    if (larger.above.includes(smaller)) return this.isSame(smaller, larger);
    this.changing(smaller).above.push(larger);
    this.changing(larger).below.push(smaller);
    return (
      (!smaller.lower || this.isSubtype(smaller.lower, larger)) &&
      larger.upper.every((bound) => this.isSubtype(smaller, bound)) &&
      larger.tops.every((top) => this.isSubtype(smaller, topType(top)))
    );
  }

  private addTop(variable: TypeVariable, top: TopName): boolean {
    if (variable.tops.includes(top)) return true;
    this.changing(variable).tops = [...variable.tops, top];
    return (
      (!variable.lower || this.unions.isWithin(variable.lower, top)) &&
      variable.below.every((other) => this.isSubtype(other, topType(top)))
    );
  }

  private addUpper(variable: TypeVariable, bound: ScalaType): boolean {
    const { upper } = variable;
    if (upper.some((known) => isIdentical(known, bound))) return true;
    const known = upper.at(0);
    const isTighter = !known || this.probe(() => this.isSubtype(bound, known));
    if (!isTighter && !this.conforms(known, bound) && areDisjoint(known, bound)) {
      return !this.isHinting && this.bind(variable, nothingType);
    }
    this.changing(variable).upper = isTighter ? [bound, ...upper] : [...upper, bound];
    return (
      (!variable.lower || this.isSubtype(variable.lower, bound)) &&
      variable.below.every((other) => this.isSubtype(other, bound))
    );
  }

  private addLower(variable: TypeVariable, bound: ScalaType): boolean {
    if (mentions(bound, variable)) return false;
    // A union is widened where it is the whole of what is inferred.
    if (!variable.isFixed && isPlainUnion(bound)) {
      return this.addLower(variable, classType(bound.symbol, bound.arguments));
    }
    // A case without parameters is a value of its enum, and has a type of its own only on demand.
    const enumType = bound.kind === "class" && bound.symbol.form === "object" && enumOf(bound);
    if (enumType && this.transaction(() => this.addLower(variable, enumType))) return true;
    const known = variable.lower;
    if (known && this.conforms(bound, known)) {
      const doubted = withDoubtsOf(known, bound);
      if (doubted !== resolved(known)) this.restate(variable, doubted);
      return true;
    }
    if (!variable.tops.every((top) => this.unions.isWithin(bound, top))) return false;
    if (!variable.upper.every((upper) => this.isSubtype(bound, upper))) return false;
    const joined = !known
      ? bound
      : variable.isFixed
        ? this.joinWithin(known, bound)
        : this.join(known, bound);
    if (variable.instance) return this.isSubtype(joined, variable.instance);
    // Two types may both meet the upper bound by another way than their nearest common ancestor.
    const limit = variable.upper.at(0);
    const lower = !known || !limit || this.conforms(joined, limit) ? joined : limit;
    this.changing(variable).lower = lower;
    return variable.above.every((other) => this.isSubtype(lower, other));
  }
}

function couldWiden(type: ScalaType): boolean {
  const actual = resolved(type);
  if (actual.kind !== "class") return actual.kind === "nothing" || actual.kind === "variable";
  return actual.symbol.parents.length > 0 || actual.arguments.some(couldWiden);
}

function mentions(type: ScalaType, variable: TypeVariable): boolean {
  return someLeaf(type, (leaf) => leaf === variable);
}

/** Whether two unrelated types can have no common subtype but `Nothing`. */
function areDisjoint(left: ScalaType, right: ScalaType): boolean {
  return [left, right].every((type) => type.kind === "class" && type.symbol.form !== "trait");
}

/** Equal as they stand, with no variable bound to make them so. */
export function isIdentical(left: ScalaType, right: ScalaType): boolean {
  const [a, b] = [resolved(left), resolved(right)];
  if (a === b) return true;
  if (a.kind === "parameter") return b.kind === "parameter" && a.symbol === b.symbol;
  if (a.kind !== "class" || b.kind !== "class" || a.symbol !== b.symbol) return false;
  return a.arguments.every((argument, index) => isIdentical(argument, b.arguments[index]));
}
