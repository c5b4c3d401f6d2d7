/** Our syntax tree in the notation of ScalacShapes.scala: its structure, without types. */
import type { Ast } from "@proofbridge/frontend-scala";

type Part = Ast.Statement | undefined;

function node(kind: string, parts: readonly string[]): string {
  return `(${[kind, ...parts.filter((part) => part !== "")].join(" ")})`;
}

function of(kind: string, ...parts: Part[]): string {
  return node(kind, parts.map(shapeOf));
}

function escaped(text: string): string {
  return text.replace(/[^!-~]/g, (unit) => `<${unit.charCodeAt(0)}>`);
}

function word(name: string): string {
  return /^x\$\d+$/.test(name) ? "_" : escaped(name);
}

function literal(value: Ast.Literal): string {
  if (value.type === "string") return `"${escaped(value.value)}"`;
  if (value.type === "char") return `'${value.value}'`;
  if (value.type === "unit") return "(tuple)";
  return "value" in value ? String(value.value) : value.type;
}

function argument({ name, value }: Ast.Argument): string {
  return name ? of(`named ${word(name.name)}`, value) : shapeOf(value);
}

function clause({ pattern, guard, body }: Ast.Case): string {
  return node("case", [patternShape(pattern), shapeOf(guard), shapeOf(body)]);
}

function patternShape(pattern: Ast.Pattern): string {
  switch (pattern.kind) {
    case "wildcardPattern":
      return "_";
    case "bindPattern": {
      const [name, inner] = [word(pattern.name), patternShape(pattern.pattern)];
      if (inner === "_") return name;
      return inner === "(typed _)" ? `(typed ${name})` : node(`bind ${name}`, [inner]);
    }
    case "typedPattern":
      return node("typed", [patternShape(pattern.pattern)]);
    case "literalPattern":
      return literal(pattern.value);
    case "stablePattern":
      return shapeOf(pattern.reference);
    case "applyPattern":
      return node("apply", [shapeOf(pattern.reference), ...pattern.arguments.map(patternShape)]);
    case "tuplePattern":
      return node("tuple", pattern.elements.map(patternShape));
    case "alternativePattern":
      return node("or", pattern.alternatives.map(patternShape));
    default:
      return "?";
  }
}

function blockShape(statements: readonly Ast.Statement[]): string {
  const [{ kind } = { kind: "" }] = statements;
  const isLoneExpression = statements.length === 1 && !/Definition$|^import$/.test(kind);
  return isLoneExpression ? shapeOf(statements[0]) : of("block", ...statements);
}

/** `?` stands for what the notation leaves out. */
export function shapeOf(tree: Part): string {
  if (!tree) return "";
  switch (tree.kind) {
    case "classDefinition":
      return of(`class ${word(tree.name)}`, ...tree.template.body);
    case "functionDefinition":
      return of(`def ${word(tree.name)}`, tree.body);
    case "valueDefinition":
      return of(`val ${word(tree.name)}`, tree.value);
    case "patternDefinition":
      return node("val", [patternShape(tree.pattern), shapeOf(tree.value)]);
    case "extension":
      return of("extension", ...tree.methods);
    case "new":
      return tree.anonymous ? of("new", ...tree.template.body) : "?";
    case "identifier":
      return word(tree.name);
    case "select":
      return of(`.${word(tree.name)}`, tree.qualifier);
    case "literal":
      return literal(tree.value);
    case "interpolation":
      return node(
        "interpolation",
        tree.parts.flatMap((part, index) => [`"${escaped(part)}"`, shapeOf(tree.arguments[index])]),
      );
    case "tuple":
      return of("tuple", ...tree.elements);
    case "block":
      return blockShape(tree.statements);
    case "apply":
      return node("apply", [shapeOf(tree.callee), ...tree.arguments.map(argument)]);
    case "typeApply":
      return of("types", tree.callee);
    case "infix":
      return of(`infix ${word(tree.operator)}`, tree.left, tree.right);
    case "prefix":
      return of(`prefix ${tree.operator}`, tree.operand);
    case "eta":
      return of("eta", tree.method);
    case "assign":
      return of("assign", tree.target, tree.value);
    case "ascription":
      return of("typed", tree.expression);
    case "if":
      return of("if", tree.condition, tree.whenTrue, tree.whenFalse);
    case "while":
      return of("while", tree.condition, tree.body);
    case "match":
      return node("match", [shapeOf(tree.scrutinee), ...tree.cases.map(clause)]);
    case "caseLambda":
      return node("match", tree.cases.map(clause));
    case "lambda":
      return node("lambda", [...tree.parameters.map(({ name }) => word(name)), shapeOf(tree.body)]);
    case "return":
    case "throw":
      return of(tree.kind, tree.value);
    case "try":
      return of("try", tree.body, tree.handler, tree.finalizer);
    default:
      return "?";
  }
}
