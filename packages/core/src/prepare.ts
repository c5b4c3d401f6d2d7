import { checkDatatypes } from "./analysis/datatypes.js";
import {
  calleesOf,
  type FunctionGroup,
  mapParts,
  recursiveGroups,
} from "./analysis/dependencies.js";
import { ReferenceEquality } from "./analysis/reference-equality.js";
import { traceQuantifiedTypes } from "./analysis/type-parameter-uses.js";
import { Refusal } from "./diagnostics.js";
import { and } from "./ir/build.js";
import { requireWellFormed } from "./ir/check.js";
import { definitionsOf } from "./ir/definitions.js";
import type { Expr } from "./ir/expression.js";
import type { Id } from "./ir/id.js";
import type { FunctionDefinition, Program } from "./ir/program.js";
import type { ArithmeticOptions } from "./obligations/arithmetic-checks.js";
import { AssumableInvariants } from "./obligations/assumable-invariants.js";
import { FunctionPaths } from "./obligations/function-paths.js";
import { generateObligations, type GenerationContext, safeguard } from "./obligations/generate.js";
import type { Obligation } from "./obligations/obligation.js";
import { DerivedFunctions } from "./passes/derived-functions.js";
import { Invariants } from "./passes/invariants.js";
import { specialiseQuantifiers } from "./passes/specialise-quantifiers.js";
import { Recursion, type Terminations } from "./termination/recursion.js";
import { Sizes } from "./termination/size.js";

export interface PrepareOptions extends ArithmeticOptions {
  /** Whether functions owe termination; on by default. Measures are sought either way. */
  readonly termination?: boolean;
}

/** A program that is ready for any back end. */
export interface PreparedProgram {
  /** With the derived functions, and with `termination` set where a reason was found. */
  readonly program: Program;
  /** Callees first. */
  readonly groups: readonly FunctionGroup[];
  /** Termination comes last, by the given measures or else by the program's. */
  obligationsOf(id: Id, terminations?: Terminations): readonly Obligation[];
  /** The functions that its obligations mention directly: its callees, and invariants. */
  dependenciesOf(id: Id): readonly Id[];
  /** What its obligations assume of its parameters because of their types. */
  parameterInvariantsOf(id: Id): Expr;
  /** The termination problem of its group, if that is recursive. */
  recursionOf(id: Id): Recursion | undefined;
}

export function withTerminations(program: Program, terminations: Terminations): Program {
  const functions = program.functions.map((definition) => {
    const termination = terminations.get(definition.id);
    return termination ? { ...definition, termination } : definition;
  });
  return { ...program, functions };
}

/** Restricts quantifiers to the values that satisfy their invariants. */
function withExplicitInvariants(source: Program): {
  program: Program;
  derived: DerivedFunctions;
  invariants: Invariants;
} {
  let program = source;
  const derived = new DerivedFunctions({
    ...definitionsOf(source),
    functionOf: (id) => definitionsOf(program).functionOf(id),
  });
  const invariants = new Invariants(derived);
  if (source.datatypes.some(({ invariant }) => invariant)) {
    program = specialiseQuantifiers(source, invariants.constrain);
    const functions = program.functions.map((definition) =>
      mapParts(definition, (part) => invariants.restrictBinders(part)),
    );
    program = { ...program, functions };
  }
  return { program, derived, invariants };
}

/**
 * Every proof and every export starts here. Throws a `Refusal` for a program that no prover should
 * be asked about, and a plain error for one that fails the IR checker.
 */
export function prepare(source: Program, options: PrepareOptions = {}): PreparedProgram {
  requireWellFormed(source);
  const problems = checkDatatypes(source);
  if (problems.length > 0) throw new Refusal(problems);

  const { program: written, derived, invariants } = withExplicitInvariants(source);
  const assumable = new AssumableInvariants(written.functions, derived, invariants);
  const current = (): Program => ({
    ...written,
    functions: [...written.functions, ...derived.functions],
  });
  const pathsOf = (definition: FunctionDefinition): FunctionPaths =>
    new FunctionPaths(definition, derived, assumable.factsFor(definition.id));

  const sizes = new Sizes(derived);
  const recursions = new Map<Id, Recursion>();
  const proposals = new Map<Id, NonNullable<FunctionDefinition["termination"]>>();
  const findMeasures = (): void => {
    for (const { functions, recursive } of recursiveGroups(current())) {
      if (!recursive || recursions.has(functions[0].id)) continue;
      const recursion = new Recursion(functions, pathsOf, derived, sizes);
      for (const { id } of functions) recursions.set(id, recursion);
      for (const [id, termination] of recursion.proposal) proposals.set(id, termination);
    }
  };
  findMeasures();
  // The measures have brought in size functions, which are recursive themselves.
  findMeasures();

  const program = withTerminations(current(), proposals);
  const definitions = definitionsOf(program);
  let context: GenerationContext | undefined;
  const safetyObligations = new Map<Id, readonly Obligation[]>();
  const complete = new Map<Id, readonly Obligation[]>();

  const obligationsOf = (id: Id, terminations?: Terminations): readonly Obligation[] => {
    const known = terminations ? undefined : complete.get(id);
    if (known) return known;
    const shared = (context ??= {
      definitions,
      options,
      equality: new ReferenceEquality(program),
      quantifiedTypes: traceQuantifiedTypes(program),
    });
    const definition = definitions.functionOf(id);
    const safety =
      safetyObligations.get(id) ??
      (definition.origin === "derived"
        ? []
        : generateObligations(definition, pathsOf(definition), shared));
    safetyObligations.set(id, safety);
    const recursion = options.termination === false ? undefined : recursions.get(id);
    const ending = recursion?.obligationsOf(definition, terminations ?? recursion.proposal) ?? [];
    const all = [...safety, ...ending.map((obligation) => safeguard(obligation, shared))];
    if (!terminations) complete.set(id, all);
    return all;
  };

  return {
    program,
    groups: recursiveGroups(program),
    obligationsOf,
    dependenciesOf: (id) => [
      ...calleesOf(definitions.functionOf(id), definitions),
      ...assumable.predicatesOf(id),
    ],
    parameterInvariantsOf: (id) => {
      const factOf = assumable.factsFor(id);
      return and(factOf ? definitions.functionOf(id).parameters.map(factOf) : []);
    },
    recursionOf: (id) => recursions.get(id),
  };
}
