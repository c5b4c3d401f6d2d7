import { displayName, integerType, Random, sameValue } from "@proofbridge/core";
import { expect, it } from "vitest";
import { Kernel } from "../../src/induction/kernel/kernel.js";
import { isInfeasible } from "../../src/induction/kernel/linear.js";
import type { Polynomial } from "../../src/induction/kernel/polynomial.js";
import { relationOf } from "../../src/induction/kernel/schemes.js";
import { Target } from "../../src/induction/kernel/target.js";
import { Theory } from "../../src/induction/kernel/theory.js";
import { isValue, Samples } from "../../src/induction/search/samples.js";
import { build, type Builder } from "../../src/induction/search/synthesis.js";
import { make, subterms, type Term, variablesOf } from "../../src/induction/terms/term.js";
import { compileText } from "../support.js";
import { problemsIn } from "./support.js";

const problem = problemsIn(
  compileText(`
    import leon.collection._
    import leon.lang._
    object Vocabulary {
      def gap(a: BigInt, b: BigInt, sum: BigInt): BigInt = if (a >= b) sum else gap(a + 1, b, sum + a)
      def all(xs: List[BigInt], a: BigInt, b: BigInt, s: Set[BigInt], i: Int, j: Int): Boolean = (
        (xs ++ (a :: xs)).reverse.take(b).size + a * b - (-a) <= gap(a, b, 3) / 2 ||
        !(s ++ xs.content + a -- Set(a, b) & s).contains(b) && xs.contains(a) ||
        xs.filter(_ < a) == Nil[BigInt]() || (i + j <= i) == (i == j) || 2 * a == b
      ).holds
    }`),
).get("all")!;

function setUp() {
  const theory = new Theory(problem.settled, problem.actual);
  const [{ statement }] = new Target(problem, theory).formulations;
  return { theory, signature: theory.signature, kernel: new Kernel(theory), statement };
}

it("rewrites a term only to one that is equal wherever the facts hold", () => {
  const { theory, signature, kernel, statement } = setUp();
  const samples = new Samples(theory);
  const random = new Random(3);
  const builders = [...subterms([statement])].map((part) => {
    const template = part.args.length > 0 ? signature.generalForm(part) : part;
    return { template, operands: part.args.length > 0 ? variablesOf(template) : [] } as Builder;
  });
  const grow = (type: Term["type"], depth: number): Term => {
    const fitting = builders.filter(({ template }) => template.type === type);
    const leaves = fitting.filter(({ operands }) => operands.length === 0);
    const builder = random.pick(depth <= 0 && leaves.length > 0 ? leaves : fitting);
    return build(
      builder,
      builder.operands.map((operand) => grow(operand.type, depth - 1)),
    );
  };
  const atoms = builders.filter((b) => b.template.type === statement.type && b.operands.length > 0);
  const formula = (depth: number): Term => {
    const builder = random.pick(atoms);
    return build(
      builder,
      builder.operands.map(({ type }) => grow(type, random.below(depth))),
    );
  };

  let [compared, changed] = [0, 0];
  for (let trial = 0; trial < 1500; trial++) {
    const facts = signature.conjuncts(signature.and([formula(2), signature.not(formula(2))]));
    const term = formula(3);
    const normal = kernel.rewriter(facts).normalize(term);
    if (normal !== term) changed++;
    for (let row = 0; row < 40; row++) {
      const [before, after] = [samples.at(term, row), samples.at(normal, row)];
      const applies = facts.every((fact) => samples.at(fact, row) === true);
      if (!applies || !isValue(before) || !isValue(after)) continue;
      compared++;
      expect(sameValue(before, after), `trial ${trial}`).toBe(true);
    }
  }
  expect(compared).toBeGreaterThan(3000);
  expect(changed).toBeGreaterThan(500);
});

it("calls linear constraints infeasible only where they are", () => {
  const { signature } = setUp();
  const atoms = [0, 1, 2].map((index) => signature.standardVariable(index, integerType));
  const random = new Random(5);
  const small = () => BigInt(random.below(7) - 3);
  const row = (): Polynomial => ({
    constant: small(),
    multiples: new Map(atoms.map((atom) => [atom, small()] as const).filter(([, n]) => n !== 0n)),
  });
  const range = [-4n, -3n, -2n, -1n, 0n, 1n, 2n, 3n, 4n];
  const points = range.flatMap((x) => range.flatMap((y) => range.map((z) => [x, y, z])));
  const valueAt = ({ constant, multiples }: Polynomial, point: bigint[]) =>
    atoms.reduce((sum, atom, index) => sum + (multiples.get(atom) ?? 0n) * point[index], constant);

  let infeasible = 0;
  for (let trial = 0; trial < 500; trial++) {
    const [rows, nonZero] = [Array.from({ length: 5 }, row), [row()]];
    if (!isInfeasible(rows, nonZero)) continue;
    infeasible++;
    const solution = points.find(
      (point) => rows.every((r) => valueAt(r, point) >= 0n) && valueAt(nonZero[0], point) !== 0n,
    );
    expect(solution).toBeUndefined();
  }
  expect(infeasible).toBeGreaterThan(30);
});

it("follows a recursion only where the arguments that steer it are free", () => {
  const { theory, signature, statement } = setUp();
  const { head, args } = [...subterms([statement])].find(
    ({ head }) => head.kind === "function" && displayName(head.callee) === "gap",
  )!;
  const [a, b, three] = args;
  const along = (...given: Term[]) =>
    relationOf({ kind: "recursion", call: make(head, given) }, theory);
  expect(along(a, b, three)).toMatchObject({ changed: [a], fixed: [b] });
  expect(along(a, a, three)).toBeUndefined();
  expect(along(a, signature.operator("add", [a, b], integerType), three)).toBeUndefined();
  expect(along(three, b, a)).toBeUndefined();
});

it("accepts for each premise only a refutation of that premise", () => {
  const { signature, kernel } = setUp();
  const absurd = kernel.simplify({ facts: [signature.false], hypotheses: [] }).conclude([]);
  const { conclude } = kernel.begin(signature.false);
  expect(() => conclude([absurd])).toThrow(/wrong refutations/);
  expect(() => conclude([])).toThrow(/wrong refutations/);
});
