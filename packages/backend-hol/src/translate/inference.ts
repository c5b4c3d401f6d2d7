import {
  type Definitions,
  type Expr,
  type Operator,
  parameterType,
  type Primitive,
  type Type,
  typeParametersOf,
} from "@proofbridge/core";

/**
 * What HOL's type inference sees of an application: the type variables in each operand's type and
 * in the result's. Whatever nothing settles needs a type constraint, or a definition would gain a
 * hidden type variable and `0 < 1` would be about any type with an order.
 */
export interface Scheme {
  readonly operands: readonly Slot[];
  readonly result: readonly string[];
}

export interface Slot {
  readonly operand: Expr;
  readonly variables: readonly string[];
  /** Where a function is expected, the variables of its parameters and of its result. */
  readonly arrow?: readonly [readonly string[], readonly string[]];
}

/** One letter for each type variable. The operands repeat for an operator of any arity. */
const schemes: readonly [string, readonly Operator[]][] = [
  ["a,a>", ["equals", "less", "lessOrEqual", "greater", "greaterOrEqual"]],
  ["a,a>", ["setContains", "setSubset", "bagCount", "setSize", "stringLength", "arrayLength"]],
  ["a>a", ["add", "subtract", "multiply", "negate", "divide", "remainder", "modulo"]],
  ["a>a", ["bitAnd", "bitOr", "bitXor", "bitNot", "shiftLeft", "shiftRight", "shiftRightUnsigned"]],
  ["a>a", ["stringConcat", "setOf", "setInsert", "setUnion", "setIntersection", "setDifference"]],
  ["a>a", ["bagInsert", "bagUnion", "bagIntersection", "bagDifference", "arrayOf", "mapUnion"]],
  ["a,>a", ["bagOf", "arrayGet"]],
  ["a,,a>a", ["arrayUpdated"]],
  [",a>a", ["arrayFill"]],
  ["k,v>kv", ["mapOf"]],
  ["kv,k>", ["mapContains"]],
  ["kv,k>v", ["mapGet"]],
  ["kv,k,v>kv", ["mapRemoved", "mapUpdated"]],
];

const schemeTexts = new Map(
  schemes.flatMap(([text, all]) => all.map((one) => [one, text] as const)),
);

function primitiveScheme({ operator, arguments: operands, type }: Primitive): Scheme {
  const word = (of: Type, letter: string): string => (of.kind === "bitvector" ? letter : "");
  const text =
    operator === "convert" || operator === "stringOf"
      ? `${word(operands[0].type, "a") || (type.kind === "integer" ? "a" : "")}>${word(type, "b")}`
      : (schemeTexts.get(operator) ?? ">");
  const [slots, result] = text.split(">");
  const letters = slots.split(",");
  return {
    operands: operands.map((operand, i) => ({
      operand,
      variables: [...letters[i % letters.length]],
    })),
    result: [...result],
  };
}

function declaredScheme(operands: readonly Expr[], types: readonly Type[], result: Type): Scheme {
  const variablesOf = (...all: readonly Type[]): string[] =>
    all.flatMap((t) => [...typeParametersOf(t)]);
  return {
    operands: types.map((type, index) => ({
      operand: operands[index],
      variables: variablesOf(type),
      ...(type.kind === "function" && {
        arrow: [variablesOf(...type.parameters), variablesOf(type.result)],
      }),
    })),
    result: variablesOf(result),
  };
}

export type Application = Extract<Expr, { kind: "call" | "construct" | "primitive" }>;

export class Inference {
  private readonly memo = new Map<Expr, boolean>();

  /** `isOverloaded` tells the constructors, such as `0`, whose type says nothing of the datatype. */
  constructor(
    private readonly definitions: Definitions,
    private readonly isOverloaded: (node: Application) => boolean,
  ) {}

  schemeOf(node: Application): Scheme {
    if (node.kind === "primitive") return primitiveScheme(node);
    if (this.isOverloaded(node)) return { operands: [], result: ["a"] };
    if (node.kind === "call") {
      const { parameters, resultType } = this.definitions.functionOf(node.callee);
      return declaredScheme(
        node.arguments,
        parameters.map(({ type }) => type),
        resultType,
      );
    }
    const { datatype, definition } = this.definitions.constructorOf(node.constructorId);
    const result = { ...node.type, arguments: datatype.typeParameters.map(parameterType) };
    return declaredScheme(
      node.arguments,
      definition.fields.map(({ type }) => type),
      result,
    );
  }

  /** The type variables that the operands settle unaided. */
  settledBy({ operands }: Scheme): Set<string> {
    return new Set(
      operands.flatMap((slot) => (this.isEvident(slot.operand) ? slot.variables : [])),
    );
  }

  /** Whether HOL finds the expression's type with no help from its context or a constraint. */
  isEvident(expr: Expr): boolean {
    let answer = this.memo.get(expr);
    if (answer === undefined) this.memo.set(expr, (answer = this.decide(expr)));
    return answer;
  }

  private decide(expr: Expr): boolean {
    switch (expr.kind) {
      case "literal":
        return expr.type.kind === "boolean" || expr.type.kind === "unit";
      case "fail":
      case "lambda":
        return false;
      case "let":
      case "assert":
        return this.isEvident(expr.body);
      case "if":
        return this.isEvident(expr.whenTrue) || this.isEvident(expr.whenFalse);
      case "match":
        return expr.cases.some(({ body }) => this.isEvident(body));
      case "tuple":
        return expr.elements.every((element) => this.isEvident(element));
      case "call":
      case "construct":
      case "primitive": {
        const scheme = this.schemeOf(expr);
        const settled = this.settledBy(scheme);
        return scheme.result.every((variable) => settled.has(variable));
      }
      default:
        return true;
    }
  }
}
