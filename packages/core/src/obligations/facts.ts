import { isExhaustive, wildcard } from "../analysis/patterns.js";
import { and, ifThenElse, implies, isTrue, letIn, or, trueLiteral } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr, Match } from "../ir/expression.js";
import { childrenOf } from "../ir/traverse.js";
import { booleanType } from "../ir/type.js";

/**
 * Collects what each node of an expression guarantees once it has been evaluated, under the
 * branches that lead to the node. The result holds whenever the whole has been evaluated.
 */
export function factCollector(
  definitions: Definitions,
  factOf: (node: Expr) => Expr | undefined,
): (expr: Expr) => Expr {
  const collected = new WeakMap<Expr, Expr>();

  const inCases = (match: Match): Expr => {
    const cases = match.cases.map((branch) => ({
      ...branch,
      body: and([branch.guard ? collect(branch.guard) : trueLiteral, collect(branch.body)]),
    }));
    if (cases.every(({ body }) => isTrue(body))) return trueLiteral;
    if (!isExhaustive(cases, definitions)) cases.push({ pattern: wildcard, body: trueLiteral });
    return { ...match, cases, type: booleanType };
  };

  const inConnective = (isOr: boolean, operands: readonly Expr[]): Expr =>
    operands.reduceRight<Expr>((later, operand) => {
      if (isTrue(later)) return collect(operand);
      return and([collect(operand), isOr ? or([operand, later]) : implies(operand, later)]);
    }, trueLiteral);

  const inNode = (node: Expr): Expr => {
    const own = factOf(node) ?? trueLiteral;
    switch (node.kind) {
      case "let": {
        const rest = collect(node.body);
        const inScope = isTrue(rest) ? rest : letIn(node.variable, node.value, rest);
        return and([collect(node.value), inScope]);
      }
      case "if": {
        const [whenTrue, whenFalse] = [collect(node.whenTrue), collect(node.whenFalse)];
        const inBranch = !isTrue(whenFalse)
          ? ifThenElse(node.condition, whenTrue, whenFalse)
          : isTrue(whenTrue)
            ? trueLiteral
            : implies(node.condition, whenTrue);
        return and([collect(node.condition), inBranch]);
      }
      case "match":
        return and([collect(node.scrutinee), own, inCases(node)]);
      case "assert":
        return and([collect(node.condition), own, collect(node.body)]);
      case "lambda":
      case "quantifier":
      case "choose":
        return trueLiteral;
      default:
        if (node.kind === "primitive" && ["and", "or", "implies"].includes(node.operator)) {
          return inConnective(node.operator === "or", node.arguments);
        }
        return and([...childrenOf(node).map(collect), own]);
    }
  };

  const collect = (expr: Expr): Expr => {
    if (expr.kind === "variable" || expr.kind === "literal") return trueLiteral;
    let facts = collected.get(expr);
    if (!facts) collected.set(expr, (facts = inNode(expr)));
    return facts;
  };
  return collect;
}
