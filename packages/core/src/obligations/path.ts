import { areDisjoint } from "../analysis/patterns.js";
import { falseLiteral, isTrue, not, trueLiteral } from "../ir/build.js";
import type { Expr, Match, Variable } from "../ir/expression.js";
import { substitute } from "../ir/substitute.js";
import { forEachChild } from "../ir/traverse.js";
import { whenMatches } from "./claim.js";
import type { PathStep } from "./obligation.js";

/** What is in scope and known at a point. Extending a path shares it and costs nothing. */
export class Path {
  static readonly empty = new Path();

  private constructor(
    private readonly parent?: Path,
    private readonly entry?: PathStep | Variable,
  ) {}

  /** Adds steps, or variables that range over all their values. */
  with(entries: readonly (PathStep | Variable)[]): Path {
    return entries.reduce<Path>((path, entry) => new Path(path, entry), this);
  }

  assuming(condition: Expr): Path {
    return isTrue(condition) ? this : this.with([{ kind: "assume", condition }]);
  }

  get variables(): Variable[] {
    return Path.entriesOf(this).filter((entry) => entry.kind === "variable");
  }

  get steps(): PathStep[] {
    return Path.entriesOf(this).filter((entry) => entry.kind !== "variable");
  }

  private static entriesOf(last: Path): (PathStep | Variable)[] {
    const entries: (PathStep | Variable)[] = [];
    for (let path: Path | undefined = last; path?.entry; path = path.parent) {
      entries.push(path.entry);
    }
    return entries.reverse();
  }
}

export interface PathVisitor {
  /**
   * Called where a node does its own work: a call or an operation after its operands, a `match`
   * after its scrutinee, an `assert` after its condition, and every other node on entry.
   */
  visit(node: Expr, path: Path): void;
  /** What is known once an expression has been evaluated. */
  learn?(evaluated: Expr): readonly PathStep[];
  /** What is known of the variables that a lambda binds. */
  introduce?(variables: readonly Variable[]): readonly PathStep[];
}

const missedCases = new WeakMap<Match, PathStep[]>();

/** That the scrutinee does not take the case at this index. */
function missesCase(match: Match, index: number): PathStep {
  const known = missedCases.get(match) ?? [];
  missedCases.set(match, known);
  if (!known[index]) {
    const { pattern, guard = trueLiteral } = match.cases[index];
    const taken = whenMatches(match.scrutinee, pattern, guard, falseLiteral);
    // Fresh binders, since a later case may bind the same ids.
    known[index] = { kind: "assume", condition: not(substitute(taken, new Map())) };
  }
  return known[index];
}

/** The steps that lead into a case, up to its guard. */
export function stepsIntoCase(match: Match, index: number): PathStep[] {
  const { pattern } = match.cases[index];
  const steps: PathStep[] = [];
  for (let above = 0; above < index; above++) {
    if (!areDisjoint(match.cases[above].pattern, pattern)) steps.push(missesCase(match, above));
  }
  return [...steps, { kind: "match", scrutinee: match.scrutinee, pattern }];
}

/** Visits every node with the path that leads to it. All path conditions come from here. */
export function walkPaths(expr: Expr, start: Path, visitor: PathVisitor): void {
  const past = (evaluated: Expr, path: Path): Path => {
    walk(evaluated, path);
    return path.with(visitor.learn?.(evaluated) ?? []);
  };

  const walk = (node: Expr, path: Path): void => {
    switch (node.kind) {
      case "let": {
        visitor.visit(node, path);
        const { variable, value } = node;
        return walk(node.body, past(value, path).with([{ kind: "bind", variable, value }]));
      }
      case "if": {
        visitor.visit(node, path);
        const tested = past(node.condition, path);
        walk(node.whenTrue, tested.assuming(node.condition));
        return walk(node.whenFalse, tested.assuming(not(node.condition)));
      }
      case "match": {
        const scrutinised = past(node.scrutinee, path);
        visitor.visit(node, scrutinised);
        return node.cases.forEach(({ guard, body }, index) => {
          const matched = scrutinised.with(stepsIntoCase(node, index));
          walk(body, guard ? past(guard, matched).assuming(guard) : matched);
        });
      }
      case "assert": {
        const tested = past(node.condition, path);
        visitor.visit(node, tested);
        return walk(node.body, tested.assuming(node.condition));
      }
      case "lambda":
      case "quantifier":
      case "choose":
        visitor.visit(node, path);
        return forEachChild(node, (body, bound) => {
          const facts = node.kind === "lambda" ? (visitor.introduce?.(bound) ?? []) : [];
          walk(body, path.with(bound).with(facts));
        });
      default: {
        const operator = node.kind === "primitive" ? node.operator : undefined;
        let current = path;
        let evaluated = path;
        forEachChild(node, (operand) => {
          current = evaluated = past(operand, current);
          if (operator === "and" || operator === "implies") current = current.assuming(operand);
          if (operator === "or") current = current.assuming(not(operand));
        });
        const isLazy = operator === "and" || operator === "or" || operator === "implies";
        return visitor.visit(node, isLazy ? path : evaluated);
      }
    }
  };
  walk(expr, start);
}
