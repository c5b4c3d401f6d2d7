import * as ir from "../../src/index.js";
import { dataType, defineFunction, length, list, shape } from "./definitions.js";

const { booleanType, integerType, realType, stringType, int32Type, int64Type } = ir;
const bitVectors = [ir.int8Type, ir.int16Type, int32Type, int64Type, ir.charType];
const setType: ir.Type = { kind: "set", element: integerType };
const bagType: ir.Type = { kind: "bag", element: integerType };
const mapType: ir.Type = { kind: "map", key: integerType, value: booleanType };
const arrayType: ir.Type = { kind: "array", element: int32Type };
const pairType: ir.Type = { kind: "tuple", elements: [integerType, booleanType] };
const listType = dataType(list, integerType);
const functionType: ir.Type = { kind: "function", parameters: [integerType], result: integerType };

export const scalarTypes = [booleanType, integerType, realType, stringType, ...bitVectors];

/** The types whose values can be compared. */
export const comparableTypes = [
  ...scalarTypes,
  ...[setType, bagType, mapType, pairType, listType, dataType(shape)],
];

export interface Signature {
  readonly operator: ir.Operator;
  readonly operands: readonly ir.Type[];
  readonly result: ir.Type;
}

function signaturesOf(operators: string, operands: ir.Type[], result: ir.Type): Signature[] {
  return operators.split(" ").map((name) => ({ operator: name as ir.Operator, operands, result }));
}

const wholes = [integerType, ...bitVectors];

/** Every operator but `unfold`, at every scalar type that it takes and one of each collection. */
export const signatures: readonly Signature[] = [
  signaturesOf("not", [booleanType], booleanType),
  signaturesOf("and or implies", [booleanType, booleanType], booleanType),
  ...comparableTypes.map((t) => signaturesOf("equals", [t, t], booleanType)),
  ...[...wholes, realType].flatMap((t) => [
    signaturesOf("add subtract multiply divide", [t, t], t),
    signaturesOf("negate", [t], t),
    signaturesOf("less lessOrEqual greater greaterOrEqual", [t, t], booleanType),
  ]),
  ...wholes.flatMap((t) => [
    signaturesOf("remainder", [t, t], t),
    signaturesOf("stringOf", [t], stringType),
    ...wholes.filter((other) => other !== t).map((other) => signaturesOf("convert", [t], other)),
  ]),
  ...[int32Type, int64Type].flatMap((t) => [
    signaturesOf("bitAnd bitOr bitXor shiftLeft shiftRight shiftRightUnsigned", [t, t], t),
    signaturesOf("bitNot", [t], t),
  ]),
  signaturesOf("modulo", [integerType, integerType], integerType),
  signaturesOf("convert", [integerType], realType),
  signaturesOf("stringConcat", [stringType, stringType], stringType),
  signaturesOf("stringLength", [stringType], integerType),
  signaturesOf("substring", [stringType, integerType, integerType], stringType),
  signaturesOf("stringOf", [booleanType], stringType),
  signaturesOf("setOf", [integerType, integerType], setType),
  signaturesOf("setContains", [setType, integerType], booleanType),
  signaturesOf("setInsert", [setType, integerType], setType),
  signaturesOf("setUnion setIntersection setDifference", [setType, setType], setType),
  signaturesOf("setSubset", [setType, setType], booleanType),
  signaturesOf("setSize", [setType], integerType),
  signaturesOf("mapOf", [integerType, booleanType, integerType, booleanType], mapType),
  signaturesOf("mapContains mapGet", [mapType, integerType], booleanType),
  signaturesOf("mapRemoved", [mapType, integerType], mapType),
  signaturesOf("mapUpdated", [mapType, integerType, booleanType], mapType),
  signaturesOf("mapUnion", [mapType, mapType], mapType),
  signaturesOf("bagOf", [integerType, integerType, integerType, integerType], bagType),
  signaturesOf("bagCount", [bagType, integerType], integerType),
  signaturesOf("bagInsert", [bagType, integerType], bagType),
  signaturesOf("bagUnion bagIntersection bagDifference", [bagType, bagType], bagType),
  signaturesOf("arrayOf", [int32Type, int32Type], arrayType),
  signaturesOf("arrayFill", [int32Type, int32Type], arrayType),
  signaturesOf("arrayLength", [arrayType], int32Type),
  signaturesOf("arrayGet", [arrayType, int32Type], int32Type),
  signaturesOf("arrayUpdated", [arrayType, int32Type, int32Type], arrayType),
].flat();

/** The literals of a scalar type at which operators tend to differ. */
export function edgeLiterals(type: ir.Type): ir.Literal[] {
  const numbers = (values: bigint[]) => values.map((n) => ir.numberLiteral(n, type));
  switch (type.kind) {
    case "boolean":
      return [ir.falseLiteral, ir.trueLiteral];
    case "integer":
      return numbers([0n, 1n, -1n, 2n, -2n, 7n, -7n, 2n ** 31n, -(2n ** 63n) - 1n]);
    case "bitvector": {
      const half = 1n << BigInt(type.width - 1);
      return numbers([0n, 1n, -1n, 2n, 7n, -7n, BigInt(type.width), 33n, half - 1n, half]);
    }
    case "real":
      return ["0/1", "1/1", "-1/2", "7/3"].map((value) => ({ kind: "literal", type, value }));
    case "string":
      return ["", "a", "ab", 'q"\\u{41}', "é\ud83d\ude00"].map(ir.stringLiteral);
    default:
      return [];
  }
}

