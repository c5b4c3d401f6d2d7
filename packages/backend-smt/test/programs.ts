import * as ir from "@proofbridge/core";
import { define, named, position } from "./support.js";

const { integerType: int, numberLiteral: number, predicate, operation } = ir;
const { freshVariable: fresh, ifThenElse: ite } = ir;

export const [n, m, res] = ["n", "m", "res"].map((name) => fresh(name, int));
export const ensuring = (condition) => ({ result: res, condition, position });

const A = ir.freshId("A");
const head = named("List");
export const listOf = (element) => ({ kind: "data", id: head.id, arguments: [element] });
export const nil = { ...named("Nil"), fields: [] };
export const cons = {
  ...named("Cons"),
  fields: [
    { id: ir.freshId("head"), type: ir.parameterType(A) },
    { id: ir.freshId("tail"), type: listOf(ir.parameterType(A)) },
  ],
};
const list = { ...head, origin: "user", typeParameters: [A], constructors: [nil, cons] };
export const types = ir.definitionsOf({ datatypes: [list], functions: [] });
const xs = fresh("xs", listOf(ir.parameterType(A)));
export const size = define(
  "size",
  [xs],
  int,
  (self) => ({
    body: ite(
      ir.isConstructor(xs, nil.id),
      number(0),
      operation("add", number(1), self(ir.select(types, xs, cons.id, 1))),
    ),
    postcondition: ensuring(predicate("greaterOrEqual", res, number(0))),
  }),
  [A],
);
export const lists = { datatypes: [list], functions: [size] };
