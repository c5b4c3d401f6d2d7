import {
  type Construct,
  type Definitions,
  displayName,
  type Expr,
  type Id,
  type Lambda,
  infixSymbols,
  type Literal,
  type Operator,
  type Pattern,
  type Primitive,
  type Type,
  typeParametersOf,
  type Variable,
} from "@proofbridge/core";
import { openClassAnnotation } from "./lowering/index.js";

const keywords = new Set(
  `abstract case catch class def do else enum export extends false final finally for given if implicit
  import lazy match new null object override package private protected return sealed super then throw
  trait true try type val var while with yield`.split(/\s+/),
);

function showName(name: string): string {
  const isPlain = /^(?:[\p{L}_$][\p{L}\p{N}_$]*|[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]+)$/u.test(name);
  return isPlain && !keywords.has(name) ? name : `\`${name}\``;
}

const widthNames = { 8: "Byte", 16: "Short", 32: "Int", 64: "Long" } as const;
const simpleNames = {
  boolean: "Boolean",
  unit: "Unit",
  integer: "BigInt",
  real: "Real",
  string: "String",
} as const;
const collectionNames = { set: "Set", bag: "Bag", array: "Array" } as const;

function typeList(types: readonly Type[], definitions: Definitions): string {
  return types.map((type) => showScalaType(type, definitions)).join(", ");
}

export function showScalaType(type: Type, definitions: Definitions): string {
  const applied = (name: string, types: readonly Type[]): string =>
    types.length === 0 ? name : `${name}[${typeList(types, definitions)}]`;
  switch (type.kind) {
    case "bitvector":
      return type.signed ? widthNames[type.width] : "Char";
    case "tuple":
      return `(${typeList(type.elements, definitions)})`;
    case "function": {
      const inputs = typeList(type.parameters, definitions);
      const isBare =
        type.parameters.length === 1 && !["tuple", "function"].includes(type.parameters[0].kind);
      return `${isBare ? inputs : `(${inputs})`} => ${showScalaType(type.result, definitions)}`;
    }
    case "set":
    case "bag":
    case "array":
      return applied(collectionNames[type.kind], [type.element]);
    case "map":
      return applied("Map", [type.key, type.value]);
    case "data":
      return applied(showName(displayName(type.id)), type.arguments);
    case "parameter":
      return showName(displayName(type.id));
    default:
      return simpleNames[type.kind];
  }
}

const escapes: Readonly<Record<string, string>> = {
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\f": "\\f",
  "\r": "\\r",
  "\\": "\\\\",
};

