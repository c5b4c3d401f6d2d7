import {
  apply,
  booleanType,
  construct,
  type DataType,
  equals,
  type Expr,
  freshVariable,
  ifThenElse,
  lambda,
  numberLiteral,
  predicate,
  primitive,
  project,
  quantify,
  sameType,
  showType,
  tuple,
  type Type,
  unitLiteral,
  type Variable,
} from "@proofbridge/core";
import { Unreadable } from "./errors.js";
import { argumentsAs, type HolType, partsOfType, typeNames } from "./hol-type.js";
import type { Representation } from "./representation.js";

/** What a HOL term stands for. Functions are applied while translating, so no redex is left. */
export type Meaning =
  | { readonly kind: "value"; readonly expr: Expr }
  | { readonly kind: "function"; readonly expr?: Expr; apply(argument: Meaning): Meaning }
  /** A set that may be infinite. The IR's sets are finite, so it can only be asked for members. */
  | { readonly kind: "predicate"; contains(member: Meaning): Expr };

export function value(expr: Expr): Meaning {
  return { kind: "value", expr };
}

export function curried(arity: number, result: (...operands: Meaning[]) => Meaning): Meaning {
  if (arity === 0) return result();
  return {
    kind: "function",
    apply: (first) => curried(arity - 1, (...rest) => result(first, ...rest)),
  };
}

export function applyAll(head: Meaning, operands: readonly Meaning[]): Meaning {
  return operands.reduce((current, operand) => {
    if (current.kind !== "function") throw new Error("a term that is no function is applied");
    return current.apply(operand);
  }, head);
}

export function atLeastZero(number: Expr): Expr {
  const zero = numberLiteral(0);
  return ifThenElse(predicate("less", number, zero), zero, number);
}

/** Two sides that are to be equal for all values of some variables. */
export interface Equation {
  readonly variables: readonly Variable[];
  readonly left: Expr;
  readonly right: Expr;
}

/** Converts between meanings and IR expressions, whose functions, tuples and maps differ from HOL's. */
export class Converter {
  constructor(readonly representation: Representation) {}

  meaningOf(expr: Expr): Meaning {
    const { type } = expr;
    if (type.kind === "function") {
      const applied = curried(Math.max(type.parameters.length, 1), (...operands) =>
        this.meaningOf(
          apply(
            expr,
            type.parameters.map((parameter, i) => this.exprOf(operands[i], parameter)),
          ),
        ),
      );
      return { ...applied, expr } as Meaning;
    }
    if (type.kind === "map")
      return curried(1, (key) => value(this.lookUp(expr, this.exprOf(key, type.key), type.value)));
    if (type.kind !== "tuple" || type.elements.length === 2) return value(expr);
    const elements = type.elements.map((_, index) => project(expr, index));
    return value(elements.reduceRight((rest, first) => tuple([first, rest])));
  }

  exprOf(meaning: Meaning, type: Type): Expr {
    if (meaning.kind === "predicate") {
      throw new Unreadable(
        "it uses a set that may be infinite as a value, and the checker's sets are finite",
      );
    }
    const { expr } = meaning;
    if (expr && sameType(expr.type, type)) return expr;
    if (meaning.kind === "function" && type.kind === "function") {
      const parameters = type.parameters.map((parameter) => freshVariable("x", parameter));
      const operands = (parameters.length > 0 ? parameters : [unitLiteral]).map((p) =>
        this.meaningOf(p),
      );
      return lambda(parameters, this.exprOf(applyAll(meaning, operands), type.result));
    }
    if (expr?.type.kind === "tuple" && type.kind === "tuple") {
      let rest: Expr = expr;
      return tuple(
        type.elements.map((element, index) => {
          if (index === type.elements.length - 1) return this.exprOf(this.meaningOf(rest), element);
          const pair = (this.meaningOf(rest) as { expr: Expr }).expr;
          rest = project(pair, 1);
          return this.exprOf(this.meaningOf(project(pair, 0)), element);
        }),
      );
    }
    throw new Unreadable(`the checker cannot convert a value to ${showType(type)}, as HOL does`);
  }

  /** The expression at the IR type that represents the HOL type. */
  at(meaning: Meaning, type: HolType): Expr {
    return this.exprOf(meaning, this.representation.typeOf(type));
  }

  contains(set: Meaning, member: Meaning, element: HolType): Expr {
    if (set.kind === "predicate") return set.contains(member);
    const elementType = this.representation.typeOf(element);
    const finite = this.exprOf(set, { kind: "set", element: elementType });
    return predicate("setContains", finite, this.exprOf(member, elementType));
  }

  /** A variable that ranges over all of a HOL type, and its meaning. */
  arbitrary(type: HolType): [Variable, Meaning] {
    const variable = freshVariable("x", this.representation.typeOf(type));
    const isCounted = (part: HolType): boolean =>
      this.representation.natIsInteger && !!argumentsAs(typeNames.nat, part);
    if (isCounted(type)) return [variable, value(atLeastZero(variable))];
    if (partsOfType(type).some((part) => isCounted(part) || argumentsAs(typeNames.set, part))) {
      throw new Unreadable(
        "it ranges over a type whose values the checker cannot list as HOL does",
      );
    }
    return [variable, this.meaningOf(variable)];
  }

  /** Functions, maps and sets that may be infinite are compared at an arbitrary point. */
  equation(left: Meaning, right: Meaning, type: HolType): Equation {
    const [parameter, result] = argumentsAs(typeNames.function, type) ?? [];
    if (parameter) {
      const [variable, point] = this.arbitrary(parameter);
      const inner = this.equation(applyAll(left, [point]), applyAll(right, [point]), result);
      return { ...inner, variables: [variable, ...inner.variables] };
    }
    const [element] = argumentsAs(typeNames.set, type) ?? [];
    if (element && (left.kind === "predicate" || right.kind === "predicate")) {
      const [variable, member] = this.arbitrary(element);
      const [inLeft, inRight] = [left, right].map((set) => this.contains(set, member, element));
      return { variables: [variable], left: inLeft, right: inRight };
    }
    return { variables: [], left: this.at(left, type), right: this.at(right, type) };
  }

  equal(left: Meaning, right: Meaning, type: HolType): Expr {
    const equation = this.equation(left, right, type);
    return quantify("forall", equation.variables, equals(equation.left, equation.right));
  }

  truthOf(meaning: Meaning): Expr {
    return this.exprOf(meaning, booleanType);
  }

  private lookUp(map: Expr, key: Expr, valueType: Type): Expr {
    const { representation } = this;
    const unit: HolType = { kind: "applied", name: typeNames.unit, arguments: [] };
    const general = representation.typeOf({
      kind: "applied",
      name: typeNames.option,
      arguments: [unit],
    });
    const option: DataType = { ...(general as DataType), arguments: [valueType] };
    const make = (name: string, ...fields: Expr[]): Expr =>
      construct(
        representation.constructorOf(typeNames.option, `${typeNames.option}.${name}`),
        option,
        fields,
      );
    const found = make("Some", primitive("mapGet", [map, key], valueType));
    return ifThenElse(predicate("mapContains", map, key), found, make("None"));
  }
}
