import { isConcrete } from "../classes/hierarchy.js";
import type { Translation } from "../translation.js";
import { EarlyReads } from "./early-reads.js";
import { CallGraph } from "./graph.js";
import { refuseLazyCycles } from "./lazy-cycles.js";
import { evaluateLazyValuesAtUses } from "./lazy-values.js";
import { callObservers } from "./observers.js";
import { runInitialisers } from "./runs.js";
import { unfinished } from "./sights.js";
import { Subject } from "./subject.js";
import type { Initialiser } from "./tables.js";

/**
 * On the JVM a `val` that is read before it has been initialised gives zero or `null`, while in the
 * IR it is a function with just one value. Any object may be the first to be touched, so each is
 * checked as if it were, with all those that it touches still to be initialised.
 */
function checkReads(graph: CallGraph, initialiser: Initialiser, files: ReadonlySet<string>): void {
  const { owner, host, id } = initialiser;
  const definition = graph.context.functions.get(id);
  if (typeof owner !== "string" && (owner !== host || !isConcrete(owner))) return;
  if (definition?.origin !== "user") return;
  const subject = new Subject(graph, initialiser, files);
  const reads = new EarlyReads(graph, subject);
  const sight = { ...unfinished, constructorId: subject.constructorId };
  for (const { step, within } of subject.steps()) {
    const { self } = within;
    const isInside =
      within === initialiser && step.role?.kind !== "argument" && step.role?.kind !== "enumValue";
    const variables = new Map(self ? [[self.id, sight]] : []);
    reads.check(step, { variables, isInside, position: definition.position }, self);
  }
}

/** Writes out what the JVM runs without a call in the source, at the time when it runs it. */
export function settleOrder(context: Translation, files: readonly string[]): void {
  const { initialisers, lazyValues } = context.findings.order;
  callObservers(context);
  if (initialisers.size > 0 && context.diagnostics.length === 0) {
    const graph = new CallGraph(context);
    const given = new Set(files);
    for (const initialiser of initialisers.values())
      context.attempt(() => checkReads(graph, initialiser, given));
    if (context.diagnostics.length === 0) refuseLazyCycles(graph);
    runInitialisers(graph);
  }
  if (lazyValues.size > 0 && context.diagnostics.length === 0) evaluateLazyValuesAtUses(context);
}
