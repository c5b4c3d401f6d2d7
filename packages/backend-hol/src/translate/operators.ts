import {
  type Literal,
  type Operator,
  type Primitive,
  type Type,
  wholeNumberOf,
} from "@proofbridge/core";
import {
  application,
  atom,
  chain,
  enumeration,
  type Infix,
  infix,
  minus,
  negation,
  numeral,
  type Term,
} from "../syntax/term.js";
import { type Builtin, Inexpressible } from "./builtins.js";

/** Applies one of HOL's constants. */
export type Apply = (name: Builtin, ...operands: readonly Term[]) => Term;

const plainInfixes: Partial<Record<Operator, Infix>> = {
  and: "\\<and>",
  or: "\\<or>",
  implies: "\\<longrightarrow>",
  add: "+",
  subtract: "-",
  multiply: "*",
  modulo: "mod",
  bitAnd: "AND",
  bitOr: "OR",
  bitXor: "XOR",
  stringConcat: "@",
  setUnion: "\\<union>",
  setIntersection: "\\<inter>",
  setDifference: "-",
  setSubset: "\\<subseteq>",
  mapUnion: "++",
  bagUnion: "+",
  bagIntersection: "\\<inter>#",
  bagDifference: "-",
};

const plainConstants: Partial<Record<Operator, Builtin>> = {
  shiftLeft: "shift_left",
  shiftRightUnsigned: "shift_right_unsigned",
  substring: "substring",
  arrayFill: "array_fill",
  arrayLength: "array_length",
  arrayGet: "array_get",
  arrayUpdated: "array_update",
};

function isSigned(type: Type): boolean {
  return type.kind === "bitvector" && type.signed;
}

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((item, index) => (index % 2 === 0 ? [[item, items[index + 1]]] : []));
}

export function primitiveTerm(node: Primitive, operands: readonly Term[], apply: Apply): Term {
  const { operator } = node;
  const symbol = plainInfixes[operator];
  if (symbol && operands.length > 0) return chain(symbol, operands);
  const constant = plainConstants[operator];
  if (constant) return apply(constant, ...operands);

  const [a, b, c] = operands;
  const type = node.arguments[0]?.type;
  switch (operator) {
    case "and":
    case "or":
      return apply(operator === "and" ? "True" : "False");
    case "not":
      return negation(a);
    case "equals":
      return infix(a, type.kind === "boolean" ? "\\<longleftrightarrow>" : "=", b);
    case "negate":
      return minus(a);
    case "divide":
      if (type.kind === "bitvector")
        return type.signed ? apply("word_sdiv", a, b) : infix(a, "div", b);
      return infix(a, type.kind === "real" ? "/" : "sdiv", b);
    case "remainder":
      if (type.kind === "bitvector")
        return type.signed ? apply("word_smod", a, b) : infix(a, "mod", b);
      return infix(a, "smod", b);
    case "less":
      return infix(a, isSigned(type) ? "<s" : "<", b);
    case "lessOrEqual":
      return infix(a, isSigned(type) ? "\\<le>s" : "\\<le>", b);
    case "greater":
      return isSigned(type) ? infix(b, "<s", a) : infix(a, ">", b);
    case "greaterOrEqual":
      return isSigned(type) ? infix(b, "\\<le>s", a) : infix(a, "\\<ge>", b);
    case "bitNot":
      return application(atom("NOT"), a);
    case "shiftRight":
      return apply(isSigned(type) ? "shift_right" : "shift_right_unsigned", a, b);
    case "convert":
      return conversion(a, type, node.type, apply);
    case "stringLength":
      return apply("int", apply("length", a));
    case "stringOf":
      if (type.kind === "boolean") return apply("string_of_bool", a);
      if (type.kind === "bitvector" && !type.signed) return enumeration("[]", [a]);
      return apply("string_of_int", type.kind === "bitvector" ? apply("sint", a) : a);
    case "setOf":
      return enumeration("{}", operands);
    case "setContains":
      return infix(b, "\\<in>", a);
    case "setInsert":
      return apply("insert", b, a);
    case "setSize":
      return apply("int", apply("card", a));
    case "mapOf": {
      const entries = pairsOf(operands).map(([key, value]) => infix(key, "\\<mapsto>", value));
      return entries.length === 0 ? atom("Map.empty") : enumeration("[]", entries);
    }
    case "mapContains":
      return infix(b, "\\<in>", apply("dom", a));
    case "mapGet":
      return apply("the", application(a, b));
    case "mapRemoved":
      return { kind: "update", target: a, entry: infix(b, ":=", apply("None")) };
    case "mapUpdated":
      return { kind: "update", target: a, entry: infix(b, "\\<mapsto>", c) };
    case "bagOf": {
      const entries = pairsOf(operands);
      if (entries.length === 0) return atom("{#}");
      if (pairsOf(node.arguments).every(([, count]) => wholeNumberOf(count) === 1n)) {
        return enumeration(
          "{##}",
          entries.map(([element]) => element),
        );
      }
      return chain(
        "+",
        entries.map(([x, n]) => apply("replicate_mset", apply("nat", n), x)),
      );
    }
    case "bagCount":
      return apply("int", apply("count", a, b));
    case "bagInsert":
      return apply("add_mset", b, a);
    case "arrayOf":
      return apply("array_of", enumeration("[]", operands));
    default:
      throw new Inexpressible(`the operation ${operator} has no counterpart in HOL`);
  }
}

function conversion(operand: Term, from: Type, to: Type, apply: Apply): Term {
  if (from.kind === "bitvector" && to.kind === "bitvector") {
    return apply(from.signed ? "scast" : "ucast", operand);
  }
  const whole = from.kind === "bitvector" ? apply(from.signed ? "sint" : "uint", operand) : operand;
  if (to.kind === "integer") return whole;
  return apply(to.kind === "real" ? "real_of_int" : "word_of_int", whole);
}

/** Characters that stand for themselves in a HOL string inside a quoted term. */
const plainText = /^[ !#-&(-[\]-_a-~]+$/;
const pieceLength = 40;

export function literalTerm({ value, type }: Literal, apply: Apply): Term {
  if (value === null) return atom("()");
  if (typeof value === "boolean") return apply(value ? "True" : "False");
  if (type.kind === "string") return stringTerm(value, apply);
  const [numerator, denominator = 1n] = value.split("/").map(BigInt);
  return denominator === 1n
    ? numeral(numerator)
    : infix(numeral(numerator), "/", numeral(denominator));
}

function stringTerm(text: string, apply: Apply): Term {
  if (!plainText.test(text)) {
    return enumeration(
      "[]",
      text.split("").map((unit) => atom(`${unit.charCodeAt(0)}`)),
    );
  }
  const pieces = text.match(new RegExp(`.{1,${pieceLength}}`, "g")) ?? [];
  return apply(
    "utf16",
    chain(
      "@",
      pieces.map((piece) => atom(`''${piece}''`)),
    ),
  );
}
