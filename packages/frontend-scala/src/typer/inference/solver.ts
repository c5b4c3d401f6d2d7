import type { TypeParameterSymbol } from "../symbols.js";
import {
  anyType,
  baseType,
  type ClassType,
  classType,
  isVariable,
  mapLeaves,
  nothingType,
  resolved,
  type ScalaType,
  someLeaf,
  substitute,
  type TypeVariable,
} from "../types.js";

type Snapshot = Pick<TypeVariable, "lower" | "upper" | "instance"> & { variable: TypeVariable };

/**
 * Subtyping over types with variables. A test adds to the variables' bounds what makes it hold, or
 * fails and changes nothing. Of a variable's lower bounds at most one is not a variable.
 */
export class Solver {
  private age = 0;
  private trail: Snapshot[] | undefined;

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
      if (upperBound.kind !== "any") this.conforms(variable, adjust(upperBound, variables));
    });
    return variables;
  }

  fresh(name: string): TypeVariable {
    return { kind: "variable", name, age: this.age++, lower: [], upper: [], instance: undefined };
  }

  conforms(actual: ScalaType, expected: ScalaType): boolean {
    return actual === expected || this.transaction(() => this.isSubtype(actual, expected));
  }

  unifies(left: ScalaType, right: ScalaType): boolean {
    return left === right || this.transaction(() => this.isSame(left, right));
  }

  /** Undoes the work if it answers false. */
  transaction(work: () => boolean): boolean {
    const outer = this.trail;
    const trail = (this.trail ??= []);
    const mark = trail.length;
    const succeeded = work();
    if (!succeeded) {
      for (const { variable, ...state } of trail.splice(mark).reverse()) {
        Object.assign(variable, state);
      }
    }
    this.trail = outer;
    return succeeded;
  }

  /** Undoes the work whatever it answers. */
  probe(work: () => boolean): boolean {
    let answer = false;
    this.transaction(() => {
      answer = work();
      return false;
    });
    return answer;
  }

  outsideTransactions<T>(work: () => T): T {
    const outer = this.trail;
    this.trail = undefined;
    const result = work();
    this.trail = outer;
    return result;
  }

  /** Solves a variable at the top of the type, if anything is known of it. */
  force(type: ScalaType): ScalaType {
    const actual = resolved(type);
    if (!isVariable(actual)) return actual;
    const bound = lowerBoundOf(actual) ?? upperBoundOf(actual);
    return bound && this.unifies(actual, bound) ? resolved(bound) : actual;
  }

  /** Solves every variable in the type; one of which nothing is known becomes `Nothing`. */
  solve(type: ScalaType): ScalaType {
    return mapLeaves(type, (leaf) => {
      if (!isVariable(leaf)) return leaf;
      if (isVariable(this.force(leaf))) {
        const neighbour = [...leaf.lower, ...leaf.upper].find((bound) => !mentions(bound, leaf));
        if (!neighbour || !this.unifies(leaf, neighbour)) {
          this.update(leaf, { instance: nothingType });
        }
      }
      return this.solve(leaf);
    });
  }

  /** The least upper bound, where that is one class; variables are bound to make it small. */
  join(left: ScalaType, right: ScalaType): ScalaType {
    const [a, b] = [this.force(left), this.force(right)];
    if (a.kind === "error" || b.kind === "nothing") return a;
    if (isVariable(a) && this.unifies(a, b)) return b;
    if (isVariable(b) && this.unifies(a, b)) return a;
    if (this.conforms(a, b)) return b;
    if (this.conforms(b, a)) return a;
    if (a.kind === "parameter") return this.join(a.symbol.upperBound, b);
    if (b.kind === "parameter") return this.join(a, b.symbol.upperBound);
    if (a.kind !== "class" || b.kind !== "class") return anyType;
    for (const ancestor of a.symbol.linearization) {
      const [first, second] = [baseType(a, ancestor), baseType(b, ancestor)];
      const common = first && second && this.joinArguments(first, second);
      if (common) return common;
    }
    return anyType;
  }

  private joinArguments(left: ClassType, right: ClassType): ClassType | undefined {
    const args: ScalaType[] = [];
    const agree = this.transaction(() =>
      left.symbol.typeParameters.every(({ variance }, index) => {
        const [a, b] = [left.arguments[index], right.arguments[index]];
        if (variance === "covariant") args.push(this.join(a, b));
        else if (variance === "invariant" ? this.isSame(a, b) : this.conforms(a, b)) args.push(a);
        else if (variance === "contravariant" && this.conforms(b, a)) args.push(b);
        return args.length > index;
      }),
    );
    return agree ? classType(left.symbol, args) : undefined;
  }

  private isSubtype(left: ScalaType, right: ScalaType): boolean {
    const [a, b] = [resolved(left), resolved(right)];
    if (a === b || a.kind === "nothing" || b.kind === "any") return true;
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
    if (a.kind !== "class" || b.kind !== "class") return a.kind === b.kind;
    return a.symbol === b.symbol && a.arguments.every((x, i) => this.isSame(x, b.arguments[i]));
  }

  private bind(variable: TypeVariable, instance: ScalaType): boolean {
    if (mentions(instance, variable)) return false;
    this.update(variable, { instance });
    return (
      variable.lower.every((bound) => this.isSubtype(bound, instance)) &&
      variable.upper.every((bound) => this.isSubtype(instance, bound))
    );
  }

  private link(below: TypeVariable, above: TypeVariable): boolean {
    if (below.upper.some((bound) => resolved(bound) === above)) return true;
    if (above.upper.some((bound) => resolved(bound) === below)) return this.isSame(below, above);
    this.update(below, { upper: [...below.upper, above] });
    this.update(above, { lower: [...above.lower, below] });
    const [lower, upper] = [lowerBoundOf(below), upperBoundOf(above)];
    return (!lower || this.isSubtype(lower, above)) && (!upper || this.isSubtype(below, upper));
  }

  private addUpper(variable: TypeVariable, bound: ScalaType): boolean {
    const known = upperBoundOf(variable);
    if (known && isIdentical(known, bound)) return true;
    // The tightest bound comes first.
    const tighter = !known || this.probe(() => this.isSubtype(bound, known));
    if (!tighter && !this.conforms(known, bound) && isClosed(known, bound)) return false;
    this.update(variable, {
      upper: tighter ? [bound, ...variable.upper] : [...variable.upper, bound],
    });
    return variable.lower.every((lower) => this.isSubtype(lower, bound));
  }

  private addLower(variable: TypeVariable, bound: ScalaType): boolean {
    if (mentions(bound, variable)) return false;
    const known = lowerBoundOf(variable);
    if (known && this.conforms(bound, known)) return true;
    if (!variable.upper.every((upper) => this.isSubtype(bound, upper))) return false;
    const joined = known ? this.join(known, bound) : bound;
    if (variable.instance) return this.isSubtype(joined, variable.instance);
    const limit = upperBoundOf(variable);
    const lower = !limit || this.conforms(joined, limit) ? joined : limit;
    this.update(variable, { lower: [lower, ...variable.lower.map(resolved).filter(isVariable)] });
    return true;
  }

  private update(variable: TypeVariable, change: Partial<Omit<Snapshot, "variable">>): void {
    const { lower, upper, instance } = variable;
    this.trail?.push({ variable, lower, upper, instance });
    Object.assign(variable, change);
  }
}

export function lowerBoundOf(variable: TypeVariable): ScalaType | undefined {
  return variable.lower.map(resolved).find((bound) => !isVariable(bound) && bound !== nothingType);
}

export function upperBoundOf(variable: TypeVariable): ScalaType | undefined {
  return variable.upper.map(resolved).find((bound) => !isVariable(bound) && bound !== anyType);
}

function mentions(type: ScalaType, variable: TypeVariable): boolean {
  return someLeaf(type, (leaf) => leaf === variable);
}

/** Whether two unrelated types can have no common subtype but `Nothing`. */
function isClosed(left: ScalaType, right: ScalaType): boolean {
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
