/** Refuses a choice that would come out otherwise for a type that scalac may have inferred. */
import type { Position } from "@proofbridge/core";
import { descendantsOf, doubtfulPart, explainDoubt, replaceDoubtful } from "../inference/doubts.js";
import type { Scope } from "../names/scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { Erroneous } from "../tree.js";
import {
  anyType,
  baseType,
  type ClassType,
  classType,
  errorType,
  nothingType,
  resolved,
  type ScalaType,
} from "../types.js";

/** Types that have some of the properties that scalac's may have and ours lacks, or the reverse. */
export function otherReadings(type: ScalaType, scope: Scope): ScalaType[] {
  const part = doubtfulPart(type);
  if (!part) return [];
  const isArgument = part !== resolved(type) && part.doubt?.kind === "narrower";
  return [...standInsFor(part, scope), ...(isArgument ? [nothingType] : [])].map((other) =>
    replaceDoubtful(type, (found) => (found === part ? other : found)),
  );
}

function standInsFor(part: ClassType, { session: { solver } }: Scope): ScalaType[] {
  const { doubt, symbol } = part;
  const anyOf = (other: ClassSymbol): ScalaType =>
    classType(other, solver.freshVariables(other.typeParameters));
  switch (doubt?.kind) {
    case "join":
      return doubt.also.map(anyOf);
    case "narrower":
      return descendantsOf(symbol).map(anyOf);
    case "structural":
      return [];
    case undefined:
      return [errorType];
    default:
      return [...symbol.linearization.slice(1).flatMap((s) => baseType(part, s) ?? []), anyType];
  }
}

export function refuseDoubt(
  subject: string,
  type: ScalaType,
  position: Position,
  { session }: Scope,
): Erroneous {
  const reason = explainDoubt(doubtfulPart(type) as ClassType);
  return session.error(position, `${subject} depends on an inferred type: ${reason}`, "refusal");
}
