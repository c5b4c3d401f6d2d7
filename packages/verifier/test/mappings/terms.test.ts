import { showExpr } from "@proofbridge/core";
import { afterAll, describe, expect, it } from "vitest";
import { exportProgram, startSolvers, verify } from "../../src/index.js";
import { checkMappings, suggestMappings } from "../../src/mappings/index.js";
import { compileText } from "../support.js";

const solvers = startSolvers();
afterAll(() => solvers.close());

// With no Isabelle to fall back on, whatever this machine has.
delete process.env.ISABELLE_HOME;
process.env.PATH = "";

const options = { solvers, timeout: 20 };

function programOf(members: string) {
  const imports = ["annotation", "collection", "lang", "math"].map(
    (name) => `import leon.${name}._`,
  );
  return compileText(`${imports.join("\n")}\nobject Test {\n${members}\n}`);
}

function mappedTo(term: string, definition: string, script?: string) {
  const scripted = script ? `@isabelle.script(name = "Own", source = """${script} """)` : "";
  return programOf(
    `${scripted} @isabelle.function(term = ${JSON.stringify(term)}) def f${definition}`,
  );
}

async function check(term: string, definition: string, script?: string) {
  return (await checkMappings(mappedTo(term, definition, script), options)).mappings[0];
}

const length =
  "[A](xs: List[A]): BigInt = xs match { case Nil() => 0; case Cons(_, t) => 1 + f(t) }";
const counting = "(n: BigInt, m: BigInt): BigInt = { require(n >= 0 && m >= 0); ";

describe("proves", () => {
  it.each([
    ["Int.int o List.length", length],
    ["λxs. int (size xs)", length],
    ["\\<lambda>xs::'a list. of_nat (length xs)", length],
    ["op +", "(a: BigInt, b: BigInt): BigInt = b + a"],
    ["(*)", "(a: Real, b: Real): Real = a * b"],
    ["op <=", "(a: Nat, b: Nat): Boolean = a <= b"],
    ["%n. n div 2", "(n: BigInt): BigInt = { require(n >= 0); n / 2 }"],
    ["(div)", "(a: BigInt, b: BigInt): BigInt = { require(b == 0); 0 }"],
    ["%n m. int (nat n - nat m)", `${counting} if (n > m) n - m else 0 }`],
    ["%x. ¦x¦", "(x: BigInt): BigInt = if (x < 0) -x else x"],
    [
      "%(a, b, c). let s = a + b; t = c in (t, s)",
      "(p: (BigInt, BigInt, Boolean)) = (p._3, p._1 + p._2)",
    ],
    [
      "%x. case x of None => 0 | Some y => if y > 0 | y < 0 then y else 0",
      "(x: Option[BigInt]): BigInt = x.getOrElse(0)",
    ],
    ["hd", "[A](xs: List[A]): A = { require(!xs.isEmpty); xs.head }"],
    ["%xs. rev (rev xs) @ []", "[A](xs: List[A]): List[A] = xs"],
    ["%g h. h o g", "[A, B, C](g: A => B, h: B => C): A => C = a => h(g(a))"],
    ["%m k v. m(k \\<mapsto> v)", "[K, V](m: Map[K, V], k: K, v: V): Map[K, V] = m.updated(k, v)"],
    ["Map.empty", "[K, V]: Map[K, V] = Map[K, V]()"],
    ["%A x. A ∩ - {x}", "[T](a: Set[T], x: T): Set[T] = a -- Set(x)"],
    ["%m k. k : dom m", "[K, V](m: Map[K, V], k: K): Boolean = m.contains(k)"],
  ])("%s", async (term, definition) => {
    expect(await check(term, definition)).toMatchObject({
      status: "valid",
      verdict: { obligation: { kind: "mapping" } },
    });
  });
});

describe("refutes", () => {
  it.each([
    ["%n. n mod 2", "(n: BigInt): BigInt = n % 2"],
    ["%n m. int (nat n - nat m)", `${counting} n - m }`],
    ["UNIV", ": Set[BigInt] = Set[BigInt](0, 1)"],
    ["%k. Some k", ": Map[BigInt, BigInt] = Map(BigInt(0) -> BigInt(0))"],
  ])("%s", async (term, definition) => {
    const { status, values } = await check(term, definition);
    expect(status).toBe("invalid");
    expect(showExpr(values.scala)).not.toBe(showExpr(values.hol));
  });
});

describe("leaves unknown", () => {
  it.each([
    ["hd", "(xs: List[BigInt]): BigInt = if (xs.isEmpty) 0 else xs.head", /unspecified/],
    ["List.apend", "[A](xs: List[A], ys: List[A]) = xs ++ ys", /near names: List.append/],
    ["%x. card {y. y > x} = 0", "(x: BigInt): Boolean = true", /infinite/],
    ["(<)", "(a: Int, b: Int): Boolean = a < b", /no .*less of type 32 word/],
  ])("%s", async (term, definition, reason) => {
    expect(await check(term, definition)).toMatchObject({
      status: "unknown",
      reason: expect.stringMatching(reason),
    });
  });
});

