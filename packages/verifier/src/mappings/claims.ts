import { annotationsOf, type Equation, type MappingReader } from "@proofbridge/backend-hol/reader";
import {
  type Annotation,
  booleanType,
  displayName,
  equals,
  freshId,
  freshVariable,
  type FunctionDefinition,
  type Position,
} from "@proofbridge/core";

/** That a function is a HOL term, as a `holds` lemma, so that it is proved like any other. */
export interface Claim {
  readonly subject: FunctionDefinition;
  readonly equation: Equation;
  readonly lemma: FunctionDefinition;
}

export function claimOf(
  subject: FunctionDefinition,
  equation: Equation,
  position: Position,
): Claim {
  const result = freshVariable("holds", booleanType);
  const lemma: FunctionDefinition = {
    id: freshId(`${displayName(subject.id)}_mapping`),
    qualifiedName: `the mapping of ${subject.qualifiedName}`,
    position,
    annotations: [],
    origin: "user",
    typeParameters: subject.typeParameters,
    parameters: [...subject.parameters, ...equation.variables],
    resultType: booleanType,
    precondition: subject.precondition,
    body: { ...equals(equation.left, equation.right), position },
    postcondition: { result, condition: result, position },
  };
  return { subject, equation, lemma };
}

export function mappingOf(definition: FunctionDefinition): Annotation | undefined {
  return annotationsOf(definition, "function")[0];
}

/** The claims of the annotated functions whose terms can be read. */
export function readableClaims(
  functions: readonly FunctionDefinition[],
  reader: MappingReader,
): Claim[] {
  return functions.flatMap((definition) => {
    const annotation = mappingOf(definition);
    const reading = annotation && reader.equate(definition, annotation.arguments.term ?? "");
    return annotation && reading?.status === "read"
      ? [claimOf(definition, reading.result, annotation.position)]
      : [];
  });
}
