import {
  and,
  booleanLiteral,
  construct,
  type DataType,
  type Definitions,
  equals,
  type Expr,
  fieldTypes,
  freshVariable,
  type FunctionType,
  ifThenElse,
  int32Type,
  lambda,
  numberLiteral,
  primitive,
  realValue,
  sameType,
  stringLiteral,
  tuple,
  type Type,
  typeKey,
  typeSearch,
  valueToExpr,
  type Variable,
  wrap,
} from "@proofbridge/core";
import type { Sorts } from "../encoding/sorts.js";
import { decodeString, type SExpr, showSExpr } from "../text/sexpr.js";
import { asLambda, readFormula } from "./model-functions.js";
import {
  BOOLEANS,
  headOf,
  operandsOf,
  readNumber,
  readTable,
  type Table,
  truth,
  Unreadable,
} from "./model-terms.js";

const LONGEST_ARRAY_LITERAL = 16;
/** Values that a model is unlikely to hold. For other types, the simplest has to do. */
const SPARE_KEYS: Partial<Record<Type["kind"], SExpr>> = {
  integer: "99991",
  bitvector: "99991",
  real: "99991",
  string: '"spare"',
  parameter: "spare",
};

/** What a solver says beside the values themselves. */
export interface ModelContext {
  readonly applications: readonly {
    readonly type: FunctionType;
    readonly target: SExpr;
    readonly operands: readonly SExpr[];
    readonly result: SExpr;
  }[];
  /** The `lambda` that some function values stand for, by their text. */
  readonly formulas: ReadonlyMap<string, SExpr>;
  /** The collection behind each handle, by the handle's text. */
  readonly held: ReadonlyMap<string, SExpr>;
  /** By sort: the keys to which a collection that the solver made infinite is cut down. */
  readonly keys: ReadonlyMap<string, ReadonlyMap<string, SExpr>>;
  /** Whether it also keeps a key that nothing mentions, to stand for all those. */
  readonly spareKey?: boolean;
}

/** Turns a solver's values into closed expressions. Throws `Unreadable`. */
export class ModelReader {
  /** Whether a collection or a string had to be cut down to be an IR value. */
  altered = false;
  /** Whether an integer was outside the range of the fixed-width number that it stands for. */
  wrapped = false;
  /** By sort, the keys that collections spelled out. */
  readonly keysSeen = new Map<string, Map<string, SExpr>>();
  private readonly elements = new Map<string, string[]>();
  /** The functions and handles being read, since a model may tie them in a knot. */
  private readonly open = new Set<string>();
  private readonly isIncomparable: (type: Type) => boolean;

  constructor(
    private readonly definitions: Definitions,
    private readonly sorts: Sorts,
    private readonly context: ModelContext,
  ) {
    this.isIncomparable = typeSearch(
      definitions,
      (t) => t.kind === "function" || t.kind === "array",
    );
  }

  /** Without a value, it gives the simplest of the type. */
  read(value: SExpr | undefined, type: Type): Expr {
    switch (type.kind) {
      case "boolean":
        return booleanLiteral(truth(value ?? "false"));
      case "integer":
        return numberLiteral(readNumber(value ?? "0")[0]);
      case "bitvector": {
        const [number] = readNumber(value ?? "0");
        this.wrapped ||= !!this.sorts.of(type).range && wrap(number, type) !== number;
        return numberLiteral(number, type);
      }
      case "real":
        return valueToExpr(realValue(...readNumber(value ?? "0")), type, this.definitions);
      case "string":
        return this.text(value ?? '""');
      case "parameter":
        return { kind: "literal", type, value: `${this.numberOf(value, type)}` };
      case "unit":
        return tuple([]);
      case "tuple":
        return tuple(type.elements.map((part, i) => this.field(value, type, 0, i, part)));
      case "data":
        return this.data(value, type);
      case "function":
        return this.function(value, type);
      case "array":
        return this.array(value, type, type.element);
      case "set":
        return this.collection("setOf", value, type, type.element, (member) =>
          truth(member) ? [] : undefined,
        );
      case "bag":
        return this.collection("bagOf", value, type, type.element, (count) => {
          const [number] = readNumber(count);
          return number > 0n ? [numberLiteral(number)] : undefined;
        });
      case "map":
        return this.collection("mapOf", value, type, type.key, (entry) => {
          const [stored] = headOf(entry) === "as" ? [] : operandsOf(entry);
          return stored === undefined ? undefined : [this.read(stored, type.value)];
        });
    }
  }

