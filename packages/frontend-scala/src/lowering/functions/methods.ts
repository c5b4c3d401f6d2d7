import {
  and,
  type Annotation,
  type Expr,
  type FunctionDefinition,
  isTrue,
  mapParts,
  trueLiteral,
} from "@proofbridge/core";
import {
  type ClassSymbol,
  hasAnnotation,
  type MethodSymbol,
  type Owner,
} from "../../typer/symbols.js";
import { passedOn } from "../classes/datatypes.js";
import { localClassAround } from "../classes/hierarchy.js";
import { noteMember } from "../classes/members.js";
import {
  isOneOf,
  outermost,
  type Refinement,
  refinementOf,
  satisfies,
} from "../classes/refinements.js";
import { wrapping } from "../expressions/operators.js";
import { type Enclosing, type Scope, topScope } from "../expressions/scope.js";
import type { Translation } from "../translation.js";
import { lowerParts, type Parts } from "./contracts.js";
import { isDirect, isWhollyUnknown } from "./dispatch.js";
import { type Frame, frameOf, scopeFor } from "./frame.js";
import {
  contractOf,
  dispatchingParts,
  inheritedPrecondition,
  inheritedPromises,
  lawPromises,
} from "./overriding.js";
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
  context: Translation,
  owner: Owner,
  enclosing: Enclosing,
  job: (scope: Scope) => void,
): void {
  const local = localClassAround(owner);
  if (local) context.laterInScopeOf(local, (scope) => job({ ...scope, enclosing }));
  else context.later(() => job(topScope(context, enclosing)));
}

export function scheduleFunction(context: Translation, signature: Signature): void {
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
  if (method.form !== "def") context.findings.storedValues.add(id);
  if (!body && !isMarked(method, "pure") && method.origin === "user")
    context.findings.unknownEffects.add(id);
  const definition: FunctionDefinition = {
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
  return isMarked(method, "wrapping") ? mapParts(definition, wrapping) : definition;
}
