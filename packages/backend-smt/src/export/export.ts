import {
  definitionsOf,
  type Diagnostic,
  type Obligation,
  type OutputFile,
  type PreparedProgram,
  warningAt,
} from "@proofbridge/core";
import { Recursions } from "@proofbridge/core/theory";
import { type DialectName, dialects } from "../encoding/dialects.js";
import { Unsupported } from "../encoding/unsupported.js";
import { spell } from "../text/symbols.js";
import { describePosition } from "./functions.js";
import { loadLayout, plainText } from "./layout.js";
import { Script } from "./script.js";
import { Vocabulary } from "./vocabulary.js";

export interface SmtLibOptions {
  readonly dialect: DialectName;
  /** If false, scripts assume that functions terminate, and say so. */
  readonly termination: boolean;
}

export interface SmtLibExport {
  /** The scripts, and last an index of all obligations. */
  readonly files: OutputFile[];
  readonly diagnostics: Diagnostic[];
  /** The script of each obligation that has one. */
  readonly scripts: ReadonlyMap<Obligation, OutputFile>;
}

const INDEX_PATH = "index.txt";
const LONGEST_STEM = 120;
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)\./i;

/** One script for each obligation, in which `unsat` means valid. */
export async function exportSmtLib(
  prepared: PreparedProgram,
  obligations: readonly Obligation[],
  options: SmtLibOptions,
): Promise<SmtLibExport> {
  const layout = await loadLayout();
  const definitions = definitionsOf(prepared.program);
  const recursions = new Recursions(prepared, options.termination);
  const pathFor = pathSupply();
  const scripts = new Map<Obligation, OutputFile>();
  const diagnostics: Diagnostic[] = [];

  const index = obligations.map((obligation) => {
    const { owner, kind, position, decided } = obligation;
    const { qualifiedName } = definitions.functionOf(owner);
    const entry = (outcome: string): string =>
      `${plainText(`${describePosition(position)}: ${qualifiedName}: ${kind}: ${outcome}`)}\n`;
    const missing = (reason: string): string => {
      diagnostics.push(
        warningAt(position, `no script for the ${kind} of ${qualifiedName}: ${reason}`),
      );
      return entry(`no script: ${reason}`);
    };
    if (decided?.status === "unknown") return missing(decided.reason);
    try {
      const vocabulary = new Vocabulary(definitions, dialects[options.dialect]);
      const text = layout(new Script(vocabulary, definitions, recursions).write(obligation));
      const path = pathFor(qualifiedName, kind);
      scripts.set(obligation, { path, text });
      return entry(path);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return missing(`SMT-LIB cannot express ${error.message}`);
    }
  });
  const files = [...scripts.values(), { path: INDEX_PATH, text: index.join("") }];
  return { files, diagnostics, scripts };
}

/** Names that are safe and distinct on any file system, one that ignores case too. */
function pathSupply(): (qualifiedName: string, kind: string) => string {
  const counts = new Map<string, number>();
  return (qualifiedName, kind) => {
    const name = qualifiedName.split(".").map(spell).join(".").slice(0, LONGEST_STEM);
    const stem = `${name}.${kind.replaceAll(" ", "-")}`.replace(DEVICE_NAME, "$1_.");
    const count = (counts.get(stem.toLowerCase()) ?? 0) + 1;
    counts.set(stem.toLowerCase(), count);
    return `${stem}${count > 1 ? `-${count}` : ""}.smt2`;
  };
}
