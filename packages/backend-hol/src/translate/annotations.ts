import {
  type Annotation,
  type DatatypeDefinition,
  type Diagnostic,
  displayName,
  errorAt,
  type FunctionDefinition,
  type ObligationKind,
  type Program,
} from "@proofbridge/core";
import { asciiSymbols, fitsCartouche } from "../syntax/text.js";

type Name =
  "typ" | "constructor" | "function" | "script" | "proof" | "lemma" | "fullBody" | "noBody";

interface Annotated {
  readonly annotations: readonly Annotation[];
}

export function annotationsOf({ annotations }: Annotated, name: Name): Annotation[] {
  return annotations.filter((annotation) => annotation.name === `isabelle.${name}`);
}

export function isAnnotated(definition: Annotated, name: Name): boolean {
  return annotationsOf(definition, name).length > 0;
}

/** An argument that is Isabelle code, if it can be set in a theory without breaking out. */
export function codeOf(
  annotation: Annotation,
  argument: string,
  diagnostics: Diagnostic[],
): string | undefined {
  const code = asciiSymbols(annotation.arguments[argument] ?? "").trim();
  if (code !== "" && fitsCartouche(code)) return code;
  const fault = code === "" ? "is empty" : "has an unclosed cartouche or symbol";
  diagnostics.push(errorAt(annotation.position, `the ${argument} of @${annotation.name} ${fault}`));
  return undefined;
}

/** Isabelle has dropped `op +` for `(+)`. */
export function modernSections(term: string): string {
  const operator = String.raw`(?:\\<\w+>|[-+*/<>=@#!&|^~:]+|(?:div|mod|dvd|o)\b)`;
  return term.replace(new RegExp(String.raw`\bop\s*(${operator})`, "g"), "($1)");
}

export interface TypeMapping {
  readonly type: string;
  readonly constructors: readonly string[];
}

export function typeMappingOf(
  datatype: DatatypeDefinition,
  diagnostics: Diagnostic[],
): TypeMapping | undefined {
  const [annotation] = annotationsOf(datatype, "typ");
  if (!annotation) return undefined;
  const faults = diagnostics.length;
  const nameIn = ({ name, arguments: { name: value = "" }, position }: Annotation): string => {
    if (!/^(0|[A-Za-z][\w']*(\.[A-Za-z][\w']*)*)$/.test(value)) {
      diagnostics.push(errorAt(position, `@${name} needs a name of HOL's, not "${value}"`));
    }
    return value;
  };
  const type = nameIn(annotation);
  const constructors = datatype.constructors.map((constructor) => {
    const [own] = annotationsOf(constructor, "constructor");
    if (own) return nameIn(own);
    const message = `${displayName(constructor.id)} needs @isabelle.constructor, since its type is mapped to ${type}`;
    diagnostics.push(errorAt(constructor.position, message));
    return "";
  });
  return diagnostics.length === faults ? { type, constructors } : undefined;
}

export function appliesTo(hint: Annotation, kind: ObligationKind): boolean {
  const kinds = (hint.arguments.kind ?? "").split(",").map((part) => part.trim());
  return kinds.every((part) => part === "") || kinds.includes(kind);
}

/** `<var x>`, `<const f>` and `[[leon_induct f]]`. The name of an operator may hold `>`. */
export const quotation =
  /<(var|const)\s+(`[^`]+`|(?:[\p{L}\p{N}_$]+\.)*(?:[\p{L}\p{N}_$]+|[^\s"\p{L}]+))\s*>|\[\[leon_induct\s+"?([^\s"]+?)"?\s*\]\]/gu;

/** The functions that a plain, operator or qualified name may mean. */
export function functionsNamed(name: string, program: Program): FunctionDefinition[] {
  const plain = name.replaceAll("`", "");
  const exact = program.functions.filter(({ qualifiedName }) => qualifiedName === plain);
  if (exact.length > 0) return exact;
  return program.functions.filter(
    ({ qualifiedName }) =>
      qualifiedName.endsWith(`.${plain}`) ||
      (qualifiedName.includes(".") && plain.endsWith(`.${qualifiedName}`)),
  );
}
