/** Chooses among the meanings of a name, or says why there is no choice. */
import { doubtfulPart } from "../inference/doubts.js";
import { isIdentical } from "../inference/solver.js";
import { refuseIgnored } from "../names/missing.js";
import type { Scope } from "../names/scope.js";
import { alternativesFor } from "../resolution/alternatives.js";
import { type Alternative, isApplicable, nextList } from "../resolution/applicability.js";
import { Narrowing } from "../resolution/narrowing.js";
import { otherReadings, refuseDoubt } from "../resolution/readings.js";
import { mostSpecific } from "../resolution/specificity.js";
import { chooseUnapplied } from "../resolution/unapplied.js";
import { isIgnored, type Parameter } from "../symbols.js";
import { parameterType, resolved, type ScalaType, showType, someLeaf } from "../types.js";
import { giveUp } from "./applications.js";
import { asOneTuple } from "./arguments.js";
import { type Callable, firstList, instanceAt } from "./callable.js";
import { invoke } from "./invocation.js";
import type { Overloads } from "./references.js";
import { type ArgumentList, argumentList, standIn, typed, typesIn, type Use } from "./use.js";

export interface Choice {
  readonly callable: Callable;
  /** With the arguments that were typed in choosing. */
  readonly use: Use;
}

/** Reports the failure if there is no choice. */
export function chooseOverload(reference: Overloads, use: Use, scope: Scope): Choice | undefined {
  const choice =
    reference.candidates.length === 1
      ? { callable: reference.candidates[0], use }
      : chooseAmongSeveral(reference, use, scope);
  const method = choice?.callable.method;
  if (!method || !isIgnored(method)) return choice;
  refuseIgnored(method, reference.position, scope);
  return void giveUp(choice.use, reference.position, scope);
}

function chooseAmongSeveral(reference: Overloads, written: Use, scope: Scope): Choice | undefined {
  const { session } = scope;
  const { position, candidates } = reference;
  const alternatives = alternativesFor(candidates, written, position, scope);
  const use = autoTupled(written, alternatives);
  const { extended } = candidates[0];
  const lists = extended ? [argumentList(typed(extended)), ...use.lists] : use.lists;
  if (alternatives.length === 1) return { callable: alternatives[0].origin, use };
  if (lists.length === 0) {
    const found = chooseUnapplied(alternatives, use, position, scope);
    if (found.length === 1) return { callable: found[0].origin, use };
    const problem = `${found.length > 0 ? "several" : "none"} of these fit without arguments`;
    return report(reference, problem, found, scope);
  }

  const errorsBefore = session.sink.length;
  const narrowing = new Narrowing(lists, use.expected, scope);
  const found = narrowing.resolve(alternatives);
  const { typedLists } = narrowing;
  const typedUse = { ...use, lists: typedLists.slice(extended ? 1 : 0) };
  const types = typedLists.flatMap(typesIn);
  if (session.sink.length > errorsBefore || types.some((t) => resolved(t).kind === "error")) {
    return void giveUp(typedUse, position, scope);
  }
  if (found.length === 0) return chooseLoosely(reference, alternatives, use, typedUse, scope);
  if (isOneMeaning(found)) {
    const isSure = isCertain(reference, found[0], alternatives, typedLists, use.expected, scope);
    return isSure ? { callable: found[0].origin, use: typedUse } : undefined;
  }
  const known = found.filter((x) => !hasUnknownParameters(x));
  if (known.length === 1 && takesExactly(known[0], typedLists[0])) {
    return { callable: known[0].origin, use: typedUse };
  }
  return report(reference, `several of these take ${showArguments(typedUse)}`, found, scope);
}

function isOneMeaning(found: readonly Alternative[]): boolean {
  return found.every(({ origin }) => origin === found[0].origin);
}

/** `f(a, b)` is `f((a, b))` only if every alternative has one parameter. */
function autoTupled(use: Use, alternatives: readonly Alternative[]): Use {
  const [first, ...later] = use.lists;
  const isUnary = ({ callable }: Alternative): boolean => {
    const parameters = firstList(callable, first.using)?.list.parameters;
    return parameters?.length === 1 && !parameters[0].element;
  };
  const gathered = first && alternatives.every(isUnary) && asOneTuple(first.arguments);
  return gathered ? { ...use, lists: [{ ...first, arguments: gathered }, ...later] } : use;
}

/** The signature of what is `@ignore`d may name types of which nothing is known. */
function hasUnknownParameters(alternative: Alternative): boolean {
  const parameters = nextList(alternative)?.parameters ?? [];
  return parameters.some(({ type }) => someLeaf(type, ({ kind }) => kind === "error"));
}

