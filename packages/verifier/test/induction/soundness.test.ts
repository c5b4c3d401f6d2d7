import { createSmtSolver } from "@proofbridge/backend-smt";
import {
  childrenOf,
  type Expr,
  forEachNode,
  freeVariables,
  type Goal,
  not,
  Random,
  sameType,
  showExpr,
  transform,
} from "@proofbridge/core";
import { afterAll, expect, it, vi } from "vitest";
import { proveByInduction } from "../../src/induction/index.js";
import { Samples } from "../../src/induction/search/samples.js";
import { enumSolver } from "../../src/testing/index.js";
import { compileText } from "../support.js";
import { budget, problemsIn, theoremFiles } from "./support.js";

const z3 = createSmtSolver("z3", { jobs: 1 });
afterAll(() => z3.close());

// Tests would turn a false goal away at the door. Without them, only the kernel stands in its way.
vi.spyOn(Samples.prototype, "rowsWhere").mockReturnValue(0);

/** The goal with one part swapped for a variable or for a part of itself, or with a premise less. */
function mutate(goal: Goal, random: Random): Goal {
  if (goal.path.length > 1 && random.below(3) === 0) {
    return { ...goal, path: goal.path.filter(({ kind }) => kind !== "assume") };
  }
  const nodes: Expr[] = [];
  const roots = goal.path.flatMap((step) => (step.kind === "bind" ? step.value : []));
  for (const root of [...roots, goal.conclusion]) forEachNode(root, (node) => nodes.push(node));
  const victim = random.pick(nodes);
  const inScope = freeVariables(victim);
  const choices = [...childrenOf(victim), ...goal.variables]
    .filter((other) => sameType(other.type, victim.type))
    .filter((other) =>
      freeVariables(other).every(({ id }) =>
        [...inScope, ...goal.variables].some((v) => v.id === id),
      ),
    );
  if (victim.type.kind === "boolean") choices.push(not(victim));
  const stand = choices.length > 0 ? random.pick(choices) : victim;
  const change = (expr: Expr) => transform(expr, (node) => (node === victim ? stand : node));
  return {
    ...goal,
    path: goal.path.map((s) => (s.kind === "bind" ? { ...s, value: change(s.value) } : s)),
    conclusion: change(goal.conclusion),
  };
}

it.each(theoremFiles())("proves no false variant of a theorem in %s", async (_, problems) => {
  const random = new Random(1);
  const proved: string[] = [];
  let refuted = 0;
  const sample = [...problems].filter((_, index) => index % 2 === 0);
  for (const [name, theorem] of sample) {
    const problem = { ...theorem, goal: mutate(theorem.goal, random) };
    if ((await enumSolver.solve(problem, budget(2))).status !== "invalid") continue;
    refuted++;
    const { status } = await proveByInduction(problem, z3, budget(2));
    if (status !== "unknown") proved.push(`${name}: ${showExpr(problem.goal.conclusion)}`);
  }
  expect(proved).toEqual([]);
  expect(refuted).toBeGreaterThan(sample.length / 5);
});

const traps = problemsIn(
  compileText(`
    import leon.annotation._
    import leon.collection._
    import leon.lang._
    import leon.lang.synthesis._
    object Traps {
      def down(n: BigInt): BigInt = { require(n >= 0); if (n == 0) BigInt(0) else down(n - 1) }
      def gap(a: BigInt, b: BigInt): BigInt = if (a >= b) BigInt(0) else 1 + gap(a + 1, b)
      def steps(n: Int): Int = if (n <= 0) 0 else 1 + steps(n - 1)
      def length(xs: List[BigInt]): BigInt = xs match { case Nil() => BigInt(0); case Cons(_, r) => 1 + length(r) }
      def broken(xs: List[BigInt], k: BigInt): BigInt = xs match { case Cons(_, r) => broken(r, k) }
      def any(k: BigInt): BigInt = choose((n: BigInt) => n >= 0)
      def later(n: BigInt): BigInt => BigInt = (m: BigInt) => if (m > 0) later(n)(m - 1) else n

      def beyondThePrecondition(n: BigInt): Boolean = (down(n) == 0).holds
      def onlyForNaturals(n: BigInt): Boolean = (n < 0 && gap(0, n) == n || gap(0, n) == n).holds
      def sharedVariable(a: BigInt): Boolean = (gap(a, 2 * a) == a).holds
      def wrapsAround(n: Int): Boolean = (steps(n) + 1 > steps(n)).holds
      def failsFarOut(xs: List[BigInt]): Boolean = (length(xs) < 40).holds
      def failureIsNoValue(xs: List[BigInt]): Boolean = (broken(xs, 1) == broken(xs, 2)).holds
      def choicesMayDiffer(a: BigInt, b: BigInt): Boolean = (any(a) == any(b)).holds
      def callUnderLambda(n: BigInt): Boolean = (later(n)(0) == 7).holds
      def headOfNothing(xs: List[BigInt]): Boolean = (xs.head :: xs.tail == xs).holds
      @induct def countedBothWays(n: BigInt): Boolean = (n >= 0).holds
      @induct def countedPastTheEnd(n: Int): Boolean = (n + 1 > n).holds
      @traceInduct("gap") def traced(a: BigInt, b: BigInt): Boolean = (gap(a, b) == b - a).holds
      def leansOnItself(xs: List[BigInt]): Boolean = (xs match {
        case Nil()      => false
        case Cons(_, r) => leansOnItself(r)
      }).holds
    }`),
);

it.each([...traps])("does not prove %s", async (_, problem) => {
  // An obligation assumes the preconditions that earlier ones owe. Here nothing owes them.
  const path = problem.goal.path.filter((step) => step.kind !== "assume" || !step.owed);
  const outcome = await proveByInduction(
    { ...problem, goal: { ...problem.goal, path } },
    z3,
    budget(3),
  );
  expect(outcome.status).toBe("unknown");
});
