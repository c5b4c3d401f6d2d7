/** The members that a value has through an extension method or an implicit conversion. */
import type { Name } from "../../syntax/ast.js";
import { erroneous } from "../erroneous.js";
import { conformsOnlyInScala } from "../inference/collections.js";
import { isForeign } from "../inference/doubts.js";
import { findExtension, findMember, type TermBinding } from "../names/lookup.js";
import { termMembers } from "../names/members.js";
import { refuseImportedConversion } from "../names/platform-imports.js";
import { isAddedByScala } from "../names/real-members.js";
import type { Scope } from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import { takesArguments } from "../resolution/alternatives.js";
import { alternativeOf, isApplicable } from "../resolution/applicability.js";
import {
  convert,
  isFunctionView,
  resultOfConversion,
  viewExists,
} from "../resolution/conversions.js";
import { otherReadings, refuseDoubt } from "../resolution/readings.js";
import { type Goal, type Outcome, Search, type Success } from "../resolution/search.js";
import { compare } from "../resolution/specificity.js";
import { isIgnored } from "../symbols.js";
import type { Tree } from "../tree.js";
import { classOf, intrinsicOf, type ScalaType, showType } from "../types.js";
import { fitDirectly } from "./adapt.js";
import { thisTree } from "./build.js";
import { type Callable, extendedList, freshInstance, methodCallable } from "./callable.js";
import { invoke } from "./invocation.js";
import { isMachineNumber } from "./numbers.js";
import { overloads, type Reference, selectOwn } from "./references.js";
import { argumentList, standIn, typed, typesIn, type Use } from "./use.js";

/** With `use`, whose arguments are typed, a conversion counts only if its member takes them. */
export function selectImplicitly(
  target: Tree,
  name: Name,
  scope: Scope,
  use?: Use,
): Reference | undefined {
  const outcome = new Selection(target, name, scope, use).find();
  if (!outcome) return undefined;
  const isOwn = outcome.symbol && !isLibrary(outcome.symbol);
  const refusal = isOwn && refuseImportedConversion(target, name.name, scope);
  if (refusal) return refusal;
  const isNotation = outcome.symbol && isLibrary(outcome.symbol) && isForeign(target.type);
  const hasRival =
    !isNotation &&
    otherReadings(target.type, scope).some((type) => {
      const other = new Selection(standIn(type, target.position), name, scope, use);
      if (!use && other.hasMember(type)) return true;
      const found = other.find();
      return found !== undefined && meaningOf(found) !== meaningOf(outcome);
    });
  if (hasRival)
    return refuseDoubt(`the meaning of ${name.name}`, target.type, name.position, scope);
  return outcome.commit() ?? erroneous(name.position);
}

function meaningOf({ result, symbol }: Outcome<Reference>): unknown {
  return (result?.kind === "overloads" && result.candidates[0].method) || symbol;
}

class Selection implements Goal<Reference> {
  constructor(
    private readonly target: Tree,
    private readonly name: Name,
    private readonly scope: Scope,
    private readonly use: Use | undefined,
  ) {}

  get type(): ScalaType {
    return this.target.type;
  }

  describe(): string {
    return `the source of ${this.name.name} for ${showType(this.type)}`;
  }

  /** An extension that is in scope by its name comes first, and only for it is the receiver converted. */
  find(): Outcome<Reference> | undefined {
    const { name, scope } = this;
    const search = new Search(this, name.position, scope);
    const argumentTypes = this.use?.lists.slice(0, 1).flatMap(typesIn) ?? [];
    const named = findExtension(name, scope);
    const searched = (): Outcome<Reference> | undefined =>
      search.inScope() ??
      this.inWrappers() ??
      search.inCompanionsOf([this.type, ...argumentTypes], true);
    // Scala 3.3 passes over a name that is ambiguous. Later versions choose among its imports.
    return named.length > 1
      ? (searched() ?? this.refuseIfWrapped() ?? this.extensionAmong(named, true))
      : (this.extensionAmong(named, true) ?? searched());
  }

  /** The search may end in one of the many members that Scala adds to these types. */
  private refuseIfWrapped(): Outcome<Reference> | undefined {
    const { name, scope, type } = this;
    if (!isMachineNumber(type) && !/^(string|boolean)$/.test(intrinsicOf(type) ?? ""))
      return undefined;
    const message = `the extension ${name.name} is ambiguous, as it is in scope more than once; import only the one that is meant`;
    return scope.session.explore(() => void scope.session.error(name.position, message, "refusal"));
  }

  /** What Scala's own conversions add comes before a companion's. The prelude has a part of it. */
  private inWrappers(): Outcome<Reference> | undefined {
    const { name, scope, type } = this;
    if (this.use || !isAddedByScala(type, name.name)) return undefined;
    const holder = classOf(type)?.companion;
    const modelled =
      holder?.origin === "library" && findMember(thisTree(holder, name.position), name.name, scope);
    if (modelled) return this.extensionAmong([modelled], false);
    const message = `${name.name} is not a supported member of ${showType(type)}`;
    return scope.session.explore(() => void scope.session.error(name.position, message, "refusal"));
  }

