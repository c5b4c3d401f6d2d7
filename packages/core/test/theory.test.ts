import { describe, expect, it } from "vitest";
import * as ir from "../src/index.js";
import {
  assess,
  backingOf,
  defineGroup,
  type Evidence,
  isPremise,
  Ledger,
  Lemmas,
  Recursions,
  theoryOf,
  Usage,
} from "../src/theory/index.js";
import { defineFunction, int, length, list, position } from "./support/index.js";

const { integerType } = ir;
const result = ir.freshVariable("result", integerType);
const postcondition = { result, condition: ir.predicate("less", int(0), result), position };

const unary = (name: string, parts: Parameters<typeof defineFunction>[3]) =>
  defineFunction(name, { n: integerType }, integerType, parts);
const caller = (name: string, callee: ir.FunctionDefinition) =>
  unary(name, (_, n) => ({ body: ir.call(callee, [], [n]), postcondition }));

const outside = unary("outside", () => ({ postcondition, trusted: "extern" }));
const inner = caller("inner", outside);
const outer = caller("outer", inner);
const spin = unary("spin", (self, n) => ({ body: self(n), postcondition }));
const down = unary("down", (self, n) => ({
  precondition: ir.predicate("less", int(-1), n),
  body: ir.ifThenElse(ir.equals(n, int(0)), int(1), self(ir.operation("subtract", n, int(1)))),
  decreases: [n],
  postcondition,
}));

const functions = [outer, inner, outside, spin, down, length];
const prepared = ir.prepare({ datatypes: [list], functions });

it("lets a contract stand on a proof, on the project or on trust", () => {
  const ofLibrary = { ...inner, origin: "library" } as const;
  const exempt = { ...inner, trusted: "library" } as const;
  const all = [inner, outside, ofLibrary, { ...ofLibrary, trusted: "extern" } as const, exempt];
  expect(all.map((f) => backingOf(f, true)).join()).toBe("proof,trust,proof,proof,proof");
  expect(all.map((f) => backingOf(f, false)).join()).toBe("trust,trust,project,trust,trust");
  expect(all.filter(isPremise)).toEqual([outside, exempt]);
});

describe("with no verdicts", () => {
  const recursions = new Recursions(prepared, true);

  it("withholds a function that is not known to end, unless termination is assumed", () => {
    const endings = [inner, length, down, spin].map(({ id }) => recursions.endingOf(id));
    expect(endings).toEqual(["plain", "structural", "measured", "unknown"]);
    expect(recursions.contractAt(outer.id, spin.id)).toBe("never");
    expect(new Recursions(prepared, false).endingOf(spin.id)).toBe("assumed");
  });

  it("gives a function its own contract only at smaller calls", () => {
    expect(recursions.contractAt(outer.id, down.id)).toBe("always");
    expect(recursions.contractAt(down.id, down.id)).toBe("on descent");
    expect(recursions.descentOf(down.id, down.id)).toEqual({ kind: "measure" });
  });

  it("has axioms only of functions without a body", () => {
    expect(functions.filter(({ id }) => recursions.hasAxiom(id))).toEqual([outside]);
  });
});

describe("a theory", () => {
  const theoryFor = (...roots: ir.FunctionDefinition[]) =>
    theoryOf({
      program: prepared.program,
      roots: roots.map(({ id }) => id),
      obligations: roots.flatMap(({ id }) => prepared.obligationsOf(id)),
    });

  it("holds what is reached, callees first", () => {
    const { components, datatypes } = theoryFor(outer);
    const members = components.flat().flatMap((group) => group.members);
    expect(members).toEqual([outside, inner, outer]);
    expect(datatypes).toEqual([]);
  });

  it("makes a trusted contract a premise of all that reaches it, and no lemma", () => {
    const theory = theoryFor(outer);
    const lemmas = new Lemmas(theory);
    const { statement, isContract } = lemmas.statementOf(theory.obligations[0]);
    expect(isContract).toBe(true);
    expect(lemmas.premisesOf(statement, outer.id)).toMatchObject([{ definition: outside }]);
    expect(lemmas.premisesOf(statement, outside.id)).toEqual([]);
    expect(lemmas.provableContractOf(outside)).toBeUndefined();
  });

  it("confines an equation to its precondition where a measure must show that it ends", () => {
    const theory = theoryFor(down, length);
    const [counted, matched] = theory.components.flat().map((group) => defineGroup(group, theory));
    expect([counted.descent, matched.descent]).toEqual(["other", "lexicographic"]);
    expect(counted.members[0].equations).toMatchObject([{ body: { whenFalse: { kind: "fail" } } }]);
    expect(matched.members[0].equations).toHaveLength(2);
  });
});

describe("the ledger", () => {
  function viewOfDown(failing?: ir.ObligationKind, changes: Partial<Evidence> = {}) {
    const standings = assess({
      group: prepared.groups.find((group) => group.functions[0].id === down.id)!,
      selected: new Set([down.id]),
      checksTermination: true,
      below: [],
      verdicts: prepared.obligationsOf(down.id).map((obligation) => ({
        obligation,
        status: obligation.kind === failing ? "unknown" : "valid",
        assumes: [],
      })),
      stage: "final",
      ...changes,
    });
    const ledger = new Ledger(prepared);
    for (const [id, standing] of standings) ledger.record(id, standing);
    const usage = new Usage();
    const [onPath, everywhere] = [ledger.onPath(usage), ledger.everywhere(usage)].map((view) => {
      const definition = view.functionOf(down.id);
      return (["body", "postcondition"] as const).filter((part) => definition[part]).join();
    });
    return { onPath, everywhere, assumes: [...usage.assumes] };
  }

  it("gives all that is proved, with nothing assumed", () => {
    const all = "body,postcondition";
    expect(viewOfDown()).toEqual({ onPath: all, everywhere: all, assumes: [] });
  });

  it("withholds both equation and contract while termination is open", () => {
    expect(viewOfDown("termination")).toMatchObject({ onPath: "", everywhere: "" });
  });

  it("withholds a contract that is open", () => {
    expect(viewOfDown("postcondition")).toMatchObject({ onPath: "body", everywhere: "" });
  });

  it("gives a hypothesis only on the path of a call", () => {
    const view = viewOfDown(undefined, { stage: "start", verdicts: [] });
    expect(view).toMatchObject({ onPath: "body,postcondition", everywhere: "" });
  });

  it("lists what is taken on trust", () => {
    expect(viewOfDown(undefined, { selected: new Set() }).assumes).toEqual([
      "the contract of down, which --functions leaves out",
    ]);
  });
});
