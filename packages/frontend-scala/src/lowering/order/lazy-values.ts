import {
  type DataType,
  definitionsOf,
  displayName,
  type Expr,
  expressionsOf,
  forEachNode,
  type FunctionDefinition,
  type Id,
  letIn,
  makeId,
  mapParts,
  parameterType,
  reachable,
  sizeOf,
  someNode,
  transform,
  typeSearch,
  unitType,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import { withOwnBinders } from "../copies.js";
import { definedBy, marker } from "../markers.js";
import { EffectAnalysis } from "../mutation/effects.js";
import { assumedWritesIn } from "../mutation/rewrite.js";
import type { Translation } from "../translation.js";
import { builtIn } from "../types.js";

/*
 * A local `lazy val` or `given` starts as an inner function, which would owe its obligations where
 * it is defined. Its code is copied to each use instead. That is exact where every evaluation gives
 * the same; otherwise a variable remembers the first. One that cannot be copied stays a function,
 * and is refused later if it depends on anything that changes.
 */

/** A chain of lazy values, each used twice by the next, doubles at every link. */
const mostCopiedNodes = 5_000;

const cellId = makeId("Lazy", "type");
const pendingId = makeId("Pending", "lazy");
const forcedId = makeId("Forced", "lazy");

function defineCell(context: Translation): void {
  const parameter = makeId("A", "lazy");
  const fields = [{ id: makeId("forced", "lazy"), type: parameterType(parameter) }];
  context.datatypes.set(cellId, {
    ...builtIn(cellId, "Lazy"),
    documentation: "The state of a lazy value.",
    typeParameters: [parameter],
    constructors: [
      { ...builtIn(pendingId, "Pending"), fields: [] },
      { ...builtIn(forcedId, "Forced"), fields },
    ],
  });
}

function countIn(exprs: readonly (Expr | undefined)[], id: Id): number {
  let count = 0;
  for (const expr of exprs)
    if (expr)
      forEachNode(expr, (node) => (count += Number(node.kind === "call" && node.callee === id)));
  return count;
}

function markIn({ body }: FunctionDefinition, id: Id): (Expr & { kind: "let" }) | undefined {
  let mark: (Expr & { kind: "let" }) | undefined;
  const visit = (node: Expr): void => {
    if (node.kind === "let" && definedBy(node.value) === id) mark = node;
  };
  if (body) forEachNode(body, visit);
  return mark;
}

/** The value at one use, where a variable remembers it. */
function forcing(context: Translation, cell: Variable, code: Expr, { position }: Expr): Expr {
  const [known, fresh] = [0, 1].map(() => context.variable(displayName(cell.id), code.type));
  const type = cell.type as DataType;
  const forced: Expr = { kind: "construct", constructorId: forcedId, type, arguments: [fresh] };
  const store = marker("assign", [cell, forced], unitType, position);
  const parts = [{ ...wildcard, binder: known }];
  const cases = [
    { pattern: { kind: "constructor", constructorId: forcedId, parts } as const, body: known },
    {
      pattern: wildcard,
      body: letIn(fresh, code, letIn(context.variable("_", unitType), store, fresh)),
    },
  ];
  return { kind: "match", scrutinee: cell, cases, type: code.type, position };
}

class LazyValues {
  private readonly holdsArrays;
  private readonly analysis: EffectAnalysis;

  constructor(private readonly context: Translation) {
    const definitions = definitionsOf({
      datatypes: [...context.datatypes.values()],
      functions: [],
    });
    this.holdsArrays = typeSearch(definitions, ({ kind }) => kind === "array");
    this.analysis = new EffectAnalysis(context, assumedWritesIn(context, definitions));
  }

  /** Whether the value may depend on when it is worked out, or working it out changes something. */
  dependsOnTime(id: Id, holder: FunctionDefinition): boolean {
    const { uses, writes } = this.analysis.summaryOf(id);
    const mark = markIn(holder, id);
    const later = mark && this.analysis.effectsOf(mark.body)?.writes;
    return writes.size > 0 || [...uses.keys()].some((used) => later?.has(used));
  }

  private isRecursive(id: Id, holder: Id): boolean {
    const { functions } = this.context;
    const { innerFunctions } = this.context.findings;
    const calleesOf = (caller: Id): Id[] =>
      [...innerFunctions].filter((callee) => {
        const definition = functions.get(caller);
        return callee !== holder && definition && countIn(expressionsOf(definition), callee) > 0;
      });
    return reachable(calleesOf(id), calleesOf).has(id);
  }

  /** Replaces the uses of one lazy value, if that can be done. */
  replace(id: Id, holder: Id, isTimed: boolean): void {
    const { context } = this;
    const { body: code, position } = context.functions.get(id) ?? {};
    const isUnique = (node: Expr): boolean => !!definedBy(node) || node.kind === "choose";
    if (!code || someNode(code, isUnique) || this.isRecursive(id, holder)) return;
    // Each copy would make an array of its own.
    if (
      this.analysis.mutable.size + Number(context.findings.isImperative) > 0 &&
      this.holdsArrays(code.type)
    )
      return;
    const all = [...context.functions.values()];
    const uses = countIn(all.flatMap(expressionsOf), id);
    if (uses > 1 && uses * sizeOf(code) > mostCopiedNodes) return;
    if (isTimed) {
      // A contract is evaluated apart from the body, and the JVM may leave an assertion out.
      const inBodies = countIn(
        all.map(({ body }) => body),
        id,
      );
      const inAssertions = countIn(
        context.findings.ghostCode.map(({ expr }) => expr),
        id,
      );
      if (inBodies < uses || (inAssertions > 0 && uses > 1)) return;
    }
    const type: DataType = { kind: "data", id: cellId, arguments: [code.type] };
    const cell = isTimed ? context.variable(displayName(id), type, position) : undefined;
    if (cell) {
      defineCell(context);
      context.findings.declaredVars.add(cell.id);
      context.findings.isImperative = true;
    }
    const change = (node: Expr): Expr => {
      if (node.kind === "let" && definedBy(node.value) === id) {
        const pending: Expr = { kind: "construct", constructorId: pendingId, type, arguments: [] };
        return cell ? letIn(cell, pending, node.body) : node.body;
      }
      if (node.kind !== "call" || node.callee !== id) return node;
      const copy = withOwnBinders(context, code);
      return cell ? forcing(context, cell, copy, node) : copy;
    };
    for (const definition of all)
      context.addFunction(mapParts(definition, (part) => transform(part, change)));
    context.functions.delete(id);
    context.findings.innerFunctions.delete(id);
  }
}

export function evaluateLazyValuesAtUses(context: Translation): void {
  const values = new LazyValues(context);
  const holders = new Map<Id, FunctionDefinition>();
  for (const definition of context.functions.values()) {
    const note = (node: Expr): void => {
      const id = definedBy(node);
      if (id) holders.set(id, definition);
    };
    if (definition.body) forEachNode(definition.body, note);
  }
  const plans = [...context.findings.order.lazyValues].flatMap((id) => {
    const holder = holders.get(id);
    return holder ? [{ id, holder: holder.id, isTimed: values.dependsOnTime(id, holder) }] : [];
  });
  for (const { id, holder, isTimed } of plans) values.replace(id, holder, isTimed);
}
