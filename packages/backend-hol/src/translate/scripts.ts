import {
  type Diagnostic,
  errorAt,
  type FunctionDefinition,
  type Position,
  warningAt,
} from "@proofbridge/core";
import { isHolTheory, isKeyword } from "../reserved.js";
import { asciiSymbols } from "../syntax/text.js";
import { wordsOf } from "../syntax/words.js";
import { annotationsOf } from "./annotations.js";

export interface Script {
  readonly name: string;
  readonly source: string;
  readonly position: Position;
  /** Has a `sorry`, which Isabelle takes only where it is told to. */
  readonly skipsProofs: boolean;
  /** Holds every constant and type that it declares, and a few other words. */
  readonly declared: ReadonlySet<string>;
}

const declaring = new Set(
  `fun function primrec primcorec definition abbreviation datatype codatatype type_synonym typedef
   typedecl record consts axiomatization inductive inductive_set coinductive lift_definition
   partial_function class notation syntax alias`.split(/\s+/),
);
const stating = new Set(
  "lemma theorem corollary proposition declare lemmas text value by termination".split(" "),
);

/** Symbols and the parts of names as they are, and each string or cartouche as `"` and its content. */
function tokensOf(source: string): string[] {
  return wordsOf(source).flatMap(({ quoted, text }) =>
    quoted ? `"${text}` : (text.match(/^\\<.*|[A-Za-z][\w']*/g) ?? []),
  );
}

function declaredNames(tokens: readonly string[]): Set<string> {
  const names = new Set<string>();
  let inDeclaration = false;
  for (const token of tokens) {
    if (declaring.has(token) || stating.has(token)) inDeclaration = declaring.has(token);
    else if (inDeclaration && !isKeyword(token)) {
      // A string that starts with a name is an equation of that name, or its notation.
      const name = /^"?\s*([A-Za-z][\w']*)/.exec(token)?.[1];
      if (name && !(token.startsWith('"') && /=>|Rightarrow/.test(token) && !/=[^>]/.test(token))) {
        names.add(name);
      }
    }
  }
  return names;
}

function dedent(source: string): string {
  const lines = source.replaceAll("\r", "").split("\n");
  const margin = lines
    .slice(1)
    .filter((line) => line.trim() !== "")
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const [first, ...rest] = lines;
  return [first, ...rest.map((line) => line.slice(margin).trimEnd())].join("\n").trim();
}

export function scriptsOf(
  functions: readonly FunctionDefinition[],
  diagnostics: Diagnostic[],
): Script[] {
  const scripts = new Map<string, Script>();
  for (const { arguments: given, position } of functions.flatMap((f) =>
    annotationsOf(f, "script"),
  )) {
    const name = given.name ?? "";
    const source = dedent(asciiSymbols(given.source ?? ""));
    // File systems may ignore case.
    const earlier = scripts.get(name.toLowerCase());
    if (earlier?.name === name && earlier.source === source) continue;
    const fault = earlier ? "another script has it" : nameFault(name);
    if (fault) {
      diagnostics.push(errorAt(position, `a script cannot be named "${name}": ${fault}`));
      continue;
    }
    const tokens = tokensOf(source);
    const skipsProofs = tokens.includes("sorry") || tokens.includes("\\<proof>");
    const unproved = ["axiomatization", "oracle"].filter((word) => tokens.includes(word));
    for (const word of skipsProofs ? ["sorry", ...unproved] : unproved) {
      diagnostics.push(warningAt(position, `the script ${name} uses ${word}, which is not proof`));
    }
    const declared = declaredNames(tokens);
    scripts.set(name.toLowerCase(), { name, source, position, skipsProofs, declared });
  }
  return [...scripts.values()];
}

function nameFault(name: string): string | undefined {
  if (!/^[A-Za-z]\w{0,99}$/.test(name)) return "use a letter, then letters, digits and _";
  if (isHolTheory(name) || isKeyword(name)) return "Isabelle uses that name";
  if (/^proofbridge|_(definitions|obligations)$/i.test(name)) return "generated theories use it";
  return undefined;
}
