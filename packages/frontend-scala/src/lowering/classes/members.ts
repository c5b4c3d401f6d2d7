import type { Id } from "@proofbridge/core";
import {
  type ClassSymbol,
  fullName,
  hasAnnotation,
  type MethodSymbol,
} from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import { ownType, parameterType } from "../../typer/types.js";
import { lower } from "../expressions/expressions.js";
import type { Scope } from "../expressions/scope.js";
import {
  absorberOf,
  classOwning,
  isDirect,
  requestFunction,
  requestVirtual,
  targetOf,
} from "../functions/dispatch.js";
import { enclosingOf, laterInClass } from "../functions/methods.js";
import { hasCode, hasContract, hasPrecondition } from "../functions/outline.js";
import { requestInitialiser } from "../order/initialisers.js";
import { isStrictValue } from "../order/values.js";
import { refuse } from "../refuse.js";
import type { Translation } from "../translation.js";
import { hasConditions } from "./conditions.js";
import { requestDatatype } from "./datatypes.js";
import {
  implementationIn,
  isConcrete,
  lawsOf,
  localClassAround,
  methodsOf,
  typeParametersOf,
} from "./hierarchy.js";
import { localInvariantOf } from "./invariants.js";
import { visibleMethods } from "./slots.js";

/** Has the functions built that hold the obligations of a definition. */
export function requestDefinition(context: Translation, symbol: ClassSymbol | MethodSymbol): void {
  if (hasAnnotation(symbol, "ignore") || symbol.intrinsic) return;
  context.attempt(() =>
    symbol.kind === "class" ? requestClass(context, symbol) : requestMethod(context, symbol),
  );
}

function requestMethod(context: Translation, method: MethodSymbol): void {
  if (isStrictValue(method) && hasPrecondition(method)) {
    refuse(
      method.position,
      "a `require` in the value of a `val` is not supported, since no caller could meet it: use `assert`",
    );
  }
  const host = classOwning(method);
  requestVirtual(context, method, host);
  if (!host || !hasCode(method) || absorberOf(context, method) || isDirect(context, method, host))
    return;
  const isInlined = context.hierarchy.variantsOf(host).some((variant) => {
    const target = targetOf(context, method, host, variant);
    return target.kind === "code" && target.method === method;
  });
  // The value of a strict `val` is worked out also for the classes that override it.
  if (!isInlined || isStrictValue(method)) requestFunction(context, method, host, "body");
}

/** A class owes the laws that it inherits, and the contracts of ancestors in other families. */
function requestInherited(context: Translation, symbol: ClassSymbol): void {
  const { hierarchy } = context;
  if (isConcrete(symbol)) {
    const laws = visibleMethods(symbol).filter((m) => m.owner !== symbol && lawsOf(m).length > 0);
    for (const law of laws) requestFunction(context, law, symbol, "entry");
  }
  const { classes } = hierarchy.familyOf(symbol);
  for (const ancestor of symbol.linearization.filter((c) => !classes.has(c))) {
    for (const method of methodsOf(ancestor)) {
      const code = implementationIn(symbol, method);
      const isOwed = code !== method && (hasContract(method) || hasPrecondition(code));
      if (isOwed && lawsOf(method).length === 0) requestVirtual(context, method, symbol);
    }
  }
}

/** Where every field has a default, `C()` is a value that the class offers, and owes its invariant. */
function requestDefaultInstance(context: Translation, symbol: ClassSymbol): void {
  const defaults = symbol.parameterLists.flatMap(({ parameters }) =>
    parameters.map((parameter) => parameter.default),
  );
  const isOffered =
    symbol.parameterLists.length === 1 &&
    defaults.length > 0 &&
    defaults.every((method) => method !== undefined);
  if (!isOffered || symbol.typeParameters.length > 0 || localClassAround(symbol)) return;
  const { position } = symbol;
  const operands = defaults.map((callee): Tree => ({
    kind: "call",
    callee,
    typeArguments: [],
    arguments: [],
    type: callee.resultType,
    position,
  }));
  const enclosing = enclosingOf(symbol, `${fullName(symbol)}.<default>`);
  const id = context.definitionId(`${symbol.name}_default`, enclosing.qualifiedName);
  laterInClass(context, symbol, enclosing, (scope) => {
    const body = lower(scope, {
      kind: "construct",
      type: ownType(symbol),
      arguments: operands,
      position,
    });
    const shape = { typeParameters: [], parameters: [], resultType: body.type };
    context.addFunction({
      ...enclosing,
      ...shape,
      id,
      position,
      annotations: [],
      body,
      synthetic: true,
    });
  });
}

function requestClass(context: Translation, symbol: ClassSymbol): void {
  const isModule =
    symbol.form === "object" && symbol.parents.length === 0 && !symbol.modifiers.has("case");
  if (!isModule) {
    requestDatatype(context, context.hierarchy.familyOf(symbol));
    requestInherited(context, symbol);
  }
  for (const member of symbol.members) requestDefinition(context, member);
  const parentFields = symbol.parentArguments.length > 0 ? symbol.parents[0].symbol.fields : [];
  for (const field of parentFields) requestVirtual(context, field, symbol);
  requestInitialiser(context, symbol);
  if (symbol.linearization.some(hasConditions)) requestDefaultInstance(context, symbol);
}

/** Notes a function that takes an instance first: that of a local class may use what it captures. */
export function noteMember(context: Translation, symbol: ClassSymbol, id: Id): void {
  const variant = symbol.owner.kind === "method" ? context.hierarchy.ownVariant(symbol) : undefined;
  if (variant) context.findings.localClasses.get(variant.id)?.members.push(id);
}

/** With `B >: A` a method is lowered at `B` alone, but a class in it would still be over both. */
function checkEnclosingParameters(scope: Scope, symbol: ClassSymbol): void {
  for (const parameter of typeParametersOf(symbol)) {
    const seen = scope.specialise(parameterType(parameter));
    if (seen.kind !== "parameter" || seen.symbol.lowerBound.kind === "nothing") continue;
    if (seen.symbol === parameter) continue;
    refuse(
      symbol.position,
      `a local class is not supported in a method with the bound \`${seen.symbol.name} >: ${parameter.name}\`: define it outside`,
    );
  }
}

/** Gives the id that marks the definition, for a class that can capture variables. */
export function defineLocalClass(scope: Scope, symbol: ClassSymbol): Id | undefined {
  const { context } = scope;
  if (
    !context.defineLocalClass(symbol, {
      ...scope,
      locals: new Map(scope.locals),
      innerFunctions: new Map(scope.innerFunctions),
    })
  ) {
    refuse(
      symbol.position,
      "a local class in a method that is inherited or called through `super` is not supported",
    );
  }
  checkEnclosingParameters(scope, symbol);
  requestDefinition(context, symbol);
  const variant = context.hierarchy.ownVariant(symbol);
  if (!variant || variant.isUnknown || symbol.form === "object") return undefined;
  const invariant = localInvariantOf(context, variant);
  const datatypeId = context.hierarchy.familyOf(symbol).id;
  context.findings.localClasses.set(variant.id, {
    datatypeId,
    constructorId: variant.id,
    invariant,
    members: [invariant],
  });
  return variant.id;
}
