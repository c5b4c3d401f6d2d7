import {
  and,
  booleanLiteral,
  equals,
  type Expr,
  ifThenElse,
  implies,
  integerType,
  not,
  numberLiteral,
  operation,
  type Operator,
  or,
  predicate,
  primitive,
  project,
  quantify,
  tuple,
  unitLiteral,
} from "@proofbridge/core";
import { argumentsAs, type HolType, typeNames, uncurried } from "./hol-type.js";
import { applyAll, atLeastZero, type Converter, curried, type Meaning, value } from "./meaning.js";

/** HOL's `div` rounds down, and gives 0 for a divisor of 0. */
function floorDivide(dividend: Expr, divisor: Expr): Expr {
  const down = (a: Expr, b: Expr): Expr =>
    operation("divide", operation("subtract", a, operation("modulo", a, b)), b);
  return bySign(
    divisor,
    down(dividend, divisor),
    numberLiteral(0),
    down(operation("negate", dividend), operation("negate", divisor)),
  );
}

/** HOL's `mod` has the divisor's sign, and gives the dividend for a divisor of 0. */
function floorModulo(dividend: Expr, divisor: Expr): Expr {
  const mirrored = operation("modulo", operation("negate", dividend), operation("negate", divisor));
  return bySign(
    divisor,
    operation("modulo", dividend, divisor),
    dividend,
    operation("negate", mirrored),
  );
}

function bySign(number: Expr, positive: Expr, zero: Expr, negative: Expr): Expr {
  const origin = numberLiteral(0);
  const otherwise = ifThenElse(equals(number, origin), zero, negative);
  return ifThenElse(predicate("greater", number, origin), positive, otherwise);
}

function realDivide(dividend: Expr, divisor: Expr): Expr {
  const zero = numberLiteral(0, divisor.type);
  return ifThenElse(equals(divisor, zero), zero, operation("divide", dividend, divisor));
}

type Strict = (...operands: Expr[]) => Expr;
type Table = Readonly<Record<string, Strict>>;

/** Words wrap in HOL too. */
const arithmetic =
  (operator: Operator): Strict =>
  (...operands) => ({ ...operation(operator, ...operands), wraps: true });

const ring: Table = {
  "Groups.plus_class.plus": arithmetic("add"),
  "Groups.minus_class.minus": arithmetic("subtract"),
  "Groups.times_class.times": arithmetic("multiply"),
  "Groups.uminus_class.uminus": arithmetic("negate"),
};

const order: Table = {
  "Orderings.ord_class.less": (a, b) => predicate("less", a, b),
  "Orderings.ord_class.less_eq": (a, b) => predicate("lessOrEqual", a, b),
};

const onIntegers: Table = {
  ...ring,
  ...order,
  "Rings.divide_class.divide": floorDivide,
  "Rings.modulo_class.modulo": floorModulo,
};

const onReals: Table = {
  ...ring,
  ...order,
  "Rings.divide_class.divide": realDivide,
  "Fields.inverse_class.inverse_divide": realDivide,
};

const { "Groups.uminus_class.uminus": _negation, ...withoutNegation } = onIntegers;

const onCountingIntegers: Table = {
  ...withoutNegation,
  "Groups.minus_class.minus": (a, b) => atLeastZero(operation("subtract", a, b)),
  "Nat.Suc": (n) => operation("add", n, numberLiteral(1)),
  "Int.int": (n) => n,
};

const atAnyType: Table = {
  "HOL.True": () => booleanLiteral(true),
  "HOL.False": () => booleanLiteral(false),
  "HOL.Not": not,
  "HOL.conj": (...operands) => and(operands),
  "HOL.disj": (...operands) => or(operands),
  "HOL.implies": implies,
  "Product_Type.Unity": () => unitLiteral,
};

/** How many arguments the polymorphic builtins take, whatever their type variables stand for. */
const polymorphic: Readonly<Record<string, readonly [arity: number, build: Strict]>> = {
  "HOL.If": [3, ifThenElse],
  "Product_Type.Pair": [2, (...operands) => tuple(operands)],
  "Product_Type.prod.fst": [1, (pair) => project(pair, 0)],
  "Product_Type.prod.snd": [1, (pair) => project(pair, 1)],
};

