import {
  type Call,
  type Expr,
  expressionsOf,
  forEachNode,
  type FunctionDefinition,
  type Id,
  isTrue,
  lambda,
  mapParts,
  transform,
  trueLiteral,
  type Type,
  typeParametersOf,
} from "@proofbridge/core";
import { owingNothing } from "../copies.js";
import { isMarker } from "../markers.js";
import { refuse } from "../refuse.js";
import { allHold, bind, type Step } from "../steps.js";
import type { Translation } from "../translation.js";
import { CallGraph } from "./graph.js";
import { declaresObserver, type Observer, Traversals } from "./traversals.js";

/*
 * Printing calls `toString`, and sets, bags and maps call `hashCode`. Their results do not matter to
 * verified code, but where the user has defined them they may fail or loop, so the calls are made.
 */

const allObservers: readonly Observer[] = ["toString", "hashCode"];

/** The operands that a node observes, by their index. */
function observedOperands(observer: Observer, node: Expr): number[] {
  if (observer === "toString") return isMarker(node, "shown") ? [0] : [];
  if (node.kind !== "primitive") return [];
  const all = node.arguments.map((_, index) => index);
  if (node.operator === "setOf") return all;
  if (node.operator === "mapOf" || node.operator === "bagOf") return all.filter((i) => i % 2 === 0);
  return /^(set|bag|map)(Insert|Contains|Count|Get|Updated|Removed)$/.test(node.operator)
    ? [1]
    : [];
}

/** Makes the calls of one observer. */
class Observation {
  /** For each function, the type parameters whose values it observes. */
  private readonly observed = new Map<Id, Set<Id>>();

  constructor(
    private readonly graph: CallGraph,
    private readonly traversals: Traversals,
    private readonly observer: Observer,
    functions: readonly FunctionDefinition[],
  ) {
    const generic = functions.filter(
      ({ id, typeParameters }) =>
        typeParameters.length > 0 || graph.context.findings.innerFunctions.has(id),
    );
    const settle = (observers: readonly Observer[]): void => {
      while (generic.filter((definition) => this.grow(definition, observers)).length > 0);
    };
    settle([observer]);
    // A generic `hashCode` that prints, or a `toString` that hashes, leads from one to the other.
    const isCrossing = ({ id }: FunctionDefinition): boolean =>
      allObservers.some((name) => name === graph.signatureOf(id)?.method.name) &&
      !!this.observed.get(id)?.size;
    if (generic.some(isCrossing)) settle(allObservers);
    for (const { id } of generic) graph.context.attempt(() => this.checkSeenByCallers(id));
  }

  /** A call through a parent of another family does not pass its type arguments to the override. */
  private checkSeenByCallers(id: Id): void {
    const method = this.graph.signatureOf(id)?.method;
    if (method?.owner.kind !== "class" || method.overridden.length === 0) return;
    const { context } = this.graph;
    const isObserved = method.typeParameters.some((parameter) =>
      this.observed.get(id)?.has(context.typeParameterId(parameter)),
    );
    const { classes } = context.hierarchy.familyOf(method.owner);
    const parent = method.overridden.find(
      ({ owner }) => owner.kind === "class" && !classes.has(owner),
    );
    if (!isObserved || !parent) return;
    refuse(
      method.position,
      `\`${method.name}\` may run the \`${this.observer}\` of a type argument that a call through \`${parent.owner.name}\` gives it; that is not supported where a subclass fixes a type parameter or mixes in an unsealed trait`,
    );
  }

  private grow(definition: FunctionDefinition, observers: readonly Observer[]): boolean {
    const found = this.observed.get(definition.id) ?? new Set<Id>();
    const before = found.size;
    const visit = (node: Expr): void => {
      const operands = "arguments" in node ? node.arguments : [];
      const types = observers
        .flatMap((observer) => observedOperands(observer, node))
        .map((index) => operands[index].type);
      for (const call of this.graph.callsMadeBy(node)) {
        types.push(...this.passedOn(call).map(({ type }) => type));
        const callee = this.graph.context.functions.get(call.callee);
        // An inner function uses the type parameters around it as they are.
        for (const id of this.observed.get(call.callee) ?? [])
          if (!callee?.typeParameters.includes(id)) found.add(id);
      }
      for (const type of types) typeParametersOf(type, found);
    };
    // The library's promises are not run.
    const { origin, precondition, body } = definition;
    const parts = origin === "user" ? expressionsOf(definition) : [precondition, body];
    for (const part of parts) if (part) forEachNode(part, visit);
    this.observed.set(definition.id, found);
    return found.size > before;
  }

