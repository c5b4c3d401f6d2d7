/**
 * The names that Scala's and Java's libraries really have, supported or not. The table is written
 * by `members.jvm.test.ts`, and a row is split only when it is first asked for.
 *
 * A member may list the first parameters of its overloads, as in `wait(,J,JI)`: a letter for each
 * type that we know, and `_` for any other. One without a list may take any arguments.
 */
import table from "./real-names.json" with { type: "json" };

type Section = keyof typeof table;

export const parameterLetters = {
  Z: "Boolean",
  B: "Byte",
  S: "Short",
  C: "Char",
  I: "Int",
  J: "Long",
  N: "BigInt",
  T: "String",
} as const;

export interface RealName {
  /** Absent where nothing is known of what it takes. */
  readonly overloads?: readonly string[];
}

type Row = ReadonlyMap<string, RealName>;

const rows = new Map<string, Row | undefined>();

/**
 * `classes` and `objects` go by the prelude's names, and `wrappers` has what Scala's conversions
 * add. `namespaces` has all that a wildcard imports from a path. Of any other path, `clashes` has
 * the names that every file sees too, where `#` marks a type. `conversions` goes by a path and
 * the class converted, or `_`, and has the conversions' names, their results and those' members.
 */
export function realNames(section: Section, key: string): Row | undefined {
  const path = `${section} ${key}`;
  if (!rows.has(path)) {
    const texts: Readonly<Record<string, string>> = table[section];
    rows.set(path, Object.hasOwn(texts, key) ? parseRow(texts[key]) : undefined);
  }
  return rows.get(path);
}

function parseRow(text: string): Row {
  const row = new Map<string, RealName>();
  for (const entry of text.split(" ")) {
    const [name, lists] = entry.split(/[()]/) as [string, string?];
    // Where JDKs differ, a name stands twice.
    row.set(name, row.has(name) ? {} : { overloads: lists?.split(",") });
  }
  return row;
}
