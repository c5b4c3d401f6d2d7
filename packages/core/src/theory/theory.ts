import {
  datatypeGroups,
  datatypesIn,
  datatypesUsedBy,
  typesIn,
  typesMentionedBy,
} from "../analysis/dependencies.js";
import { reachable, stronglyConnected } from "../analysis/graph.js";
import { trueLiteral } from "../ir/build.js";
import { type Definitions, definitionsOf } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { DatatypeDefinition, FunctionDefinition, Program } from "../ir/program.js";
import type { Type } from "../ir/type.js";
import { goalExpressions } from "../obligations/claim.js";
import type { Obligation } from "../obligations/obligation.js";
import type { Proof } from "../prover.js";
import { isBareClaim } from "./backing.js";
import { calleesAmong } from "./calls.js";
import { computedMeasures } from "./measures.js";
import { tidy } from "./tidy.js";

export interface TheorySource {
  /** A prepared program, with its measures. */
  readonly program: Program;
  /** One that is `decided` gets no lemma. */
  readonly obligations: readonly Obligation[];
  /** What a function's contract may assume of its parameters, as `prepare` gives it. */
  readonly parameterInvariantsOf?: (id: Id) => Expr;
  /** Functions to define even if no obligation mentions them. By default, all the user's. */
  readonly roots?: readonly Id[];
  /** Proofs found elsewhere, for the prover to follow. */
  readonly outlines?: ReadonlyMap<Obligation, Proof>;
}

/** What a back end's annotations ask for. None of it lets a proof assume more. */
export interface Directions {
  /** Nothing if the function is only to be declared. */
  readonly bodyOf: (definition: FunctionDefinition) => Expr | undefined;
  /** Its equation is to hold only under its precondition, even if it ends without that. */
  readonly guardsBody: (definition: FunctionDefinition) => boolean;
  /** It is to be defined, even if it is a lemma that nothing calls. */
  readonly needsConstant: (definition: FunctionDefinition) => boolean;
  /** Its contract is to be stated of its body rather than of a call. */
  readonly showsBody: (definition: FunctionDefinition) => boolean;
  /** Further functions that its proofs mention. Asked once of each function that is reached. */
  readonly quotedBy: (definition: FunctionDefinition) => readonly Id[];
  /** The lemmas that come with a function. */
  readonly lemmasAbout: ReadonlyMap<Id, readonly Id[]>;
}

export const noDirections: Directions = {
  bodyOf: ({ body }) => body,
  guardsBody: () => false,
  needsConstant: () => false,
  showsBody: () => false,
  quotedBy: () => [],
  lemmasAbout: new Map(),
};

/** Functions that must be defined together. Calls in contracts do not join them. */
export interface DefinitionGroup {
  readonly members: readonly FunctionDefinition[];
  readonly recursive: boolean;
}

/** What a theory of a program holds, and in what order. */
export interface Theory {
  readonly definitions: Definitions;
  readonly directions: Directions;
  readonly obligations: readonly Obligation[];
  readonly outlines: ReadonlyMap<Obligation, Proof>;
  readonly invariantsOf: (id: Id) => Expr;
  /** The expressions of all goals, and the types that they and the functions mention. */
  readonly claims: readonly Expr[];
  readonly types: readonly Type[];
  /** In source order, as are the functions. */
  readonly datatypes: readonly DatatypeDefinition[];
  readonly functions: readonly FunctionDefinition[];
  /** Datatypes that mention each other; those mentioned first. */
  readonly datatypeGroups: readonly (readonly DatatypeDefinition[])[];
  /** Functions that reach each other, through contracts too, split into groups; callees first. */
  readonly components: readonly (readonly DefinitionGroup[])[];
  /** All functions but the lemmas that nothing calls, which need only their statement. */
  readonly defined: ReadonlySet<Id>;
  /** Functions whose contracts a proof may want. */
  readonly called: ReadonlySet<Id>;
  /** The functions that `lemmasAbout` brings in. */
  readonly lemmas: ReadonlySet<Id>;
}

