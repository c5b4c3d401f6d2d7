import { calleesIn, calleesOf } from "../analysis/dependencies.js";
import { reachable } from "../analysis/graph.js";
import {
  call,
  conjunctsOf,
  ifThenElse,
  numberLiteral,
  operation,
  predicate,
  primitive,
  project,
  select,
  wholeNumberOf,
} from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { exprKey } from "../ir/key.js";
import type { FunctionDefinition } from "../ir/program.js";
import { freeVariables, instantiate, substitute } from "../ir/substitute.js";
import { forEachChild, sizeOf, someNode } from "../ir/traverse.js";
import { integerType, matchType } from "../ir/type.js";
import type { RecursiveCall } from "./recursive-calls.js";
import { type Sizes, sum } from "./size.js";

const mostCandidates = 32;
const largestInlined = 60;

function isWhole({ type }: Expr): boolean {
  return type.kind === "integer" || type.kind === "bitvector";
}

function asInteger(value: Expr): Expr {
  const constant = wholeNumberOf(value);
  if (constant !== undefined) return numberLiteral(constant);
  return value.type.kind === "integer" ? value : primitive("convert", [value], integerType);
}

/** A value as the components of a measure: a number is itself, and data counts by its size. */
export function componentsOf(value: Expr, sizes: Sizes): Expr[] {
  if (value.kind === "tuple") return value.elements.flatMap((e) => componentsOf(e, sizes));
  if (isWhole(value)) return [asInteger(value)];
  switch (value.type.kind) {
    case "tuple":
      return value.type.elements.flatMap((_, index) => componentsOf(project(value, index), sizes));
    case "data":
      return [sizes.of(value)];
    case "string":
      return [primitive("stringLength", [value], integerType)];
    case "set":
      return [primitive("setSize", [value], integerType)];
    case "boolean":
      return [ifThenElse(value, numberLiteral(1), numberLiteral(0))];
    default:
      return [];
  }
}

function difference(high: Expr, low: Expr): Expr {
  if (wholeNumberOf(low) === 0n) return asInteger(high);
  if (wholeNumberOf(high) === 0n) return operation("negate", asInteger(low));
  return operation("subtract", asInteger(high), asInteger(low));
}

/** Proposes the components from which the search builds the measures of one group. */
export class Candidates {
  constructor(
    private readonly group: ReadonlySet<Id>,
    private readonly calls: readonly RecursiveCall[],
    private readonly definitions: Definitions,
    private readonly sizes: Sizes,
  ) {}

  /** The likeliest first. */
  of(definition: FunctionDefinition): Expr[] {
    const candidates = [...this.own(definition), ...this.handedOn(definition)];
    const distinct = new Map(candidates.map((candidate) => [exprKey(candidate), candidate]));
    return [...distinct.values()].slice(0, mostCandidates);
  }

  /** The numbers that it passes to another of the group, which may count from elsewhere. */
  private handedOn(definition: FunctionDefinition): Expr[] {
    return this.calls
      .filter(({ caller, callee }) => caller === definition && callee !== definition)
      .flatMap(({ site }) => site.arguments)
      .filter((argument) => isWhole(argument) && this.isDetermined(argument, definition))
      .map(asInteger);
  }

  /** A loop may end by setting a flag, and leave its counter as it is. */
  private whileRunning({ body, loop }: FunctionDefinition, counters: readonly Expr[]): Expr[] {
    if (!loop || body?.kind !== "if" || conjunctsOf(body.condition).length < 2) return [];
    if ([...calleesIn([body.condition], this.definitions)].some((id) => this.group.has(id)))
      return [];
    return counters.map((counter) => ifThenElse(body.condition, counter, numberLiteral(-1)));
  }

  /** Whether a measure of the function may hold the expression. */
  private isDetermined(expr: Expr, { parameters }: FunctionDefinition): boolean {
    return (
      freeVariables(expr).every((free) => parameters.some(({ id }) => id === free.id)) &&
      ![...calleesIn([expr], this.definitions)].some((id) => this.group.has(id))
    );
  }

  /** The constructors that a call's path takes apart, where the call builds data in their place. */
  private rewrittenConstructors(): Set<Id> {
    const rewriting = this.calls.filter(({ site }) =>
      site.arguments.some(
        (a) => a.kind === "construct" && a.arguments.some(({ kind }) => kind === "construct"),
      ),
    );
    return new Set(
      rewriting
        .flatMap(({ context }) => context.path)
        .flatMap((step) =>
          step.kind === "match" && step.pattern.kind === "constructor"
            ? [step.pattern.constructorId]
            : [],
        ),
    );
  }

