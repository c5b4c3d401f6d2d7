import {
  comparePositions,
  type Diagnostic,
  goalExpressions,
  hasErrors,
  type Id,
  type Obligation,
  type OutputFile,
  prepare,
  type PreparedProgram,
  type Program,
  Refusal,
  restrictProgram,
  showProgram,
} from "@proofbridge/core";
import { mappingsInEffect } from "./mappings/in-effect.js";
import { defaultName, type IsabelleOptions, type ProgramOptions } from "./options.js";
import type { Verification } from "./report.js";
import { selectFunctions } from "./selection.js";

export interface ExportOptions extends ProgramOptions {
  readonly to: ExportTarget;
  /** What theories and files are named after. */
  readonly name?: string;
  readonly proofs?: "auto" | "none";
  readonly dialect?: "standard" | "z3" | "cvc5";
  /** Seconds that Isabelle may spend on each lemma. */
  readonly timeout?: number;
  readonly isabelle?: Pick<IsabelleOptions, "mapping">;
  /** A run on the same program, whose measures and proofs the theories are to carry. */
  readonly verification?: Verification;
}

export interface Export {
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Selection {
  readonly prepared: PreparedProgram;
  readonly roots: readonly Id[];
  readonly obligations: readonly Obligation[];
}

type Exporter = (selection: Selection, options: ExportOptions) => Promise<Export>;

/** One entry for each back end. Each is loaded only when it is used. */
const exporters: Record<ExportTarget, Exporter> = {
  async isabelle({ prepared, roots, obligations }, options) {
    const { exportIsabelle } = await import("@proofbridge/backend-hol");
    const { verification, name = defaultName, proofs = "auto", timeout } = options;
    const { mappings, warnings } = verification
      ? { mappings: verification.mappings, warnings: [] }
      : await mappingsInEffect(prepared.program, options.isabelle?.mapping);
    const found = verification?.verdicts ?? [];
    const request = {
      program: verification?.program ?? prepared.program,
      parameterInvariantsOf: prepared.parameterInvariantsOf,
      obligations: verification ? found.map(({ obligation }) => obligation) : obligations,
      outlines: new Map(
        found.flatMap(({ obligation, proof }) => (proof ? [[obligation, proof]] : [])),
      ),
      mappings,
      roots,
      name,
      timeout,
    };
    const { files, diagnostics } = exportIsabelle(request, proofs);
    return { files, diagnostics: [...warnings, ...diagnostics] };
  },

  async smtlib({ prepared, obligations }, { dialect = "standard", termination = true }) {
    const { exportSmtLib } = await import("@proofbridge/backend-smt");
    return exportSmtLib(prepared, obligations, { dialect, termination });
  },

  async ir({ prepared, roots, obligations }) {
    const program = restrictProgram(prepared.program, roots, obligations.flatMap(goalExpressions));
    const json = JSON.stringify({ format: 1, program, obligations });
    const files = [
      { path: "program.json", text: `${json}\n` },
      { path: "program.txt", text: showProgram(program) },
    ];
    return { files, diagnostics: [] };
  },
};

export type ExportTarget = "isabelle" | "smtlib" | "ir";

/** The files of an export. It starts no prover, and throws a `Refusal` for a program that it cannot take. */
export async function exportProgram(source: Program, options: ExportOptions): Promise<Export> {
  const prepared = prepare(source, options);
  const roots = selectFunctions(prepared.program, options.functions).map(({ id }) => id);
  const obligations = roots
    .flatMap((id) => prepared.obligationsOf(id))
    .sort((a, b) => comparePositions(a.position, b.position));
  const result = await exporters[options.to]({ prepared, roots, obligations }, options);
  if (hasErrors(result.diagnostics)) throw new Refusal(result.diagnostics);
  return result;
}
