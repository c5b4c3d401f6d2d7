import type { Kernel } from "../kernel/kernel.js";
import { isWhole } from "../kernel/polynomial.js";
import { type Relation, relationOf, type Scheme } from "../kernel/schemes.js";
import { isVariable, subterms, type Term, variablesOf } from "../terms/term.js";
import { blockersOf } from "./splits.js";

const mostSchemes = 4;

/** Whether each call passes a field of one and the same variable. */
function isPlainlyStructural({ changed, descents }: Relation): boolean {
  return changed.some((variable, place) =>
    descents.every(({ values }) => {
      const { head, args } = values[place];
      return head.kind === "select" && args[0] === variable;
    }),
  );
}

/** The inductions that the statement's calls suggest, the best first. */
export function inductionsFor(statement: Term, kernel: Kernel): Scheme[] {
  const { theory } = kernel;
  const rewriter = kernel.rewriter();
  const ballot = new Map<Term | string, { scheme: Scheme; score: number }>();
  const vote = (key: Term | string, scheme: Scheme, score: number): void => {
    const entry = ballot.get(key) ?? { scheme, score: 0 };
    ballot.set(key, { scheme: entry.scheme, score: entry.score + score });
  };
  const voteStructural = (variable: Term, score: number): void => {
    const scheme = { kind: "structural", variable } as const;
    if (relationOf(scheme, theory)?.descents.length) vote(variable, scheme, score);
  };

  for (const call of subterms([rewriter.normalize(statement)])) {
    if (call.head.kind !== "function") continue;
    const blocker = blockersOf(call, rewriter).at(-1);
    const relation = relationOf({ kind: "recursion", call }, theory);
    const isIrregular = relation && !isPlainlyStructural(relation);
    const weight = isIrregular ? 0.3 : 1;
    if (isIrregular) {
      const parts = relation.descents.flatMap(({ guard, values }) => [guard, ...values]);
      vote(parts.map(({ id }) => id).join(), { kind: "recursion", call }, 5);
    }
    for (const variable of call.args.filter(isVariable)) {
      const isInspected = variable === blocker || relation?.changed.includes(variable);
      voteStructural(variable, isInspected ? weight : -0.1);
    }
    if (!blocker || !theory.isRecursive(call.head.callee)) continue;
    for (const variable of variablesOf(blocker)) {
      voteStructural(variable, weight);
      if (!isWhole(variable)) continue;
      const from = theory.signature.number(0n, variable.type);
      vote(variable, { kind: "integer", variable, from }, 0.4);
    }
  }
  return [...ballot.values()]
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, mostSchemes)
    .map(({ scheme }) => scheme);
}
