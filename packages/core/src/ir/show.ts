import type { Expr, Pattern, Variable } from "./expression.js";
import { displayName, type Id } from "./id.js";
import type { Operator } from "./operator.js";
import type { DatatypeDefinition, FunctionDefinition, Program } from "./program.js";
import { type Type, typeChildren } from "./type.js";

/** The operators that have a customary infix symbol. */
export const infixSymbols: Readonly<Partial<Record<Operator, string>>> = {
  and: "&&",
  or: "||",
  implies: "==>",
  equals: "==",
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  remainder: "%",
  less: "<",
  lessOrEqual: "<=",
  greater: ">",
  greaterOrEqual: ">=",
};

function bracketed(items: readonly string[]): string {
  return items.length === 0 ? "" : `[${items.join(", ")}]`;
}

export function showType(type: Type): string {
  const children = typeChildren(type).map(showType);
  switch (type.kind) {
    case "bitvector":
      return `${type.signed ? "int" : "uint"}${type.width}`;
    case "tuple":
      return `(${children.join(", ")})`;
    case "function":
      return `((${children.slice(0, -1).join(", ")}) => ${children.at(-1)})`;
    default:
      return ("id" in type ? displayName(type.id) : type.kind) + bracketed(children);
  }
}

function showBinders(binders: readonly Variable[]): string {
  return binders.map(({ id, type }) => `${displayName(id)}: ${showType(type)}`).join(", ");
}

function showPattern(pattern: Pattern): string {
  const name = pattern.binder && displayName(pattern.binder.id);
  if (pattern.kind === "wildcard") return name ?? "_";
  const prefix = name === undefined ? "" : `${name} @ `;
  if (pattern.kind === "literal") return prefix + showExpr(pattern.literal);
  const head = pattern.kind === "constructor" ? displayName(pattern.constructorId) : "";
  return `${prefix}${head}(${pattern.parts.map(showPattern).join(", ")})`;
}

function isInfixCall(expr: Expr): boolean {
  return expr.kind === "call" && expr.arguments.length === 2 && /^[^\p{L}_]/u.test(expr.callee);
}

function showOperand(expr: Expr): string {
  const isOpen =
    ["let", "if", "match", "lambda", "assert"].includes(expr.kind) ||
    isInfixCall(expr) ||
    (expr.kind === "primitive" && expr.operator in infixSymbols);
  return isOpen ? `(${showExpr(expr)})` : showExpr(expr);
}

function showList(exprs: readonly Expr[]): string {
  return `(${exprs.map(showExpr).join(", ")})`;
}

/** One line of text for people; it is not read back. */
export function showExpr(expr: Expr): string {
  switch (expr.kind) {
    case "variable":
      return displayName(expr.id);
    case "literal":
      return expr.type.kind === "string" ? JSON.stringify(expr.value) : `${expr.value ?? "()"}`;
    case "let":
      return `let ${showExpr(expr.variable)} = ${showExpr(expr.value)} in ${showExpr(expr.body)}`;
    case "if":
      return `if ${showExpr(expr.condition)} then ${showExpr(expr.whenTrue)} else ${showExpr(expr.whenFalse)}`;
    case "match": {
      const cases = expr.cases.map(
        ({ pattern, guard, body }) =>
          `case ${showPattern(pattern)}${guard ? ` if ${showExpr(guard)}` : ""} => ${showExpr(body)}`,
      );
      return `${showOperand(expr.scrutinee)} match { ${cases.join("; ")} }`;
    }
    case "call":
      if (isInfixCall(expr))
        return expr.arguments.map(showOperand).join(` ${displayName(expr.callee)} `);
      return displayName(expr.callee) + showList(expr.arguments);
    case "lambda":
      return `(${showBinders(expr.parameters)}) => ${showExpr(expr.body)}`;
    case "apply":
      return showOperand(expr.target) + showList(expr.arguments);
    case "construct":
      return displayName(expr.constructorId) + showList(expr.arguments);
    case "select":
      return `${showOperand(expr.target)}.${displayName(expr.constructorId)}_${expr.index}`;
    case "is":
      return `is${displayName(expr.constructorId)}(${showExpr(expr.target)})`;
    case "tuple":
      return showList(expr.elements);
    case "project":
      return `${showOperand(expr.target)}._${expr.index + 1}`;
    case "primitive": {
      if (expr.operator === "convert" && expr.type.kind === "integer")
        return showOperand(expr.arguments[0]);
      const symbol = infixSymbols[expr.operator];
      if (symbol) return expr.arguments.map(showOperand).join(` ${symbol} `);
      return expr.operator + showList(expr.arguments);
    }
    case "quantifier":
      return `${expr.quantifier}((${showBinders(expr.variables)}) => ${showExpr(expr.body)})`;
    case "choose":
      return `choose((${showBinders([expr.variable])}) => ${showExpr(expr.predicate)})`;
    case "assert":
      return `assert(${showExpr(expr.condition)}); ${showExpr(expr.body)}`;
    case "fail":
      return `fail(${JSON.stringify(expr.message ?? expr.obligation)})`;
  }
}

function showHead(name: string, typeParameters: readonly Id[]): string {
  return name + bracketed(typeParameters.map(displayName));
}

function showDatatype(datatype: DatatypeDefinition): string {
  const constructors = datatype.constructors.map(({ id, fields }) => {
    const shown = fields.map((field) => `${displayName(field.id)}: ${showType(field.type)}`);
    return `\n  | ${displayName(id)}(${shown.join(", ")})`;
  });
  const invariant = datatype.invariant ? `\n  invariant ${displayName(datatype.invariant)}` : "";
  const head = showHead(datatype.qualifiedName, datatype.typeParameters);
  return `data ${head}${constructors.join("")}${invariant}`;
}

function showFunction(definition: FunctionDefinition): string {
  const { precondition, postcondition, decreases, body } = definition;
  const head = showHead(definition.qualifiedName, definition.typeParameters);
  return [
    `def ${head}(${showBinders(definition.parameters)}): ${showType(definition.resultType)}`,
    precondition && `require ${showExpr(precondition)}`,
    postcondition &&
      `ensure ${showExpr(postcondition.result)} => ${showExpr(postcondition.condition)}`,
    decreases && `decreases ${showList(decreases)}`,
    body && `= ${showExpr(body)}`,
  ]
    .filter((line) => line !== undefined)
    .join("\n  ");
}

export function showProgram(program: Program): string {
  const items = [...program.datatypes.map(showDatatype), ...program.functions.map(showFunction)];
  return `${items.join("\n\n")}\n`;
}
