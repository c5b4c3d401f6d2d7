import {
  annotationsOf,
  candidateTerms,
  MappingReader,
  withCatalogueType,
} from "@proofbridge/backend-hol/reader";
import {
  comparePositions,
  type DatatypeDefinition,
  type FunctionDefinition,
  type Id,
  type Position,
  type Program,
} from "@proofbridge/core";
import type { VerifyOptions } from "../options.js";
import { selectFunctions } from "../selection.js";
import { type Claim, claimOf, mappingOf, readableClaims } from "./claims.js";
import { proveClaims } from "./prove-claims.js";
import { checkReturning } from "./returning.js";
import { testClaim } from "./test-claim.js";

export interface Suggestion {
  /** The qualified name of the type, constructor or function. */
  readonly name: string;
  readonly position: Position;
  /** Scala, ready to paste above the definition. */
  readonly annotation: string;
}

/** How many of the terms that pass the tests are tried for one function. */
const mostAttempts = 2;

function suggestionsFor(datatype: DatatypeDefinition): Suggestion[] {
  return [datatype, ...datatype.constructors].flatMap(
    ({ qualifiedName: name, position, annotations }) => {
      const { name: kind, arguments: given } = annotations[annotations.length - 1];
      return [{ name, position, annotation: `@${kind}(name = "${given.name}")` }];
    },
  );
}

function* survivorsFor(
  subject: FunctionDefinition,
  reader: MappingReader,
): Generator<[string, Claim]> {
  for (const term of candidateTerms(subject, reader)) {
    const reading = reader.equate(subject, term);
    const claim = reading.status === "read" && claimOf(subject, reading.result, subject.position);
    if (claim && testClaim(claim, reader.definitions) === "agrees") yield [term, claim];
  }
}

/** Proved mappings for the types and functions that have none. */
export async function suggestMappings(
  source: Program,
  options: VerifyOptions,
): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  const datatypes = source.datatypes.map((datatype) => {
    const isOpen = datatype.origin === "user" && annotationsOf(datatype, "typ").length === 0;
    const mapped = isOpen ? withCatalogueType(datatype) : undefined;
    if (mapped) suggestions.push(...suggestionsFor(mapped));
    return mapped ?? datatype;
  });
  const reader = new MappingReader({ ...source, datatypes });
  const selected = selectFunctions(source, options.functions);
  const isCandidate = (definition: FunctionDefinition): boolean => {
    const { body, synthetic, loop, postcondition, resultType } = definition;
    const isLemma = resultType.kind === "unit" || postcondition?.condition.kind === "variable";
    return !!body && !synthetic && !loop && !isLemma && !mappingOf(definition);
  };
  let open = selected.filter(isCandidate).map((subject) => survivorsFor(subject, reader));
  // What is proved serves as lemmas for the next attempt.
  const helpers = readableClaims(selected, reader);
  const proposed = new Map<Id, Suggestion>();
  for (let attempt = 0; attempt < mostAttempts && !options.signal?.aborted; attempt++) {
    const trials = open.flatMap((survivors) => {
      const next = survivors.next();
      return next.done ? [] : [{ survivors, term: next.value[0], claim: next.value[1] }];
    });
    if (trials.length === 0) break;
    const verdicts = await proveClaims(
      [...helpers, ...trials.map(({ claim }) => claim)],
      reader,
      options,
    );
    open = [];
    for (const { survivors, term, claim } of trials) {
      const verdict = verdicts.get(claim);
      if (verdict?.status !== "valid" || verdict.assumes.length > 0) open.push(survivors);
      else {
        const { id, qualifiedName: name, position } = claim.subject;
        helpers.push(claim);
        proposed.set(id, { name, position, annotation: `@isabelle.function(term = "${term}")` });
      }
    }
  }
  const returning = await checkReturning(source, [...proposed.keys()], options);
  for (const [id, suggestion] of proposed)
    if (!returning.get(id)?.doubt) suggestions.push(suggestion);
  return suggestions.sort((a, b) => comparePositions(a.position, b.position));
}
