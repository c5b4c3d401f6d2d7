import { parseReplies, type SExpr, showSExpr, SolverFault } from "../text/sexpr.js";
import type { Engine, Session } from "./session.js";

export type Answer = "sat" | "unsat" | "unknown";

const QUOTED_LENGTH = 200;

function unexpected(what: string, text: string): SolverFault {
  const printable = text
    .trim()
    .slice(0, QUOTED_LENGTH)
    .replace(/[^ -~]+/g, " ");
  return new SolverFault(`${what}: ${printable || "nothing"}`);
}

/** Questions to a solver. Anything but exactly the reply that was asked for is a `SolverFault`. */
export class Conversation {
  private opening: string;

  constructor(
    private readonly engine: Engine,
    private readonly session: Session,
    options: string,
    /** Takes the commands that have been written since the last question. */
    private readonly news: () => string,
  ) {
    const features = ["models", "unsat-assumptions"].map(
      (name) => `(set-option :produce-${name} true)`,
    );
    // The push makes Z3 incremental from the first check.
    this.opening = `${features.join("")}${options}(set-logic ALL)(push 1)`;
  }

  /** Whether there are values to ask for after `unknown`. */
  get hasCandidates(): boolean {
    return this.engine.dialect.name === "cvc5";
  }

  async check(assumptions: readonly string[], steps: number): Promise<Answer> {
    const { engine } = this;
    const command = assumptions.length
      ? `(check-sat-assuming (${assumptions.join(" ")}))`
      : "(check-sat)";
    const reply = await this.ask(engine.limit(steps) + command + engine.limit(0));
    if (reply === "sat" || reply === "unsat" || reply === "unknown") return reply;
    throw unexpected("it answered a check with", showSExpr(reply));
  }

  /** After `unknown`: whether more steps could change the answer. */
  async ranOutOfSteps(): Promise<boolean> {
    return /resource|cancel/i.test(showSExpr(await this.ask("(get-info :reason-unknown)")));
  }

  /** After `unsat`: the assumptions that are to blame. */
  async core(): Promise<Set<string>> {
    const reply = await this.ask("(get-unsat-assumptions)");
    if (typeof reply === "string") throw unexpected("it gave as a core", reply);
    return new Set(reply.map(showSExpr));
  }

  /** After `sat`: the value of each term. */
  async values(terms: readonly string[]): Promise<SExpr[]> {
    if (terms.length === 0) return [];
    const reply = await this.ask(`(get-value (${terms.join(" ")}))`);
    const isPair = (item: SExpr): boolean => typeof item !== "string" && item.length === 2;
    if (typeof reply === "string" || reply.length !== terms.length || !reply.every(isPair)) {
      throw unexpected("it gave as values", showSExpr(reply));
    }
    return reply.map((pair) => pair[1]);
  }

  /** After `sat`, in Z3: the value of a term that may hold binders. */
  evaluate(term: string): Promise<SExpr> {
    return this.ask(`(eval ${term} :completion true)`);
  }

  private async ask(question: string): Promise<SExpr> {
    const text = await this.session.send(this.opening + this.news() + question);
    this.opening = "";
    const replies = parseReplies(text);
    const error = replies.find((reply) => typeof reply !== "string" && reply[0] === "error");
    if (error) throw unexpected("it reported", showSExpr(error));
    if (replies.length !== 1) throw unexpected("it printed", text);
    return replies[0];
  }
}
