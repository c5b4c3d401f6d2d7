import { isCall, isComponent, replace, signed, type Term, zip } from "../terms/term.js";
import type { Theory } from "./theory.js";

/** The body of a call, or else the atom whose answer would let it be unfolded. */
export type Unfolding = { readonly body: Term } | { readonly waitsFor?: Term };

/** A larger function that has a contract stays folded until its first test is decided. */
const largestEagerBody = 40;

/** The first atom that evaluating a condition looks at. */
export function firstAtom(condition: Term): Term {
  const [atom] = signed(condition);
  return atom.head.kind === "if" ? firstAtom(atom.args[0]) : atom;
}

/** The term whose constructor an atom asks for, if it does. */
export function testedBy(atom: Term): Term | undefined {
  if (atom.head.kind === "is") return atom.args[0];
  if (atom.head.kind !== "equals") return undefined;
  const side = atom.args.findIndex((a) => a.head.kind === "constructor" && a.args.length === 0);
  return side < 0 ? undefined : atom.args[1 - side];
}

function holdsCall(value: Term): boolean {
  return value.head.kind === "constructor" && value.args.some((p) => isCall(p) || holdsCall(p));
}

/** Whether it is a constructor around a call in some cases only. */
function mayBeRebuilt({ head, args }: Term): boolean {
  return head.kind === "if" && args.slice(1).some((part) => holdsCall(part) || mayBeRebuilt(part));
}

/**
 * A call equals its body where the precondition holds; that alone matters for soundness. The rest
 * keeps rewriting finite: a recursive call may come out from under an open test only if it is
 * on a smaller argument.
 */
export function unfold(call: Term, theory: Theory, normalize: (term: Term) => Term): Unfolding {
  if (call.head.kind !== "function") return {};
  const { signature } = theory;
  const instance = theory.instance(call.head);
  const { recursiveCalls, recursiveParts } = instance;
  if (!instance.body) return {};
  const values = zip(instance.parameters, call.args);
  const evaluate = (part: Term): Term => normalize(replace(part, values));
  const precondition = evaluate(instance.precondition);
  if (precondition === signature.false) return {};
  if (precondition !== signature.true) return { waitsFor: firstAtom(precondition) };

  const decide = (part: Term): Term | undefined =>
    part.head.kind === "if" && !recursiveParts.has(part.args[0])
      ? evaluate(part.args[0])
      : undefined;
  let body = instance.body;
  let test = decide(body);
  for (; test?.head.kind === "literal"; test = decide(body)) {
    body = body.args[test === signature.true ? 1 : 2];
  }
  const isSummarized = instance.postcondition !== signature.true && body.size > largestEagerBody;
  if (test && isSummarized && recursiveCalls.size === 0) return { waitsFor: firstAtom(test) };

  const shrinks = ({ args }: Term): boolean =>
    args.some((argument) => {
      if (recursiveParts.has(argument)) return false;
      const value = evaluate(argument);
      return call.args.some((original) => isComponent(value, original));
    });
  const asksForArgument = (atom: Term): boolean => {
    const tested = testedBy(atom);
    if (!tested) return false;
    return call.args.some((argument) => argument === tested || isComponent(tested, argument));
  };
  // A selection sort would take `x :: remove(...)` apart only to build another such list.
  const isComputed = recursiveCalls.size > 0 && call.args.some(holdsCall);
  let isEndless = false;
  const obstacle = (part: Term, open: Term | undefined): Term | undefined => {
    theory.steps++;
    if (!recursiveParts.has(part)) return undefined;
    if (recursiveCalls.has(part) && (open || isComputed) && !shrinks(part)) {
      if (open) return open;
      isEndless ||= part.args.some((a) => !recursiveParts.has(a) && mayBeRebuilt(evaluate(a)));
    }
    const condition = decide(part);
    if (condition?.head.kind === "literal") {
      return obstacle(part.args[condition === signature.true ? 1 : 2], open);
    }
    const atom = condition && firstAtom(condition);
    if (atom && asksForArgument(atom)) return atom;
    for (const argument of part.args) {
      const found = obstacle(argument, open ?? atom);
      if (found) return found;
    }
    return undefined;
  };
  const waitsFor = obstacle(body, undefined);
  return waitsFor || isEndless ? { waitsFor } : { body: replace(body, values) };
}
