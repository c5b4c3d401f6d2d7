import * as ir from "@proofbridge/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dialects } from "../src/encoding/dialects.js";
import {
  decodeString,
  encodeString,
  parseReplies,
  showSExpr,
  SolverFault,
} from "../src/text/sexpr.js";
import { ModelReader } from "../src/unrolling/model.js";
import { Unreadable, withoutLets } from "../src/unrolling/model-terms.js";
import { Query } from "../src/unrolling/query.js";
import { listOf, types } from "./programs.js";

const seeded = { seed: 20, numRuns: 2000 };
const atom = fc.constantFrom(
  ...`let lambda store as const ite = and not - / _ bv3 0 1.5 #x0f #b1 true false x bag set.union
  set.singleton "a""b" |a(b|`.split(/\s+/),
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 4 }, atom, fc.array(tie("tree"), { maxLength: 4 })),
}));

test("a printed reply is read back", () => {
  fc.assert(
    fc.property(fc.array(tree), (replies) => {
      expect(parseReplies(replies.map(showSExpr).join(" ; comment )\n"))).toEqual(replies);
    }),
    seeded,
  );
});

test("any text is read or is a solver's fault", () => {
  const unit = fc.oneof(
    fc.constantFrom(...'()"|; \n'),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      try {
        const replies = parseReplies(text);
        expect(parseReplies(replies.map(showSExpr).join(" "))).toEqual(replies);
      } catch (error) {
        expect(error).toBeInstanceOf(SolverFault);
      }
    }),
    seeded,
  );
});

test.for(["(", '"', "|", ")"])("a million of %s are refused", (character) => {
  expect(() => parseReplies(character.repeat(1_000_001).replace(/^\|+/, "|"))).toThrow(SolverFault);
});

test("any reply is a well-typed value or is unreadable", () => {
  const int = ir.integerType;
  const valueTypes = [
    ...[int, ir.realType, ir.int8Type, ir.stringType, ir.booleanType, listOf(int)],
    ...["set", "bag", "array"].map((kind) => ({ kind, element: int })),
    { kind: "map", key: int, value: int },
    { kind: "tuple", elements: [int, int] },
  ];
  const { sorts } = new Query(types, dialects.z3, "bits");
  const context = { applications: [], formulas: new Map(), held: new Map(), keys: new Map() };
  fc.assert(
    fc.property(tree, fc.constantFrom(...valueTypes), (reply, type) => {
      try {
        const value = new ModelReader(types, sorts, context).read(withoutLets(reply), type);
        expect(new ir.Evaluator(types).evaluate(value).status).toBe("value");
      } catch (error) {
        expect(error).toBeInstanceOf(Unreadable);
      }
    }),
    { ...seeded, numRuns: 20_000 },
  );
});

test("a string is one atom, whatever it holds", () => {
  const unit = fc.oneof(fc.constantFrom('"', "\\u{41}"), fc.nat(0xffff).map(String.fromCharCode));
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(parseReplies(encodeString(text)).map(decodeString)).toEqual([text]);
    }),
    seeded,
  );
});
