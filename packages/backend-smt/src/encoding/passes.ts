import {
  type Call,
  claimOf,
  compileMatches,
  conjunctsOf,
  type Definitions,
  exprKey,
  type Expr,
  freeVariables,
  type FunctionDefinition,
  type Goal,
  isPrimitive,
  isTrue,
  lambda,
  type Lambda,
  someNode,
  substitute,
  typeKey,
  type TypeSubstitution,
  typeSubstitution,
  type Variable,
} from "@proofbridge/core";
import { checkInstanceIsFinite } from "./sorts.js";

export interface Pass {
  readonly name: string;
  run(expr: Expr, context: { definitions: Definitions; types: TypeSubstitution }): Expr;
}

/** What an expression goes through before it is translated, in order. */
export const passes: readonly Pass[] = [
  {
    name: "instantiate type parameters",
    run: (expr, { types }) => (types.size === 0 ? expr : substitute(expr, new Map(), types)),
  },
  { name: "compile matches", run: (expr, { definitions }) => compileMatches(expr, definitions) },
];

function lower(expr: Expr, definitions: Definitions, types: TypeSubstitution = new Map()): Expr {
  return passes.reduce((current, { run }) => run(current, { definitions, types }), expr);
}

export function lowerGoal(goal: Goal, definitions: Definitions): Expr {
  return lower(claimOf(goal), definitions);
}

/** A claim as a row of premises and named values, and what is then to be shown. */
export function splitClaim(claim: Expr): {
  steps: { readonly value: Expr; readonly variable?: Variable }[];
  conclusion: Expr;
} {
  const steps: { value: Expr; variable?: Variable }[] = [];
  const assume = (premise: Expr): void =>
    conjunctsOf(premise).forEach((value) => steps.push({ value }));
  for (;;) {
    if (claim.kind === "let") {
      steps.push({ value: claim.value, variable: claim.variable });
      claim = claim.body;
    } else if (claim.kind === "if" && isTrue(claim.whenFalse)) {
      assume(claim.condition);
      claim = claim.whenTrue;
    } else if (isPrimitive(claim, "implies") && claim.arguments.length === 2) {
      assume(claim.arguments[0]);
      claim = claim.arguments[1];
    } else return { steps, conclusion: claim };
  }
}

const instances = new WeakMap<Expr, Map<string, Expr>>();

/** A part of a function at the type arguments of a call. Problems share the result. */
export function lowerPart(
  part: Expr,
  callee: FunctionDefinition,
  { typeArguments }: Call,
  definitions: Definitions,
): Expr {
  typeArguments.forEach(checkInstanceIsFinite);
  let byTypes = instances.get(part);
  if (!byTypes) instances.set(part, (byTypes = new Map()));
  const key = typeArguments.map(typeKey).join();
  let lowered = byTypes.get(key);
  if (!lowered) {
    lowered = lower(part, definitions, typeSubstitution(callee.typeParameters, typeArguments));
    byTypes.set(key, lowered);
  }
  return lowered;
}

export function hasChoice(expr: Expr): boolean {
  return someNode(expr, ({ kind }) => kind === "choose");
}

/** Closures with the same key and the same captured values are the same function. */
export interface ClosureCode {
  readonly key: string;
  readonly captured: readonly Variable[];
  readonly chooses: boolean;
}

const closureCodes = new WeakMap<Lambda, ClosureCode>();

export function closureCode(node: Lambda): ClosureCode {
  let code = closureCodes.get(node);
  if (!code) {
    const captured = freeVariables(node);
    const whole = lambda(captured, node);
    const chooses = hasChoice(node);
    // Two choices may differ though they read the same.
    const place = chooses ? JSON.stringify(node.position) : "";
    code = { key: `${typeKey(whole.type)} ${exprKey(whole)} ${place}`, captured, chooses };
    closureCodes.set(node, code);
  }
  return code;
}
