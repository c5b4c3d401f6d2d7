import {
  comparePositions,
  type Export,
  hasErrors,
  prepare,
  type Program,
  Refusal,
} from "@proofbridge/core";
import { loadBackend } from "./backends/load.js";
import { type BackendName, type BackendOptions, backends } from "./backends/registry.js";
import { mappingsInEffect, type MappingsInEffect } from "./mappings/in-effect.js";
import { defaultName, type ProgramOptions } from "./options.js";
import { outlinesOf, type Verification } from "./report.js";
import { selectFunctions } from "./selection.js";

export interface ExportOptions extends ProgramOptions, BackendOptions {
  readonly to: BackendName;
  /** What theories and files are named after. */
  readonly name?: string;
  /** Seconds that the prover may spend on each lemma. */
  readonly timeout?: number;
  /** A run on the same program, whose measures and proofs the theories are to carry. */
  readonly verification?: Verification;
}

async function mappingsFor(program: Program, options: ExportOptions): Promise<MappingsInEffect> {
  if (options.verification) return { mappings: options.verification.mappings, warnings: [] };
  const isWanted = backends.some(({ name, usesMappings }) => name === options.to && usesMappings);
  return isWanted ? mappingsInEffect(program, options) : { warnings: [] };
}

/** The files of an export. It starts no prover, and throws a `Refusal` for a program that it cannot take. */
export async function exportProgram(source: Program, options: ExportOptions): Promise<Export> {
  const { verification, name = defaultName, timeout, termination = true } = options;
  const prepared = prepare(source, options);
  const roots = selectFunctions(prepared.program, options.functions).map(({ id }) => id);
  const obligations =
    verification?.verdicts.map(({ obligation }) => obligation) ??
    roots
      .flatMap((id) => prepared.obligationsOf(id))
      .sort((a, b) => comparePositions(a.position, b.position));
  const backend = await loadBackend[options.to]();
  const { mappings, warnings } = await mappingsFor(prepared.program, options);
  const request = {
    prepared,
    program: verification?.program ?? prepared.program,
    parameterInvariantsOf: prepared.parameterInvariantsOf,
    obligations,
    outlines: outlinesOf(verification?.verdicts ?? []),
    mappings,
    roots,
    name,
    timeout,
    termination,
  };
  const written = await backend.export(request, options);
  const diagnostics = [...warnings, ...written.diagnostics];
  if (hasErrors(diagnostics)) throw new Refusal(diagnostics);
  return { files: written.files, diagnostics };
}
