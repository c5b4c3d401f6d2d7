import {
  and,
  apply,
  booleanType,
  equals,
  type Expr,
  implies,
  letIn,
  primitive,
  project,
  quantify,
  trueLiteral,
  tuple,
  unitLiteral,
  unitType,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import type { Intrinsic, Tree } from "../../typer/tree.js";
import { named, refinementOf, satisfies } from "../classes/refinements.js";
import { lowerPromise, resultVariable } from "../functions/contracts.js";
import { refuse } from "../refuse.js";
import { withoutBraces } from "../subtrees.js";
import { classOf } from "../types.js";
import { lowerAssertion, lowerShown, messageOf } from "./blocks.js";
import { lowerEquation } from "./equations.js";
import { deferred, lower, lowerAs, lowerOperand } from "./expressions.js";
import { lowerArrayAssign, lowerArraySwap, lowerIndexInto, lowerLoop, mark } from "./imperative.js";
import { lowerOperator, wrapping } from "./operators.js";
import { lowerPartialFunction } from "./partial-functions.js";
import { lowerMatch } from "./patterns.js";
import { declare, scalaTypeOf, type Scope, typeIn } from "./scope.js";

type Form = (scope: Scope, tree: Intrinsic) => Expr;

/** A predicate taken apart: its variables, what their types say of them, and its body. */
interface Predicate {
  readonly variables: readonly Variable[];
  readonly range: Expr;
  readonly body: Expr;
}

/** Builds on a predicate. One that is not a lambda is evaluated once, beforehand. */
function withPredicate(scope: Scope, operand: Tree, build: (predicate: Predicate) => Expr): Expr {
  const { context } = scope;
  const tree = withoutBraces(operand);
  const types = classOf(scalaTypeOf(scope, tree))?.arguments ?? [];
  const finish = (variables: readonly Variable[], body: Expr): Expr => {
    const known = variables.map((v, i) => satisfies(context, v, refinementOf(context, types[i])));
    return build({ variables, range: and(known), body });
  };
  if (tree.kind === "lambda") {
    const variables = tree.parameters.map((symbol) => declare(scope, symbol));
    return finish(variables, lowerAs(deferred(scope), tree.body, booleanType));
  }
  return named(context, lowerOperand(scope, tree), (target) => {
    const parameters = target.type.kind === "function" ? target.type.parameters : [];
    const variables = parameters.map((type) => context.variable("x", type));
    return finish(variables, apply(target, variables));
  });
}

const forall: Form = (scope, { operands, position }) =>
  withPredicate(scope, operands[0], ({ variables, range, body }) => ({
    ...quantify("forall", variables, implies(range, body)),
    position,
  }));

const exists: Form = (scope, { operands, position }) =>
  withPredicate(scope, operands[0], ({ variables, range, body }) => ({
    ...quantify("exists", variables, and([range, body])),
    position,
  }));

const choose: Form = (scope, { operands, position }) =>
  withPredicate(scope, operands[0], ({ variables, range, body }) => {
    const { type } = tuple(variables);
    const claim = and([range, body]);
    if (variables.length === 1) {
      return { kind: "choose", variable: variables[0], predicate: claim, type, position };
    }
    const variable = scope.context.variable("chosen", type);
    const predicate = variables.reduceRight(
      (rest, part, i) => letIn(part, project(variable, i), rest),
      claim,
    );
    return { kind: "choose", variable, predicate, type, position };
  });

const assertion: Form = (scope, tree) => lowerAssertion(scope, tree)(unitLiteral);

/** An `ensuring` or a `holds` on a part of a body is checked on the spot. */
const promise: Form = (scope, tree) => {
  const value = lower(scope, tree.operands[0]);
  const result = resultVariable(scope, tree, value.type);
  const condition = lowerPromise(scope, tree, result);
  const { type } = value;
  const { position } = tree;
  scope.context.findings.ghostCode.push({ expr: condition, position });
  return letIn(result, value, {
    kind: "assert",
    obligation: "postcondition",
    condition,
    body: result,
    type,
    position,
  });
};

const failure: Form = (scope, { operands, type, position }) => ({
  kind: "fail",
  obligation: "body assertion",
  ...(operands.length === 0 ? { message: "not implemented" } : messageOf(operands[0])),
  type: typeIn(scope, type, position),
  position,
});

/** `(input, output) passes { case pattern => expected }` says nothing of other inputs. */
const passes: Form = (scope, { operands, position }) => {
  const examples = withoutBraces(operands[1]);
  const cases = examples.kind === "lambda" ? withoutBraces(examples.body) : undefined;
  if (examples.kind !== "lambda" || cases?.kind !== "match" || examples.parameters.length !== 1) {
    return refuse(position, "`passes` needs a block of cases");
  }
  const pair = lowerOperand(scope, operands[0]);
  const isSpelled = pair.kind === "tuple" && pair.elements[1].kind === "variable";
  const build = (whole: Expr): Expr => {
    const [input, output] =
      whole.kind === "tuple" ? whole.elements : [project(whole, 0), project(whole, 1)];
    scope.locals.set(examples.parameters[0], input);
    const meets = (expected: Tree): Expr => equals(output, lowerAs(scope, expected, output.type));
    return lowerMatch(scope, cases, meets, booleanType, [{ pattern: wildcard, body: trueLiteral }]);
  };
  return isSpelled ? build(pair) : named(scope.context, pair, build);
};

const unfold: Form = (scope, { operands, position }) => {
  const value = lower(scope, operands[0]);
  const call = (value.kind === "variable" && scope.boundCalls.get(value.id)) || value;
  if (call.kind !== "call")
    return refuse(position, "`unfold` needs a call, or a `val` that is one");
  scope.context.findings.ghostCode.push({ expr: call, position });
  return { ...primitive("unfold", [call], unitType), position };
};

/** Stainless's `inline(call)`, which sees through `@opaque`. */
const inlineCall: Form = (scope, { operands, position }) => {
  const call = lower(scope, operands[0]);
  if (call.kind !== "call") return call;
  scope.context.findings.ghostCode.push({ expr: call, position });
  return letIn(
    scope.context.variable("_", unitType),
    { ...primitive("unfold", [call], unitType), position },
    call,
  );
};

/** The claim is evaluated first, and whatever the proof gives. */
const because: Form = (scope, { operands }) => {
  const claim = lowerAs(scope, operands[0], booleanType);
  const isConstant = claim.kind === "literal";
  const name = isConstant ? undefined : scope.context.variable("claim", booleanType);
  const both = and([lowerAs(scope, operands[1], booleanType), name ?? claim]);
  return name ? letIn(name, claim, both) : both;
};

const ghost: Form = (scope, { operands, type, position }) => {
  const expr = lowerAs(deferred(scope), operands[0], typeIn(scope, type, position));
  scope.context.findings.ghostCode.push({ expr, position });
  return expr;
};

const marking =
  (name: "old" | "clone"): Form =>
  (scope, { operands, position }) => {
    const value = lower(scope, operands[0]);
    return mark(scope, name, [value], value.type, position);
  };

const forms: Readonly<Record<string, Form>> = {
  forall,
  exists,
  choose,
  assert: assertion,
  assume: assertion,
  require: assertion,
  ensuring: promise,
  holds: promise,
  computes: promise,
  because,
  wrapping: (scope, { operands }) => wrapping(lower(scope, operands[0])),
  inlineCall,
  equationOf: lowerEquation,
  equationLink: lowerEquation,
  equationLead: (_, { position }) =>
    refuse(position, "`term ==:| evidence` must be followed by `|:`"),
  partialFunction: lowerPartialFunction,
  arraySwap: lowerArraySwap,
  error: failure,
  unimplemented: failure,
  passes,
  unfold,
  old: marking("old"),
  arrayClone: marking("clone"),
  arrayAssign: lowerArrayAssign,
  indexInto: lowerIndexInto,
  invariant: lowerLoop,
  noReturnInvariant: lowerLoop,
  opaqueLoop: lowerLoop,
  ghost,
  shown: (scope, { operands }) => lowerShown(scope, operands[0]).wrap(unitLiteral),
  decreases: (_, { position }) =>
    refuse(position, "`decreases` must stand at the top of a function's or a loop's body"),
};

export function lowerIntrinsic(scope: Scope, tree: Intrinsic): Expr {
  if (Object.hasOwn(forms, tree.name)) return forms[tree.name](scope, tree);
  return (
    lowerOperator(scope, tree) ?? refuse(tree.position, `\`${tree.name}\` is not supported here`)
  );
}
