import { readFileSync } from "node:fs";
import type { OutputFile } from "@proofbridge/core";
import { assetPath, type Library } from "./reserved.js";
import type { Command, ProofText } from "./syntax/command.js";
import { commandText } from "./syntax/print-command.js";
import { layOut, words } from "./syntax/print-term.js";
import type { Item, Theory } from "./translate/item.js";
import type { Session } from "./translate/session.js";

export interface RenderedTheory extends OutputFile {
  itemAt(line: number): Item | undefined;
}

export function withProof(item: Item, proof: ProofText): Item {
  return "proof" in item.command ? { ...item, command: { ...item.command, proof } } : item;
}

export function mapItems(
  session: Session,
  change: (item: Item, theory: Theory) => Item[],
): Session {
  const theories = session.theories.map((theory) => ({
    ...theory,
    items: theory.items.flatMap((item) => change(item, theory)),
  }));
  return { ...session, theories };
}

export function renderTheory({ name, imports, items }: Theory): RenderedTheory {
  const parents = imports.map((parent) => (parent.includes("-") ? `"${parent}"` : parent));
  const importing = layOut(words(parents.join(" ")), 88).replaceAll("\n", "\n    ");
  const starts: { item: Item; firstLine: number }[] = [];
  let text = "";
  let line = 1;
  const write = (piece: string): void => {
    text += piece;
    line += piece.split("\n").length - 1;
  };
  write(`theory ${name}\n  imports ${importing}\nbegin\n`);
  for (const item of items) {
    const notes: Command[] = item.notes ? [{ kind: "text", paragraphs: item.notes }] : [];
    write(item.command.kind === "termination" ? "" : "\n");
    for (const note of notes) write(`${commandText(note)}\n`);
    starts.push({ item, firstLine: line });
    write(`${commandText(item.command)}\n`);
  }
  write("\nend\n");
  return {
    path: `${name}.thy`,
    text,
    itemAt: (at) => starts.findLast(({ firstLine }) => firstLine <= at)?.item,
  };
}

export function assetFiles(paths: readonly string[]): OutputFile[] {
  return paths.map((path) => ({ path, text: readFileSync(assetPath(path), "utf8") }));
}

export function supportFiles(libraries: ReadonlySet<Library>): OutputFile[] {
  return assetFiles([
    ...["Proofbridge.thy", "unroll.ML", "attempt.ML", "mapping.ML"],
    ...(libraries.has("division") ? ["Proofbridge_Division.thy"] : []),
    ...(libraries.has("words") ? ["Proofbridge_Words.thy"] : []),
  ]);
}

export function rootFile(
  name: string,
  parent: string,
  theories: readonly string[],
  usesLibrary: boolean,
): OutputFile {
  const lines = [
    `session ${name} = ${parent} +`,
    ...(usesLibrary ? ['  sessions "HOL-Library"'] : []),
    "  theories",
    ...theories.map((theory) => `    ${/^[a-z]/.test(theory) ? `"${theory}"` : theory}`),
  ];
  return { path: "ROOT", text: `${lines.join("\n")}\n` };
}

export function needsHolLibrary({ libraries }: Session): boolean {
  return libraries.has("division") || libraries.has("bags");
}

/** A folder that `isabelle build -D` takes. */
export function sessionFiles(session: Session): OutputFile[] {
  const { name, theories, libraries } = session;
  return [
    rootFile(
      name,
      "HOL",
      theories.map((theory) => theory.name),
      needsHolLibrary(session),
    ),
    ...theories.map(renderTheory).map(({ path, text }) => ({ path, text })),
    ...supportFiles(libraries),
  ];
}