/** Seeded, well-typed expressions and programs. They end, but may fail when run. */
export class Generator {
  readonly random: ir.Random;
  private readonly functions: ir.FunctionDefinition[] = [length];
  private readonly types = [...comparableTypes, arrayType, functionType];

  constructor(seed: number) {
    this.random = new ir.Random(Math.imul(seed + 1, 2654435761));
  }

  /** All that the expressions so far refer to. */
  get program(): ir.Program {
    return { datatypes: [list, shape], functions: [...this.functions] };
  }

  /** Adds a function, which later expressions may call. */
  addFunction(depth = 3): ir.FunctionDefinition {
    const [a, b, result] = [0, 1, 2].map(() => this.random.pick(comparableTypes));
    const definition = defineFunction(
      `f${this.functions.length}`,
      { a, b },
      result,
      (_, ...scope) => ({
        precondition:
          this.random.below(3) === 0 ? this.expression(booleanType, scope, 1) : undefined,
        body: this.expression(result, scope, depth),
      }),
    );
    this.functions.push(definition);
    return definition;
  }

  expression(type: ir.Type, scope: readonly ir.Variable[], depth: number): ir.Expr {
    const { random } = this;
    const sub = (inner: ir.Type, extra: readonly ir.Variable[] = []) =>
      this.expression(inner, [...scope, ...extra], depth - 1);
    const variables = scope.filter((variable) => ir.sameType(variable.type, type));
    if (depth <= 0) {
      return variables.length > 0 && random.below(3) > 0
        ? random.pick(variables)
        : this.leaf(type, sub, 0);
    }
    const operators = signatures.filter(({ result }) => ir.sameType(result, type));
    const callees = this.functions.filter(({ resultType }) => ir.sameType(resultType, type));
    const choice = random.below(12);
    if (choice === 0) return ir.ifThenElse(sub(booleanType), sub(type), sub(type));
    if (choice === 1) {
      const variable = ir.freshVariable("v", random.pick(this.types));
      return ir.letIn(variable, sub(variable.type), sub(type, [variable]));
    }
    if (choice === 2) {
      const scrutinee = sub(random.pick([listType, dataType(shape), pairType, integerType]));
      const patterns = Array.from({ length: 1 + random.below(3) }, () =>
        this.pattern(scrutinee.type, 2),
      );
      if (random.below(4) > 0) patterns.push(ir.wildcard);
      const cases = patterns.map((pattern) => {
        const bound = ir.patternVariables(pattern);
        const guard =
          bound.length > 0 && random.below(3) === 0 ? sub(booleanType, bound) : undefined;
        return { pattern, guard, body: sub(type, bound) };
      });
      return { kind: "match", scrutinee, cases, type };
    }
    if (choice === 3) return ir.project(ir.tuple([sub(booleanType), sub(type)]), 1);
    if (choice === 4 && type === integerType) return ir.apply(sub(functionType), [sub(type)]);
    if (choice === 5 && callees.length > 0) {
      const callee = random.pick(callees);
      if (callee === length) return ir.call(length, [integerType], [sub(listType)]);
      return ir.call(
        callee,
        [],
        callee.parameters.map((parameter) => sub(parameter.type)),
      );
    }
    if (operators.length === 0) return this.leaf(type, sub, depth);
    const { operator, operands } = random.pick(operators);
    return ir.primitive(
      operator,
      operands.map((operand) => sub(operand)),
      type,
    );
  }

  private leaf(
    type: ir.Type,
    sub: (type: ir.Type, extra?: readonly ir.Variable[]) => ir.Expr,
    depth: number,
  ): ir.Expr {
    const { random } = this;
    const repeated = (...types: ir.Type[]) =>
      Array.from({ length: random.below(3) }).flatMap(() => types.map((inner) => sub(inner)));
    switch (type.kind) {
      case "tuple":
        return ir.tuple(type.elements.map((inner) => sub(inner)));
      case "function": {
        const parameters = type.parameters.map((inner) => ir.freshVariable("x", inner));
        return ir.lambda(parameters, sub(type.result, parameters));
      }
      case "data": {
        const definitions = ir.definitionsOf(this.program);
        const { constructors } = definitions.datatypeOf(type.id);
        const { id } =
          depth <= 0 && random.below(4) > 0 ? constructors[0] : random.pick(constructors);
        return ir.construct(
          id,
          type,
          ir.fieldTypes(definitions, id, type).map((field) => sub(field)),
        );
      }
      case "set":
        return ir.primitive("setOf", repeated(type.element), type);
      case "array":
        return ir.primitive("arrayOf", repeated(type.element), type);
      case "bag":
        return ir.primitive("bagOf", repeated(type.element, integerType), type);
      case "map":
        return ir.primitive("mapOf", repeated(type.key, type.value), type);
      default:
        return random.pick(edgeLiterals(type));
    }
  }

  private pattern(type: ir.Type, depth: number): ir.Pattern {
    const { random } = this;
    const binder = random.below(2) === 0 ? ir.freshVariable("p", type) : undefined;
    if (depth === 0 || (depth === 1 && random.below(2) === 0)) return { kind: "wildcard", binder };
    const partsFor = (types: readonly ir.Type[]) => types.map((t) => this.pattern(t, depth - 1));
    if (type.kind === "tuple") return { kind: "tuple", binder, parts: partsFor(type.elements) };
    if (type.kind !== "data")
      return { kind: "literal", binder, literal: random.pick(edgeLiterals(type)) };
    const definitions = ir.definitionsOf(this.program);
    const { id } = random.pick(definitions.datatypeOf(type.id).constructors);
    const parts = partsFor(ir.fieldTypes(definitions, id, type));
    return { kind: "constructor", constructorId: id, binder, parts };
  }
}
