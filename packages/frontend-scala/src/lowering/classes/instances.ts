import {
  call as callAt,
  type DataType,
  displayName,
  instantiate,
  trueLiteral,
  unitType,
  type Expr,
  type FunctionDefinition,
  type Id,
  integerType,
  isTrue,
  lambda,
  matchType,
  numberLiteral,
  ownCall,
  parameterType,
  substituteType,
  type Type,
  typeChildren,
  typeParametersOf,
  type Variable,
} from "@proofbridge/core";
import {
  type ClassSymbol,
  fullName,
  hasAnnotation,
  type MethodSymbol,
} from "../../typer/symbols.js";
import { type ClassType, ownType, resolved, type ScalaType } from "../../typer/types.js";
import type { Context } from "../context.js";
import { owingNothing, withOwnBinders } from "../copies.js";
import { lawsOf, requestVirtual } from "../functions/dispatch.js";
import { hasContract } from "../functions/outline.js";
import { callOf, instanceType, shapeOf, type Signature } from "../functions/signature.js";
import { memo } from "../memo.js";
import { allHold, bind, type Step } from "../steps.js";
import { lowerClassType } from "../types.js";
import { coerce, type Site } from "./coercion.js";
import { fieldTypesIn } from "./datatypes.js";
import { localClassAround } from "./hierarchy.js";
import { derivesFrom, implementationIn, isOverridable } from "./linearisation.js";
import { isMutableClass } from "./mutable-marks.js";
import {
  granting,
  outermost,
  refinementOf,
  satisfies,
  withKnownClass,
  withKnownContents,
} from "./refinements.js";

/*
 * An instance of a type class, such as `Sum extends Monoid[BigInt]`, has a datatype of its own. As
 * a `Monoid` it is the constructor for unknown subclasses, which then carries its methods as
 * functions. A method that cannot be carried so is known only by its contract.
 */

/** The members that an instance of the class has, each in its most specific declaration. */
export function visibleMethods(symbol: ClassSymbol): MethodSymbol[] {
  return symbol.linearization
    .flatMap(({ fields, members }) => [...fields, ...members])
    .filter((member) => member.kind === "method")
    .filter(
      (method) => !hasAnnotation(method, "ignore") && implementationIn(symbol, method) === method,
    );
}

const slotLists = new WeakMap<ClassSymbol, readonly MethodSymbol[]>();

/** The methods that the constructor for the class's unknown subclasses carries. */
export function slotsOf(context: Context, symbol: ClassSymbol): readonly MethodSymbol[] {
  return memo(slotLists, symbol, () => {
    if (context.hierarchy.foreignChildren(symbol).length === 0 || isMutableClass(symbol)) return [];
    // A function field over the hierarchy itself could make its datatype ill-founded.
    const top = symbol.linearization;
    const mentionsHierarchy = (type: ScalaType): boolean => {
      const actual = resolved(type);
      if (actual.kind !== "class") return false;
      return (
        top.some((c) => derivesFrom(actual.symbol, c)) || actual.arguments.some(mentionsHierarchy)
      );
    };
    return visibleMethods(symbol).filter(
      (method) =>
        isOverridable(method) &&
        !method.synthetic &&
        method.typeParameters.length === 0 &&
        lawsOf(method).length === 0 &&
        ![method, ...method.overridden].some(hasContract) &&
        ![method.resultType, ...method.parameters.map((p) => p.type)].some(mentionsHierarchy),
    );
  });
}

export function slotType(context: Context, symbol: ClassSymbol, method: MethodSymbol): Type {
  const { parameterTypes, resultType } = shapeOf(context, method, symbol);
  return { kind: "function", parameters: parameterTypes, result: resultType };
}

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
