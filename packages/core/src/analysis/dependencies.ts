import { call } from "../ir/build.js";
import { type Definitions, definitionsOf } from "../ir/definitions.js";
import type { Call, Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { DatatypeDefinition, FunctionDefinition, Program } from "../ir/program.js";
import { forEachChild, forEachNode } from "../ir/traverse.js";
import { type Type, typeChildren } from "../ir/type.js";
import { reachable, stronglyConnected } from "./graph.js";

/** The expressions that run when the function is called. */
export function partsOf(definition: FunctionDefinition): Expr[] {
  const { precondition, body, postcondition } = definition;
  return [precondition, body, postcondition?.condition].filter((part) => part !== undefined);
}

/** Those and its measures. */
export function expressionsOf(definition: FunctionDefinition): Expr[] {
  const { decreases = [], termination } = definition;
  const measure = termination?.kind === "measure" ? termination.components : [];
  return [...partsOf(definition), ...decreases, ...measure];
}

export function mapParts(
  definition: FunctionDefinition,
  change: (part: Expr) => Expr,
): FunctionDefinition {
  const { precondition, body, postcondition, decreases } = definition;
  return {
    ...definition,
    ...(precondition && { precondition: change(precondition) }),
    ...(body && { body: change(body) }),
    ...(postcondition && {
      postcondition: { ...postcondition, condition: change(postcondition.condition) },
    }),
    ...(decreases && { decreases: decreases.map((component) => change(component)) }),
  };
}

/** The call that a node makes: a construction calls its datatype's invariant. */
export function callMadeBy(node: Expr, definitions: Definitions): Call | undefined {
  if (node.kind === "call") return node;
  if (node.kind !== "construct" || node.unchecked) return undefined;
  const { invariant } = definitions.datatypeOf(node.type.id);
  if (!invariant) return undefined;
  const value: Expr = { ...node, unchecked: true };
  return call(definitions.functionOf(invariant), node.type.arguments, [value]);
}

export function calleesIn(exprs: readonly Expr[], definitions: Definitions): Set<Id> {
  const callees = new Set<Id>();
  for (const expr of exprs) {
    forEachNode(expr, (node) => {
      const site = callMadeBy(node, definitions);
      if (site) callees.add(site.callee);
    });
  }
  return callees;
}

const calleeSets = new WeakMap<FunctionDefinition, ReadonlySet<Id>>();

/** The edges of the call graph: contracts, measures, invariants and lambda bodies count too. */
export function calleesOf(
  definition: FunctionDefinition,
  definitions: Definitions,
): ReadonlySet<Id> {
  let callees = calleeSets.get(definition);
  if (!callees) {
    calleeSets.set(definition, (callees = calleesIn(expressionsOf(definition), definitions)));
  }
  return callees;
}

export interface FunctionGroup {
  readonly functions: readonly FunctionDefinition[];
  readonly recursive: boolean;
}

function inOrderOf<T>(all: readonly T[], groups: T[][]): T[][] {
  const rank = new Map(all.map((item, index) => [item, index]));
  return groups.map((group) => group.sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0)));
}

/** Functions that call each other, callees first and otherwise in source order. */
export function recursiveGroups(program: Program): FunctionGroup[] {
  const definitions = definitionsOf(program);
  const components = stronglyConnected(program.functions, (definition) =>
    [...calleesOf(definition, definitions)].map((id) => definitions.functionOf(id)),
  );
  return inOrderOf(program.functions, components).map((functions) => ({
    functions,
    recursive: functions.length > 1 || calleesOf(functions[0], definitions).has(functions[0].id),
  }));
}

export function datatypesIn(type: Type, found: Set<Id> = new Set()): Set<Id> {
  if (type.kind === "data") found.add(type.id);
  for (const child of typeChildren(type)) datatypesIn(child, found);
  return found;
}

export function fieldTypesOf(datatype: DatatypeDefinition): Type[] {
  return datatype.constructors.flatMap(({ fields }) => fields.map((field) => field.type));
}

export function datatypesUsedBy(datatype: DatatypeDefinition): Set<Id> {
  const found = new Set<Id>();
  for (const type of fieldTypesOf(datatype)) datatypesIn(type, found);
  return found;
}

/** Datatypes that mention each other, those mentioned first and otherwise in source order. */
export function datatypeGroups(program: Program): DatatypeDefinition[][] {
  const definitions = definitionsOf(program);
  const components = stronglyConnected(program.datatypes, (datatype) =>
    [...datatypesUsedBy(datatype)].map((id) => definitions.datatypeOf(id)),
  );
  return inOrderOf(program.datatypes, components);
}

/** The types of all nodes and binders, and all type arguments. */
export function typesIn(exprs: readonly Expr[]): Set<Type> {
  const types = new Set<Type>();
  const walk = (node: Expr, bound: readonly Expr[]): void => {
    types.add(node.type);
    for (const binder of bound) types.add(binder.type);
    if (node.kind === "call") for (const type of node.typeArguments) types.add(type);
    forEachChild(node, walk);
  };
  for (const expr of exprs) walk(expr, []);
  return types;
}

export function typesMentionedBy(definition: FunctionDefinition): Set<Type> {
  return typesIn([...definition.parameters, ...expressionsOf(definition)]).add(
    definition.resultType,
  );
}

/** The part of a program that some functions and expressions reach, invariants included. */
export function restrictProgram(
  program: Program,
  roots: Iterable<Id>,
  exprs: readonly Expr[] = [],
): Program {
  const definitions = definitionsOf(program);
  const datatypeIds = new Set<Id>();
  const invariantsOf = (types: Iterable<Type>): Id[] => {
    const mentioned = new Set<Id>();
    for (const type of types) datatypesIn(type, mentioned);
    const invariants: Id[] = [];
    for (const id of mentioned) {
      if (datatypeIds.has(id)) continue;
      datatypeIds.add(id);
      const datatype = definitions.datatypeOf(id);
      for (const inner of datatypesUsedBy(datatype)) mentioned.add(inner);
      if (datatype.invariant) invariants.push(datatype.invariant);
    }
    return invariants;
  };
  const start = [...roots, ...calleesIn(exprs, definitions), ...invariantsOf(typesIn(exprs))];
  const functionIds = reachable(start, (id) => {
    const definition = definitions.functionOf(id);
    return [...calleesOf(definition, definitions), ...invariantsOf(typesMentionedBy(definition))];
  });
  return {
    datatypes: program.datatypes.filter(({ id }) => datatypeIds.has(id)),
    functions: program.functions.filter(({ id }) => functionIds.has(id)),
  };
}

/** Whether a type passes the test, or holds one that does: as an argument or in a field. */
export function typeSearch(
  definitions: Definitions,
  test: (type: Type) => boolean,
): (type: Type) => boolean {
  const spells = (type: Type): boolean => test(type) || typeChildren(type).some(spells);
  const inFields = new Map<Id, boolean>();
  const holds = (id: Id): boolean => {
    let answer = inFields.get(id);
    if (answer === undefined) {
      const inner = reachable([id], (next) => datatypesUsedBy(definitions.datatypeOf(next)));
      answer = [...inner].some((next) => fieldTypesOf(definitions.datatypeOf(next)).some(spells));
      inFields.set(id, answer);
    }
    return answer;
  };
  const search = (type: Type): boolean =>
    test(type) || (type.kind === "data" && holds(type.id)) || typeChildren(type).some(search);
  return search;
}
