import { expressionsOf, forEachNode, type Id, reachable } from "@proofbridge/core";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import type { CallGraph } from "./graph.js";
import { holderOf, type Initialised } from "./holders.js";
import { isLazyValue } from "./values.js";

/** What a function calls, and the initialisers of the objects that it touches. */
interface Edges {
  readonly calls: readonly Id[];
  readonly touches: readonly Id[];
}

function edgesOf(graph: CallGraph, id: Id): Edges {
  const definition = graph.context.functions.get(id);
  const calls: Id[] = [];
  const touched: Initialised[] = [];
  for (const part of definition ? expressionsOf(definition) : []) {
    forEachNode(part, (node) => {
      calls.push(...graph.callsMadeBy(node).map(({ callee }) => callee));
      touched.push(...graph.namedAt(node), ...graph.touchedBy(node));
    });
  }
  return { calls, touches: touched.flatMap((one) => graph.initialiserTouchedBy(one)?.id ?? []) };
}

/**
 * A lazy value that is read while it is being worked out waits for itself. A circle of calls is
 * recursion, which must terminate. One through the initialiser of an object is not, so it is refused.
 */
export function refuseLazyCycles(graph: CallGraph): void {
  const { context } = graph;
  const known = new Map<Id, Edges>();
  const edges = (id: Id): Edges => memo(known, id, () => edgesOf(graph, id));
  for (const { id, origin } of context.functions.values()) {
    const signature = graph.signatureOf(id);
    if (origin !== "user" || !signature || !isLazyValue(signature.method)) continue;
    const { method, host } = signature;
    // The value's own object is under way or complete, so it does not start again.
    const holder = host?.form === "object" ? host : holderOf(method);
    const own = holder && graph.initialiserTouchedBy(holder)?.id;
    const startedBy = (caller: Id): Id[] => edges(caller).touches.filter((other) => other !== own);
    const called = reachable([id], (caller) => edges(caller).calls);
    const run = reachable([...called].flatMap(startedBy), (caller) => [
      ...edges(caller).calls,
      ...startedBy(caller),
    ]);
    if (!run.has(id)) continue;
    const message = `\`${method.name}\` may start the initialiser of an object that reads it, and then waits for itself: make it, or the \`val\` that reads it, a \`def\``;
    context.attempt(() => refuse(method.position, message));
  }
}
