/** What the members of Scala's library mean. It does not consult the prelude, which it checks. */
import type { Position } from "@proofbridge/core";
import * as build from "../terms/build.js";
import { isNumber, isWidening } from "../terms/numbers.js";
import {
  type Entity,
  standardName,
  standardType,
  type Term,
  type TermType,
} from "../terms/term.js";

export interface Site {
  readonly symbol: Entity;
  /** The receiver, unless that is an object, and then the arguments. */
  readonly operands: readonly Term[];
  readonly type: TermType;
  readonly position: Position | undefined;
}

/** From lines of `operation: member member`. */
function table(text: string): ReadonlyMap<string, string> {
  const lines = text.trim().split("\n");
  return new Map(
    lines.flatMap((line) => {
      const [operation, ...members] = line.trim().split(/:? +/);
      return members.map((member): [string, string] => [member, operation]);
    }),
  );
}

const arithmetic = table(`
  add: +
  subtract: -
  multiply: *
  divide: /
  remainder: %
  modulo: mod
  negate: unary_-
  identity: unary_+
  bitNot: unary_~
  bitAnd: &
  bitOr: |
  bitXor: ^
  shiftLeft: <<
  shiftRight: >>
  shiftRightUnsigned: >>>
  convert: toByte toShort toChar toInt toLong intValue longValue`);

const comparisons = table(`
  less: <
  lessOrEqual: <=
  greater: >
  greaterOrEqual: >=`);

/** By the type of the receiver. */
const members = table(`
  not: Boolean.unary_!
  and: Boolean.&&
  or: Boolean.||
  notEquals: Boolean.^
  stringOf: Boolean.toString
  stringLength: String.length String.size
  stringConcat: String.concat String.++
  identity: String.toString
  arrayLength: Array.length Array.size
  arrayGet: Array.apply
  arrayUpdated: Array.updated
  arrayAssign: Array.update
  arrayClone: Array.clone
  setContains: Set.contains Set.apply
  setSubset: Set.subsetOf
  setInsert: Set.+
  setUnion: Set.++ Set.union
  setDifference: Set.-- Set.diff
  setIntersection: Set.& Set.intersect
  mapGet: Map.apply
  mapContains: Map.contains Map.isDefinedAt
  mapUpdated: Map.updated
  mapRemoved: Map.-
  mapUnion: Map.++`);

/** By their paths. What is inherited by an object goes by the object's path. */
const functions = table(`
  require: Predef.require
  assert: Predef.assert
  assume: Predef.assume
  unimplemented: Predef.???
  print: Predef.print Predef.println
  identity: Predef.identity Predef.locally Predef.implicitly Predef.summon
  ensuring: Predef.Ensuring.ensuring
  tupleOf: runtime.TupleXXL.apply Predef.ArrowAssoc.-> Predef.ArrowAssoc.→
  error: sys.error
  convert: BigInt.apply BigInt.int2bigInt BigInt.long2bigInt Int.int2long Char.char2int Char.char2long
  convert: Byte.byte2short Byte.byte2int Byte.byte2long Short.short2int Short.short2long
  arrayOf: Array.apply Array.empty Array.emptyIntArray
  arrayFill: Array.fill
  setOf: Set.apply Set.empty
  mapOf: Map.apply Map.empty`);

/** The conversions by which Scala adds members to numbers, strings, arrays and all values. */
const wrapper =
  /^(Predef\.(Ensuring|ArrowAssoc|augmentString|\w+ArrayOps)|LowPriorityImplicits\.\w+Wrapper|Predef\.(\w+Wrapper|wrapString|\w+WrapArray|wrap\w+Array))$/;

/** An operation of ours, or one of the notations that stand for something else. */
export function builtIn(name: string, { operands, type, position }: Omit<Site, "symbol">): Term {
  const spread = operands.flatMap((operand) =>
    operand.kind === "sequence" ? operand.parts : operand,
  );
  const [first] = operands;
  switch (name) {
    case "identity":
      return first;
    case "print":
      return build.printing(operands, position);
    case "tupleOf":
      return { kind: "tuple", type, parts: operands.length === 1 ? spread : operands, position };
    case "notEquals":
      return build.operation(
        "not",
        [builtIn("equals", { operands, type, position })],
        type,
        position,
      );
    case "integerOfString":
    case "convert":
      if (standardName(first.type) !== "String") break;
      if (first.kind !== "literal" || !/^[-+]?\d+$/.test(first.text ?? "")) break;
      return build.literal(`${BigInt(first.text ?? "")}`, type, position);
  }
  return build.operation(name, /Of$|^decreases$/.test(name) ? spread : operands, type, position);
}

function onNumbers({ symbol: { name }, operands, type, position }: Site): Term | undefined {
  if (!operands.every((operand) => isNumber(operand.type) || operand.type?.kind === "nothing")) {
    return undefined;
  }
  if (name === "toString" && operands.length === 1) return build.stringOf(operands[0]);
  const operation = arithmetic.get(name) ?? comparisons.get(name);
  if (!operation) return undefined;
  const common = arithmetic.has(name)
    ? type
    : operands.reduce((t, o) => (isWidening(t, o.type) && o.type) || t, standardType("Int"));
  const promoted = operands.map((operand) => build.convert(operand, common, operand.position));
  return builtIn(operation, { operands: promoted, type, position });
}

function onReceiver(site: Site): Term | undefined {
  const { symbol, operands, type, position } = site;
  const { name } = symbol;
  const receiver = standardName(operands[0].type);
  if (name === "==" || name === "!=" || name === "equals") {
    const equals = { ...builtIn("equals", site), isBoxing: name !== "equals" };
    return name === "!=" ? build.operation("not", [equals], type, position) : equals;
  }
  if (name === "+" && standardName(type) === "String") {
    return build.concatenation(operands.map(build.stringOf), position);
  }
  if (/^Function\d+\.apply$/.test(symbol.path ?? "")) {
    return { kind: "application", type, parts: operands, position };
  }
  if (/^Tuple\d+\._\d+$/.test(symbol.path ?? "")) {
    return build.projection(operands[0], Number(name.slice(1)) - 1, type, position);
  }
  const operation = members.get(`${receiver}.${name}`);
  return operation ? builtIn(operation, site) : onNumbers(site);
}

/** `object` is the receiver, where that is an object of Scala's. */
export function standardCall(whole: Site, object: Entity | undefined): Term {
  const { symbol, type, position } = whole;
  const operands = whole.operands.filter((o) => standardName(o.type) !== "reflect.ClassTag");
  const site = { ...whole, operands };
  const path = (object ? `${object.path}.${symbol.name}` : symbol.path) ?? "";
  if (wrapper.test(path)) return operands[0];
  const term = object || operands.length === 0 ? undefined : onReceiver(site);
  if (term) return term;
  const operation = /^Tuple\d+\.apply$/.test(path) ? "tupleOf" : functions.get(path);
  if (operation) return builtIn(operation, site);
  return { kind: "standard", text: symbol.name, type, parts: operands, position };
}
