import {
  calleesIn,
  definitionsOf,
  type FunctionDefinition,
  type FunctionGroup,
  type Id,
  type PreparedProgram,
} from "@proofbridge/core";

/**
 * What a script may say of a function. An equation that does not terminate can contradict itself,
 * and would then prove anything.
 */
export type Standing =
  /** It is not recursive. */
  | "plain"
  /** Its recursive calls are on parts of a parameter. */
  | "structural"
  /** A recursive call is unspecified unless the measure falls, so even a wrong measure is safe. */
  | "measured"
  /** Termination is not checked, and the script says that it assumes it. */
  | "assumed"
  /** Nothing is said of it. */
  | "withheld";

export class Recursions {
  private readonly groups = new Map<Id, FunctionGroup>();
  private readonly standings = new Map<FunctionGroup, Standing>();

  constructor(
    private readonly prepared: PreparedProgram,
    private readonly checksTermination: boolean,
  ) {
    for (const group of prepared.groups) {
      for (const { id } of group.functions) this.groups.set(id, group);
    }
  }

  areMutual(left: Id, right: Id): boolean {
    const group = this.groups.get(left);
    return !!group?.recursive && group === this.groups.get(right);
  }

  standingOf({ id }: FunctionDefinition): Standing {
    const group = this.groups.get(id);
    if (!group?.recursive) return "plain";
    let standing = this.standings.get(group);
    if (!standing) this.standings.set(group, (standing = this.judge(group)));
    return standing;
  }

  private judge({ functions }: FunctionGroup): Standing {
    if (functions.every(({ termination }) => termination?.kind === "structural"))
      return "structural";
    if (!this.checksTermination) return "assumed";
    const isMeasured = ({ id, termination }: FunctionDefinition): boolean =>
      termination?.kind === "measure" &&
      ![...calleesIn(termination.components, definitionsOf(this.prepared.program))].some((callee) =>
        this.areMutual(id, callee),
      );
    return functions.every(isMeasured) ? "measured" : "withheld";
  }
}
