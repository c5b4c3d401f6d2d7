import {
  type DatatypeDefinition,
  definitionsOf,
  type Diagnostic,
  type FunctionDefinition,
  type Id,
  parameterType,
  type Program,
  restrictProgram,
  variable,
} from "@proofbridge/core";
import type { TypedProgram } from "../typer/program.js";
import { requestInvariant } from "./classes/invariants.js";
import { isLawful } from "./classes/laws.js";
import { requestDefinition } from "./classes/members.js";
import { withConventions } from "./conventions.js";
import type { DialectAt } from "./dialect.js";
import { checkClasses, checkClosed, finishContracts } from "./finishing.js";
import { requestVirtual } from "./functions/dispatch.js";
import { scheduleFunction } from "./functions/methods.js";
import { liftLocalDefinitions } from "./lifting/lift.js";
import { removeMutation } from "./mutation/rewrite.js";
import { settleOrder } from "./order/index.js";
import { requestFileInitialisers } from "./order/initialisers.js";
import { Translation } from "./translation.js";
import { defineNothing } from "./types.js";

export { openClassAnnotation } from "./classes/datatypes.js";
export { dialectsOf } from "./dialect.js";

export interface LoweringOptions {
  readonly dialectAt: DialectAt;
  /** The files whose definitions the program is to hold, in order. The rest is there as reached. */
  readonly files: readonly string[];
}

export interface Lowered {
  readonly program?: Program;
  readonly diagnostics: Diagnostic[];
  /** The function for the typed program's expression. */
  readonly expression?: Id;
}

type Definition = DatatypeDefinition | FunctionDefinition;

/** The library's definitions first, then the given files'. */
function inSourceOrder<T extends Pick<Diagnostic, "position">>(
  items: Iterable<T>,
  files: readonly string[],
): T[] {
  const ranks = new Map(files.map((file, index) => [file, index]));
  return [...items].sort(({ position: a }, { position: b }) => {
    if (!a || !b) return 0;
    if (a.file === b.file) return a.line - b.line || a.column - b.column;
    return (ranks.get(a.file) ?? -1) - (ranks.get(b.file) ?? -1) || (a.file < b.file ? -1 : 1);
  });
}

function assemble(
  context: Translation,
  files: readonly string[],
  expression: Id | undefined,
): Program {
  const whole = {
    datatypes: inSourceOrder(context.datatypes.values(), files),
    functions: withConventions(context, inSourceOrder(context.functions.values(), files)).map((f) =>
      finishContracts(context, f),
    ),
  };
  const given = new Set(files);
  const isGiven = ({ position }: Definition): boolean => given.has(position.file);
  const roots = whole.functions
    .filter((f) => isGiven(f) || f.id === expression)
    .map(({ id }) => id);
  const values = whole.datatypes
    .filter(isGiven)
    .map(({ id, typeParameters }) =>
      variable(id, { kind: "data", id, arguments: typeParameters.map(parameterType) }),
    );
  if (context.findings.innerFunctions.size > 0 || context.findings.hasLocalClasses) {
    for (const definition of whole.functions) context.attempt(() => checkClosed(definition));
  }
  checkClasses(context, definitionsOf(whole));
  return restrictProgram(whole, roots, values);
}

/** Turns a program without type errors into IR, or says what in it lies outside the subset. */
export function lowerProgram(typed: TypedProgram, { dialectAt, files }: LoweringOptions): Lowered {
  const context: Translation = new Translation(dialectAt, {
    requestInvariant: (family, type) => requestInvariant(context, family, type),
    isLawful: (family, value) => isLawful(context, family, value),
    scheduleFunction: (signature) => scheduleFunction(context, signature),
  });
  let expression: Id | undefined;
  let program: Program | undefined;
  defineNothing(context);
  const passes = [
    () => {
      for (const symbol of typed.definitions) requestDefinition(context, symbol);
      requestFileInitialisers(context, typed.definitions);
      const method = typed.expression;
      if (method)
        context.attempt(() => (expression = requestVirtual(context, method, undefined).id));
      context.finishJobs();
    },
    () => settleOrder(context, files),
    () => removeMutation(context),
    () => liftLocalDefinitions(context),
    () => (program = assemble(context, files, expression)),
  ];
  for (const pass of passes) {
    pass();
    if (context.diagnostics.length === 0) continue;
    const distinct = new Map(
      context.diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]),
    );
    return { diagnostics: inSourceOrder(distinct.values(), files) };
  }
  return { program, diagnostics: [], ...(expression && { expression }) };
}
