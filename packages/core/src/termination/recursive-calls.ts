import { callMadeBy } from "../analysis/dependencies.js";
import type { Position } from "../diagnostics.js";
import type { Definitions } from "../ir/definitions.js";
import type { Call } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import type { FunctionPaths } from "../obligations/function-paths.js";
import type { Goal, PathStep } from "../obligations/obligation.js";

/** A call from a function to one of its own recursive group. */
export interface RecursiveCall {
  readonly caller: FunctionDefinition;
  readonly callee: FunctionDefinition;
  readonly site: Call;
  readonly position: Position;
  /** What is known where the call is made. */
  readonly context: Omit<Goal, "conclusion">;
}

export function recursiveCallsOf(
  caller: FunctionDefinition,
  group: ReadonlySet<Id>,
  paths: FunctionPaths,
  definitions: Definitions,
  factsAboutParameters: ReadonlyMap<Id, PathStep>,
): RecursiveCall[] {
  const calls: RecursiveCall[] = [];
  paths.walk(
    (node, path) => {
      const site = callMadeBy(node, definitions);
      if (!site || !group.has(site.callee)) return;
      const callee = definitions.functionOf(site.callee);
      const { typeParameters, variables, path: steps } = paths.goal(path, site);
      const context = { typeParameters, variables, path: steps };
      calls.push({ caller, callee, site, position: node.position ?? caller.position, context });
    },
    (variables) => variables.flatMap(({ id }) => factsAboutParameters.get(id) ?? []),
  );
  return calls;
}