/** No other parameter types can be more specific than those of the arguments themselves. */
function takesExactly(alternative: Alternative, list: ArgumentList): boolean {
  const { callable } = alternative;
  const { see } = instanceAt(callable, callable.typeParameters.map(parameterType));
  const formals = nextList(alternative)?.parameters ?? [];
  const types = typesIn(list);
  return (
    formals.length === list.arguments.length &&
    formals.length === types.length &&
    formals.every(({ type }, index) => isIdentical(see(type), types[index]))
  );
}

/** Reports it if the choice rests on a type that we know only roughly. */
function isCertain(
  reference: Overloads,
  chosen: Alternative,
  alternatives: readonly Alternative[],
  lists: readonly ArgumentList[],
  expected: ScalaType | undefined,
  scope: Scope,
): boolean {
  const phase = { withViews: false, scope };
  const unknown = alternatives.filter(
    (x) =>
      x.origin !== chosen.origin &&
      hasUnknownParameters(x) &&
      isApplicable(x, lists[0].arguments, phase),
  );
  if (unknown.length > 0 && !takesExactly(chosen, lists[0])) {
    const problem = "an @ignore'd one has parameters whose types are not known";
    return !!report(reference, problem, [chosen, ...unknown], scope);
  }
  const doubtful = lists.flatMap(typesIn).filter(doubtfulPart);
  const decisive = doubtful.find((type) =>
    otherReadings(type, scope).some((reading) => {
      const reread = lists.map((list) => withType(list, type, reading));
      const { result } = scope.session.explore(() =>
        new Narrowing(reread, expected, scope).resolve(alternatives),
      );
      // An intersection has our type's properties too, so what we could have chosen has lost.
      const hasLost = (x: Alternative): boolean =>
        doubtfulPart(type)?.doubt?.kind === "join" &&
        x.next === 0 &&
        isApplicable(x, lists[0].arguments, phase);
      return result.some((x) => x.origin !== chosen.origin && !hasLost(x));
    }),
  );
  if (decisive)
    refuseDoubt(`the overload of ${reference.name}`, decisive, reference.position, scope);
  return !decisive;
}

function withType(list: ArgumentList, type: ScalaType, other: ScalaType): ArgumentList {
  const args = list.arguments.map((argument) => {
    const { value } = argument;
    const isMeant = value.kind === "typed" && value.tree.type === type;
    return isMeant ? { ...argument, value: typed(standIn(other, value.position)) } : argument;
  });
  return { ...list, arguments: args };
}

/** scalac finds nothing here, but an argument may fit once it is typed with what is expected of it. */
function chooseLoosely(
  reference: Overloads,
  alternatives: readonly Alternative[],
  use: Use,
  typedUse: Use,
  scope: Scope,
): Choice | undefined {
  const { session } = scope;
  const { position } = reference;
  session.leniencies++;
  const callable = alternatives.filter(({ origin }) =>
    session.retry(position, () => session.wouldSucceed(() => invoke(origin, use, position, scope))),
  );
  if (callable.length === 1) return { callable: callable[0].origin, use };
  const best = mostSpecific(callable, { withViews: false, scope });
  if (best.length === 1 && best[0].origin.method?.origin === "library") {
    return { callable: best[0].origin, use };
  }
  const problem = `${callable.length > 0 ? "several" : "none"} of these take ${showArguments(typedUse)}`;
  return report(reference, problem, callable, scope);
}

function showArguments({ lists }: Use): string {
  const args = lists.at(0)?.arguments ?? [];
  const isKnown = args.every(({ value }) => /^(typed|lambda|caseLambda|block)$/.test(value.kind));
  const shown = args.map(({ value }) =>
    value.kind === "typed" ? showType(value.tree.type) : "a function",
  );
  return isKnown ? `(${shown.join(", ")})` : "the arguments";
}

function report(
  { name, position, candidates }: Overloads,
  problem: string,
  among: readonly Alternative[],
  scope: Scope,
): undefined {
  const shown = among.length > 0 ? among.map(({ callable }) => callable) : candidates;
  const signatures = shown.map((callable) => {
    const { see } = instanceAt(callable, callable.typeParameters.map(parameterType));
    const show = ({ type, element }: Parameter): string =>
      showType(see(element ?? type)) + (element ? "*" : "");
    return `${name}(${firstList(callable)?.list.parameters.map(show).join(", ") ?? ""})`;
  });
  const message = `${name} is overloaded, and ${problem}: ${signatures.join("; ")}`;
  scope.session.error(position, message, among.length > 0 ? "ambiguity" : undefined);
  return undefined;
}