function tableFor(subject: HolType | undefined, converter: Converter): Table {
  if (!subject) return {};
  const { representation } = converter;
  if (argumentsAs(typeNames.nat, subject))
    return representation.natIsInteger ? onCountingIntegers : {};
  if (argumentsAs(typeNames.int, subject)) {
    return representation.natIsInteger ? { ...onIntegers, "Int.nat": atLeastZero } : onIntegers;
  }
  if (argumentsAs(typeNames.real, subject)) return onReals;
  return representation.typeOf(subject).kind === "bitvector" ? ring : {};
}

/** Sets stay the IR's as long as they are surely finite. */
function setBuiltin(name: string, type: HolType, converter: Converter): Meaning | undefined {
  const { parameters, result } = uncurried(type);
  const setType = [...parameters, result].findLast((part) => argumentsAs(typeNames.set, part));
  if (!setType) return undefined;
  const [element] = argumentsAs(typeNames.set, setType) ?? [];
  const finite = (set: Meaning): Expr => converter.at(set, setType);
  const has = (set: Meaning, member: Meaning): Expr => converter.contains(set, member, element);
  const combine = (operator: Operator, rule: (inLeft: Expr, inRight: Expr) => Expr): Meaning =>
    curried(2, (left, right) =>
      left.kind === "predicate" || right.kind === "predicate"
        ? { kind: "predicate", contains: (member) => rule(has(left, member), has(right, member)) }
        : value(operation(operator, finite(left), finite(right))),
    );
  switch (name) {
    case "Set.empty":
      return value(primitive("setOf", [], converter.representation.typeOf(setType)));
    case "Set.member":
      return curried(2, (member, set) => value(has(set, member)));
    case "Set.Collect":
      return curried(1, (test) => ({
        kind: "predicate",
        contains: (m) => converter.truthOf(applyAll(test, [m])),
      }));
    case "Set.insert":
      return curried(2, (added, set) =>
        set.kind === "predicate"
          ? {
              kind: "predicate",
              contains: (m) => or([converter.equal(m, added, element), has(set, m)]),
            }
          : value(operation("setInsert", finite(set), converter.at(added, element))),
      );
    case "Set.union":
      return combine("setUnion", (a, b) => or([a, b]));
    case "Set.inter":
      return combine("setIntersection", (a, b) => and([a, b]));
    case "Groups.minus_class.minus":
      return combine("setDifference", (a, b) => and([a, not(b)]));
    case "Orderings.ord_class.less_eq":
      return curried(2, (left, right) => {
        if (left.kind !== "predicate" && right.kind !== "predicate") {
          return value(predicate("setSubset", finite(left), finite(right)));
        }
        const [variable, member] = converter.arbitrary(element);
        return value(
          quantify("forall", [variable], implies(has(left, member), has(right, member))),
        );
      });
    case "Finite_Set.card":
      if (!converter.representation.natIsInteger) return undefined;
      return curried(1, (set) => value(primitive("setSize", [finite(set)], integerType)));
    default:
      return undefined;
  }
}

/** The meaning of a constant at a type, if the IR has the operation itself. */
export function builtinMeaning(
  name: string,
  type: HolType,
  converter: Converter,
): Meaning | undefined {
  const { parameters, result } = uncurried(type);
  if (name === "HOL.eq") return curried(2, (a, b) => value(converter.equal(a, b, parameters[0])));
  if (name === "HOL.All" || name === "HOL.Ex") {
    return curried(1, (test) => {
      const [variable, point] = converter.arbitrary(uncurried(parameters[0]).parameters[0]);
      const body = converter.truthOf(applyAll(test, [point]));
      return value(quantify(name === "HOL.All" ? "forall" : "exists", [variable], body));
    });
  }
  if (name === "Int.ring_1_class.of_int" && argumentsAs(typeNames.real, result)) {
    const real = converter.representation.typeOf(result);
    return curried(1, (whole) =>
      value(primitive("convert", [converter.exprOf(whole, integerType)], real)),
    );
  }
  const isOwn = (table: object): boolean => Object.hasOwn(table, name);
  const table = { ...atAnyType, ...tableFor(parameters[0], converter) };
  if (!isOwn(polymorphic) && !isOwn(table)) return setBuiltin(name, type, converter);
  const [arity, build] = isOwn(polymorphic) ? polymorphic[name] : [parameters.length, table[name]];
  return curried(arity, (...operands) =>
    converter.meaningOf(
      build(...operands.map((operand, index) => converter.at(operand, parameters[index]))),
    ),
  );
}
