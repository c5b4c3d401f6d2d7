import type { ClassSymbol, MethodSymbol } from "../../src/typer/symbols.js";
import type { Pattern, Statement } from "../../src/typer/tree.js";
import { type ScalaType, showType } from "../../src/typer/types.js";

const all = (nodes: readonly Statement[]) => nodes.map(showTree).join(", ");

/** Throws on what a finished tree must not hold. */
function show(type: ScalaType): string {
  if (type.kind === "variable" || type.kind === "error") throw new Error(`a ${type.kind} is left`);
  if (type.kind === "class") type.arguments.forEach(show);
  return showType(type);
}

const typeArguments = (types: readonly ScalaType[]) =>
  types.length === 0 ? "" : `[${types.map(show).join(", ")}]`;

/** One line for each method with a body, with everything that the checker made explicit. */
export function showDefinition(symbol: ClassSymbol | MethodSymbol): string[] {
  if (symbol.kind === "class") {
    return [...symbol.initializers.map(showTree), ...symbol.members.flatMap(showDefinition)];
  }
  return symbol.body
    ? [`${symbol.name}: ${show(symbol.resultType)} = ${showTree(symbol.body)}`]
    : [];
}

function showTree(node: Statement): string {
  const type = "type" in node ? show(node.type) : "";
  switch (node.kind) {
    case "literal":
      if (typeof node.value !== "bigint")
        return node.value === null ? "()" : JSON.stringify(node.value);
      return type === "Int" ? `${node.value}` : `${type}(${node.value})`;
    case "local":
    case "object":
      return node.symbol.name;
    case "this":
      return "this";
    case "call": {
      const { callee, receiver } = node;
      const prefix = receiver
        ? showTree(receiver)
        : callee.owner.kind === "class" && callee.owner.name;
      const args = callee.parameterLists.length > 0 ? `(${all(node.arguments)})` : "";
      return `${prefix ? `${prefix}.` : ""}${callee.name}${typeArguments(node.typeArguments)}${args}`;
    }
    case "intrinsic":
      return `${node.name === "convert" ? `to${type}` : node.name}(${all(node.operands)})`;
    case "construct":
      return `${type}(${all(node.arguments)})`;
    case "tuple":
      return `(${all(node.elements)})`;
    case "project":
      return `${showTree(node.target)}._${node.index + 1}`;
    case "lambda":
      return `(${node.parameters.map((p) => `${p.name}: ${show(p.type)}`).join(", ")}) => ${showTree(node.body)}`;
    case "apply":
      return `${showTree(node.target)}(${all(node.arguments)})`;
    case "if":
      return `if (${showTree(node.condition)}) ${showTree(node.whenTrue)} else ${showTree(node.whenFalse)}`;
    case "match": {
      const cases = node.cases.map(
        ({ pattern, guard, body }) =>
          `case ${showPattern(pattern)}${guard ? ` if ${showTree(guard)}` : ""} => ${showTree(body)}`,
      );
      return `${showTree(node.scrutinee)} match { ${cases.join("; ")} }`;
    }
    case "block":
      return `{ ${[...node.statements, node.result].map(showTree).join("; ")} }`;
    case "define":
      return `${node.symbol.form} ${node.symbol.name}: ${show(node.symbol.type)} = ${showTree(node.value)}`;
    case "destructure":
      return `val ${showPattern(node.pattern)} = ${showTree(node.value)}`;
    case "defineMethod":
    case "defineClass":
      return `def ${showDefinition(node.symbol).join("; def ")}`;
    case "assign":
      return `${node.symbol.name} = ${showTree(node.value)}`;
    case "while":
      return `while (${showTree(node.condition)}) ${showTree(node.body)}`;
    case "return":
      return `return ${showTree(node.value)}`;
    case "typeTest":
      return `${showTree(node.target)}.isInstanceOf[${show(node.tested)}]`;
    case "cast":
      return `${showTree(node.target)}.asInstanceOf[${type}]`;
    case "ascription":
      return `(${showTree(node.target)}: ${type})`;
    case "erroneous":
      throw new Error("an erroneous tree is left");
  }
}

function showPattern(pattern: Pattern): string {
  const type = show(pattern.type);
  switch (pattern.kind) {
    case "wildcard":
      return "_";
    case "bind":
      return `${pattern.symbol.name}: ${show(pattern.symbol.type)} @ ${showPattern(pattern.pattern)}`;
    case "literal":
      return showTree(pattern.literal);
    case "tuple":
    case "constructor":
      return `${pattern.kind === "tuple" ? "" : type}(${pattern.parts.map(showPattern).join(", ")})`;
    case "instance":
      return `_: ${type}`;
    case "alternatives":
      return pattern.options.map(showPattern).join(" | ");
    case "view":
      return `(${showTree(pattern.view)} -> ${showPattern(pattern.pattern)})`;
  }
}
