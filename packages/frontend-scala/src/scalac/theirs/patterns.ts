/** scalac's patterns, as terms. */
import type { Dumped, DumpedTree } from "../dump.js";
import { extractor } from "../terms/build.js";
import { entityAt, type Term, type TermType } from "../terms/term.js";
import { applicationOf, listCases } from "./calls.js";
import type { TheirReading } from "./entities.js";

export function patternOf(tree: DumpedTree, reading: TheirReading): Term {
  const position = reading.position(tree);
  switch (tree.kind) {
    case "wildcard":
      return { kind: "wildcard", parts: [], position };
    case "bind": {
      const type = reading.type(reading.symbol(tree.symbol).type);
      const parts = [patternOf(tree.pattern, reading)];
      return { kind: "binder", symbol: reading.of(tree.symbol), type, parts, position };
    }
    case "typed":
      return tree.value.kind === "wildcard"
        ? typePattern(reading.type(tree.tested), position)
        : patternOf(tree.value, reading);
    case "alternatives":
      return {
        kind: "alternatives",
        parts: tree.parts.map((p) => patternOf(p, reading)),
        position,
      };
    case "unapply":
      return extractorOf(tree, reading);
    default:
      return { kind: "value pattern", parts: [reading.term(tree)], isBoxing: true, position };
  }
}

function typePattern(type: TermType, position: Term["position"]): Term {
  if (type.kind !== "union") return { kind: "type pattern", type, parts: [], position };
  return { kind: "alternatives", parts: type.parts.map((p) => typePattern(p, position)), position };
}

function extractorOf(tree: Dumped<"unapply">, reading: TheirReading): Term {
  const position = reading.position(tree);
  const parts = tree.parts.map((part) => patternOf(part, reading));
  const { head } = applicationOf(tree.callee);
  if (head.kind === "reference" && head.symbol !== undefined) {
    const unapply = reading.of(head.symbol);
    const { intrinsic } = reading.symbol(head.symbol);
    const [subject] = unapply.parameters();
    if (intrinsic === "integerPattern") return parts[0];
    if (unapply.isStandard && /^(Tuple\d+|runtime\.TupleXXL)\./.test(unapply.path ?? "")) {
      return { kind: "tuple pattern", parts, position };
    }
    if (subject.kind === "class" && intrinsic === "consPattern") {
      const symbol = entityAt(listCases(subject.symbol.path ?? "").cons, false);
      return { kind: "class pattern", symbol, parts, position };
    }
    if (subject.kind === "class" && (unapply.isStandard || reading.is(head.symbol, "synthetic"))) {
      return { kind: "class pattern", symbol: subject.symbol, parts, position };
    }
  }
  const type = "type" in tree.callee ? tree.callee.type : tree.type;
  const call = reading.term({ ...tree, kind: "apply", arguments: tree.implicits, type });
  return extractor(call, parts, tree.isProduct, position);
}
