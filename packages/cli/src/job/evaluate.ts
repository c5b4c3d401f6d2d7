import {
  type Definitions,
  definitionsOf,
  Evaluator,
  type FunctionDefinition,
  valueToExpr,
  warningAt,
} from "@proofbridge/core";
import { showScalaType, showScalaValue } from "@proofbridge/frontend-scala";
import { defaultTimeout, selectFunctions } from "@proofbridge/verifier";
import type { EvalOptions } from "../api/options.js";
import { outcomeOf, reportOf } from "../api/outcome.js";
import type { JobResult } from "../api/protocol.js";
import type { EvaluationReport } from "../api/report.js";
import type { JobContext } from "./context.js";
import { loadProgram } from "./load.js";

/** Runs out of fuel when its time is up. */
class TimedEvaluator extends Evaluator {
  deadline = 0;

  constructor(definitions: Definitions) {
    super(definitions, { fuel: Number.MAX_SAFE_INTEGER, depth: 200_000 });
  }

  override spendFuel(): void {
    if (this.fuel % 256 === 0 && performance.now() > this.deadline) this.fuel = 0;
    super.spendFuel();
  }
}

function evaluate(
  { id, resultType }: FunctionDefinition,
  subject: string,
  evaluator: Evaluator,
): EvaluationReport {
  const { definitions } = evaluator;
  const type = showScalaType(resultType, definitions);
  const result = evaluator.call(id, []);
  if (result.status === "value") {
    const value = showScalaValue(valueToExpr(result.value, resultType, definitions), definitions);
    return { subject, type, status: "valid", value };
  }
  if (result.status === "failure") {
    return { subject, type, status: "invalid", reason: result.message, position: result.position };
  }
  const reason = evaluator.fuel < 0 ? "the time ran out; raise --timeout" : result.message;
  return { subject, type, status: "unknown", reason };
}

export async function runEval(job: EvalOptions, context: JobContext): Promise<JobResult> {
  const { program, expression, reading, ...loaded } = await loadProgram(job, context, job.expr);
  const evaluator = new TimedEvaluator(definitionsOf(program));
  const subjects = expression
    ? [evaluator.definitions.functionOf(expression)]
    : selectFunctions(program, job.functions).filter(
        ({ parameters, synthetic, loop }) => parameters.length === 0 && !synthetic && !loop,
      );
  const diagnostics = [...loaded.diagnostics];
  const evaluations = subjects.map((definition, done) => {
    const subject = job.expr ?? definition.qualifiedName;
    context.progress.update({ activity: `evaluating ${subject}`, done, total: subjects.length });
    evaluator.deadline = performance.now() + (job.timeout ?? defaultTimeout) * 1000;
    const evaluation = evaluate(definition, subject, evaluator);
    if (evaluator.skippedCheck) {
      const message = `${subject} has a contract that cannot be run, which was not checked`;
      diagnostics.push(warningAt(definition.position, message));
    }
    return evaluation;
  });
  return { report: reportOf(outcomeOf(evaluations), { evaluations, diagnostics, reading }) };
}