/** Anything but printable ASCII is escaped, so that the text survives any terminal and encoding. */
function quoted(text: string, quote: string): string {
  const escaped = text.replace(/[^ -~]|[\\'"]/g, (unit) => {
    if (unit === "'" || unit === '"') return unit === quote ? `\\${unit}` : unit;
    return escapes[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}

function showInteger(digits: string): string {
  return BigInt.asIntN(32, BigInt(digits)) === BigInt(digits)
    ? `BigInt(${digits})`
    : `BigInt("${digits}")`;
}

/** The values of a type parameter are shown as numbers, as if it were `BigInt`. */
function showLiteral({ type, value }: Literal): string {
  const text = `${value}`;
  switch (type.kind) {
    case "unit":
      return "()";
    case "string":
      return quoted(text, '"');
    case "integer":
    case "parameter":
      return showInteger(text);
    case "real":
      return `Real(${text.replace(/\/1$/, "").split("/").map(showInteger).join(", ")})`;
    case "bitvector":
      if (!type.signed) return quoted(String.fromCharCode(Number(text)), "'");
      if (type.width >= 32) return type.width === 64 ? `${text}L` : text;
      return `${text.startsWith("-") ? `(${text})` : text}.to${widthNames[type.width]}`;
    default:
      return text;
  }
}

const infix: Partial<Record<Operator, string>> = {
  ...infixSymbols,
  modulo: "mod",
  bitAnd: "&",
  bitOr: "|",
  bitXor: "^",
  shiftLeft: "<<",
  shiftRight: ">>",
  shiftRightUnsigned: ">>>",
  stringConcat: "+",
  setInsert: "+",
  setUnion: "++",
  setIntersection: "&",
  setDifference: "--",
  mapRemoved: "-",
  mapUnion: "++",
  bagInsert: "+",
  bagUnion: "++",
  bagIntersection: "&",
  bagDifference: "--",
};

const prefix: Partial<Record<Operator, string>> = { not: "!", negate: "-", bitNot: "~" };

const methods: Partial<Record<Operator, string>> = {
  stringLength: "bigLength()",
  substring: "bigSubstring",
  stringOf: "toString",
  setContains: "contains",
  setSubset: "subsetOf",
  setSize: "size",
  mapContains: "contains",
  mapGet: "apply",
  mapUpdated: "updated",
  bagCount: "apply",
  arrayLength: "length",
  arrayGet: "apply",
  arrayUpdated: "updated",
};

class Printer {
  private readonly names = new Map<Id, string>();

  constructor(private readonly definitions: Definitions) {}

  show(expr: Expr): string {
    switch (expr.kind) {
      case "variable":
        return this.nameOf(expr);
      case "literal":
        return showLiteral(expr);
      case "let":
        return `{ val ${this.nameOf(expr.variable)} = ${this.show(expr.value)}; ${this.show(expr.body)} }`;
      case "if":
        return `if (${this.show(expr.condition)}) ${this.operand(expr.whenTrue, true)} else ${this.show(expr.whenFalse)}`;
      case "match": {
        const cases = expr.cases.map(
          ({ pattern, guard, body }) =>
            `case ${this.pattern(pattern)}${guard ? ` if ${this.show(guard)}` : ""} => ${this.show(body)}`,
        );
        return `${this.operand(expr.scrutinee)} match { ${cases.join("; ")} }`;
      }
      case "call": {
        const name = showName(displayName(expr.callee));
        const [first, ...rest] = expr.arguments;
        const isMethod =
          first &&
          displayName(this.definitions.functionOf(expr.callee).parameters[0].id) === "this";
        const [head, operands] = isMethod
          ? [`${this.operand(first)}.${name}`, rest]
          : [name, expr.arguments];
        return operands.length === 0 ? head : `${head}(${this.list(operands)})`;
      }
      case "lambda":
        return `(${this.parameters(expr.parameters)}) => ${this.show(expr.body)}`;
      case "apply":
        return `${this.operand(expr.target)}(${this.list(expr.arguments)})`;
      case "construct":
        return this.construct(expr);
      case "select": {
        const { fields } = this.definitions.constructorOf(expr.constructorId).definition;
        return `${this.operand(expr.target)}.${showName(displayName(fields[expr.index].id))}`;
      }
      case "is": {
        const { fields } = this.definitions.constructorOf(expr.constructorId).definition;
        const parts = fields.map((): Pattern => ({ kind: "wildcard" }));
        const pattern = this.pattern({
          kind: "constructor",
          constructorId: expr.constructorId,
          parts,
        });
        return `${this.operand(expr.target)} match { case ${pattern} => true; case _ => false }`;
      }
      case "tuple":
        return `(${this.list(expr.elements)})`;
      case "project":
        return `${this.operand(expr.target)}._${expr.index + 1}`;
      case "primitive":
        return this.primitive(expr);
      case "quantifier":
        if (expr.quantifier === "forall")
          return `forall((${this.parameters(expr.variables)}) => ${this.show(expr.body)})`;
        return `!forall((${this.parameters(expr.variables)}) => !${this.operand(expr.body)})`;
      case "choose":
        return `choose((${this.parameters([expr.variable])}) => ${this.show(expr.predicate)})`;
      case "assert":
        return expr.granted
          ? this.show(expr.body)
          : `{ assert(${this.show(expr.condition)}); ${this.show(expr.body)} }`;
      case "fail":
        return "???";
    }
  }

  private nameOf({ id }: Variable): string {
    let name = this.names.get(id);
    if (name === undefined) {
      const taken = new Set(this.names.values());
      const base =
        /^\p{L}[\p{L}\p{N}]*$/u.test(displayName(id)) && displayName(id) !== "this"
          ? displayName(id)
          : "x";
      name = showName(base);
      for (let count = 1; taken.has(name); count++) name = `${base}${count}`;
      this.names.set(id, name);
    }
    return name;
  }

  private parameters(variables: readonly Variable[]): string {
    return variables
      .map((v) => `${this.nameOf(v)}: ${showScalaType(v.type, this.definitions)}`)
      .join(", ");
  }

  private list(exprs: readonly Expr[]): string {
    return exprs.map((expr) => this.show(expr)).join(", ");
  }

  /** In brackets where it would not hold together; `allowsInfix` where only keywords break it. */
  private operand(expr: Expr, allowsInfix = false): string {
    const text = this.show(expr);
    const isOperation =
      expr.kind === "primitive"
        ? expr.operator in infix || expr.operator in prefix
        : text.startsWith("-");
    const isOpen =
      ["if", "match", "lambda", "is", "quantifier"].includes(expr.kind) || text.startsWith("new ");
    return isOpen || (isOperation && !allowsInfix) ? `(${text})` : text;
  }

  private pattern(pattern: Pattern): string {
    const name = pattern.binder && this.nameOf(pattern.binder);
    if (pattern.kind === "wildcard") return name ?? "_";
    const parts =
      "parts" in pattern
        ? `(${pattern.parts.map((part) => this.pattern(part)).join(", ")})`
        : showLiteral(pattern.literal);
    const definition =
      pattern.kind === "constructor"
        ? this.definitions.constructorOf(pattern.constructorId).definition
        : undefined;
    const text = definition
      ? showName(displayName(definition.id)) + (definition.singleton ? "" : parts)
      : parts;
    return name ? `${name} @ ${text}` : text;
  }

  private construct({ constructorId, type, arguments: fields }: Construct): string {
    const { definition } = this.definitions.constructorOf(constructorId);
    const open = definition.annotations.find(({ name }) => name === openClassAnnotation);
    if (open) {
      const members = fields
        .slice(1)
        .map((field, index) => this.member(definition.fields[index + 1].id, field));
      const parent = showScalaType(type, this.definitions).replace(
        /^[^[]*/,
        showName(open.arguments.name),
      );
      return `new ${parent} { ${members.join("; ") || `/* some subclass, number ${(fields[0] as Literal).value} */`} }`;
    }
    const name = showName(displayName(constructorId));
    if (definition.singleton) return name;
    return `${definition.comparedByReference ? "new " : ""}${name}(${this.list(fields)})`;
  }

  private member(id: Id, value: Expr): string {
    const name = showName(displayName(id));
    if (value.kind !== "lambda") return `val ${name} = ${this.show(value)}`;
    const { parameters, body }: Lambda = value;
    return `def ${name}${parameters.length > 0 ? `(${this.parameters(parameters)})` : ""} = ${this.show(body)}`;
  }

  private primitive({ operator, arguments: operands, type }: Primitive): string {
    const symbol = infix[operator];
    if (symbol) return operands.map((operand) => this.operand(operand)).join(` ${symbol} `);
    if (operator in prefix) return prefix[operator] + this.operand(operands[0]);
    const [first, ...rest] = operands;
    if (operator in methods)
      return `${this.operand(first)}.${methods[operator]}${rest.length > 0 ? `(${this.list(rest)})` : ""}`;
    const typeName = showScalaType(type, this.definitions);
    // An empty collection names its type, unless that is only known to the function at hand.
    const isTyped = operands.length === 0 && typeParametersOf(type).size === 0;
    const collection = isTyped ? typeName : typeName.replace(/\[.*/s, "");
    switch (operator) {
      case "convert":
        return type.kind === "bitvector"
          ? `${this.operand(first)}.to${typeName}`
          : `${typeName}(${this.show(first)})`;
      case "mapOf":
      case "bagOf": {
        const entries = operands.flatMap((key, i) =>
          i % 2 === 0 ? [`${this.operand(key)} -> ${this.operand(operands[i + 1])}`] : [],
        );
        return `${collection}(${entries.join(", ")})`;
      }
      case "arrayFill":
        return `Array.fill(${this.show(first)})(${this.list(rest)})`;
      case "unfold":
        return `unfold(${this.show(first)})`;
      default:
        return `${collection}(${this.list(operands)})`;
    }
  }
}

/** A value of a counterexample or of `eval`, as Scala that can be pasted back into the program. */
export function showScalaValue(expr: Expr, definitions: Definitions): string {
  return new Printer(definitions).show(expr);
}
