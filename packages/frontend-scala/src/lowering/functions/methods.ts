import {
  and,
  type Annotation,
  booleanType,
  type Expr,
  type FunctionDefinition,
  implies,
  isTrue,
  type Postcondition,
  transform,
  trueLiteral,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import {
  type ClassSymbol,
  hasAnnotation,
  type MethodSymbol,
  type Owner,
} from "../../typer/symbols.js";
import { passedOn } from "../classes/datatypes.js";
import { implementationIn, isLaw, localClassAround } from "../classes/hierarchy.js";
import { noteMember } from "../classes/members.js";
import {
  isOneOf,
  outermost,
  type Refinement,
  refinementOf,
  satisfies,
} from "../classes/refinements.js";
import type { Context } from "../context.js";
import { type Enclosing, type Receiver, type Scope, topScope } from "../expressions/scope.js";
import { refuse } from "../refuse.js";
import { caseFor, lowerDispatch, matchOn } from "./cases.js";
import { lowerParts, type Parts } from "./contracts.js";
import { isDirect, isWhollyUnknown, lawsOf, requestFunction, targetOf } from "./dispatch.js";
import { forwardTo, type Frame, frameOf, scopeFor } from "./frame.js";
import { hasCode, hasContract, hasPrecondition } from "./outline.js";
import type { Signature } from "./signature.js";

function isMarked(symbol: Owner, annotation: string): boolean {
  return (
    symbol.kind !== "package" &&
    (hasAnnotation(symbol, annotation) || isMarked(symbol.owner, annotation))
  );
}

export function enclosingOf(symbol: MethodSymbol | ClassSymbol, qualifiedName: string): Enclosing {
  const { origin } = symbol;
  const isLibrary = origin === "user" && isMarked(symbol, "library");
  return { qualifiedName, origin, ...(isLibrary && { trusted: "library" }) };
}

/** Runs a job in the scope that the members of a class see. */
export function laterInClass(
  context: Context,
  owner: Owner,
  enclosing: Enclosing,
  job: (scope: Scope) => void,
): void {
  const local = localClassAround(owner);
  if (local) context.laterInScopeOf(local, (scope) => job({ ...scope, enclosing }));
  else context.later(() => job(topScope(context, enclosing)));
}

export function scheduleFunction(context: Context, signature: Signature): void {
  const { method, host, qualifiedName } = signature;
  const enclosing = enclosingOf(
    host?.origin === "user" && host !== method.owner ? host : method,
    qualifiedName,
  );
  laterInClass(context, host ?? method.owner, enclosing, (scope) => {
    context.addFunction(lowerFunction(scope, signature));
    if (host) noteMember(context, host, signature.id);
  });
}

function contractOf(frame: Frame, method: MethodSymbol, receiver = frame.receiver): Parts {
  if (!method.body || !hasContract(method)) return {};
  return lowerParts(
    scopeFor(frame, method, receiver),
    method.body,
    frame.signature.resultType,
    false,
  );
}

/** An abstract method without a `require`, where all overrides are known, asks for what they ask. */
function preconditionOfOverrides(
  frame: Frame,
  host: ClassSymbol,
  receiver: Receiver,
): Expr | undefined {
  const { scope, signature } = frame;
  const { method } = signature;
  const variants = scope.context.hierarchy.variantsOf(host);
  if (hasCode(method)) return undefined;
  if (variants.some((variant) => variant.isUnknown)) {
    const stricter = variants
      .map(({ symbol }) => implementationIn(symbol, method))
      .find(hasPrecondition);
    // Leon would pass the `require` on to the callers, and Stainless would fault the override.
    if (!stricter || scope.context.dialect !== "plain") return undefined;
    return refuse(
      stricter.position,
      `this override has a \`require\` that \`${host.name}.${method.name}\` lacks, and \`${host.name}\` is open: seal it, or state the \`require\` there`,
    );
  }
  const cases = variants.flatMap((variant) => {
    const code = implementationIn(variant.symbol, method);
    if (!hasPrecondition(code) || localClassAround(code.owner)) return [];
    return [
      caseFor(
        scope,
        receiver,
        variant,
        (self) => contractOf(frame, code, self).precondition ?? trueLiteral,
      ),
    ];
  });
  if (cases.length === 0) return undefined;
  const others = cases.length < variants.length ? [{ pattern: wildcard, body: trueLiteral }] : [];
  return matchOn(receiver, [...cases, ...others], booleanType, method.position);
}

/** An override without a `require` may rely on that of the abstract method that it implements. */
function inheritedPrecondition(frame: Frame): Expr | undefined {
  const source = frame.signature.method.overridden.find(hasPrecondition);
  const applies = source && (!hasCode(source) || !hasCode(frame.signature.method) || isLaw(source));
  return applies && frame.receiver ? contractOf(frame, source).precondition : undefined;
}

function atResult({ result, condition }: Postcondition, other: Variable): Expr {
  return transform(condition, (node) =>
    node.kind === "variable" && node.id === result.id ? other : node,
  );
}

/** An unknown override keeps the promises of every method that it overrides. */
function inheritedPromises(frame: Frame, result: Variable): Expr[] {
  return frame.signature.method.overridden.flatMap((method) => {
    const { precondition = trueLiteral, postcondition } = contractOf(frame, method);
    return postcondition ? [implies(precondition, atResult(postcondition, result))] : [];
  });
}

/** A law gives true, and whatever an override says, the law as it was stated holds. */
function lawPromises(frame: Frame, result: Variable, runsOwnCode: boolean): Expr[] {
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

/** Whether callers can see from the body alone which constructor it gives. */
function plainlyHas(body: Expr, refinement: Refinement | undefined): boolean {
  if (!refinement) return true;
  if (body.kind === "tuple")
    return body.elements.every((e, i) => plainlyHas(e, refinement.parts[i]));
  if (body.kind === "let" || body.kind === "assert") return plainlyHas(body.body, refinement);
  return (
    body.kind === "construct" && !!refinement.variants?.some(({ id }) => id === body.constructorId)
  );
}

/** What the types of the receiver and the parameters say. */
function typePreconditions({ scope, signature, receiver, parameters }: Frame): Expr[] {
  const { context } = scope;
  const { method, host, specialise } = signature;
  const variants = host && receiver && refinementOf(context, receiver.type)?.variants;
  return [
    variants ? isOneOf(receiver.value, variants) : trueLiteral,
    ...method.parameters.map(({ type, form }, index) =>
      form === "byName"
        ? trueLiteral
        : satisfies(context, parameters[index], refinementOf(context, specialise(type))),
    ),
  ];
}

function annotationsOf({ method, role, host }: Signature): Annotation[] {
  if (role !== "entry" || (host && host !== method.owner)) return [];
  const onParameters = method.parameters.flatMap(({ name, annotations }) =>
    passedOn(annotations).map((annotation) => ({ ...annotation, arguments: { parameter: name } })),
  );
  return [...passedOn(method.annotations), ...onParameters];
}

/** The parts of a function that matches on its receiver. */
function dispatchingParts(frame: Frame, host: ClassSymbol, receiver: Receiver): Parts {
  const { scope, signature } = frame;
  const { method, resultType } = signature;
  const partsOf = (code: MethodSymbol, self: Receiver): Parts =>
    code.body ? lowerParts(scopeFor(frame, code, self), code.body, resultType, true) : {};
  const targets = scope.context.hierarchy
    .variantsOf(host)
    .map((v) => targetOf(scope.context, method, host, v));
  const runsOwnCode = targets.some((target) => target.kind === "code" && target.method === method);
  const own = runsOwnCode ? partsOf(method, receiver) : contractOf(frame, method);
  const body = lowerDispatch(
    frame,
    host,
    receiver,
    (code, self) => (code === method ? own : partsOf(code, self)).body as Expr,
  );
  const precondition =
    own.precondition ??
    inheritedPrecondition(frame) ??
    preconditionOfOverrides(frame, host, receiver);
  return {
    postcondition: own.postcondition,
    precondition,
    body,
    ...(runsOwnCode && { decreases: own.decreases }),
  };
}

/** Builds the function for a signature, of a member or of an inner function alike. */
export function lowerFunction(scope: Scope, signature: Signature): FunctionDefinition {
  const { context, enclosing } = scope;
  const { id, method, host, role, resultType } = signature;
  const frame = frameOf(scope, signature);
  const { receiver } = frame;
  const isUnknown =
    role === "unknown" || (role === "entry" && isWhollyUnknown(context, method, host));
  const runsOwnCode = !isUnknown && (role === "body" || isDirect(context, method, host));

  let parts: Parts;
  if (!runsOwnCode && !isUnknown && host && receiver)
    parts = dispatchingParts(frame, host, receiver);
  else {
    const own =
      runsOwnCode && method.body
        ? lowerParts(scopeFor(frame, method), method.body, resultType, true)
        : contractOf(frame, method);
    const precondition = own.precondition ?? inheritedPrecondition(frame);
    parts = { ...own, precondition, ...(!own.body && { decreases: undefined }) };
  }
  const { body, decreases } = parts;

  const isOpaque = hasAnnotation(method, "opaque") && runsOwnCode;
  const result = parts.postcondition?.result ?? context.variable("res", resultType);
  const refinement = outermost(
    refinementOf(context, signature.specialise(method.resultType)),
    resultType,
  );
  const precondition = and([...typePreconditions(frame), parts.precondition ?? trueLiteral]);
  const condition = and([
    body && !isOpaque && plainlyHas(body, refinement)
      ? trueLiteral
      : satisfies(context, result, refinement),
    ...lawPromises(frame, result, runsOwnCode),
    parts.postcondition?.condition ?? trueLiteral,
    ...(body || !receiver ? [] : inheritedPromises(frame, result)),
  ]);
  const position =
    host?.origin === "user" && host !== method.owner ? host.position : method.position;
  const isPromised = parts.postcondition || !isTrue(condition);
  const trusted = hasAnnotation(method, "extern") && runsOwnCode ? "extern" : enclosing.trusted;
  if (method.form !== "def") context.storedValues.add(id);
  if (!body && !isMarked(method, "pure") && method.origin === "user")
    context.unknownEffects.add(id);
  return {
    id,
    qualifiedName: signature.qualifiedName,
    position,
    origin: enclosing.origin,
    annotations: annotationsOf(signature),
    ...(method.documentation && role === "entry" && { documentation: method.documentation }),
    typeParameters: signature.typeParameters,
    parameters: frame.variables,
    resultType,
    ...(!isTrue(precondition) && { precondition }),
    ...(isPromised && {
      postcondition: { result, condition, position: parts.postcondition?.position ?? position },
    }),
    ...(body && { body }),
    ...(decreases && { decreases }),
    ...(trusted && { trusted }),
    ...(isOpaque && body && { opaque: true }),
    ...((method.synthetic || method.form === "field" || role === "unknown") && { synthetic: true }),
  };
}
