import { errorAt, type FunctionDefinition, type Program, Refusal } from "@proofbridge/core";

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** An underscore is a wildcard, unless some function has the name as it is spelled. */
function matching(pattern: string, functions: readonly FunctionDefinition[]): FunctionDefinition[] {
  for (const source of [escaped(pattern), pattern.split(/_+/).map(escaped).join(".*")]) {
    const suffix = new RegExp(`(^|\\.)${source}$`);
    const found = functions.filter(({ qualifiedName }) => suffix.test(qualifiedName));
    if (found.length > 0) return found;
  }
  throw new Refusal([errorAt(undefined, `--functions: no function's name ends in ${pattern}`)]);
}

/** The functions whose obligations are wanted. Naming one names its inner functions too. */
export function selectFunctions(
  program: Program,
  patterns?: readonly string[],
): FunctionDefinition[] {
  const written = program.functions.filter(({ origin }) => origin !== "derived");
  if (!patterns?.length)
    return written.filter(({ origin, trusted }) => origin === "user" && !trusted);
  const names = new Set(patterns.flatMap((p) => matching(p, written)).map((f) => f.qualifiedName));
  const isWithin = (name: string): boolean =>
    names.has(name) || (name.includes(".") && isWithin(name.slice(0, name.lastIndexOf("."))));
  return written.filter(({ qualifiedName }) => isWithin(qualifiedName));
}