  private text(value: SExpr): Expr {
    if (typeof value !== "string" || !value.startsWith('"')) throw new Unreadable(value);
    this.altered ||= /\\u\{\w{5}\}/.test(value);
    return stringLiteral(decodeString(value));
  }

  private numberOf(value: SExpr | undefined, type: Type): number {
    if (value === undefined) return 0;
    const seen = this.elements.get(typeKey(type)) ?? [];
    this.elements.set(typeKey(type), seen);
    const index = seen.indexOf(showSExpr(value));
    return index >= 0 ? index : seen.push(showSExpr(value)) - 1;
  }

  private data(value: SExpr | undefined, type: DataType): Expr {
    const { definitions } = this;
    const { constructors } = definitions.datatypeOf(type.id);
    const variants = this.sorts.of(type).constructors ?? [];
    const name = value && (headOf(value) === "as" ? operandsOf(value)[0] : headOf(value));
    const index = value ? variants.findIndex((v) => v.name === name) : this.simplest(type, []);
    if (index < 0) throw new Unreadable(value ?? "");
    const { id } = constructors[index];
    const fields = fieldTypes(definitions, id, type);
    return construct(
      id,
      type,
      fields.map((field, i) => this.field(value, type, index, i, field)),
    );
  }

  /** The index of a constructor that needs no value of the types around it, or -1. */
  private simplest(type: DataType, around: readonly Type[]): number {
    const isBuildable = (part: Type): boolean => {
      if (part.kind === "tuple") return part.elements.every(isBuildable);
      if (part.kind === "function") return isBuildable(part.result);
      if (part.kind !== "data") return true;
      const outer = [...around, type];
      return !outer.some((other) => sameType(other, part)) && this.simplest(part, outer) >= 0;
    };
    return this.definitions
      .datatypeOf(type.id)
      .constructors.findIndex(({ id }) =>
        fieldTypes(this.definitions, id, type).every(isBuildable),
      );
  }

  private field(
    of: SExpr | undefined,
    owner: Type,
    variant: number,
    index: number,
    type: Type,
  ): Expr {
    if (of === undefined) return this.read(undefined, type);
    const value = operandsOf(of)[index];
    if (value === undefined) throw new Unreadable(of);
    const { sort } = this.sorts.constructorOf(owner, variant).fields[index];
    if (!this.sorts.isHandle(sort)) return this.read(value, type);
    return this.once(value, type, () => this.read(this.context.held.get(showSExpr(value)), type));
  }

  /** A value that is met inside itself is replaced there. */
  private once(value: SExpr, type: Type, read: () => Expr): Expr {
    const key = showSExpr(value);
    if (this.open.has(key)) {
      this.altered = true;
      return this.read(undefined, type);
    }
    this.open.add(key);
    try {
      return read();
    } finally {
      this.open.delete(key);
    }
  }