  private own(definition: FunctionDefinition): Expr[] {
    const subjects = definition.parameters.flatMap((parameter) => this.withFields(parameter));
    const data = subjects.filter(({ type }) => type.kind === "data");
    const numbers = subjects.filter(isWhole).map(asInteger);
    const dataSizes = data.map((value) => this.sizes.of(value));
    const weights = data.flatMap((value) => this.programMeasuresOf(value));
    const distances = this.distancesIn(definition);
    const zero = numberLiteral(0);
    return [
      // Only the program's own contracts can say how large the result of a call is.
      ...(this.passesComputedData() ? [...weights, ...dataSizes] : dataSizes),
      ...numbers,
      ...distances,
      ...weights,
      ...this.whileRunning(definition, [...distances.slice(0, 4), ...dataSizes]),
      ...[dataSizes, numbers, weights].filter((terms) => terms.length > 1).map(sum),
      ...subjects.filter((value) => !isWhole(value)).flatMap((v) => componentsOf(v, this.sizes)),
      ...numbers.map((n) => ifThenElse(predicate("less", n, zero), operation("negate", n), n)),
      ...[...this.rewrittenConstructors()].flatMap((heavy) =>
        data.map((value) => this.sizes.stressing(heavy).of(value)),
      ),
    ];
  }

  /** A parameter, and what lies directly within it if it is a tuple or a record. */
  private withFields(value: Expr): Expr[] {
    const { type } = value;
    if (type.kind === "tuple")
      return type.elements.flatMap((_, i) => this.withFields(project(value, i)));
    const constructors =
      type.kind === "data" ? this.definitions.datatypeOf(type.id).constructors : [];
    if (constructors.length !== 1) return [value];
    const [{ id, fields }] = constructors;
    return [value, ...fields.map((_, index) => select(this.definitions, value, id, index))];
  }

  private passesComputedData(): boolean {
    const calls = (node: Expr): boolean => node.kind === "call" && node.type.kind === "data";
    return this.calls.some(
      ({ site, context }) =>
        site.arguments.some((argument) => someNode(argument, calls)) ||
        context.path.some((step) => step.kind === "bind" && someNode(step.value, calls)),
    );
  }

  /** The program's functions from such a value to an integer, such as `size` or `height`. */
  private programMeasuresOf(value: Expr): Expr[] {
    const { definitions } = this;
    const reached = reachable(this.group, (id) =>
      calleesOf(definitions.functionOf(id), definitions),
    );
    return [...reached].flatMap((id) => {
      const measure = definitions.functionOf(id);
      const { parameters, resultType, precondition, typeParameters } = measure;
      if (this.group.has(id) || precondition || parameters.length !== 1) return [];
      const types = resultType.kind === "integer" && matchType(parameters[0].type, value.type);
      if (!types || types.size !== typeParameters.length) return [];
      return [
        call(
          measure,
          typeParameters.map((p) => types.get(p) ?? integerType),
          [value],
        ),
      ];
    });
  }

  /** For each comparison of numbers that the parameters determine, the distance between its sides. */
  private distancesIn(definition: FunctionDefinition): Expr[] {
    const isUsable = (side: Expr): boolean => this.isDetermined(side, definition);
    const distances: Expr[] = [];
    const named = new Map<Id, Expr>();
    const visit = (node: Expr, mayInline: boolean): void => {
      if (node.kind === "let" && sizeOf(node.value) <= largestInlined) {
        const value = substitute(node.value, named);
        if (sizeOf(value) <= largestInlined) named.set(node.variable.id, value);
      }
      if (node.kind === "call" && mayInline && !this.group.has(node.callee)) {
        const callee = this.definitions.functionOf(node.callee);
        if (callee.body && node.type.kind === "boolean" && sizeOf(callee.body) <= largestInlined) {
          visit(instantiate(callee.body, callee, node), false);
        }
      }
      if (node.kind === "primitive" && /^(less|greater|equals)/.test(node.operator)) {
        const [left, right] = node.arguments.map((side) => substitute(side, named));
        const isConstant = left.kind === "literal" && right.kind === "literal";
        if (isWhole(left) && !isConstant && isUsable(left) && isUsable(right)) {
          distances.push(difference(right, left), difference(left, right));
        }
      }
      forEachChild(node, (child) => visit(child, mayInline));
    };
    for (const part of [definition.body, definition.precondition]) if (part) visit(part, true);
    return distances;
  }
}
