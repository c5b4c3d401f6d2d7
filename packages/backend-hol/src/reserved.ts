import { readFileSync } from "node:fs";
import { installationPath } from "@proofbridge/core";

/** A part of HOL's library that is imported only where the program needs it. */
export type Library = "division" | "words" | "bags" | "reals";

/** Each list is separated by spaces. A test compares the file with what a real Isabelle has. */
interface NameLists {
  readonly keywords: string;
  readonly theories: string;
  /** The words of the term syntax, such as `div` and `SOME`. */
  readonly syntax: string;
  readonly types: string;
  readonly constants: Readonly<Record<"main" | Library, string>>;
}

export function assetPath(file: string): string {
  return installationPath("packages", "backend-hol", "assets", file);
}

let lists: NameLists | undefined;
const sets = new Map<string, ReadonlySet<string>>();

function listed(select: (lists: NameLists) => string, name: string): boolean {
  lists ??= JSON.parse(readFileSync(assetPath("names.json"), "utf8")) as NameLists;
  const list = select(lists);
  let set = sets.get(list);
  if (!set) sets.set(list, (set = new Set(list.split(" "))));
  return set.has(name);
}

export function isKeyword(name: string): boolean {
  return listed((all) => all.keywords, name);
}

export function isHolTheory(name: string): boolean {
  return listed((all) => all.theories, name);
}

export function isSyntaxWord(name: string): boolean {
  return listed((all) => all.syntax, name);
}

export function isHolType(name: string): boolean {
  return listed((all) => all.types, name);
}

export function isHolConstant(name: string, libraries: ReadonlySet<Library>): boolean {
  return (["main", ...libraries] as const).some((part) =>
    listed((all) => all.constants[part], name),
  );
}
