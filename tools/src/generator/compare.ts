import { runInNewContext } from "node:vm";
import {
  checkProgram,
  definitionsOf,
  type Evaluation,
  Evaluator,
  type FunctionDefinition,
  type ObligationKind,
  type Position,
  type Program,
  type Value,
} from "@proofbridge/core";
import { compileScala } from "@proofbridge/frontend-scala";
import type { JvmOutcome } from "../jvm/batch-runner.js";

export const disagreements = [
  "another value",
  "another exception",
  "only the JVM fails",
  "only we fail",
  "wrong valid",
  "crash",
] as const;

export interface Comparison {
  /** A program that we refuse, or that scalac rejects, was not compared. */
  readonly status:
    | "agrees"
    | "on purpose"
    | "unrunnable"
    | "refused"
    | "rejected"
    | (typeof disagreements)[number];
  readonly detail: string;
}

export function disagrees({ status }: Comparison): boolean {
  return disagreements.some((kind) => kind === status);
}

export interface Accepted {
  readonly program: Program;
  readonly entry: FunctionDefinition;
  readonly evaluation: Evaluation;
}

/** The checks that stand for each of the JVM's exceptions. */
const checksOf: Readonly<Record<string, readonly ObligationKind[]>> = {
  ArithmeticException: ["division by zero", "remainder by zero", "modulo by zero"],
  ArrayIndexOutOfBoundsException: ["array usage"],
  AssertionError: ["body assertion", "postcondition"],
  ClassCastException: ["cast correctness"],
  IllegalArgumentException: ["precondition", "class invariant"],
  MatchError: ["match exhaustiveness"],
  NoSuchElementException: ["precondition", "map usage"],
};

/** The kind of the check that failed, if it is one that the JVM's exception stands for. */
export function sharedFailure(jvm: JvmOutcome, ours: Evaluation): ObligationKind | undefined {
  if (jvm.status !== "throws" || ours.status !== "failure") return undefined;
  return checksOf[jvm.detail]?.find((kind) => kind === ours.kind);
}

/** Gives up on a frontend that loops, so that a long run still ends and names the seed. */
function inTime<T>(compute: () => T): T {
  return runInNewContext("compute()", { compute }, { timeout: 120_000 });
}

/** Only a call from outside starts the initialiser of `Main`, as the JVM's call does. */
const caller = "\nobject Outside { def run = Main.run }\n";

/** Compiles the program and evaluates its `Main.run`. */
export function runOurs(text: string): Accepted | Comparison {
  try {
    return inTime(() => {
      const { program, diagnostics } = compileScala([{ path: "Main.scala", text: text + caller }]);
      if (!program) {
        const { message, position } = diagnostics.find(({ severity }) => severity === "error")!;
        return { status: "refused", detail: `line ${position?.line}: ${message}` };
      }
      const [fault] = checkProgram(program);
      if (fault) return { status: "crash", detail: `the IR is ill-formed: ${fault}` };
      const entry = program.functions.find(({ qualifiedName }) => qualifiedName === "Outside.run")!;
      const evaluator = new Evaluator(definitionsOf(program), { fuel: 100_000, depth: 500 });
      return { program, entry, evaluation: evaluator.call(entry.id, []) };
    });
  } catch (error) {
    return { status: "crash", detail: String((error as Error).stack ?? error).slice(0, 400) };
  }
}

function printed(value: Value): string {
  if (value === null || typeof value !== "object") return String(value);
  return value.kind === "tuple" ? `(${value.fields.map(printed).join(",")})` : value.kind;
}

/** Whether the call that starts at the position has a second argument. */
function hasMessage(text: string, { line, column }: Position): boolean {
  const rest = text
    .split("\n")
    .slice(line - 1)
    .join("\n")
    .slice(column - 1);
  let depth = 0;
  for (const [mark] of rest.matchAll(/[([{,}\])]/g)) {
    if (mark === "," && depth === 1) return rest.startsWith("assert(");
    depth += Number("([{".includes(mark)) - Number(")]}".includes(mark));
    if (depth <= 0) break;
  }
  return false;
}

/** Why we fail where the JVM does not, or in another way, if that is meant to be. */
function purposeOf(text: string, jvm: JvmOutcome, ours: Evaluation): string | undefined {
  if (ours.status !== "failure") return undefined;
  if (ours.message.includes(".<hashCode>"))
    return "even a small set or map owes its keys' hashCode";
  if (jvm.status !== "returns" && ours.position && hasMessage(text, ours.position))
    return "the message of an assertion that fails is not computed";
  return undefined;
}

export function compareOutcomes(text: string, jvm: JvmOutcome, ours: Evaluation): Comparison {
  const own = ours.status === "value" ? `returns ${printed(ours.value)}` : ours.message;
  const theirs = `${jvm.status} ${jvm.detail}`;
  const detail = `the JVM: ${theirs}; ours: ${own}`;
  const isEndless = jvm.status === "hangs" || jvm.detail === "StackOverflowError";
  const isSame = isEndless ? ours.status === "exhausted" : sharedFailure(jvm, ours) !== undefined;
  if (isSame || (ours.status === "value" && own === theirs)) return { status: "agrees", detail };
  if (ours.status === "unrunnable") return { status: "unrunnable", detail: ours.message };
  const purpose = purposeOf(text, jvm, ours);
  if (purpose) return { status: "on purpose", detail: purpose };
  if (ours.status === "value")
    return { status: jvm.status === "returns" ? "another value" : "only the JVM fails", detail };
  return { status: jvm.status === "returns" ? "only we fail" : "another exception", detail };
}

export function wasRun({ status }: JvmOutcome): boolean {
  return status !== "rejected" && status !== "idle";
}
