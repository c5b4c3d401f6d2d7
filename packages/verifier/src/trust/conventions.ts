import {
  calleesIn,
  calleesOf,
  claimOf,
  datatypesIn,
  datatypesUsedBy,
  type Definitions,
  definitionsOf,
  type Expr,
  expressionsOf,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  type Obligation,
  partsOf,
  type PreparedProgram,
  type Program,
  reachable,
  stronglyConnected,
  type Type,
  typeSearch,
} from "@proofbridge/core";
import { backingOf, whyTrusted } from "@proofbridge/core/theory";
import { alsoAssuming, type Verdict } from "./verdict.js";

/** Sentences by the id of a datatype or a function. */
class Notes {
  private readonly byId = new Map<Id, Set<string>>();

  get isEmpty(): boolean {
    return this.byId.size === 0;
  }

  of(id: Id): string[] {
    return [...(this.byId.get(id) ?? [])];
  }

  add(id: Id, sentences: Iterable<string>): void {
    for (const sentence of sentences) {
      this.byId.set(id, (this.byId.get(id) ?? new Set<string>()).add(sentence));
    }
  }
}

/** The kinds that do not throw, and those whose trust has a sentence of its own. */
const listedApart: readonly Obligation["kind"][] = [
  "postcondition",
  "class invariant",
  "termination",
  "arithmetic overflow",
  "strict arithmetic",
];

function mayThrow({ kind, decided }: Obligation): boolean {
  return !listedApart.includes(kind) && decided?.status !== "valid";
}

function nodesOf<Kind extends Expr["kind"]>(
  kind: Kind,
  exprs: readonly Expr[],
): Extract<Expr, { kind: Kind }>[] {
  const found: Expr[] = [];
  for (const expr of exprs) forEachNode(expr, (node) => node.kind === kind && found.push(node));
  return found as Extract<Expr, { kind: Kind }>[];
}

/**
 * What a proof takes for granted without asking the ledger: the conventions of the source language,
 * and that unchecked code keeps invariants and laws. No prover reports their use, so a verdict lists
 * all that its goal can reach, through calls or through the values that it ranges over.
 */
export class Conventions {
  private readonly definitions: Definitions;
  private readonly holdsFunction: (type: Type) => boolean;
  /** What is assumed of any value of a datatype. */
  private readonly ofValues = new Notes();
  /** What is assumed of a value of a datatype even where the goal builds it. */
  private readonly ofConstruction = new Notes();
  /** What a call assumes. At first without its callees'. */
  private readonly ofCalls = new Notes();
  /** What is assumed of any function value, since it may be one of the program's lambdas. */
  private ofFunctionValues: readonly string[] = [];

  constructor({ program, obligationsOf }: PreparedProgram, selected: ReadonlySet<Id>) {
    this.definitions = definitionsOf(program);
    this.holdsFunction = typeSearch(this.definitions, ({ kind }) => kind === "function");
    for (const { id, assumes = [] } of program.datatypes) this.ofValues.add(id, assumes);
    const running = this.reachedFrom(selected);
    const isUnchecked = (f: FunctionDefinition): boolean =>
      f.origin === "user" && backingOf(f, selected.has(f.id)) === "trust";
    for (const { id, assumes = [] } of program.functions) this.ofCalls.add(id, assumes);
    for (const definition of running.filter(isUnchecked)) {
      const { id, qualifiedName, body, trusted } = definition;
      this.trustInvariants(definition);
      if (body && trusted && obligationsOf(id).some(mayThrow))
        this.ofCalls.add(id, [`that ${qualifiedName}, ${whyTrusted(definition)}, does not throw`]);
    }
    const laws = program.functions.filter((f) => f.upholds && isUnchecked(f));
    for (const law of laws) this.trustLaw(law, running);
    if (this.ofValues.isEmpty && this.ofCalls.isEmpty) return;
    this.ofFunctionValues = this.escapingInLambdas(running);
    this.spreadToCallers(program);
  }

