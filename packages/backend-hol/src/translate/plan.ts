import {
  type Diagnostic,
  type Expr,
  expressionsOf,
  fieldTypesOf,
  forEachNode,
  type Id,
  reachable,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import { type Directions, isPremise, type Theory, theoryOf } from "@proofbridge/core/theory";
import type { TheoryRequest } from "../api.js";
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

/** The theory of a program, with what only Isabelle needs. */
export interface Plan extends Theory {
  readonly request: TheoryRequest;
  readonly typeMappings: ReadonlyMap<Id, TypeMapping>;
  readonly hints: ReadonlyMap<Id, readonly Hint[]>;
  readonly scripts: readonly Script[];
  /** The unqualified words of mapped terms and hints. */
  readonly quotedWords: ReadonlySet<string>;
  readonly libraries: ReadonlySet<Library>;
  /** Whether it can matter to a proof that a set is finite. */
  readonly countsSets: boolean;
}

/** What the `@isabelle` annotations ask of a theory. The hints are collected as they are reached. */
function directionsFor(
  request: TheoryRequest,
  hints: Map<Id, Hint[]>,
  diagnostics: Diagnostic[],
): Directions {
  return {
    bodyOf: (definition) => (isAnnotated(definition, "noBody") ? undefined : definition.body),
    guardsBody: (definition) => isAnnotated(definition, "fullBody"),
    needsConstant: (definition) => isAnnotated(definition, "function"),
    // A hint is written for a goal that shows the body.
    showsBody: (definition) => isAnnotated(definition, "proof"),
    quotedBy: (definition) => {
      const own = hintsOf(definition, request.program, diagnostics);
      hints.set(definition.id, own);
      return own.flatMap((hint) => [...hint.functions.values()]);
    },
    lemmasAbout: lemmasAbout(request),
  };
}

export function planFor(request: TheoryRequest, diagnostics: Diagnostic[]): Plan {
  const hints = new Map<Id, Hint[]>();
  const theory = theoryOf(request, directionsFor(request, hints, diagnostics));
  const { datatypes, functions, claims, types } = theory;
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
    ...theory,
    request,
    typeMappings,
    hints,
    scripts: scriptsOf(functions, diagnostics),
    quotedWords: new Set(code.flatMap((text) => text.match(/[A-Za-z][\w'.]*/g) ?? [])),
    libraries: features.libraries,
    // A trusted contract is assumed of finite sets only.
    countsSets: features.countsSets || functions.some((f) => isPremise(f) && f.postcondition),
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
