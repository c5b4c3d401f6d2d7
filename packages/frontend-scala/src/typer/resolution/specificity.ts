/** Which of two overloads or implicits scalac 3.3 prefers: a point for the type, and one for the owner. */
import { freshInstance, instanceAt } from "../expressions/callable.js";
import { widensToMachine } from "../expressions/numbers.js";
import { standIn, typed } from "../expressions/use.js";
import { implicitMembers } from "../names/members.js";
import { givenModifier } from "../names/modifiers.js";
import { isScala2, type Scope } from "../names/scope.js";
import type { Owner } from "../symbols.js";
import { classType, parameterType, resolved, type ScalaType } from "../types.js";
import { type Alternative, isApplicable, nextList, type Phase, skipping } from "./applicability.js";

/** Positive if the first is preferred, negative if the second is, and zero if neither. */
export function compare(a: Alternative, b: Alternative, phase: Phase): number {
  const owners = compareOwners(a.callable.owner, b.callable.owner);
  const contest = (x: Alternative, y: Alternative): number => {
    const [wins, loses] = [isAsSpecific(x, y, phase), isAsSpecific(y, x, phase)];
    if (owners > 0) return wins || !loses ? 1 : 0;
    if (owners < 0) return loses || !wins ? -1 : 0;
    return Number(wins) - Number(loses);
  };
  const [bareA, bareB] = [a, b].map((x) => skipping(x, ({ mode }) => mode !== "plain"));
  const result = contest(bareA, bareB);
  if (result !== 0) return result;
  // Of two that are level, one without implicit parameters wins; else those parameters decide.
  if (bareA === a || bareB === b) return Number(bareA === a) - Number(bareB === b);
  return contest(a, b);
}

/** Those that the best does not beat; it alone, if there is a best. */
export function mostSpecific(alternatives: readonly Alternative[], phase: Phase): Alternative[] {
  if (alternatives.length < 2) return [...alternatives];
  let survivors = alternatives.slice(0, 1);
  for (const alternative of alternatives.slice(1)) {
    const order = compare(survivors[0], alternative, phase);
    if (order <= 0) survivors = [alternative, ...survivors.slice(order < 0 ? 1 : 0)];
  }
  const [best] = survivors;
  return alternatives.filter(
    (other) => other === best || (survivors.includes(other) && compare(other, best, phase) >= 0),
  );
}

function compareOwners(a: Owner | undefined, b: Owner | undefined): number {
  if (a === b || a?.kind !== "class" || b?.kind !== "class") return 0;
  if (a.linearization.includes(b)) return 1;
  if (b.linearization.includes(a)) return -1;
  // An object ranks as its companion class does.
  if (a.form !== "object") return 0;
  if (b.form !== "object") return compareOwners(a.companion, b);
  const inheritsImplicits = implicitMembers(b).some((m) => "owner" in m && m.owner !== b);
  return inheritsImplicits ? 0 : compareOwners(a.companion, b.companion);
}

function isAsSpecific(a: Alternative, b: Alternative, phase: Phase): boolean {
  const [own, other] = [nextList(a), nextList(b)];
  if (!own) return other !== undefined || isAsSpecificValue(a, b, phase.scope);
  if (own.parameters.length === 0)
    return other !== undefined || b.callable.typeParameters.length > 0;
  if (own.parameters.at(-1)?.element && !other?.parameters.at(-1)?.element) return false;
  const see = asDeclared(a);
  const args = own.parameters.map(({ type, element, position }) => ({
    value: typed(standIn(see(element ?? type), position)),
  }));
  return isApplicable(b, args, phase);
}

/** With its own type parameters as unknown types, unless they are written. */
function asDeclared({ callable, typeArguments = [] }: Alternative): (type: ScalaType) => ScalaType {
  const open = callable.typeParameters.slice(
    0,
    callable.typeParameters.length - typeArguments.length,
  );
  return instanceAt(callable, [...open.map(parameterType), ...typeArguments]).see;
}

function isAsSpecificValue(a: Alternative, b: Alternative, scope: Scope): boolean {
  const { solver } = scope.session;
  return solver.probe(() => {
    const [own, other] = valueTypes(a, b, scope);
    return solver.conforms(own, other) || widensToMachine(own, other);
  });
}

/** From Scala 3.7 on, of two givens the one with the more general type is preferred. */
export function isMoreGeneral(a: Alternative, b: Alternative, scope: Scope): boolean {
  const { solver } = scope.session;
  const covers = (x: Alternative, y: Alternative): boolean =>
    solver.probe(() => {
      const [own, other] = valueTypes(x, y, scope);
      return solver.conforms(other, own);
    });
  return compareOwners(a.callable.owner, b.callable.owner) === 0 && covers(a, b) && !covers(b, a);
}

function valueTypes(declared: Alternative, open: Alternative, scope: Scope): ScalaType[] {
  return [
    asDeclared(declared)(declared.callable.resultType()),
    freshInstance(open.callable, scope).see(open.callable.resultType()),
  ].map((type) => (isScala2(scope) ? type : flipped(asImplemented(type), 1, scope)));
}

/** `given T with {...}` ranks as a `T`, and not as the object that it is. */
function asImplemented(type: ScalaType): ScalaType {
  const actual = resolved(type);
  if (actual.kind !== "class") return actual;
  const { form, modifiers, parents } = actual.symbol;
  return form === "object" && modifiers.has(givenModifier) && parents.length === 1
    ? parents[0]
    : actual;
}

/** Makes contravariant arguments covariant, so that a `Show[Dog]` is more specific than a `Show[Animal]`. */
function flipped(type: ScalaType, variance: number, scope: Scope): ScalaType {
  const actual = resolved(type);
  if (actual.kind !== "class" || variance === 0) return actual;
  const { builtins } = scope.session;
  const args = actual.arguments.map((argument, index) => {
    const declared = actual.symbol.typeParameters[index].variance;
    if (declared !== "contravariant") {
      return flipped(argument, declared === "covariant" ? variance : 0, scope);
    }
    const inner = flipped(argument, 1, scope);
    return variance > 0 ? builtins.functionType([inner], builtins.type("Unit")) : inner;
  });
  return classType(actual.symbol, args);
}