  /** The solver's formula for it, or else a test for each point at which the query applies it. */
  private function(value: SExpr | undefined, type: FunctionType): Expr {
    const parameters = type.parameters.map((parameter, index) =>
      freshVariable(type.parameters.length === 1 ? "x" : `x${index + 1}`, parameter),
    );
    if (value === undefined) return lambda(parameters, this.read(undefined, type.result));
    const formula = this.formula(value, parameters, type.result);
    if (formula) return lambda(parameters, formula);
    const points = new Map<string, ModelContext["applications"][number]>();
    for (const point of this.context.applications) {
      if (!sameType(point.type, type) || showSExpr(point.target) !== showSExpr(value)) continue;
      points.set(showSExpr(point.operands), point);
    }
    return this.once(value, type, () => {
      const [usual, ...rest] = points.values();
      let body = this.read(usual?.result, type.result);
      for (const { operands, result } of rest.reverse()) {
        if (showSExpr(result) === showSExpr(usual.result)) continue;
        const tests = parameters.flatMap((parameter, i) =>
          this.isIncomparable(parameter.type)
            ? []
            : [equals(parameter, this.read(operands[i], parameter.type))],
        );
        body = ifThenElse(and(tests), this.read(result, type.result), body);
      }
      return lambda(parameters, body);
    });
  }

  private formula(value: SExpr, parameters: readonly Variable[], result: Type): Expr | undefined {
    const formula = this.context.formulas.get(showSExpr(value));
    if (formula === undefined) return undefined;
    const [variables, body] = asLambda(formula, parameters.length);
    const byName = new Map(variables.map((name, index) => [name, parameters[index]]));
    try {
      return readFormula(body, result, byName, (part, type) =>
        this.once(value, type, () => this.read(part, type)),
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return undefined;
    }
  }

  private array(value: SExpr | undefined, type: Type, element: Type): Expr {
    if (value === undefined) return primitive("arrayOf", [], type);
    const [size = "", stored = ""] = operandsOf(value);
    const [stated] = readNumber(size);
    const length = stated < 0n ? 0n : BigInt.asUintN(31, stated);
    this.wrapped ||= length !== stated;
    const { entries, otherwise } = readTable(stored);
    const inRange = [...entries.values()]
      .map(([index, item]) => [readNumber(index)[0], item] as const)
      .filter(([index]) => 0n <= index && index < length);
    if (length <= LONGEST_ARRAY_LITERAL) {
      const items = new Map(inRange);
      const at = (index: number): Expr => this.read(items.get(BigInt(index)) ?? otherwise, element);
      return primitive("arrayOf", [...Array(Number(length)).keys()].map(at), type);
    }
    const index = (number: bigint): Expr => numberLiteral(number, int32Type);
    return inRange.reduce(
      (array, [at, item]) =>
        primitive("arrayUpdated", [array, index(at), this.read(item, element)], type),
      primitive("arrayFill", [index(length), this.read(otherwise, element)], type),
    );
  }

  /** `operandsFor` gives what follows a key among the operands, or nothing if it is not there. */
  private collection(
    operator: "setOf" | "mapOf" | "bagOf",
    value: SExpr | undefined,
    type: Type,
    keyType: Type,
    operandsFor: (element: SExpr) => Expr[] | undefined,
  ): Expr {
    const { entries, otherwise }: Table = value ? readTable(value) : { entries: new Map() };
    const sort = this.sorts.of(keyType).text;
    const seen = this.keysSeen.get(sort) ?? new Map<string, SExpr>();
    this.keysSeen.set(sort, seen);
    for (const [text, [key]] of entries) seen.set(text, key);
    const spare: Expr[] = [];
    const usual = otherwise === undefined ? undefined : operandsFor(otherwise);
    if (otherwise !== undefined && usual) {
      const isBoolean = keyType.kind === "boolean";
      this.altered ||= !isBoolean;
      for (const [text, key] of isBoolean ? BOOLEANS : (this.context.keys.get(sort) ?? [])) {
        if (!entries.has(text)) entries.set(text, [key, otherwise]);
      }
      if (this.context.spareKey && !isBoolean)
        spare.push(this.read(SPARE_KEYS[keyType.kind], keyType), ...usual);
    }
    const operands = [...entries.values()].flatMap(([key, element]) => {
      const rest = operandsFor(element);
      return rest ? [this.read(key, keyType), ...rest] : [];
    });
    return primitive(operator, [...spare, ...operands], type);
  }
}
