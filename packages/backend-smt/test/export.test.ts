import { spawnSync } from "node:child_process";
import * as ir from "@proofbridge/core";
import { describe, expect, test } from "vitest";
import { exportSmtLib } from "../src/index.js";
import { parseReplies } from "../src/text/sexpr.js";
import { edgeClaims, operators } from "./edge-cases.js";
import { ensuring, lists, m, n, res } from "./programs.js";
import { define, kinds, position } from "./support.js";

const { integerType: int, numberLiteral: number, equals, operation, predicate, not } = ir;

async function exported(
  functions,
  { dialect = "standard", termination = true, datatypes = [] } = {},
) {
  const prepared = ir.prepare({ functions, datatypes }, { termination });
  const obligations = functions.flatMap(({ id }) => prepared.obligationsOf(id));
  const result = await exportSmtLib(prepared, obligations, { dialect, termination });
  const scriptOf = ({ id }, kind = "postcondition") =>
    result.scripts.get(obligations.find((o) => o.owner === id && o.kind === kind)).text;
  return { ...result, scriptOf };
}

function lemma(name, claim) {
  const holds = ir.freshVariable("holds", ir.booleanType);
  return define(name, ir.freeVariables(claim), ir.booleanType, () => ({
    body: claim,
    postcondition: { result: holds, condition: holds, position },
  }));
}

const COMMANDS = {
  "smt-z3": ["z3", "-in", "-t:1000"],
  "smt-cvc5": ["cvc5", "--lang=smt2", "--tlimit-per=1000"],
};

describe.for(kinds.filter(({ kind }) => kind in COMMANDS))("$kind", ({ kind, missing }) => {
  const [command, ...flags] = COMMANDS[kind];
  const run = (input, more = flags) =>
    spawnSync(command, more, { input, encoding: "utf8" }).stdout.trim();
  const prove = (input) => run(input, flags.slice(0, 1));
  const notProved = /^(sat|unknown)$/;
  const check = test.skipIf(missing);

  describe.for(["standard", command])("in the %s dialect", (dialect) => {
    check("proves a postcondition by its induction hypothesis", async () => {
      const { scriptOf } = await exported(lists.functions, { dialect, datatypes: lists.datatypes });
      expect(prove(scriptOf(lists.functions[0]))).toBe("unsat");
    });

    check("accepts every operation, and never denies the evaluator", async () => {
      const lemmas = operators.map((operator) => {
        const { premise, claim } = edgeClaims(operator).at(-1);
        return lemma(operator, ir.implies(premise, ir.and(ir.conjunctsOf(claim).slice(-2))));
      });
      const { scriptOf } = await exported(lemmas, { dialect });
      for (const each of lemmas) {
        expect.soft(run(scriptOf(each)), each.qualifiedName).toMatch(/^(unsat|unknown)$/);
      }
    });
  });

  check("proves nothing from an equation that does not terminate", async () => {
    const bump = define("bump", [n], int, (self) => ({
      body: operation("add", self(n), number(1)),
    }));
    const climb = define("climb", [n], int, (self) => ({
      body: operation("add", self(n), number(1)),
      decreases: [n],
    }));
    const lemmas = [bump, climb].map((f) =>
      lemma("absurd", equals(ir.call(f, [], [m]), number(7))),
    );
    const { scriptOf } = await exported([bump, climb, ...lemmas]);
    for (const each of lemmas) expect(run(scriptOf(each))).toMatch(notProved);
  });

  check.for([true, false])(
    "never lets a postcondition prove itself (termination %s)",
    async (termination) => {
      const spin = define("spin", [n], int, (self) => ({
        body: self(n),
        decreases: [n],
        postcondition: ensuring(predicate("less", res, res)),
      }));
      expect(run((await exported([spin], { termination })).scriptOf(spin))).toMatch(notProved);
    },
  );

  check("keeps a false contract from proving what does not lean on it", async () => {
    const same = define("same", [n], int, () => ({
      body: n,
      postcondition: ensuring(not(equals(res, number(5)))),
    }));
    const claim = lemma("claim", equals(ir.call(same, [], [m]), number(0)));
    const script = (await exported([same, claim])).scriptOf(claim);
    expect(script).toContain("; - calls of same meet its postcondition");
    expect(run(script)).toBe("sat");
  });

  check("keeps names as names", async () => {
    const names = [
      "select",
      "let",
      "bvadd",
      "Int",
      "k!0",
      "größe",
      "+",
      "1",
      "_",
      "a|b\\",
      "x)\n(assert false) ;",
    ];
    const variables = names.map((name) => ir.freshVariable(name, int));
    const functions = names.map((name) => define(name, [n], int, () => ({ body: n })));
    const calls = functions.map((f, index) => ir.call(f, [], [variables[index]]));
    const claim = lemma(
      "../\n(assert false)",
      equals(
        calls.reduce((a, b) => operation("add", a, b)),
        number(0),
      ),
    );
    const { scriptOf, files } = await exported([...functions, claim]);
    expect(run(scriptOf(claim))).toBe("sat");
    for (const { path } of files) expect(path).toMatch(/^\w[\w.-]*$/);
  });
});

test("file names differ by more than case, and are no device's", async () => {
  const { files } = await exported(["f", "F", "aux"].map((name) => lemma(name, equals(n, m))));
  expect(files.map(({ path }) => path)).toEqual([
    "f.postcondition.smt2",
    "F.postcondition-2.smt2",
    "aux_.postcondition.smt2",
    "index.txt",
  ]);
});

test("a script for cvc5 asks for constant arrays, if it holds one", async () => {
  const empty = ir.primitive("mapOf", [], { kind: "map", key: int, value: int });
  const [maps, plain] = [not(predicate("mapContains", empty, n)), equals(n, m)].map((claim) =>
    lemma("claim", claim),
  );
  const { scriptOf } = await exported([maps, plain], { dialect: "cvc5" });
  expect(scriptOf(maps)).toMatch(/\(set-option :arrays-exp true\)\n\(set-logic[^]*\(as const/);
  expect(scriptOf(plain)).not.toContain("set-option");
  expect((await exported([maps], { dialect: "z3" })).scriptOf(maps)).not.toContain("set-option");
});

test("an obligation without a script is reported and listed", async () => {
  const f = ir.freshVariable("f", { kind: "function", parameters: [int], result: int });
  const { files, diagnostics } = await exported([lemma("same", equals(f, f))]);
  expect(diagnostics).toMatchObject([{ severity: "warning", position }]);
  expect(files).toEqual([
    { path: "index.txt", text: expect.stringContaining("same: postcondition: no script") },
  ]);
});

test("a script reads like its program", async () => {
  const { scriptOf } = await exported(lists.functions, { datatypes: lists.datatypes });
  const script = scriptOf(lists.functions[0]);
  expect(parseReplies(script).at(-1)).toEqual(["check-sat"]);
  await expect(script).toMatchFileSnapshot("expected/size.smt2");
});