  /** The type arguments of a call whose values the callee observes. */
  private passedOn({ callee, typeArguments }: Call): { parameter: Id; type: Type }[] {
    const parameters = this.graph.context.functions.get(callee)?.typeParameters ?? [];
    return parameters.flatMap((parameter, index) =>
      this.observed.get(callee)?.has(parameter) ? [{ parameter, type: typeArguments[index] }] : [],
    );
  }

  /** The arguments that are all the values of a type parameter that the callee can have, if any are. */
  private sourcesOf({ callee }: Call, parameter: Id): number[] | undefined {
    const declared = this.graph.context.functions.get(callee)?.parameters ?? [];
    const sources = declared.flatMap(({ type }, index) =>
      typeParametersOf(type).has(parameter) ? [index] : [],
    );
    const areBare = sources.every((index) => declared[index].type.kind === "parameter");
    return areBare && sources.length > 0 ? sources : undefined;
  }

  /** Where it is not known which values are observed: a mention that puts the call into the graph. */
  private ofAnyValue(type: Type, at: Expr): Expr {
    const value = this.graph.context.variable("observed", type);
    const { position } = at;
    const call = this.traversals.run(this.observer, value, position);
    const body = lambda([value], owingNothing(call));
    if (isTrue(this.traversals.allows(this.observer, value))) return body;
    const undecided = `generic code calls a \`${this.observer}\` that has a \`require\`, on values that are not known here; make it an invariant of the class`;
    const check = { obligation: "precondition", condition: trueLiteral, undecided } as const;
    return { kind: "assert", ...check, body, type: body.type, position };
  }

  rewrite(node: Expr): Expr {
    if (!("arguments" in node)) return node;
    const { context } = this.graph;
    const reaches = (type: Type): boolean => this.traversals.reaches(this.observer, type);
    const indexes = observedOperands(this.observer, node).filter((index) =>
      reaches(node.arguments[index].type),
    );
    const mentions: Expr[] = [];
    for (const call of this.graph.callsMadeBy(node)) {
      for (const { parameter, type } of this.passedOn(call).filter(({ type }) => reaches(type))) {
        const sources = call === node ? this.sourcesOf(call, parameter) : undefined;
        if (sources) indexes.push(...sources);
        else mentions.push(this.ofAnyValue(type, node));
      }
    }
    if (indexes.length + mentions.length === 0) return node;
    const steps: Step[] = [];
    const operands = node.arguments.map((operand) => {
      if (indexes.length === 0 || operand.kind === "literal") return operand;
      const isPlain = operand.kind === "variable" && !context.findings.declaredVars.has(operand.id);
      if (isPlain) return operand;
      const name = context.variable("operand", operand.type);
      steps.push(bind(name, operand));
      return name;
    });
    const runs = indexes.map((i) => this.traversals.run(this.observer, operands[i], node.position));
    for (const run of [...runs, ...mentions])
      steps.push(bind(context.variable("_", run.type), run));
    return allHold(steps, { ...node, arguments: operands });
  }
}

export function callObservers(context: Translation): void {
  const { hasShownValues } = context.findings.order;
  const hasHashes = declaresObserver(context, "hashCode");
  const observers: Observer[] = [];
  if (hasShownValues && (hasHashes || declaresObserver(context, "toString")))
    observers.push("toString");
  if (hasHashes) observers.push("hashCode");
  const rewriteAll = (ids: Iterable<Id>, change: (node: Expr) => Expr): void => {
    const rewrite = (expr: Expr): Expr => transform(expr, change);
    for (const id of ids) {
      const definition = context.functions.get(id) as FunctionDefinition;
      context.attempt(() => context.addFunction(mapParts(definition, rewrite)));
    }
  };
  // The functions that one round asks for may observe more.
  for (let done = 0; observers.length > 0 && done < context.functions.size;) {
    const functions = [...context.functions.values()];
    const added = functions.slice(done).map(({ id }) => id);
    done = functions.length;
    const graph = new CallGraph(context);
    const traversals = new Traversals(graph);
    for (const observer of observers) {
      const observation = new Observation(graph, traversals, observer, functions);
      rewriteAll(added, (node) => observation.rewrite(node));
    }
    context.finishJobs();
  }
  if (hasShownValues)
    rewriteAll(context.functions.keys(), (node) =>
      node.kind === "call" && isMarker(node, "shown") ? node.arguments[0] : node,
    );
}
