import {
  booleanType,
  type Expr,
  ifThenElse,
  integerType,
  type Operator,
  primitive,
  type Type,
  type Variable,
} from "@proofbridge/core";
import type { SExpr } from "../text/sexpr.js";
import { evaluate, headOf, operandsOf, Unreadable, withoutLets } from "./model-terms.js";

const CONNECTIVES: Readonly<Record<string, Operator>> = { and: "and", or: "or", not: "not" };
const COMPARISONS: Readonly<Record<string, Operator>> = {
  "=": "equals",
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
  bvsle: "lessOrEqual",
};
const ARITHMETIC: Readonly<Record<string, Operator>> = {
  "+": "add",
  "*": "multiply",
  "-": "subtract",
  bvadd: "add",
  bvmul: "multiply",
};

function lookUp(table: Readonly<Record<string, Operator>>, head: SExpr): Operator | undefined {
  return typeof head === "string" && Object.hasOwn(table, head) ? table[head] : undefined;
}

/** The parameters and body of a function that a solver gives as an array. */
export function asLambda(array: SExpr, arity: number): [SExpr[], SExpr] {
  const names = Array.from({ length: arity }, (_, index) => `parameter ${index}`);
  const body = (part: SExpr): SExpr => {
    const [first = "", ...rest] = operandsOf(part);
    if (headOf(part) === "lambda" && typeof first !== "string") {
      return withoutLets(
        rest[0] ?? "",
        new Map(first.map((sorted, i) => [headOf(sorted), names[i]])),
      );
    }
    if (headOf(part) !== "store") return first;
    const isKey = ["and", ...names.map((name, index) => ["=", name, rest[index] ?? ""])];
    return ["ite", arity === 1 ? isKey[1] : isKey, rest[arity] ?? "", body(first)];
  };
  return [names, body(array)];
}

/**
 * The body of a function that a solver gives as a formula, as it does to satisfy a quantifier.
 * Throws `Unreadable` for all but tests and arithmetic on the parameters.
 */
export function readFormula(
  body: SExpr,
  result: Type,
  parameters: ReadonlyMap<SExpr, Variable>,
  readValue: (value: SExpr, type: Type) => Expr,
): Expr {
  const typeOf = (term: SExpr): Type | undefined => {
    if (typeof term === "string") return parameters.get(term)?.type;
    const head = headOf(term);
    if (lookUp(CONNECTIVES, head) ?? lookUp(COMPARISONS, head)) return booleanType;
    if (head !== "ite" && !lookUp(ARITHMETIC, head)) return undefined;
    return commonType(operandsOf(term).slice(head === "ite" ? 1 : 0));
  };
  const commonType = (terms: readonly SExpr[]): Type | undefined => terms.map(typeOf).find(Boolean);
  const mentionsParameter = (term: SExpr): boolean =>
    typeof term === "string" ? parameters.has(term) : term.some(mentionsParameter);

  const read = (term: SExpr = "", type: Type): Expr => {
    if (!mentionsParameter(term)) return readValue(evaluate(term), type);
    if (typeof term === "string") return parameters.get(term) as Variable;
    const head = headOf(term);
    const operands = operandsOf(term);
    if (head === "ite") {
      const [condition, whenTrue, whenFalse] = operands;
      return ifThenElse(read(condition, booleanType), read(whenTrue, type), read(whenFalse, type));
    }
    const all = (of: Type): Expr[] => operands.map((operand) => read(operand, of));
    const connective = lookUp(CONNECTIVES, head);
    if (connective) return primitive(connective, all(booleanType), booleanType);
    const comparison = lookUp(COMPARISONS, head);
    if (comparison && operands.length === 2) {
      const [left, right] = operands;
      // Z3 sorts arguments into classes with a chain of tests, then compares the class.
      const chain = operands.find((side) => headOf(side) === "ite" && !typeOf(side));
      if (!chain) return primitive(comparison, all(commonType(operands) ?? integerType), type);
      const [condition, ...sides] = operandsOf(chain);
      const compared = sides.map((side) =>
        chain === left ? [head, side, right] : [head, left, side],
      );
      return read(["ite", condition, ...compared], type);
    }
    const operator = lookUp(ARITHMETIC, head);
    if (!operator || operands.length < 2) throw new Unreadable(term);
    return all(type).reduce((left, right) => primitive(operator, [left, right], type));
  };
  return read(body, result);
}
