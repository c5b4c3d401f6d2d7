import {
  type Definitions,
  expressionsOf,
  type FunctionDefinition,
  type Id,
  type Position,
  someNode,
  type Type,
  typeSearch,
  type Variable,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { refuse } from "../refuse.js";
import { checkCallers } from "./boundaries.js";
import type { EffectAnalysis } from "./effects.js";
import { FunctionWalk } from "./object-flow.js";
import type { Region } from "./regions.js";

/*
 * The IR has values and no objects, so an update is seen only through the variable that it was made
 * through. That is faithful as long as no other way to the same object is used afterwards, which is
 * what this analysis checks. An input of a function is its own region, named by its id.
 */

/** What a function does with the objects in its inputs, in terms of their regions. */
export interface Sharing {
  /** The inputs whose arrays it updates, and where. */
  readonly updated: Map<Region, Position | undefined>;
  /** For its result, and for each input that it writes. */
  readonly outputs: Map<Id | "result", Set<Region>>;
}

export class AliasAnalysis {
  readonly sharings = new Map<Id, Sharing>();
  readonly canChange: (type: Type) => boolean;
  readonly holdsArrays: (type: Type) => boolean;
  readonly holdsCode: (type: Type) => boolean;
  hasGrown = false;

  constructor(
    readonly context: PassContext,
    readonly effects: EffectAnalysis,
    readonly definitions: Definitions,
  ) {
    const { hierarchy, datatypes } = context;
    const { localClasses } = context.findings;
    const hasForeignInstances = (id: Id): boolean =>
      [...(hierarchy.familyById(id)?.classes ?? [])].some(
        (symbol) => hierarchy.foreignChildren(symbol).length > 0,
      );
    const capturing = new Set([
      ...[...localClasses.values()].map(({ datatypeId }) => datatypeId),
      ...[...datatypes.keys()].filter(hasForeignInstances),
    ]);
    this.holdsArrays = typeSearch(definitions, ({ kind }) => kind === "array");
    this.holdsCode = typeSearch(
      definitions,
      (type) => type.kind === "function" || (type.kind === "data" && capturing.has(type.id)),
    );
    this.canChange = (type) => this.holdsArrays(type) || this.holdsCode(type);
  }

  sharingOf(definition: FunctionDefinition): Sharing {
    const known = this.sharings.get(definition.id);
    if (known) return known;
    const sharing: Sharing = { updated: new Map(), outputs: new Map() };
    this.sharings.set(definition.id, sharing);
    this.hasGrown = true;
    return sharing;
  }

  callsUpdater({ id }: FunctionDefinition): boolean {
    return this.effects.callsOf(id).some(({ callee }) => this.sharings.get(callee)?.updated.size);
  }

  inputsOf({ id, parameters }: FunctionDefinition): Variable[] {
    return [...parameters, ...this.effects.summaryOf(id).uses.values()];
  }
}

/** The functions whose calls in the IR are not just those that the JVM makes. */
function observingFunctions(context: PassContext): [Id, string][] {
  const invariants = [...context.datatypes.values()].flatMap(({ invariant }) => invariant ?? []);
  return [
    ...invariants.map((id): [Id, string] => [id, "an invariant"]),
    ...[...context.findings.order.traversals].map((id): [Id, string] => [
      id,
      "`toString` or `hashCode`",
    ]),
  ];
}

/** Refuses every program in which a change could be seen through a second name. */
export function checkAliasing(
  context: PassContext,
  effects: EffectAnalysis,
  definitions: Definitions,
): void {
  const analysis = new AliasAnalysis(context, effects, definitions);
  const isImperative = (definition: FunctionDefinition): boolean =>
    effects.summaryOf(definition.id).writes.size > 0 ||
    expressionsOf(definition).some((part) => someNode(part, (node) => !!effects.effectsOf(node)));
  for (const definition of context.functions.values())
    if (isImperative(definition)) analysis.sharingOf(definition);
  while (analysis.hasGrown) {
    analysis.hasGrown = false;
    for (const id of analysis.sharings.keys()) {
      context.attempt(() =>
        new FunctionWalk(analysis, context.functions.get(id) as FunctionDefinition).walk(),
      );
    }
    // An update through a second name is no effect of the call, so only a walk can see it.
    for (const definition of context.functions.values())
      if (analysis.callsUpdater(definition)) analysis.sharingOf(definition);
  }
  for (const [id, what] of observingFunctions(context)) {
    for (const position of analysis.sharings.get(id)?.updated.values() ?? []) {
      const at = position ?? context.functions.get(id)?.position;
      context.attempt(() => refuse(at, `updating an array from within ${what} is not supported`));
    }
  }
  if (context.diagnostics.length > 0) return;
  const updates = new Map([...analysis.sharings].map(([id, { updated }]) => [id, updated]));
  checkCallers(context, effects, definitions, updates);
}