  private extensionAmong(
    bindings: readonly (TermBinding | undefined)[],
    withViews: boolean,
  ): Outcome<Reference> | undefined {
    const candidates = bindings.flatMap((binding) => this.extensionsIn(binding, withViews));
    if (candidates.length === 0) return undefined;
    const result = overloads(this.name, candidates);
    return { result, errors: [], commit: () => result };
  }

  /** All of them, if any takes the receiver. */
  private extensionsIn(binding: TermBinding | undefined, withViews: boolean): Callable[] {
    const { target, name, scope } = this;
    const { session } = scope;
    const all = (binding?.symbols ?? []).flatMap((symbol) =>
      symbol.kind === "method" && symbol.extension
        ? { ...methodCallable(symbol, binding?.prefix, name.position, scope), extended: target }
        : [],
    );
    const takesReceiver = (callable: Callable): boolean => {
      const list = extendedList(callable);
      if (!list?.parameters.length) return false;
      if (all.length > 1) {
        const next = callable.parameterLists.indexOf(list);
        const { arguments: args } = argumentList(typed(target));
        return isApplicable({ ...alternativeOf(callable), next }, args, { withViews, scope });
      }
      return session.explore(() => {
        const formal = freshInstance(callable, scope).see(list.parameters[0].type);
        if (!withViews && intrinsicOf(formal) === "unit")
          return intrinsicOf(target.type) === "unit";
        if (conformsOnlyInScala(target.type, formal, session)) return true;
        return (
          !!fitDirectly(target, formal, scope) || (withViews && viewExists(target, formal, scope))
        );
      }).result;
    };
    return all.some(takesReceiver) ? all : [];
  }

  isRelevant(symbol: TermSymbol): boolean {
    return symbol.kind !== "class" || termMembers(symbol, this.name.name).length > 0;
  }

  isEligible(callable: Callable): boolean {
    const { target, scope } = this;
    const result = resultOfConversion(callable, target, scope);
    if (!result) return !isMethod(callable) && this.holderType(callable) !== undefined;
    const isUnknown = callable.method && isIgnored(callable.method) && isForeign(result);
    return isUnknown || this.hasMember(scope.session.solver.force(result));
  }

  /** The type of a given or an object whose extension method takes the receiver, as far as that says. */
  private holderType(holder: Callable): ScalaType | undefined {
    const { target, name, scope } = this;
    const owner = classOf(holder.resultType());
    if (!owner || termMembers(owner, name.name).length === 0) return undefined;
    const type = freshInstance(holder, scope).see(holder.resultType());
    const binding = findMember(standIn(type, name.position), name.name, scope);
    const [only, ...others] = this.extensionsIn(binding, false);
    const formal = only && others.length === 0 && extendedList(only)?.parameters[0].type;
    if (formal) scope.session.solver.conforms(target.type, freshInstance(only, scope).see(formal));
    return only && type;
  }

  hasMember(type: ScalaType): boolean {
    const { name, scope, use } = this;
    if (type.kind === "error" || isOperatorOf(type, name.name)) return true;
    const value = standIn(type, name.position);
    const member = scope.session.explore(() => selectOwn(value, name, scope)).result;
    return !!member && (!use || takesArguments(member, use, { withViews: false, scope }));
  }

  attempt(callable: Callable): Reference | undefined {
    const { target, name, scope } = this;
    if (isMethod(callable) || isFunctionView(callable, scope)) {
      const converted = convert(callable, target, undefined, scope);
      if (!isOperatorOf(scope.session.solver.force(converted.type), name.name)) {
        return selectOwn(converted, name, scope);
      }
      const feature = "operators of numbers and strings on converted values";
      return scope.session.refuse(name.position, feature, `call ${callable.name}`);
    }
    const holder = invoke(
      callable,
      { lists: [], expected: this.holderType(callable) },
      name.position,
      scope,
    );
    const candidates = this.extensionsIn(findMember(holder, name.name, scope), false);
    return candidates.length > 0 ? overloads(name, candidates) : undefined;
  }

  reconcile(a: Success<Reference>, b: Success<Reference>): Success<Reference> | undefined {
    const { scope } = this;
    const [own, other] = [a, b].map(({ trial: { result } }) =>
      result.kind === "overloads" ? result.candidates : [],
    );
    // The library offers some notation in several places, with one meaning.
    if ([a, b].every(({ candidate }) => isLibrary(candidate.visible.symbols[0]))) return a;
    if (![own, other].every((callables) => callables.length === 1 && callables[0].extended))
      return undefined;
    const { result: order } = scope.session.explore(() => {
      a.trial.commit();
      b.trial.commit();
      return compare(alternativeOf(own[0]), alternativeOf(other[0]), { withViews: false, scope });
    });
    return order > 0 ? a : order < 0 ? b : undefined;
  }
}

function isMethod({ parameterLists }: Callable): boolean {
  return parameterLists.some(({ mode }) => mode === "plain");
}

function isLibrary(symbol: TermSymbol): boolean {
  return "origin" in symbol && symbol.origin === "library";
}

/** The type checker supplies these, so that no class declares them. */
function isOperatorOf(type: ScalaType, name: string): boolean {
  if (intrinsicOf(type) === "string") return name === "+";
  return isMachineNumber(type) && /^([-+*/%&|^]|[<>]=?|<<|>>>?)$/.test(name);
}
