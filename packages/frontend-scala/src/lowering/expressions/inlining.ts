import type { Expr } from "@proofbridge/core";
import { someSubtree } from "../../typer/children.js";
import { hasAnnotation, type LocalSymbol, type MethodSymbol } from "../../typer/symbols.js";
import type { Call, Statement, Tree } from "../../typer/tree.js";
import { type ClassType, type ScalaType, substitute } from "../../typer/types.js";
import { mayHoldArray, mayHoldCode } from "../../typer/writes.js";
import { classOwning, isDirect } from "../functions/dispatch.js";
import { hasCode, hasContract } from "../functions/outline.js";
import { seenFrom } from "../functions/signature.js";
import { holderOf } from "../order/holders.js";
import { touching } from "../order/tables.js";
import { refuse } from "../refuse.js";
import { allHold, bind, type Step } from "../steps.js";
import { definesCode } from "../subtrees.js";
import { lowerType } from "../types.js";
import { lowerAs } from "./expressions.js";
import { type Expansion, type Scope, topScope, typeIn } from "./scope.js";

/*
 * A by-name argument is a lambda, whose obligations are owed whether or not it is ever run. So
 * `option.getOrElse(error(...))` would be faulted even where the option is defined. A method that
 * asks for it with `@inline` is put in place of such a call.
 *
 * The argument of an `inline` parameter is evaluated at each use, and so the method is put in place
 * of that call too. Where it cannot be, the argument is passed by value if that gives the same.
 */

function cannotFail(tree: Tree): boolean {
  return !someSubtree(
    tree,
    (part) =>
      !["literal", "local", "this", "object", "tuple", "construct"].includes(part.kind) ||
      (part.kind === "local" && part.symbol.form === "lazy"),
  );
}

/** Whether it may matter when, or how often, the code is evaluated. */
function dependsOnTime(scope: Scope, tree: Tree): boolean {
  return someSubtree(tree, (part) => {
    if (part.kind === "assign" || part.kind === "return") return true;
    if (part.kind === "call" && part.callee.owner.kind === "method") return true;
    if (part.kind === "local") {
      const { form } = part.symbol;
      if (form === "var" || form === "lazy" || scope.expansion?.timed.has(part.symbol)) return true;
    }
    const isGiven = part.kind === "local" || part.kind === "this";
    if (!isGiven && part !== tree) return false;
    const type = scope.specialise((part as Tree).type);
    // Code that has captured something is the same each time, but what it gives need not be.
    const mayRunCode =
      (part.kind === "local" && part.symbol.form === "byName") ||
      (isGiven && part !== tree && mayHoldCode(type));
    return mayRunCode || mayHoldArray(type);
  });
}

function countIn(tree: Tree, test: (part: Statement) => boolean): number {
  let count = 0;
  someSubtree(tree, (part) => (count += Number(test(part))) < 0);
  return count;
}

function canBeCopied({ context, expansion }: Scope, method: MethodSymbol): boolean {
  const cannotStandTwice = (part: Statement): boolean =>
    part.kind === "defineClass" ||
    part.kind === "return" ||
    (part.kind === "call" && part.callee === method);
  return (
    hasCode(method) &&
    !expansion?.methods.includes(method) &&
    isDirect(context, method, classOwning(method)) &&
    !someSubtree(method.body as Tree, cannotStandTwice)
  );
}

/** Whether a copy makes the obligations of an argument exact, and hides no contract. */
function isWorthCopying(scope: Scope, { callee, arguments: operands }: Call): boolean {
  const { body, parameters, owner } = callee;
  if (!body || (!hasAnnotation(callee, "inline") && !callee.modifiers.has("inline"))) return false;
  if (hasContract(callee) || hasAnnotation(callee, "opaque")) return false;
  const mayFail = (index: number): boolean => {
    const operand = operands[index];
    return (
      !cannotFail(operand) ||
      someSubtree(
        operand,
        (part) => part.kind === "local" && !!scope.expansion?.uses.has(part.symbol),
      )
    );
  };
  if (parameters.some((parameter, index) => parameter.isInline && mayFail(index)))
    return !operands.some(definesCode);
  const isUsedOnce = (parameter: LocalSymbol): boolean =>
    countIn(body, (part) => part.kind === "local" && part.symbol === parameter) <= 1;
  return (
    !scope.expansion &&
    owner.kind !== "method" &&
    !definesCode(body) &&
    parameters.some(({ form }, index) => form === "byName" && mayFail(index)) &&
    parameters.every((parameter) => parameter.form !== "byName" || isUsedOnce(parameter))
  );
}

/** The callee's body in place of the call, where that is needed to evaluate an argument in time. */
export function lowerInlined(
  scope: Scope,
  tree: Call,
  receiver?: { value: Expr; type: ClassType },
): Expr | undefined {
  const { context } = scope;
  const { callee, position } = tree;
  if (!callee.parameters.some((p) => p.isInline || p.form === "byName")) return undefined;
  const timed = callee.parameters.filter(
    (parameter, index) => parameter.isInline && dependsOnTime(scope, tree.arguments[index]),
  );
  if (timed.length === 0 && !isWorthCopying(scope, tree)) return undefined;
  if (!canBeCopied(scope, callee)) {
    if (timed.length === 0) return undefined;
    refuse(
      position,
      `an argument that depends on a variable or an array is not supported for the \`inline\` parameter \`${timed[0].name}\`, since \`${callee.name}\` cannot be expanded here: pass a \`val\``,
    );
  }
  const steps: Step[] = [];
  const hold = (name: string, value: Expr): Expr => {
    // A second name for an array would keep the caller from using the first after an update.
    const isFixed = value.kind === "variable" && !context.findings.declaredVars.has(value.id);
    if (isFixed && value.type.kind === "array") return value;
    const variable = context.variable(name, value.type);
    steps.push(bind(variable, value));
    return variable;
  };
  const owner = classOwning(callee);
  const isLocal = callee.owner.kind === "method";
  const inOwner =
    receiver && owner
      ? seenFrom(receiver.type, owner)
      : isLocal
        ? scope.specialise
        : (type: ScalaType) => type;
  const typeArguments = tree.typeArguments.map(scope.specialise);
  const around = isLocal
    ? { ...scope, locals: new Map(scope.locals), innerFunctions: new Map(scope.innerFunctions) }
    : topScope(context, scope.enclosing);
  const expansion: Expansion = {
    methods: [...(scope.expansion?.methods ?? []), callee],
    uses: new Map(scope.expansion?.uses),
    timed: new Set([...(scope.expansion?.timed ?? []), ...timed]),
  };
  const inner: Scope = {
    ...around,
    enclosing: { ...scope.enclosing, returns: undefined },
    ...(receiver && {
      receivers: [{ ...receiver, within: callee.owner, value: hold("self", receiver.value) }],
    }),
    specialise: (type) => substitute(inOwner(type), callee.typeParameters, typeArguments),
    expansion,
  };
  callee.parameters.forEach((parameter, index) => {
    const type = lowerType(context, inner.specialise(parameter.type), position);
    const evaluate = (): Expr => lowerAs(scope, tree.arguments[index], type);
    if (parameter.isInline || parameter.form === "byName") expansion.uses.set(parameter, evaluate);
    else inner.locals.set(parameter, hold(parameter.name, evaluate()));
  });
  const copy = allHold(
    steps,
    lowerAs(inner, callee.body as Tree, typeIn(scope, tree.type, position)),
  );
  const holder = callee.origin === "user" ? holderOf(callee) : undefined;
  return holder ? touching(context, [holder], copy, position) : copy;
}
