import {
  type Call,
  type Definitions,
  definitionsOf,
  type Expr,
  type Id,
  mapChildren,
  unitLiteral,
} from "@proofbridge/core";
import type { ClassSymbol } from "../../typer/symbols.js";
import type { Signature } from "../functions/signature.js";
import type { Translation } from "../translation.js";
import { holderOf, holdersOfClass, type Initialised } from "./holders.js";
import { callOfInitialiser, type Initialiser, isEnumValue, type Tables } from "./tables.js";
import { isStrictValue } from "./values.js";

/** The IR's call graph, with the edges that the JVM adds: to initialisers of classes and objects. */
export class CallGraph {
  readonly tables: Tables;
  readonly datatypes: Definitions;
  private readonly signatures = new Map<Id, Signature>();

  constructor(readonly context: Translation) {
    this.tables = context.findings.order;
    this.datatypes = definitionsOf({ datatypes: [...context.datatypes.values()], functions: [] });
    for (const signatures of context.signatures.values())
      for (const signature of signatures) this.signatures.set(signature.id, signature);
  }

  signatureOf(id: Id): Signature | undefined {
    return this.signatures.get(id);
  }

  /** Whether a call only fetches what an instance's initialiser has stored. */
  isStoredInInstance(id: Id): boolean {
    const signature = this.signatures.get(id);
    if (!signature?.host) return false;
    return isStrictValue(signature.method) || signature.method.form === "field";
  }

  /** The class of a construction in the source. A value that is only rebuilt has no position. */
  constructedBy(node: Expr): ClassSymbol | undefined {
    if (node.kind !== "construct" || node.unchecked || !node.position) return undefined;
    const variant = this.context.hierarchy.variantById(node.constructorId);
    return variant && !variant.isUnknown ? variant.symbol : undefined;
  }

  /** The initialiser that a construction runs on the new instance. */
  initialiserRunBy(node: Expr): Initialiser | undefined {
    const symbol = this.constructedBy(node);
    return symbol?.form === "class" ? this.tables.find(symbol) : undefined;
  }

  /** What a node calls. A construction's calls have the node itself as their argument. */
  callsMadeBy(node: Expr): Call[] {
    if (node.kind === "call") return [node];
    if (node.kind !== "construct" || node.unchecked) return [];
    const callee = this.context.datatypes.get(node.type.id)?.invariant;
    const initialiser = this.initialiserRunBy(node);
    const typeArguments = node.type.arguments;
    return [
      callee && ({ ...node, kind: "call", callee, typeArguments, arguments: [node] } as const),
      initialiser && callOfInitialiser(initialiser, node, node.position),
    ].filter((call) => call !== undefined);
  }

  /** The objects that a call, a construction or a mention goes through. */
  touchedBy(node: Expr): Initialised[] {
    const symbol = this.constructedBy(node);
    if (symbol) return holdersOfClass(symbol);
    const method = node.kind === "call" ? this.signatures.get(node.callee)?.method : undefined;
    const holder = method && holderOf(method);
    return holder ? [holder] : [];
  }

  /** Those that were named at a node, in its patterns or in code that it has replaced. */
  namedAt(node: Expr): readonly Initialised[] {
    const position = node.kind === "variable" ? undefined : node.position;
    return (position && this.tables.touchedAt.get(position)) ?? [];
  }

  /** What the first touch of an object runs. */
  initialiserTouchedBy(touched: Initialised): Initialiser | undefined {
    const isValue = typeof touched !== "string" && isEnumValue(touched);
    return this.tables.find(isValue && touched.owner.kind === "class" ? touched.owner : touched);
  }
}

/** A value without the lambdas that it only holds, which do not run while it is worked out. */
export function withoutHeldLambdas(graph: CallGraph, value: Expr): Expr {
  const strip = (child: Expr): Expr => withoutHeldLambdas(graph, child);
  switch (value.kind) {
    case "lambda":
      return unitLiteral;
    case "let":
    case "assert":
      return { ...value, body: strip(value.body) };
    case "if":
      return { ...value, whenTrue: strip(value.whenTrue), whenFalse: strip(value.whenFalse) };
    case "match":
      return { ...value, cases: value.cases.map((c) => ({ ...c, body: strip(c.body) })) };
    case "tuple":
      return mapChildren(value, strip);
    case "construct":
      return graph.callsMadeBy(value).length === 0 ? mapChildren(value, strip) : value;
    case "primitive":
      return value.operator.endsWith("Of") ? mapChildren(value, strip) : value;
    default:
      return value;
  }
}
