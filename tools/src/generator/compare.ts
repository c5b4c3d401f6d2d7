import { runInNewContext } from "node:vm";
import {
  checkProgram,
  definitionsOf,
  type Evaluation,
  Evaluator,
  type FunctionDefinition,
  type ObligationKind,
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
    "agrees" | "stricter" | "unrunnable" | "refused" | "rejected" | (typeof disagreements)[number];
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

/** Compiles the program and evaluates its `Main.run`. */
export function runOurs(text: string): Accepted | Comparison {
  try {
    return inTime(() => {
      const { program, diagnostics } = compileScala([{ path: "Main.scala", text }]);
      if (!program) {
        const { message, position } = diagnostics.find(({ severity }) => severity === "error")!;
        return { status: "refused", detail: `line ${position?.line}: ${message}` };
      }
      const [fault] = checkProgram(program);
      if (fault) return { status: "crash", detail: `the IR is ill-formed: ${fault}` };
      const entry = program.functions.find(({ qualifiedName }) => qualifiedName === "Main.run");
      if (!entry) return { status: "refused", detail: "there is no Main.run" };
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

/** Every set and map owes its keys' `hashCode`, which the JVM does not call in the smallest. */
function isStricterOnPurpose(ours: Evaluation): boolean {
  return ours.status === "failure" && ours.message.includes(".<hashCode>");
}

export function compareOutcomes(jvm: JvmOutcome, ours: Evaluation): Comparison {
  const own = ours.status === "value" ? `returns ${printed(ours.value)}` : ours.message;
  const theirs = `${jvm.status} ${jvm.detail}`;
  const detail = `the JVM: ${theirs}; ours: ${own}`;
  const isEndless = jvm.status === "hangs" || jvm.detail === "StackOverflowError";
  const isSame = isEndless ? ours.status === "exhausted" : sharedFailure(jvm, ours) !== undefined;
  if (isSame || (ours.status === "value" && own === theirs)) return { status: "agrees", detail };
  if (ours.status === "unrunnable") return { status: "unrunnable", detail: ours.message };
  if (isStricterOnPurpose(ours)) return { status: "stricter", detail };
  if (ours.status === "value")
    return { status: jvm.status === "returns" ? "another value" : "only the JVM fails", detail };
  return { status: jvm.status === "returns" ? "only we fail" : "another exception", detail };
}

export function wasRun({ status }: JvmOutcome): boolean {
  return status !== "rejected" && status !== "idle";
}