export function theoryOf(source: TheorySource, directions: Directions = noDirections): Theory {
  const { program, outlines = new Map<Obligation, Proof>() } = source;
  const { bodyOf, lemmasAbout } = directions;
  const invariantsOf = source.parameterInvariantsOf ?? ((): Expr => trueLiteral);
  const definitions = definitionsOf(program);
  const obligations = source.obligations.filter(({ decided }) => !decided);
  const proofs = obligations.flatMap((obligation) => outlines.get(obligation) ?? []);
  const goals = [...obligations, ...proofs.flatMap(({ lemmas }) => lemmas.map(({ goal }) => goal))];
  const claims = goals.flatMap(goalExpressions);

  const statedParts = (definition: FunctionDefinition): (Expr | undefined)[] => {
    const { id, precondition, postcondition } = definition;
    return [
      bodyOf(definition),
      precondition,
      ...(postcondition ? [postcondition.condition, invariantsOf(id)] : []),
      ...computedMeasures(definition, definitions),
    ];
  };
  const edges = new Map<Id, Id[]>();
  const edgesOf = (id: Id): Id[] => {
    if (!edges.has(id)) {
      const definition = definitions.functionOf(id);
      const quoted = directions.quotedBy(definition);
      edges.set(id, [...new Set([...calleesAmong(statedParts(definition)), ...quoted])]);
    }
    return edges.get(id) ?? [];
  };

  const wanted = [...calleesAmong(claims), ...proofs.flatMap((proof) => proof.programLemmas)];
  const own = program.functions.filter((f) => f.origin === "user" && !f.synthetic);
  const roots = source.roots ?? own.map(({ id }) => id);
  const reached = reachable(
    [...roots, ...obligations.map(({ owner }) => owner), ...wanted],
    (id) => [...edgesOf(id), ...(lemmasAbout.get(id) ?? [])],
  );
  const functions = program.functions.filter(({ id }) => reached.has(id));
  const lemmas = new Set([...reached].flatMap((id) => lemmasAbout.get(id) ?? []));
  const callees = new Set([...calleesAmong(claims), ...[...reached].flatMap(edgesOf)]);
  const needsConstant = (f: FunctionDefinition): boolean =>
    callees.has(f.id) || !isBareClaim(f) || !bodyOf(f) || directions.needsConstant(f);

  const types = [
    ...typesIn(claims),
    ...goals.flatMap((goal) => goal.variables.map((v) => v.type)),
    ...new Set(functions.flatMap((definition) => [...typesMentionedBy(definition)])),
  ];
  const datatypes = datatypesAmong(types, program);

  return {
    definitions,
    directions,
    obligations,
    outlines,
    invariantsOf,
    claims,
    types,
    datatypes,
    functions,
    datatypeGroups: datatypeGroups({ datatypes, functions: [] }),
    components: componentsOf(functions, edgesOf, definitions, directions),
    defined: new Set(functions.filter(needsConstant).map(({ id }) => id)),
    called: new Set([...callees, ...wanted, ...lemmas]),
    lemmas,
  };
}

function datatypesAmong(types: readonly Type[], program: Program): DatatypeDefinition[] {
  const mentioned = new Set<Id>();
  for (const type of types) datatypesIn(type, mentioned);
  const reached = reachable(mentioned, (id) =>
    datatypesUsedBy(definitionsOf(program).datatypeOf(id)),
  );
  return program.datatypes.filter(({ id }) => reached.has(id));
}

function componentsOf(
  functions: readonly FunctionDefinition[],
  edgesOf: (id: Id) => readonly Id[],
  definitions: Definitions,
  { bodyOf, guardsBody }: Directions,
): DefinitionGroup[][] {
  const rank = new Map(functions.map(({ id }, index) => [id, index]));
  const inOrder = (ids: readonly Id[]): Id[] =>
    ids.toSorted((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
  const isCycle = (ids: readonly Id[], next: (id: Id) => readonly Id[]): boolean =>
    ids.length > 1 || next(ids[0]).includes(ids[0]);

  return stronglyConnected(rank.keys(), edgesOf).map((component) => {
    if (!isCycle(component, edgesOf)) {
      return [{ members: [definitions.functionOf(component[0])], recursive: false }];
    }
    const ids = inOrder(component);
    const inside = (part: Expr | undefined): Id[] =>
      calleesAmong([part && tidy(part, definitions)]).filter((id) => ids.includes(id));
    const inBody = (id: Id): Id[] => inside(bodyOf(definitions.functionOf(id)));
    const recursing = new Set(
      stronglyConnected(ids, inBody)
        .filter((c) => isCycle(c, inBody))
        .flat(),
    );
    // A precondition that may come to guard the body is part of the definition.
    const inDefinition = (id: Id): Id[] => {
      const definition = definitions.functionOf(id);
      const mayGuard = recursing.has(id) || (bodyOf(definition) && guardsBody(definition));
      return [...inBody(id), ...(mayGuard ? inside(definition.precondition) : [])];
    };
    return stronglyConnected(ids, inDefinition).map((group) => ({
      members: inOrder(group).map((id) => definitions.functionOf(id)),
      recursive: isCycle(group, inDefinition),
    }));
  });
}
