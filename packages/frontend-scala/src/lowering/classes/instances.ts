import {
  call as callAt,
  type DataType,
  displayName,
  type Expr,
  type FunctionDefinition,
  type Id,
  instantiate,
  integerType,
  isTrue,
  lambda,
  matchType,
  numberLiteral,
  ownCall,
  parameterType,
  substituteType,
  trueLiteral,
  type Type,
  typeChildren,
  typeParametersOf,
  unitType,
  type Variable,
} from "@proofbridge/core";
import { type ClassSymbol, fullName, type MethodSymbol } from "../../typer/symbols.js";
import { type ClassType, ownType } from "../../typer/types.js";
import type { Context } from "../context.js";
import { owingNothing, withOwnBinders } from "../copies.js";
import { callOf } from "../functions/call.js";
import { requestVirtual } from "../functions/dispatch.js";
import { instanceType, type Signature } from "../functions/signature.js";
import { allHold, bind, type Step } from "../steps.js";
import { lowerClassType } from "../types.js";
import { coerce, type Site } from "./coercion.js";
import { fieldTypesIn } from "./datatypes.js";
import { lawsOf, localClassAround } from "./hierarchy.js";
import { derivesFrom, isOverridable } from "./linearisation.js";
import {
  granting,
  outermost,
  refinementOf,
  satisfies,
  withKnownClass,
  withKnownContents,
} from "./refinements.js";
import { slotsOf, visibleMethods } from "./slots.js";

/*
 * An instance of a type class, such as `Sum extends Monoid[BigInt]`, has a datatype of its own. As
 * a `Monoid` it is the constructor for unknown subclasses, which then carries its methods as
 * functions. A method that cannot be carried so is known only by its contract.
 */

function slotValue(
  context: Context,
  child: ClassSymbol,
  self: Variable,
  method: MethodSymbol,
  type: Type,
): Expr {
  const site = { context, position: child.position };
  const signature = requestVirtual(context, method, child);
  const types = typeChildren(type);
  const parameters = method.parameters.map(({ name }, index) =>
    context.variable(name, types[index]),
  );
  const call = callOf({ ...site, known: child }, signature, self, [], (expected, index) => {
    const declared = signature.specialise(signature.method.parameters[index].type);
    const operand = withKnownClass(context, coerce(site, parameters[index], expected), declared);
    return withKnownContents(context, operand, declared);
  });
  return lambda(parameters, coerce(site, call, types[parameters.length]));
}

/**
 * What is not carried is known by its contract, which the instance owes. A mention that is never
 * run puts that into the call graph, so that the instance cannot prove it by being passed on.
 */
function dependenceOn(context: Context, { id }: Signature, self: Variable): Step[] {
  const callee = context.functions.get(id);
  if (!callee) return [];
  const types = matchType(callee.parameters[0].type, self.type) ?? new Map<Id, Type>();
  // The method's own type arguments are not known, so they are taken to be compared by reference.
  const anyArgument: Type = { kind: "function", parameters: [], result: unitType };
  for (const parameter of callee.typeParameters)
    if (!types.has(parameter)) types.set(parameter, anyArgument);
  const parameters = callee.parameters
    .slice(1)
    .map((p) => context.variable(displayName(p.id), substituteType(p.type, types)));
  const site = callAt(
    callee,
    callee.typeParameters.map((parameter) => types.get(parameter) as Type),
    [self, ...parameters],
  );
  const allowed = callee.precondition
    ? owingNothing(withOwnBinders(context, instantiate(callee.precondition, callee, site)))
    : trueLiteral;
  const mention = lambda(parameters, granting(allowed, site));
  return [bind(context.variable("_", mention.type), mention)];
}