  /** The verdict, with these added to what it assumes. */
  listedIn(verdict: Verdict): Verdict {
    const { status, obligation, proof } = verdict;
    if (status !== "valid" || (this.ofValues.isEmpty && this.ofCalls.isEmpty)) return verdict;
    const claim = claimOf(obligation);
    const assumes = [
      ...freeVariables(claim).flatMap(({ type }) => this.ofType(type)),
      ...this.ofNodes([claim]),
      ...[...calleesIn([claim], this.definitions), ...(proof?.programLemmas ?? [])].flatMap((id) =>
        this.ofCalls.of(id),
      ),
    ];
    return alsoAssuming(verdict, assumes);
  }

  private reachedFrom(roots: Iterable<Id>): FunctionDefinition[] {
    const { definitions } = this;
    const ids = reachable(roots, (id) => calleesOf(definitions.functionOf(id), definitions));
    return [...ids].map((id) => definitions.functionOf(id));
  }

  private datatypesHeldBy(type: Type): Id[] {
    const { definitions } = this;
    return [...reachable(datatypesIn(type), (id) => datatypesUsedBy(definitions.datatypeOf(id)))];
  }

  /** The values that it builds, or makes up, may go anywhere. */
  private trustInvariants(definition: FunctionDefinition): void {
    const { id, qualifiedName, body, resultType, trusted } = definition;
    const built = nodesOf("construct", partsOf(definition)).filter((node) => !node.unchecked);
    const madeUp = body ? [] : this.datatypesHeldBy(resultType);
    for (const datatypeId of [...built.map(({ type }) => type.id), ...madeUp]) {
      const datatype = this.definitions.datatypeOf(datatypeId);
      // A method of an unknown subclass gives values like those that are passed in.
      if (!datatype.invariant || !(body || trusted)) continue;
      const sentence = `that ${qualifiedName}, ${whyTrusted(definition)}, keeps the invariant of ${datatype.qualifiedName}`;
      this.ofValues.add(datatypeId, [sentence]);
      this.ofCalls.add(id, [sentence]);
    }
  }

  private trustLaw(law: FunctionDefinition, running: readonly FunctionDefinition[]): void {
    const { type } = law.parameters[0];
    const isBuilt = nodesOf("construct", running.flatMap(partsOf)).some(
      (node) => type.kind === "data" && node.type.id === type.id,
    );
    if (!isBuilt || type.kind !== "data") return;
    const sentence = `the law ${law.qualifiedName}, ${whyTrusted(law)}`;
    this.ofConstruction.add(type.id, [sentence]);
    for (const id of law.upholds ?? []) this.ofValues.add(id, [sentence]);
  }

  private escapingInLambdas(running: readonly FunctionDefinition[]): string[] {
    const lambdas = nodesOf("lambda", running.flatMap(partsOf));
    const called = this.reachedFrom(calleesIn(lambdas, this.definitions));
    const makers = running.filter((f) => f.trusted && !f.body && this.holdsFunction(f.resultType));
    return [
      ...called.flatMap(({ assumes = [] }) => assumes),
      ...makers.map((f) => `that ${f.qualifiedName}, ${whyTrusted(f)}, gives pure functions`),
    ];
  }

  private ofType(type: Type): string[] {
    return [
      ...this.datatypesHeldBy(type).flatMap((id) => this.ofValues.of(id)),
      ...(this.holdsFunction(type) ? this.ofFunctionValues : []),
    ];
  }

  private ofNodes(exprs: readonly Expr[]): string[] {
    const ranging = [
      ...nodesOf("quantifier", exprs).flatMap(({ variables }) => variables),
      ...nodesOf("choose", exprs),
    ];
    return [
      ...ranging.flatMap(({ type }) => this.ofType(type)),
      ...nodesOf("construct", exprs).flatMap(({ type }) => this.ofConstruction.of(type.id)),
    ];
  }

  private spreadToCallers({ functions }: Program): void {
    const { definitions } = this;
    const calleesOfFunction = (definition: FunctionDefinition): FunctionDefinition[] =>
      [...calleesOf(definition, definitions)].map((id) => definitions.functionOf(id));
    for (const group of stronglyConnected(functions, calleesOfFunction)) {
      const sentences = new Set(
        group.flatMap((definition) => [
          ...[definition, ...calleesOfFunction(definition)].flatMap((f) => this.ofCalls.of(f.id)),
          ...this.ofNodes(expressionsOf(definition)),
          ...(definition.body ? [] : this.ofType(definition.resultType)),
        ]),
      );
      for (const { id } of group) this.ofCalls.add(id, sentences);
    }
  }
}
