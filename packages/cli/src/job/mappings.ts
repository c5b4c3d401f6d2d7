import { type Definitions, definitionsOf, hasErrors, Refusal } from "@proofbridge/core";
import { showScalaValue } from "@proofbridge/frontend-scala";
import {
  checkMappings,
  type MappingVerdict,
  suggestMappings,
} from "@proofbridge/verifier/mappings";
import type { MappingsOptions } from "../api/options.js";
import { outcomeOf, reportOf } from "../api/outcome.js";
import type { JobResult } from "../api/protocol.js";
import type { ObligationReport } from "../api/report.js";
import type { JobContext } from "./context.js";
import { loadProgram } from "./load.js";
import { describeVerdict, verifierOptions } from "./verify.js";

function describeMapping(mapping: MappingVerdict, definitions: Definitions): ObligationReport {
  const { kind, subject, target, position, status, reason, verdict, values } = mapping;
  const shown = values && {
    scala: showScalaValue(values.scala, definitions),
    hol: showScalaValue(values.hol, definitions),
  };
  return {
    function: subject.qualifiedName,
    kind: "mapping",
    position,
    status,
    assumes: [],
    milliseconds: 0,
    ...(verdict && describeVerdict(verdict, definitions)),
    reason,
    mapping: { of: kind, target, values: shown },
  };
}

export async function runMappings(job: MappingsOptions, context: JobContext): Promise<JobResult> {
  const loaded = await loadProgram(job, context);
  const options = await verifierOptions({ ...job, failFast: false }, loaded, context);
  const { program, mappings, ...check } = await checkMappings(loaded.program, options);
  const diagnostics = [...loaded.diagnostics, ...check.diagnostics];
  if (hasErrors(diagnostics)) throw new Refusal(diagnostics);
  return {
    report: reportOf(outcomeOf(mappings), {
      obligations: mappings.map((mapping) => describeMapping(mapping, definitionsOf(program))),
      diagnostics,
      reading: loaded.reading,
      suggestions: job.suggest ? await suggestMappings(loaded.program, options) : undefined,
    }),
  };
}