function defineUpcast(context: Context, id: Id, child: ClassSymbol, parent: ClassType): void {
  const { hierarchy } = context;
  const { position, origin } = child;
  const self = context.variable("this", instanceType(context, ownType(child)));
  const type = lowerClassType(context, parent, position);
  const variant = hierarchy
    .variantsOf(parent.symbol)
    .find((v) => v.isUnknown && v.symbol === parent.symbol);
  if (!variant) throw new Error(`${parent.symbol.name} has no constructor for other subclasses`);
  const slots = slotsOf(context, parent.symbol);
  const precondition = satisfies(
    context,
    self,
    outermost(refinementOf(context, ownType(child)), self.type),
  );
  const common = {
    position,
    origin,
    annotations: [],
    typeParameters: [...typeParametersOf(self.type)],
    parameters: [self],
    synthetic: true,
  } as const;

  // What is not carried is an unknown function of the value, so different instances must differ.
  let identity: Expr = numberLiteral(parent.symbol.children.indexOf(child));
  const isAllCarried = visibleMethods(parent.symbol).every(
    (m) => slots.includes(m) || (!isOverridable(m) && m.form !== "field") || lawsOf(m).length > 0,
  );
  const [only, ...others] = hierarchy.variantsOf(child);
  const isSingle =
    others.length === 0 &&
    !only?.isUnknown &&
    !only?.symbol.fields.length &&
    !localClassAround(only?.symbol ?? child);
  if (!isAllCarried && !isSingle) {
    const qualifiedName = `${fullName(child)}.identity`;
    const unknown: FunctionDefinition = {
      ...common,
      id: context.definitionId("identity", qualifiedName),
      qualifiedName,
      resultType: integerType,
    };
    context.addFunction(unknown);
    identity = ownCall(unknown);
  }
  const fields = fieldTypesIn(context)(variant.id, type).slice(1);
  const carried = slots.map((method, index) =>
    slotValue(context, child, self, method, fields[index]),
  );
  const owed = visibleMethods(parent.symbol)
    .filter(
      (method) => lawsOf(method).length > 0 || (isOverridable(method) && !slots.includes(method)),
    )
    .map((method) => requestVirtual(context, method, child));
  const value: Expr = {
    kind: "construct",
    constructorId: variant.id,
    type,
    arguments: [identity, ...carried],
    unchecked: true,
  };
  context.later(() =>
    context.addFunction({
      ...common,
      id,
      qualifiedName: `${fullName(child)}.as${parent.symbol.name}`,
      resultType: type,
      ...(!isTrue(precondition) && { precondition }),
      body: allHold(
        owed.flatMap((signature) => dependenceOn(context, signature, self)),
        value,
      ),
    }),
  );
}

/** The value of a class that starts its own family, as a value of an ancestor's. */
export function asInstanceOfParent(site: Site, value: Expr, type: DataType): Expr | undefined {
  const { context, known } = site;
  const { hierarchy } = context;
  const source = value.type.kind === "data" ? hierarchy.familyById(value.type.id) : undefined;
  const target = hierarchy.familyById(type.id);
  if (!source || !target) return undefined;
  const isKnown = !!known && source.classes.has(known);
  const covers = (child: ClassSymbol): boolean =>
    isKnown
      ? derivesFrom(known, child)
      : hierarchy.variantsOf(child).length === source.variants.length;
  for (const child of [...source.classes].filter(covers)) {
    const parent = child.parents.find(
      ({ symbol }) =>
        !source.classes.has(symbol) && symbol.linearization.some((c) => target.classes.has(c)),
    );
    if (!parent) continue;
    const general = instanceType(context, ownType(child));
    const types = matchType(general, value.type);
    if (!types) return undefined;
    const key = `upcast ${hierarchy.familyOf(child).id} ${[...source.classes].indexOf(child)} ${child.parents.indexOf(parent)}`;
    const callee = context.once(key, `${child.name}_as${parent.symbol.name}`, (id) =>
      defineUpcast(context, id, child, parent),
    );
    const call: Expr = {
      kind: "call",
      callee,
      typeArguments: [...typeParametersOf(general)].map((id) => types.get(id) ?? parameterType(id)),
      arguments: [value],
      type: substituteType(lowerClassType(context, parent, site.position), types),
      position: site.position,
    };
    return coerce({ ...site, known: parent.symbol }, call, type);
  }
  return undefined;
}
