import {
  booleanType,
  type Expr,
  implies,
  isTrue,
  type Postcondition,
  transform,
  trueLiteral,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import { implementationIn, isLaw, lawsOf, localClassAround } from "../classes/hierarchy.js";
import { isOneOf } from "../classes/refinements.js";
import type { Receiver } from "../expressions/scope.js";
import { refuse } from "../refuse.js";
import { caseFor, lowerDispatch, matchOn } from "./cases.js";
import { lowerParts, type Parts } from "./contracts.js";
import { requestFunction, targetOf } from "./dispatch.js";
import { forwardTo, type Frame, scopeFor } from "./frame.js";
import { hasCode, hasContract, hasPrecondition } from "./outline.js";

/** The contract of the frame's method, or of one above or below it, over the frame's variables. */
export function contractOf(frame: Frame, method: MethodSymbol, receiver = frame.receiver): Parts {
  if (!method.body || !hasContract(method)) return {};
  return lowerParts(
    scopeFor(frame, method, receiver),
    method.body,
    frame.signature.resultType,
    false,
  );
}

/** An override without a `require` may rely on that of the abstract method that it implements. */
function inheritedRequirer(method: MethodSymbol): MethodSymbol | undefined {
  const source = method.overridden.find(hasPrecondition);
  return source && (!hasCode(source) || !hasCode(method) || isLaw(source)) ? source : undefined;
}

export function requiresSomething(method: MethodSymbol): boolean {
  return hasPrecondition(method) || !!inheritedRequirer(method);
}

export function inheritedPrecondition(frame: Frame): Expr | undefined {
  const source = inheritedRequirer(frame.signature.method);
  return source && frame.receiver ? contractOf(frame, source).precondition : undefined;
}

function atResult({ result, condition }: Postcondition, other: Variable): Expr {
  return transform(condition, (node) =>
    node.kind === "variable" && node.id === result.id ? other : node,
  );
}

/** An unknown override keeps the promises of every method that it overrides. */
export function inheritedPromises(frame: Frame, result: Variable): Expr[] {
  return frame.signature.method.overridden.flatMap((method) => {
    const { precondition = trueLiteral, postcondition } = contractOf(frame, method);
    return postcondition ? [implies(precondition, atResult(postcondition, result))] : [];
  });
}

/** A law gives true, and whatever an override says, the law as it was stated holds. */
export function lawPromises(frame: Frame, result: Variable, runsOwnCode: boolean): Expr[] {
  const { scope, signature, receiver } = frame;
  const { context } = scope;
  const laws = lawsOf(signature.method);
  if (laws.length === 0 || signature.role === "body") return [];
  if (result.type.kind !== "boolean")
    refuse(signature.method.position, "a `@law` must give a `Boolean`");
  const stated = laws.filter((law) => hasCode(law) && !(runsOwnCode && law === signature.method));
  return [
    result,
    ...stated.map((law) => {
      const host =
        receiver && context.hierarchy.hostOf(receiver.type.symbol, law.owner as ClassSymbol);
      return forwardTo(frame, requestFunction(context, law, host, "body"));
    }),
  ];
}

/** What each receiver's own implementation requires; `own` is for those that do not override. */
function preconditionByCases(
  frame: Frame,
  host: ClassSymbol,
  receiver: Receiver,
  own: Expr = trueLiteral,
): Expr {
  const { scope, signature } = frame;
  const { method } = signature;
  const variants = scope.context.hierarchy.variantsOf(host);
  const cases = variants.flatMap((variant) => {
    const code = implementationIn(variant.symbol, method);
    if (code === method || localClassAround(code.owner) || (isTrue(own) && !hasPrecondition(code)))
      return [];
    return [
      caseFor(
        scope,
        receiver,
        variant,
        (self) => contractOf(frame, code, self).precondition ?? trueLiteral,
      ),
    ];
  });
  const others = cases.length < variants.length ? [{ pattern: wildcard, body: own }] : [];
  return matchOn(receiver, [...cases, ...others], booleanType, method.position);
}

/**
 * An override with a `require` that the abstract method of an open class lacks, in a program that
 * imports neither library. Leon would pass it on to the callers, and Stainless would fault it.
 */
function ambiguousOverride(
  { scope, signature: { method } }: Frame,
  host: ClassSymbol,
): MethodSymbol | undefined {
  const { dialectAt, hierarchy } = scope.context;
  const dialect = dialectAt(method.position);
  const variants = hierarchy.variantsOf(host);
  if (dialect !== "plain" || hasCode(method) || !variants.some((variant) => variant.isUnknown))
    return undefined;
  if ([method, ...method.overridden].some(hasPrecondition)) return undefined;
  return variants.map(({ symbol }) => implementationIn(symbol, method)).find(hasPrecondition);
}

function leftUndecided(
  body: Expr,
  { name }: MethodSymbol,
  host: ClassSymbol,
  override: MethodSymbol,
): Expr {
  return {
    kind: "assert",
    obligation: "precondition",
    undecided: `this override has a \`require\` that \`${host.name}.${name}\` lacks, and \`${host.name}\` is open; seal it, or state the \`require\` there`,
    condition: trueLiteral,
    body,
    type: body.type,
    position: override.position,
  };
}

/**
 * The contract of a function that dispatches. Each override owes the contract of an abstract method
 * or a law and, in Stainless, that of any method. Where no such contract says otherwise, a call
 * owes and gives just what the JVM checks for its receiver.
 */
function dispatchingContract(
  frame: Frame,
  host: ClassSymbol,
  receiver: Receiver,
  own: Parts,
): Parts {
  const { context } = frame.scope;
  const { method } = frame.signature;
  const variants = context.hierarchy.variantsOf(host);
  const isClosed = !variants.some((variant) => variant.isUnknown);
  const precondition = own.precondition ?? inheritedPrecondition(frame);
  const { postcondition } = own;
  if (!hasCode(method)) {
    if (precondition) return { precondition, postcondition };
    if (isClosed || ambiguousOverride(frame, host))
      return { precondition: preconditionByCases(frame, host, receiver), postcondition };
  }
  if (
    !hasCode(method) ||
    context.dialectAt(method.position) === "stainless" ||
    lawsOf(method).length > 0
  )
    return { precondition, postcondition };
  // The parent's datatype does not tell such a subclass's overrides from the method itself.
  if (!context.hierarchy.familyOf(host).classes.has(method.owner as ClassSymbol))
    return {
      precondition: precondition ?? preconditionByCases(frame, host, receiver),
      postcondition,
    };
  const inheriting = variants.filter(({ symbol }) => implementationIn(symbol, method) === method);
  return {
    precondition: preconditionByCases(frame, host, receiver, precondition),
    postcondition: postcondition && {
      ...postcondition,
      condition: implies(isOneOf(receiver.value, inheriting), postcondition.condition),
    },
  };
}

/** The parts of a function that matches on its receiver. */
export function dispatchingParts(frame: Frame, host: ClassSymbol, receiver: Receiver): Parts {
  const { context } = frame.scope;
  const { method, resultType } = frame.signature;
  const partsOf = (code: MethodSymbol, self: Receiver): Parts =>
    code.body ? lowerParts(scopeFor(frame, code, self), code.body, resultType, true) : {};
  const targets = context.hierarchy
    .variantsOf(host)
    .map((variant) => targetOf(context, method, host, variant));
  const runsOwnCode = targets.some((target) => target.kind === "code" && target.method === method);
  const own = runsOwnCode ? partsOf(method, receiver) : contractOf(frame, method);
  const body = lowerDispatch(
    frame,
    host,
    receiver,
    (code, self) => (code === method ? own : partsOf(code, self)).body as Expr,
  );
  const ambiguous = ambiguousOverride(frame, host);
  return {
    ...dispatchingContract(frame, host, receiver, own),
    body: ambiguous ? leftUndecided(body, method, host, ambiguous) : body,
    ...(runsOwnCode && { decreases: own.decreases }),
  };
}
