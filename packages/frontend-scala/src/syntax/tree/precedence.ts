import type { Name } from "../ast.js";
import { isOperatorName } from "../tokens/token.js";
import type { Builder } from "./builder.js";

/** First characters, from the loosest to the tightest. Any other symbol binds tighter still. */
const levels = ["|", "^", "&", "=!", "<>", ":", "+-", "*/%"];

function precedenceOf(operator: string): number {
  if (/^[\p{Ll}\p{Lu}\p{Lo}\p{Lt}\p{Nl}$_]/u.test(operator)) return 1;
  const isAssignment =
    isOperatorName(operator) &&
    /^[^=].*=$/.test(operator) &&
    !["<=", ">=", "!="].includes(operator);
  if (isAssignment) return 0;
  const level = levels.findIndex((characters) => characters.includes(operator[0]));
  return 2 + (level < 0 ? levels.length : level);
}

export function isRightAssociative(operator: string): boolean {
  return operator.endsWith(":");
}

/** Folds operands and the operators between them into a tree, without recursion. */
export function resolvePrecedence<Operand, Operator extends Name>(
  builder: Builder,
  first: Operand,
  rest: readonly (readonly [Operator, Operand])[],
  combine: (left: Operand, operator: Operator, right: Operand) => Operand,
): Operand {
  const pending: { left: Operand; operator: Operator; precedence: number }[] = [];
  let current = first;
  for (const [operator, operand] of rest) {
    const precedence = precedenceOf(operator.name);
    const toTheRight = isRightAssociative(operator.name);
    for (let top = pending.at(-1); top && top.precedence >= precedence; top = pending.at(-1)) {
      if (top.precedence === precedence && isRightAssociative(top.operator.name) !== toTheRight) {
        builder.problems.error(
          operator.position,
          `'${top.operator.name}' and '${operator.name}' bind equally but associate in opposite directions: add parentheses`,
        );
      }
      if (top.precedence === precedence && toTheRight) break;
      current = combine(top.left, top.operator, current);
      pending.pop();
    }
    pending.push({ left: current, operator, precedence });
    current = operand;
  }
  return pending.reduceRight(
    (right, { left, operator }) => combine(left, operator, right),
    current,
  );
}
