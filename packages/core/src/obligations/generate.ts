import type { ReferenceEquality } from "../analysis/reference-equality.js";
import { falseLiteral, trueLiteral } from "../ir/build.js";
import type { Definitions } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import { displayName, type Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { forEachNode } from "../ir/traverse.js";
import { type Type, typeParametersOf } from "../ir/type.js";
import { arithmeticCheckOf, type ArithmeticOptions } from "./arithmetic-checks.js";
import { type Check, checkOf } from "./checks.js";
import { goalExpressions } from "./claim.js";
import type { FunctionPaths } from "./function-paths.js";
import type { Obligation } from "./obligation.js";

export interface GenerationContext {
  readonly definitions: Definitions;
  readonly options: ArithmeticOptions;
  readonly equality: ReferenceEquality;
  readonly quantifiedTypes: (node: Expr) => readonly Type[];
}

/** An obligation that no prover may decide. */
export function undecidable(
  { owner, kind, position, detail }: Pick<Obligation, "owner" | "kind" | "position" | "detail">,
  reason: string,
): Obligation {
  const goal = { typeParameters: [], variables: [], path: [], conclusion: falseLiteral };
  return { ...goal, owner, kind, position, detail, decided: { status: "unknown", reason } };
}

/** A prover takes every type to have values. One with an invariant may have none. */
function typesAssumedInhabited(obligation: Obligation, context: GenerationContext): Set<Id> {
  const assumed = new Set<Id>();
  if (obligation.typeParameters.length === 0) return assumed;
  for (const expr of goalExpressions(obligation)) {
    forEachNode(expr, (node) => {
      for (const type of context.quantifiedTypes(node)) typeParametersOf(type, assumed);
    });
  }
  for (const { type } of obligation.variables)
    if (type.kind === "parameter") assumed.delete(type.id);
  return assumed;
}

/** Keeps from the provers what they would get wrong, and notes what they take for granted. */
export function safeguard(obligation: Obligation, context: GenerationContext): Obligation {
  if (obligation.decided) return obligation;
  const { equality } = context;
  const reason = equality.occurs ? equality.reasonIn(goalExpressions(obligation)) : undefined;
  if (reason) return undecidable(obligation, reason);
  const names = [...typesAssumedInhabited(obligation, context)].map(displayName);
  if (names.length === 0) return obligation;
  if (obligation.kind === "choose witness") {
    const advice = `pass a value of ${names[0]} as a parameter`;
    return undecidable(
      obligation,
      `\`choose\` needs a witness, and ${names[0]} may have no values; ${advice}`,
    );
  }
  return { ...obligation, assumes: names.map((name) => `the type ${name} has values`) };
}

function detailOf(check: Check, node: Expr, owner: Id, definitions: Definitions): Check["detail"] {
  if (node.kind !== "call" || !definitions.functionOf(node.callee).loop) return check.detail;
  return node.callee === owner ? "loop invariant after an iteration" : "loop invariant on entry";
}

/** Nothing is proved of a body that is not written, but the report must show the assumption. */
function takenOnTrust({ id: owner, position, assumes }: FunctionDefinition): Obligation {
  const goal = { typeParameters: [], variables: [], path: [], conclusion: trueLiteral };
  const decided = { status: "valid", by: "trust" } as const;
  return {
    ...goal,
    owner,
    kind: "body assertion",
    position,
    detail: "unwritten body",
    assumes,
    decided,
  };
}

/** All that a function owes apart from termination, in the order of evaluation. */
export function generateObligations(
  definition: FunctionDefinition,
  paths: FunctionPaths,
  context: GenerationContext,
): Obligation[] {
  const { definitions, options, equality } = context;
  const owner = definition.id;
  const obligations: Obligation[] = definition.unwritten ? [takenOnTrust(definition)] : [];

  paths.walk((node, path) => {
    const position = node.position ?? definition.position;
    const checks = node.checkedElsewhere
      ? []
      : [checkOf(node, definitions), arithmeticCheckOf(node, options)];
    for (const check of checks) {
      if (!check) continue;
      const detail = detailOf(check, node, owner, definitions);
      const obligation = {
        ...paths.goal(path, check.condition),
        owner,
        kind: check.kind,
        position,
        detail,
      };
      const reason = node.kind === "assert" ? node.undecided : undefined;
      obligations.push(reason === undefined ? obligation : undecidable(obligation, reason));
    }
    // The callee was verified for an equality that this instance does not have. A call that the
    // JVM makes unasked, as of an initialiser, owes nothing else, but it alone has the type arguments.
    const callee = node.kind === "call" ? definitions.functionOf(node.callee) : undefined;
    if (callee?.origin === "user") {
      const reason = equality.occurs ? equality.reasonAt(node) : undefined;
      const detail = `call of ${displayName(callee.id)}`;
      if (reason)
        obligations.push(undecidable({ owner, kind: "precondition", position, detail }, reason));
    }
  });

  const goal = paths.postconditionGoal();
  if (goal && definition.postcondition) {
    const { position } = definition.postcondition;
    const detail = definition.loop && "loop invariant at exit";
    obligations.push({ ...goal, owner, kind: "postcondition", position, detail });
  }
  return obligations.map((obligation) => safeguard(obligation, context));
}
