import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Model, numberLiteral, replay, showExpr } from "@proofbridge/core";
import { describe, expect, it } from "vitest";
import { enumSolver, groundSolver, shrinkModel } from "../../src/testing/index.js";
import { budget, problemsIn } from "../induction/support.js";
import { compileFile, compileText } from "../support.js";

const problems = problemsIn(
  compileText(`
    import leon.annotation._
    import leon.collection._
    import leon.lang._
    object Claims {
      case class Span(from: BigInt, until: BigInt) { require(from + 1 < until) }
      sealed abstract class Rose
      case class Branch(children: List[Rose]) extends Rose
      def depth(t: Rose): BigInt = t match {
        case Branch(Cons(first, _)) => 1 + depth(first)
        case _                      => BigInt(0)
      }
      def sorted(xs: List[BigInt]): Boolean = xs match {
        case Cons(a, r @ Cons(b, _)) => a < b && sorted(r)
        case _                       => true
      }
      def fib(n: BigInt): BigInt = if (n < 2) n else fib(n - 1) + fib(n - 2)
      def spin(n: BigInt): BigInt = spin(n + 1)
      @extern def secret(n: BigInt): BigInt = n

      def bounded(n: BigInt): Boolean = (n < 17).holds
      def notable(n: BigInt): Boolean = (n != 123456).holds
      def wraps(n: Int): Boolean = (n + 1 > n).holds
      def negates(n: Int): Boolean = (n == 0 || -n != n).holds
      def short(xs: List[Boolean]): Boolean = (xs.size < 3).holds
      def shortIfSorted(xs: List[BigInt]): Boolean = { require(sorted(xs)); xs.size < 9 }.holds
      def narrow(spans: List[Span]): Boolean = spans.isEmpty.holds
      def shallow(t: Rose): Boolean = (depth(t) < 3).holds
      def constant(f: BigInt => Boolean): Boolean = (f(1) == f(2)).holds
      def curried(f: (Int => Int) => Int => Boolean): Boolean = (f(x => x)(1) == f(x => x)(2)).holds
      def alike[A](a: A, b: A): Boolean = (a == b).holds
      def subset(s: Set[BigInt], t: Set[BigInt]): Boolean = s.subsetOf(t).holds
      def keyed(m: Map[BigInt, Boolean]): Boolean = (!m.contains(1) || !m(1)).holds
      def few(b: Bag[Boolean]): Boolean = (b(true) < 2).holds
      def tiny(a: Array[Int]): Boolean = (a.length < 2).holds
      def silent(s: String, c: Char): Boolean = (s + s == s).holds
      def whole(r: Real): Boolean = (r * r >= r).holds

      def trueOfSpans(s: Span): Boolean = (s.from < s.until).holds
      def trueUnderPrecondition(n: BigInt): Boolean = { require(n > 3); n > 2 }.holds
      def hidden(n: BigInt): Boolean = (secret(n) == 1).holds
      def guarded(n: BigInt): Boolean = { require(secret(n) == 1); n > 0 }.holds
      def endless(): Boolean = (spin(0) == 1).holds
      def right(): Boolean = (fib(10) == 55).holds
      def wrong(unused: Span): Boolean = (fib(10) == 56).holds
    }`),
);

async function counterexampleTo(name: string): Promise<string> {
  const problem = problems.get(name)!;
  const outcome = await enumSolver.solve(problem, budget(30));
  expect(outcome).toMatchObject({ status: "invalid", confirmed: true });
  const { model } = outcome as { model: Model };
  expect(replay(problem.goal, model, problem.actual.unproved()).status).toBe("confirmed");
  return model.map(({ value }) => showExpr(value)).join(", ");
}

describe("enum", () => {
  it.each([
    ["bounded", "17"],
    ["notable", "123456"],
    ["wraps", "2147483647"],
    ["negates", "-2147483648"],
    ["short", "Cons(false, Cons(false, Cons(false, Nil())))"],
  ])("finds the least counterexample to %s", async (name, least) => {
    expect(await counterexampleTo(name)).toBe(least);
  });

  const kinds =
    "shortIfSorted narrow shallow constant curried alike subset keyed few tiny silent whole";
  it.each(kinds.split(" "))("refutes %s, in the same way on every run", async (name) => {
    expect(await counterexampleTo(name)).toBe(await counterexampleTo(name));
  });

  it.each(["trueOfSpans", "trueUnderPrecondition", "hidden", "guarded", "endless", "right"])(
    "claims nothing of %s",
    async (name) => {
      expect((await enumSolver.solve(problems.get(name)!, budget(5))).status).toBe("unknown");
    },
  );

  it("lets other work run, and stops when it is told to", async () => {
    const stop = new AbortController();
    const limits = { signal: stop.signal, deadline: Infinity, rounds: Infinity };
    const outcome = enumSolver.solve(problems.get("trueOfSpans")!, limits);
    setImmediate(() => stop.abort());
    expect((await outcome).status).toBe("unknown");
  });

  const tip = process.env.PROOFBRIDGE_TIP;
  it.skipIf(!tip)("refutes half of TIP's false problems", { timeout: 600_000 }, async () => {
    const files = readdirSync(join(tip!, "false"));
    let refuted = 0;
    for (const file of files) {
      const problem = problemsIn(compileFile(tip!, "false", file)).get("theorem")!;
      if ((await enumSolver.solve(problem, budget(25))).status === "invalid") refuted++;
    }
    expect(refuted).toBeGreaterThanOrEqual(files.length / 2);
  });
});

it.each([
  ["right", "valid"],
  ["wrong", "invalid"],
  ["endless", "unknown"],
  ["bounded", "unknown"],
])("ground finds %s %s", async (name, status) => {
  expect((await groundSolver.solve(problems.get(name)!, budget(5))).status).toBe(status);
});

describe("shrinking another solver's model", () => {
  const shrunk = (name: string, value: number): string => {
    const { goal, actual } = problems.get(name)!;
    const model = [{ variable: goal.variables[0], value: numberLiteral(value) }];
    return showExpr(shrinkModel(goal, model, actual.unproved())[0].value);
  };

  it("finds a smaller one", () => expect(shrunk("bounded", 90210)).toBe("17"));
  it("leaves one that cannot be run", () => expect(shrunk("hidden", 90210)).toBe("90210"));
});