describe("refuses", () => {
  it.each([
    ["List.length", length, /has type _ list => nat, but the function has type 'A list => int/],
    ["%xs. (int (length xs)", length, /expected `\)`/],
    ["%x y. y", "[A, B](a: A, b: B): A = a", /has type/],
  ])("%s", async (term, definition, message) => {
    await expect(check(term, definition)).rejects.toThrow(message);
  });
});

describe("a script", () => {
  const overlapping = `fun g :: "int list => int" where "g [x] = 1" | "g (x # xs) = 2" | "g _ = 0"
    lemma "g [] = 0" by simp`;
  const byCases = (single: number) =>
    `(xs: List[BigInt]): BigInt = xs match { case Nil() => 0; case Cons(_, Nil()) => ${single}; case _ => 2 }`;

  it("is read with its equations in order", async () => {
    expect((await check("Own.g", byCases(1), overlapping)).status).toBe("valid");
    expect((await check("g", byCases(2), overlapping)).status).toBe("invalid");
  });

  it("hides the catalogue's short names, also with what is not read", async () => {
    const reverse = "[A](xs: List[A]): List[A] = xs.reverse";
    expect((await check("rev", reverse, 'definition "rev xs = xs"')).status).toBe("invalid");
    expect((await check("rev", reverse, `consts rev :: "'a list => 'a list"`)).status).toBe(
      "unknown",
    );
    expect((await check("List.rev", reverse, 'definition "rev xs = xs"')).status).toBe("valid");
  });

  it("proves nothing by a function that does not end", async () => {
    const endless = 'function g :: "int => int" where "g n = g n + 1" by auto';
    expect((await check("g", "(n: BigInt): BigInt = n", endless)).status).toBe("unknown");
  });

  it("can declare the datatype that a class is mapped to", async () => {
    const program = programOf(`
      @isabelle.typ(name = "Own.tree") sealed abstract class Tree[T]
      @isabelle.constructor(name = "Own.tree.Leaf") case class Tip[T]() extends Tree[T]
      @isabelle.constructor(name = "Node") case class Fork[T](l: Tree[T], x: T, r: Tree[T]) extends Tree[T]
      @isabelle.script(name = "Own", source = """
        datatype 'a tree = Leaf | Node (left: "'a tree") 'a "'a tree"
        primrec flat where "flat Leaf = []" | "flat (Node l x r) = flat l @ x # flat r" """)
      @isabelle.function(term = "flat")
      def items[T](t: Tree[T]): List[T] = t match {
        case Tip() => Nil()
        case Fork(l, x, r) => items(l) ++ (x :: items(r))
      }`);
    const { mappings } = await checkMappings(program, options);
    expect(mappings.map(({ status }) => status)).toEqual(["valid", "valid"]);
  });
});

it("does not lean on a false contract of the function", async () => {
  const { status } = await check("%n. n + 1", "(n: BigInt): BigInt = n ensuring (_ == n + 1)");
  expect(status).toBe("invalid");
});

it("warns of a false mapping in verify and export, and leaves it out", async () => {
  const program = mappedTo("%n. n div 2", "(n: BigInt): BigInt = n / 2");
  const exported = await exportProgram(program, { to: "isabelle" });
  for (const { diagnostics } of [await verify(program, options), exported]) {
    expect(diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining("left out") },
    ]);
  }
  expect(exported.files.filter(({ text }) => text.includes("f_mapping"))).toEqual([]);
});

it("suggests annotations that are then proved", async () => {
  const members = (annotations: Record<string, string> = {}) => `
    ${annotations.Stack ?? ""} sealed abstract class Stack[T]
    ${annotations.Push ?? ""} case class Push[T](top: T, below: Stack[T]) extends Stack[T]
    ${annotations.Bottom ?? ""} case class Bottom[T]() extends Stack[T]
    ${annotations.onto ?? ""} def onto[T](base: Stack[T], s: Stack[T]): Stack[T] = s match {
      case Bottom() => base
      case Push(x, rest) => Push(x, onto(base, rest))
    }`;
  const suggestions = await suggestMappings(programOf(members()), options);
  const annotations = Object.fromEntries(
    suggestions.map((s) => [s.name.split(".").at(-1), s.annotation]),
  );
  expect(annotations.onto).toBe('@isabelle.function(term = "%xs1 xs2. List.append xs2 xs1")');
  const { mappings } = await checkMappings(programOf(members(annotations)), options);
  expect(mappings.map(({ status }) => status)).toEqual(["valid", "valid"]);
});
