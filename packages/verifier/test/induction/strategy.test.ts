import { createSmtSolver } from "@proofbridge/backend-smt";
import { claimOf, displayName, type Proof, showExpr, type Solver } from "@proofbridge/core";
import { afterAll, expect, it } from "vitest";
import { type InductionProblem, proveByInduction } from "../../src/induction/index.js";
import { enumSolver } from "../../src/testing/index.js";
import { compileText } from "../support.js";
import { budget, problemsIn } from "./support.js";

const z3 = createSmtSolver("z3", { jobs: 1 });
afterAll(() => z3.close());

const problems = problemsIn(
  compileText(`
    import stainless.annotation._
    import stainless.lang._
    object Claims {
      sealed abstract class Seq
      case class End() extends Seq
      case class More(first: BigInt, rest: Seq) extends Seq
      def join(xs: Seq, ys: Seq): Seq = xs match { case End() => ys; case More(x, r) => More(x, join(r, ys)) }
      def flip(xs: Seq): Seq = xs match { case End() => xs; case More(x, r) => join(flip(r), More(x, End())) }
      def down(n: Int): Int = if (n <= 0) 0 else down(n - 1)
      def gap(a: BigInt, b: BigInt): BigInt = if (a >= b) BigInt(0) else 1 + gap(a + 1, b)
      def collatz(n: BigInt, fuel: BigInt): Boolean =
        n <= 1 || fuel > 0 && collatz(if (n % 2 == 0) n / 2 else 3 * n + 1, fuel - 1)

      def flipTwice(xs: Seq): Boolean = (flip(flip(xs)) == xs).holds
      def flipFourTimes(xs: Seq): Boolean = (flip(flip(flip(flip(xs)))) == xs).holds
      def onSecond(xs: Seq, @induct ys: Seq): Boolean = (join(ys, End()) == ys).holds
      @induct def onNumber(n: Int): Unit = { require(n >= 0); () }.ensuring(_ => down(n) == 0)
      @traceInduct("gap") def traced(a: BigInt, b: BigInt): Boolean = (gap(a, b) >= b - a).holds
      def hard(n: BigInt): Boolean = (n < 0 || collatz(n, 200 + n)).holds
      def copy(xs: Seq): Seq = (xs match {
        case End()      => End()
        case More(x, r) => More(x, copy(r))
      }).ensuring(result => flip(flip(result)) == xs)
    }`),
);

async function proofOf(name: string, changes: Partial<InductionProblem> = {}, rounds?: number) {
  const outcome = await proveByInduction(
    { ...problems.get(name)!, ...changes },
    z3,
    budget(rounds),
  );
  expect(outcome.status).toBe("valid");
  return (outcome as { proof: Proof }).proof;
}

const outline = ({ lemmas }: Proof) => lemmas.map(({ goal }) => showExpr(claimOf(goal)));

it("reports the induction and the lemmas, which are true, and the same on every run", async () => {
  const problem = problems.get("flipTwice")!;
  const proof = await proofOf("flipTwice");
  expect(proof.induction).toEqual({ kind: "structural", variables: problem.goal.variables });
  expect(proof.lemmas).not.toEqual([]);
  for (const { goal } of proof.lemmas) {
    expect((await enumSolver.solve({ ...problem, goal }, budget(4))).status).toBe("unknown");
  }
  expect(outline(await proofOf("flipTwice"))).toEqual(outline(proof));
});

it("uses a lemma of the program that is not called", async () => {
  const { id } = problems.get("flipTwice")!.owner!;
  const proof = await proofOf("flipFourTimes", { lemmas: [id] });
  expect(proof).toEqual({ lemmas: [], programLemmas: [id], induction: undefined });
});

it("does not use a lemma whose contract is not settled", async () => {
  const { settled, owner } = problems.get("flipTwice")!;
  const proof = await proofOf("flipTwice", { settled, lemmas: [owner!.id] });
  expect(proof.programLemmas).toEqual([]);
  expect(proof.induction).toBeDefined();
});

it("uses a given fact", async () => {
  const proof = await proofOf("flipFourTimes", { facts: [problems.get("flipTwice")!.goal] }, 1);
  expect(proof).toEqual({ lemmas: [], programLemmas: [], induction: undefined });
});

it("proves the contract of a recursive function", async () => {
  await proofOf("copy");
});

// With no rounds of search, only what the annotation asks for is tried.
it("follows @induct on a parameter and on a number, and @traceInduct", async () => {
  const structural = (await proofOf("onSecond", {}, 0)).induction;
  expect(structural).toEqual({
    kind: "structural",
    variables: [problems.get("onSecond")!.goal.variables[1]],
  });
  expect((await proofOf("onNumber", {}, 0)).induction?.kind).toBe("integer");
  const { induction } = await proofOf("traced", {}, 0);
  expect(induction?.kind === "recursion" && displayName(induction.callee)).toBe("gap");
});

it("lets other work run, and stops when it is told to", async () => {
  const stop = new AbortController();
  const limits = { signal: stop.signal, deadline: Infinity };
  const outcome = proveByInduction(problems.get("hard")!, z3, limits);
  setImmediate(() => stop.abort());
  expect((await outcome).status).toBe("unknown");
});

it("comes to an end where terms or numbers grow exponentially", async () => {
  const growing = problemsIn(
    compileText(`
      import leon.lang._
      object Growth {
        sealed abstract class Tree
        case class Tip() extends Tree
        case class Fork(left: Tree, right: Tree) extends Tree
        def full(n: BigInt): Tree = if (n <= 0) Tip() else { val t = full(n - 1); Fork(t, t) }
        def reflect(t: Tree): Tree = t match { case Tip() => t; case Fork(l, r) => Fork(reflect(r), reflect(l)) }
        def tower(n: BigInt): BigInt = if (n <= 0) BigInt(3) else { val s = tower(n - 1); s * s }

        def shared(t: Tree): Boolean = (reflect(Fork(full(50), t)) != Fork(Tip(), full(50))).holds
        def squared(n: BigInt): Boolean = (tower(45) != n).holds
      }`),
  );
  const silent: Solver = {
    ...z3,
    name: "none",
    solve: async () => ({ status: "unknown", reason: "" }),
  };
  expect((await proveByInduction(growing.get("squared")!, silent, budget(2))).status).toBe(
    "unknown",
  );
  expect((await proveByInduction(growing.get("shared")!, silent, budget(2))).status).toBe(
    "unknown",
  );
});
