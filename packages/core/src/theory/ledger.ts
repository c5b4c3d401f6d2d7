import { calleesIn } from "../analysis/dependencies.js";
import { and, isTrue, trueLiteral } from "../ir/build.js";
import { type Definitions, definitionsOf } from "../ir/definitions.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { goalExpressions } from "../obligations/claim.js";
import type { Goal } from "../obligations/obligation.js";
import type { PreparedProgram } from "../prepare.js";
import type { Admitted } from "../prover.js";
import type { Standing, Status } from "./standing.js";

/** What an attempt at one goal made use of, and what it asked for in vain. */
export class Usage {
  readonly functions = new Set<Id>();
  readonly assumes = new Set<string>();
  /** The causes for which something was withheld. */
  readonly withheld = new Set<string>();
  /** Whether it used what was proved of a function that may fail. */
  touchesFailure = false;
  /** Whether it was proved from a whole theory, and so from more than the goal reaches. */
  restsOnTheory = false;
  /** Whether it lacked an equation that testing can do without. */
  needsTesting = false;

  /** Notes that a statement was asked for, and says whether it may be used. */
  admit(status: Status): boolean {
    if (status.open) this.withheld.add(status.cause);
    else for (const assumption of status.assumes) this.assumes.add(assumption);
    return !status.open;
  }
}

/**
 * The only way from a prover to a function's equation and contract. It withholds what is not
 * established, and records the rest as what the verdict rests on.
 */
export class Ledger {
  private readonly standings = new Map<Id, Standing>();
  private readonly definitions: Definitions;
  /** Provers cache by definition, so each variant is made once. */
  private readonly variants = new Map<string, FunctionDefinition>();

  constructor(private readonly prepared: PreparedProgram) {
    this.definitions = definitionsOf(prepared.program);
  }

  standingOf(id: Id): Standing | undefined {
    return this.standings.get(id);
  }

  record(id: Id, standing: Standing): void {
    this.standings.set(id, standing);
  }

  /** For the calls that a goal makes, on the paths that make them. */
  onPath(usage: Usage): Admitted {
    return this.view(usage, false);
  }

  /** For calls at any arguments. */
  everywhere(usage: Usage): Admitted {
    return this.view(usage, true);
  }

  /** Notes that a proof takes calls of the function to return. */
  presumeReturns(id: Id, usage: Usage): void {
    const standing = this.standings.get(id);
    const doubt = standing?.mayFail ?? standing?.mayLackValue;
    if (doubt === undefined) return;
    const { qualifiedName } = this.definitions.functionOf(id);
    usage.assumes.add(`that ${qualifiedName} returns, although ${doubt}`);
    usage.touchesFailure = true;
  }

  /**
   * Notes what a proof from an exported theory used: the `contracts` that were its premises, and the
   * functions of the goal. A theory's functions are total, and stand for these only where they end.
   */
  noteTheoryProof(goal: Goal, contracts: readonly Id[], usage: Usage): void {
    usage.restsOnTheory = true;
    for (const id of calleesIn(goalExpressions(goal), this.definitions)) {
      const mayLackValue = this.standings.get(id)?.mayLackValue;
      usage.functions.add(id);
      if (mayLackValue) usage.withheld.add(mayLackValue);
    }
    for (const id of contracts) this.expose(id, usage, false);
  }

  private view(usage: Usage, everywhere: boolean): Admitted {
    const functionOf = (id: Id): FunctionDefinition => this.expose(id, usage, everywhere);
    return { ...this.definitions, functionOf } as Admitted;
  }

  private expose(id: Id, usage: Usage, everywhere: boolean): FunctionDefinition {
    const definition = this.definitions.functionOf(id);
    const standing = this.standings.get(id);
    if (!standing) return this.variant(definition, false, false, false);
    usage.functions.add(id);
    usage.needsTesting ||= standing.mayStillEnd;
    const hasBody =
      !!definition.body &&
      (!everywhere || standing.equationHoldsEverywhere) &&
      usage.admit(standing.equation);
    // A function without a body is at least trusted to be one, and to return.
    const hasContract =
      (!!definition.postcondition || !definition.body) &&
      (!everywhere || standing.contractHoldsEverywhere) &&
      usage.admit(standing.contract);
    // Such proofs assumed that the run got past the function's checks, and its types' invariants.
    const isMeasured =
      !!this.prepared.recursionOf(id) && definition.termination?.kind !== "structural";
    const restsOnProofs = hasContract || (hasBody && isMeasured);
    if (restsOnProofs) this.presumeReturns(id, usage);
    return this.variant(definition, hasBody, hasContract, everywhere && restsOnProofs);
  }

  private variant(
    definition: FunctionDefinition,
    hasBody: boolean,
    hasContract: boolean,
    needsInvariants: boolean,
  ): FunctionDefinition {
    const { id, body, postcondition, precondition = trueLiteral } = definition;
    const invariants = needsInvariants ? this.prepared.parameterInvariantsOf(id) : trueLiteral;
    const isWhole = (hasBody || !body) && (hasContract || !postcondition) && isTrue(invariants);
    if (isWhole) return definition;
    const key = [hasBody, hasContract, needsInvariants, id].join();
    let variant = this.variants.get(key);
    if (!variant) {
      variant = {
        ...definition,
        body: hasBody ? body : undefined,
        postcondition: hasContract ? postcondition : undefined,
        ...(!isTrue(invariants) && { precondition: and([invariants, precondition]) }),
      };
      this.variants.set(key, variant);
    }
    return variant;
  }
}
