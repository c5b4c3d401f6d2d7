import {
  type DatatypeDefinition,
  datatypesIn,
  datatypesUsedBy,
  type Definitions,
  definitionsOf,
  type Diagnostic,
  type Expr,
  expressionsOf,
  fieldTypesOf,
  forEachNode,
  type FunctionDefinition,
  goalExpressions,
  type Id,
  type Obligation,
  reachable,
  stronglyConnected,
  trueLiteral,
  type Type,
  typeChildren,
  typesIn,
  typesMentionedBy,
} from "@proofbridge/core";
import type { TheoryRequest } from "../api.js";
import { callsIn } from "../passes/descent.js";
import { tidy } from "../passes/tidy.js";
import type { Library } from "../reserved.js";
import {
  annotationsOf,
  functionsNamed,
  isAnnotated,
  type TypeMapping,
  typeMappingOf,
} from "./annotations.js";
import { type Hint, hintsOf } from "./hints.js";
import { type Script, scriptsOf } from "./scripts.js";
import { isLemma, isTrusted } from "./statement.js";
import { sizedValues } from "./measure.js";

/** Functions that HOL must define together. */
export interface Group {
  readonly members: readonly FunctionDefinition[];
  readonly recursive: boolean;
}

/** What the theories hold, and in what order. */
export interface Plan {
  readonly request: TheoryRequest;
  readonly definitions: Definitions;
  readonly obligations: readonly Obligation[];
  readonly datatypes: readonly DatatypeDefinition[];
  readonly functions: readonly FunctionDefinition[];
  /** Functions that reach each other, through contracts too, split into groups; callees first. */
  readonly components: readonly (readonly Group[])[];
  /** All functions but the lemmas that nothing calls, which need only their statement. */
  readonly defined: ReadonlySet<Id>;
  /** Functions whose contracts a proof may want. */
  readonly called: ReadonlySet<Id>;
  /** The functions that `@isabelle.lemma` brings in. */
  readonly lemmas: ReadonlySet<Id>;
  readonly typeMappings: ReadonlyMap<Id, TypeMapping>;
  readonly hints: ReadonlyMap<Id, readonly Hint[]>;
  readonly scripts: readonly Script[];
  /** The unqualified words of mapped terms and hints. */
  readonly quotedWords: ReadonlySet<string>;
  readonly libraries: ReadonlySet<Library>;
  /** Whether it can matter to a proof that a set is finite. */
  readonly countsSets: boolean;
}

export function bodyOf(definition: FunctionDefinition): Expr | undefined {
  return isAnnotated(definition, "noBody") ? undefined : definition.body;
}

export function invariantsOf({ parameterInvariantsOf }: TheoryRequest, id: Id): Expr {
  return parameterInvariantsOf?.(id) ?? trueLiteral;
}

export function calleesAmong(exprs: readonly (Expr | undefined)[]): Id[] {
  return callsIn(exprs.filter((expr) => expr !== undefined)).map(({ callee }) => callee);
}

