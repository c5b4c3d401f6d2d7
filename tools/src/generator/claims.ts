import { definitionsOf, type Program, Refusal } from "@proofbridge/core";
import { compileScala, showScalaType } from "@proofbridge/frontend-scala";
import { startSolvers, type Verdict, verify } from "@proofbridge/verifier";
import { type Accepted, sharedFailure } from "./compare.js";
import type { Recorded } from "./record.js";

function literal(type: string, printed: string): string {
  if (type === "String") return JSON.stringify(printed);
  if (type === "BigInt") return `BigInt("${printed}")`;
  return type === "Long" ? `${printed}L` : printed;
}

/** The program with the assertion that it does not give what the JVM gave. */
function denying({ text, jvm }: Recorded, { program, entry }: Accepted): Program | undefined {
  const types = showScalaType(entry.resultType, definitionsOf(program)).slice(1, -1).split(", ");
  const parts = jvm.detail.slice(1, -1).split(",");
  if (parts.length !== types.length) return undefined;
  const tests = parts.map((part, index) => `r._${index + 1} != ${literal(types[index], part)}`);
  const claim = `object Claim { def denial: Unit = { val r = Main.run; assert(${tests.join(" || ")}) } }`;
  return compileScala([{ path: "Main.scala", text: `${text}${claim}\n` }]).program;
}

/** Asks the verifier to prove what is false on the JVM. */
export class Claims {
  /** Z3 alone: testing would only repeat the evaluator, and win the race. */
  private readonly solvers = startSolvers(["z3"], { jobs: 1 });

  /**
   * Of a program that fails, the claim is that no check of the failing kind fails. Of one that
   * returns, it is that the result is another. Gives nothing where no claim can be made.
   */
  async statusOf(recorded: Recorded, ours: Accepted): Promise<Verdict["status"] | undefined> {
    if (recorded.jvm.status !== "returns") {
      const kind = sharedFailure(recorded.jvm, ours.evaluation);
      return this.decide(ours.program, ({ obligation }) => !kind || obligation.kind === kind);
    }
    const program = denying(recorded, ours);
    if (!program) return undefined;
    const { id } = program.functions.find(({ qualifiedName }) => qualifiedName === "Claim.denial")!;
    return this.decide(program, ({ obligation }) => obligation.owner === id);
  }

  close(): Promise<void> {
    return this.solvers.close();
  }

  private async decide(
    program: Program,
    counts: (verdict: Verdict) => boolean,
  ): Promise<Verdict["status"] | undefined> {
    const stop = new AbortController();
    try {
      const { verdicts } = await verify(program, {
        solvers: this.solvers,
        timeout: 1,
        signal: stop.signal,
        onProgress({ verdict }) {
          if (verdict?.status === "invalid" && counts(verdict)) stop.abort();
        },
      });
      const statuses = verdicts.filter(counts).map(({ status }) => status);
      return (
        (["invalid", "unknown"] as const).find((status) => statuses.includes(status)) ?? "valid"
      );
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
