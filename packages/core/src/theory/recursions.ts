import { calleesIn, type FunctionGroup, partsOf } from "../analysis/dependencies.js";
import { type Definitions, definitionsOf } from "../ir/definitions.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { someNode } from "../ir/traverse.js";
import type { PreparedProgram } from "../prepare.js";

/**
 * What is known, before any proof, of how a group's recursion ends. An equation that does not
 * terminate can contradict itself, and would then prove anything.
 */
export type Ending =
  /** It is not recursive. */
  | "plain"
  /** Its recursive calls are on parts of a parameter. */
  | "structural"
  /** It has a measure, which may be wrong. */
  | "measured"
  /** Termination is not checked, and whatever uses the equations says so. */
  | "assumed"
  /** No reason is known. */
  | "unknown";

export function isStructural({ functions }: FunctionGroup): boolean {
  return functions.every(({ termination }) => termination?.kind === "structural");
}

/** Whether its equations may be used with no proof that it ends. */
export function endsWithoutProof(group: FunctionGroup, checksTermination: boolean): boolean {
  return !group.recursive || isStructural(group) || !checksTermination;
}

/** What must hold of a call within a group for its value and its contract to be relied on. */
export type Descent =
  | { readonly kind: "given" }
  /** Each field on the way to this argument is selected from a value that has it. */
  | { readonly kind: "part"; readonly parameter: number }
  | { readonly kind: "measure" };

/**
 * What may be said of functions to a prover that is told nothing of other verdicts, and that checks
 * no definition. Each recursive call is guarded by its descent, so even a wrong measure is safe.
 */
export class Recursions {
  private readonly definitions: Definitions;
  private readonly groups = new Map<Id, FunctionGroup>();
  private readonly endings = new Map<FunctionGroup, Ending>();

  constructor(
    { program, groups }: Pick<PreparedProgram, "program" | "groups">,
    private readonly checksTermination: boolean,
  ) {
    this.definitions = definitionsOf(program);
    for (const group of groups) for (const { id } of group.functions) this.groups.set(id, group);
  }

  areMutual(left: Id, right: Id): boolean {
    const group = this.groups.get(left);
    return !!group?.recursive && group === this.groups.get(right);
  }

  endingOf(id: Id): Ending {
    const group = this.groups.get(id);
    if (!group?.recursive) return "plain";
    let ending = this.endings.get(group);
    if (!ending) this.endings.set(group, (ending = this.judge(group)));
    return ending;
  }

  /** Whether neither its equation nor its contract may be stated. */
  isWithheld(id: Id): boolean {
    return this.endingOf(id) === "unknown";
  }

  /** Whether its contract may be stated for all arguments: no body can then contradict it. */
  hasAxiom(id: Id): boolean {
    return !this.definitions.functionOf(id).body && !this.isWithheld(id);
  }

  /** Where a goal of `owner` may assume the contract of a call that it makes, on that call's path. */
  contractAt(owner: Id, callee: Id): "never" | "always" | "on descent" {
    if (this.isWithheld(callee)) return "never";
    return this.areMutual(owner, callee) ? "on descent" : "always";
  }

  descentOf(caller: Id, callee: Id): Descent {
    const { termination } = this.definitions.functionOf(callee);
    if (termination?.kind === "structural") {
      const parts = partsOf(this.definitions.functionOf(caller));
      const selects = parts.some((part) => someNode(part, ({ kind }) => kind === "select"));
      return selects ? { kind: "part", parameter: termination.parameter } : { kind: "given" };
    }
    return { kind: this.endingOf(callee) === "measured" ? "measure" : "given" };
  }

  private judge(group: FunctionGroup): Ending {
    if (endsWithoutProof(group, this.checksTermination))
      return isStructural(group) ? "structural" : "assumed";
    const isMeasured = ({ id, termination }: FunctionDefinition): boolean =>
      termination?.kind === "measure" &&
      ![...calleesIn(termination.components, this.definitions)].some((callee) =>
        this.areMutual(id, callee),
      );
    return group.functions.every(isMeasured) ? "measured" : "unknown";
  }
}