export function planFor(request: TheoryRequest, diagnostics: Diagnostic[]): Plan {
  const { program, outlines } = request;
  const definitions = definitionsOf(program);
  const obligations = request.obligations.filter(({ decided }) => !decided);
  const proofs = obligations.flatMap((obligation) => outlines?.get(obligation) ?? []);
  const goals = [...obligations, ...proofs.flatMap(({ lemmas }) => lemmas.map(({ goal }) => goal))];
  const claims = goals.flatMap(goalExpressions);

  const partsOf = (definition: FunctionDefinition): Expr[] => {
    const { id, precondition, postcondition, termination } = definition;
    const measure = termination?.kind === "measure" ? termination.components : [];
    return [
      ...[bodyOf(definition), precondition].filter((part) => part !== undefined),
      ...(postcondition ? [postcondition.condition, invariantsOf(request, id)] : []),
      ...measure.filter((component) => !sizedValues(component, definitions)),
    ];
  };
  const edges = new Map<Id, Id[]>();
  const hints = new Map<Id, Hint[]>();
  const edgesOf = (id: Id): Id[] => {
    if (!edges.has(id)) {
      const definition = definitions.functionOf(id);
      const own = hintsOf(definition, program, diagnostics);
      const quoted = own.flatMap((hint) => [...hint.functions.values()]);
      hints.set(id, own);
      edges.set(id, [...new Set([...calleesAmong(partsOf(definition)), ...quoted])]);
    }
    return edges.get(id) ?? [];
  };

  const wanted = [...calleesAmong(claims), ...proofs.flatMap((proof) => proof.programLemmas)];
  const own = program.functions.filter((f) => f.origin === "user" && !f.synthetic);
  const roots = request.roots ?? own.map(({ id }) => id);
  const about = lemmasAbout(request);
  const reached = reachable(
    [...roots, ...obligations.map(({ owner }) => owner), ...wanted],
    (id) => [...edgesOf(id), ...(about.get(id) ?? [])],
  );
  const functions = program.functions.filter(({ id }) => reached.has(id));
  const lemmas = new Set([...reached].flatMap((id) => about.get(id) ?? []));
  const callees = new Set([...calleesAmong(claims), ...[...reached].flatMap(edgesOf)]);
  const needsConstant = (f: FunctionDefinition): boolean =>
    callees.has(f.id) || !isLemma(f) || !bodyOf(f) || isAnnotated(f, "function");

  const types = [...typesIn(claims), ...goals.flatMap((goal) => goal.variables.map((v) => v.type))];
  types.push(...new Set(functions.flatMap((definition) => [...typesMentionedBy(definition)])));
  const datatypes = datatypesAmong(types, request);
  const typeMappings = new Map<Id, TypeMapping>();
  for (const datatype of datatypes.filter(({ id }) => request.mappings?.has(id) ?? true)) {
    const mapping = typeMappingOf(datatype, diagnostics);
    if (mapping) typeMappings.set(datatype.id, mapping);
  }
  const code = functions.flatMap((f) => [
    ...annotationsOf(f, "function").map((annotation) => annotation.arguments.term ?? ""),
    ...(hints.get(f.id) ?? []).flatMap(({ method }) => method.match(/"[^"<]*"/g) ?? []),
  ]);

  const features = featuresOf(
    [...claims, ...functions.flatMap(expressionsOf)],
    [...types, ...datatypes.flatMap(fieldTypesOf)],
  );

  return {
    request,
    definitions,
    obligations,
    datatypes,
    functions,
    components: componentsOf(functions, edgesOf, definitions),
    defined: new Set(functions.filter(needsConstant).map(({ id }) => id)),
    called: new Set([...callees, ...wanted, ...lemmas]),
    lemmas,
    typeMappings,
    hints,
    scripts: scriptsOf(functions, diagnostics),
    quotedWords: new Set(code.flatMap((text) => text.match(/[A-Za-z][\w'.]*/g) ?? [])),
    libraries: features.libraries,
    // A trusted contract is assumed of finite sets only.
    countsSets: features.countsSets || functions.some((f) => isTrusted(f) && f.postcondition),
  };
}

function lemmasAbout({ program }: TheoryRequest): Map<Id, Id[]> {
  const about = new Map<Id, Id[]>();
  for (const lemma of program.functions) {
    for (const annotation of annotationsOf(lemma, "lemma")) {
      for (const { id } of functionsNamed(annotation.arguments.about ?? "", program)) {
        about.set(id, [...(about.get(id) ?? []), lemma.id]);
      }
    }
  }
  return about;
}

function datatypesAmong(types: readonly Type[], { program }: TheoryRequest): DatatypeDefinition[] {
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
): Group[][] {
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
      const mayGuard =
        recursing.has(id) || (bodyOf(definition) && isAnnotated(definition, "fullBody"));
      return [...inBody(id), ...(mayGuard ? inside(definition.precondition) : [])];
    };
    return stronglyConnected(ids, inDefinition).map((group) => ({
      members: inOrder(group).map((id) => definitions.functionOf(id)),
      recursive: isCycle(group, inDefinition),
    }));
  });
}

const librariesOfTypes: Partial<Record<Type["kind"], Library>> = {
  bitvector: "words",
  array: "words",
  string: "words",
  bag: "bags",
  real: "reals",
};

function featuresOf(
  exprs: readonly Expr[],
  types: readonly Type[],
): Pick<Plan, "libraries" | "countsSets"> {
  const libraries = new Set<Library>();
  let countsSets = false;
  for (const type of reachable(types, typeChildren)) {
    const library = librariesOfTypes[type.kind];
    if (library) libraries.add(library);
  }
  for (const expr of exprs) {
    forEachNode(expr, (node) => {
      const operator = node.kind === "primitive" && node.operator;
      const divides = operator === "divide" || operator === "remainder";
      if (divides && node.type.kind === "integer") libraries.add("division");
      const bound =
        node.kind === "quantifier" ? node.variables : node.kind === "choose" ? [node] : [];
      countsSets ||=
        operator === "setSize" || bound.some(({ type }) => ["set", "map"].includes(type.kind));
    });
  }
  if (libraries.has("words")) libraries.add("division");
  return { libraries, countsSets };
}
