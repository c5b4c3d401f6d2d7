import type { Id, Induction, Proof } from "@proofbridge/core";
import type { Theorem } from "./kernel/kernel.js";
import type { Scheme } from "./kernel/schemes.js";
import type { Signature } from "./terms/signature.js";
import type { FunctionHead } from "./terms/term.js";
import { Exporter } from "./terms/to-ir.js";

export function inductionOf(scheme: Scheme, exporter: Exporter): Induction {
  if (scheme.kind === "recursion") {
    const { callee } = scheme.call.head as FunctionHead;
    const operands = scheme.call.args.map((argument) => exporter.expr(argument));
    return { kind: "recursion", callee, arguments: operands };
  }
  const variable = exporter.variable(scheme.variable);
  return scheme.kind === "structural"
    ? { kind: "structural", variables: [variable] }
    : { kind: "integer", variable, from: exporter.expr(scheme.from) };
}

/** The induction that proved a goal and the lemmas that it rests on. `exporter` is the goal's. */
export function outlineOf(theorem: Theorem, exporter: Exporter, signature: Signature): Proof {
  const lemmas: Proof["lemmas"][number][] = [];
  const programLemmas = new Set<Id>();
  const seen = new Set<Theorem>();
  const visit = (used: Theorem): void => {
    const { origin, statement } = used;
    if (seen.has(used)) return;
    seen.add(used);
    if (origin.kind === "contract") programLemmas.add(origin.of);
    if (origin.kind !== "proof") return;
    origin.uses.forEach(visit);
    if (used === theorem) return;
    const own = new Exporter(signature);
    const goal = own.goal(signature.conjuncts(statement, false));
    lemmas.push({ goal, induction: origin.scheme && inductionOf(origin.scheme, own) });
  };
  visit(theorem);
  const scheme = theorem.origin.kind === "proof" ? theorem.origin.scheme : undefined;
  const induction = scheme && inductionOf(scheme, exporter);
  return { lemmas, programLemmas: [...programLemmas], induction };
}
