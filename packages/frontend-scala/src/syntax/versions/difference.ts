import type { Position } from "@proofbridge/core";
import type { CompilationUnit, Statement } from "../ast.js";
import { isExpression } from "../statements.js";

type Part = Readonly<Record<string, unknown>>;

const incidental = new Set([
  "position",
  "namePosition",
  "operatorPosition",
  "keywordPosition",
  "extent",
  "groupedArgument",
]);

/** Where two readings of one text first part, or nothing if they mean the same. */
export function firstDifference(
  left: CompilationUnit,
  right: CompilationUnit,
): Position | undefined {
  const start: Position = { file: left.file, line: 1, column: 1 };
  // A list of its own, since a chain of operators is deeper than the stack.
  const pending: [unknown, unknown, Position][] = [[left.statements, right.statements, start]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [one, other] = [simplified(next[0]), simplified(next[1])];
    if (!isPart(one) || !isPart(other)) {
      if (one !== other) return positionIn(one) ?? positionIn(other) ?? next[2];
      continue;
    }
    const position = positionIn(one) ?? next[2];
    if (one.kind !== other.kind) return position;
    const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
    for (const key of keys.reverse()) {
      if (!incidental.has(key)) pending.push([one[key], other[key], position]);
    }
  }
  return undefined;
}

function isPart(value: unknown): value is Part {
  return typeof value === "object" && value !== null;
}

function positionIn(value: unknown): Position | undefined {
  return isPart(value) ? (value.position as Position | undefined) : undefined;
}

/** Takes away the blocks that neither group an operand nor bound a scope. */
function simplified(value: unknown): unknown {
  if (!isPart(value) || value.kind !== "block") return value;
  const statements = flattened(value.statements as readonly Statement[]);
  return statements.length === 1 && isExpression(statements[0])
    ? statements[0]
    : { ...value, statements };
}

function flattened(statements: readonly Statement[]): readonly Statement[] {
  return statements.flatMap((statement) => {
    if (statement.kind !== "block" || statement.statements.length === 0) return [statement];
    const isTransparent = statements.length === 1 || statement.statements.every(isExpression);
    return isTransparent ? flattened(statement.statements) : [statement];
  });
}
