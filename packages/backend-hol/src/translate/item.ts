import { basename } from "node:path";
import type { FunctionDefinition, Id, Obligation, Position } from "@proofbridge/core";
import type { Command } from "../syntax/command.js";

/** A command of a theory, with what it stands for in the program. */
export interface Item {
  readonly command: Command;
  /** Paragraphs that go before it. */
  readonly notes?: readonly string[];
  readonly position?: Position;
  readonly role?: Role;
}

export type Role =
  | {
      readonly kind: "obligation";
      readonly obligation: Obligation;
      readonly contracts: readonly Id[];
    }
  | { readonly kind: "contract" | "mapping" | "termination"; readonly of: FunctionDefinition }
  | { readonly kind: "type mapping"; readonly datatype: Id }
  | { readonly kind: "script"; readonly name: string };

export interface Theory {
  readonly name: string;
  readonly imports: readonly string[];
  readonly items: readonly Item[];
}

/** Without the folder, so that the text is the same wherever the program lies. */
export function sourceLine({ file, line }: Position): string {
  return `${basename(file)}:${line}`;
}

interface Documented {
  readonly qualifiedName: string;
  readonly position: Position;
  readonly documentation?: string;
}

export function notesOn(definitions: readonly Documented[]): string[] {
  return definitions.flatMap(({ qualifiedName, position, documentation = "" }) => [
    `${qualifiedName} (${sourceLine(position)})`,
    ...documentation.split(/\n\s*\n/).filter((paragraph) => paragraph.trim() !== ""),
  ]);
}

export function section(title: string, items: readonly Item[]): Item[] {
  return items.length === 0 ? [] : [{ command: { kind: "section", title } }, ...items];
}

export function prose(...paragraphs: readonly string[]): Item {
  return { command: { kind: "text", paragraphs } };
}
