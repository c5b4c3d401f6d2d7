/** scalac 3.3's implicit search, for arguments, conversions and extensions alike. */
import type { Position } from "@proofbridge/core";
import { thisTree } from "../expressions/build.js";
import type { Callable } from "../expressions/callable.js";
import {
  companionsOf,
  implicitsInScope,
  implicitsOf,
  type Visible,
} from "../names/implicit-scope.js";
import { findTerm } from "../names/lookup.js";
import { givenModifier } from "../names/modifiers.js";
import { isScala2, type Scope } from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import type { Trial } from "../session.js";
import { isIgnored } from "../symbols.js";
import type { ScalaType } from "../types.js";
import { alternativeOf } from "./applicability.js";
import { callableOf } from "./candidates.js";
import { diverges, type OpenSearch } from "./divergence.js";
import { compare, isMoreGeneral } from "./specificity.js";

/** No honest search is this deep, and one that shrinks its goal slowly would take too long. */
const deepestSearch = 32;

export interface Goal<T> {
  /** As in "the implicit Int". */
  describe(): string;
  readonly type: ScalaType;
  readonly isByName?: boolean;
  /** A cheap test, made before the definition's signature is read. */
  isRelevant(symbol: TermSymbol): boolean;
  isEligible(callable: Callable): boolean;
  /** Fails by an error, or by giving nothing. */
  attempt(callable: Callable): T | undefined;
  /** What two results that rank alike amount to, if that is not an ambiguity. */
  reconcile?(a: Success<T>, b: Success<T>): Success<T> | undefined;
}

export interface Candidate {
  readonly visible: Visible;
  readonly callable: Callable;
}

export interface Success<T> {
  readonly candidate: Candidate;
  readonly trial: Trial<T>;
}

/** Nothing of it holds until it is committed. With errors, it says why the search cannot go on. */
export type Outcome<T> = Trial<T | undefined> & { readonly symbol?: TermSymbol };

export class Search<T> {
  constructor(
    private readonly goal: Goal<T>,
    private readonly position: Position,
    private readonly scope: Scope,
  ) {}

  inScope(): Outcome<T> | undefined {
    if (!isScala2(this.scope)) return this.byNesting();
    const outcome = this.acrossLevels();
    const isAmbiguous = outcome && this.scope.session.obstacleIn(outcome.errors) === "ambiguity";
    return isAmbiguous ? this.byNesting() : outcome;
  }

  /** In Scala 2 nesting does not count, but any definition hides an implicit of its name. */
  private acrossLevels(): Outcome<T> | undefined {
    const { position, scope } = this;
    const isHidden = ({ name, symbols: [symbol] }: Visible): boolean => {
      const { result } = scope.session.explore(() => findTerm({ name, position }, scope));
      return !!result && !result.symbols.includes(symbol);
    };
    const eligible = this.eligibleAmong([...implicitsInScope(scope, position)].flat(2));
    return this.rank(eligible.filter(({ visible }) => !isHidden(visible)));
  }

  /** The inmost level that has a result decides. */
  private byNesting(): Outcome<T> | undefined {
    const shadowed = new Set<string>();
    for (const level of implicitsInScope(this.scope, this.position)) {
      const candidates = level.flatMap((group) => {
        const eligible = this.eligibleAmong(group.filter(({ name }) => !shadowed.has(name)));
        for (const { visible } of eligible) shadowed.add(visible.name);
        return eligible;
      });
      const outcome = this.rank(candidates);
      if (outcome) return outcome;
    }
    return undefined;
  }

  /** `withHolders` makes the companions candidates themselves, for their extension methods. */
  inCompanionsOf(types: readonly ScalaType[], withHolders = false): Outcome<T> | undefined {
    const visible = companionsOf(types).flatMap((companion): Visible[] => {
      const members = implicitsOf(thisTree(companion, this.position), this.scope);
      return withHolders ? [{ symbols: [companion], name: companion.name }, ...members] : members;
    });
    return this.rank(this.eligibleAmong(visible));
  }

  /** How many definitions could serve, at whatever level. */
  countEligible(): number {
    const { position, scope } = this;
    const visible = [
      ...[...implicitsInScope(scope, position)].flat(2),
      ...companionsOf([this.goal.type]).flatMap((c) => implicitsOf(thisTree(c, position), scope)),
    ];
    return this.eligibleAmong(visible).length;
  }

  private eligibleAmong(all: readonly Visible[]): Candidate[] {
    const { goal, position, scope } = this;
    const candidates: Candidate[] = [];
    for (const visible of all) {
      const callable = goal.isRelevant(visible.symbols[0]) && callableOf(visible, position, scope);
      const isNew =
        callable && !candidates.some((known) => isSameDefinition(known.visible, visible));
      if (isNew && scope.session.solver.probe(() => goal.isEligible(callable))) {
        candidates.push({ visible, callable });
      }
    }
    return candidates;
  }

  /** A candidate that cannot be judged, or an ambiguity, stands unless a better one succeeds. */
  private rank(candidates: readonly Candidate[]): Outcome<T> | undefined {
    let pending = candidates.toSorted((a, b) => arityOf(a) - arityOf(b));
    let found: Success<T> | undefined;
    let stuck: Outcome<T> | undefined;
    const keep = (test: (other: Candidate) => boolean): void =>
      void (pending = pending.filter(test));
    for (let candidate = pending.shift(); candidate; candidate = pending.shift()) {
      const current = candidate;
      const trial = this.try(current);
      if (this.scope.session.obstacleIn(trial.errors)) {
        [found, stuck] = [undefined, trial];
        keep((other) => this.compare(other, current) > 0);
      } else if (trial.errors.length === 0 && trial.result !== undefined) {
        const success = { candidate: current, trial: trial as Trial<T> };
        const rival: Success<T> | undefined =
          found && this.compare(found.candidate, current) >= 0 ? found : undefined;
        found = rival ? this.goal.reconcile?.(rival, success) : success;
        if (found || !rival) keep((other) => this.compare(current, other) <= 0);
        else {
          stuck = this.ambiguity(rival.candidate, current);
          keep((other) => [rival.candidate, current].every((c) => this.compare(other, c) > 0));
        }
      }
    }
    if (!found) return stuck;
    this.warnOfLaterChoice(found.candidate, candidates);
    return { ...found.trial, symbol: found.candidate.visible.symbols[0] };
  }

  private compare(a: Candidate, b: Candidate): number {
    const phase = { withViews: false, scope: this.scope };
    return compare(alternativeOf(a.callable), alternativeOf(b.callable), phase);
  }

  private try({ visible, callable }: Candidate): Trial<T | undefined> {
    const { goal, position, scope } = this;
    const { session } = scope;
    const [symbol] = visible.symbols;
    const open = session.openSearches;
    const search: OpenSearch = { symbol, goal: goal.type, isByName: goal.isByName ?? false };
    return session.explore(() => {
      if (diverges(search, open, session.solver)) return undefined;
      const problem = obstacleTo(visible, open.length);
      if (problem) {
        const message = `${goal.describe()} may come from ${visible.name}, ${problem}`;
        return void session.error(position, message, "refusal");
      }
      session.openSearches = [...open, search];
      const result = session.retry(position, () => goal.attempt(callable));
      session.openSearches = open;
      return result;
    });
  }

  private ambiguity(a: Candidate, b: Candidate): Outcome<T> {
    const { session } = this.scope;
    const message = `${a.visible.name} and ${b.visible.name} are ambiguous as ${this.goal.describe()}`;
    return session.explore(() => void session.error(this.position, message, "ambiguity"));
  }

  private warnOfLaterChoice(chosen: Candidate, all: readonly Candidate[]): void {
    const { scope } = this;
    const isGiven = ({ callable }: Candidate): boolean =>
      callable.method?.modifiers.has(givenModifier) === true &&
      callable.parameterLists.every(({ mode }) => mode !== "plain");
    const rival = all.find(
      (other) =>
        other !== chosen &&
        [chosen, other].every(isGiven) &&
        isMoreGeneral(alternativeOf(other.callable), alternativeOf(chosen.callable), scope),
    );
    if (!rival) return;
    const choice = `${this.goal.describe()} is ${chosen.visible.name}, as in Scala 3.3`;
    scope.session.warn(this.position, `${choice}; from 3.7 on, ${rival.visible.name} is preferred`);
  }
}

function obstacleTo({ symbols: [symbol], isForward }: Visible, depth: number): string | undefined {
  if (depth > deepestSearch)
    return `but the search is over ${deepestSearch} deep; pass the argument`;
  if (isForward) return "which is not defined yet at this point; name the one that is meant";
  const isOpaque = (symbol.kind === "method" || symbol.kind === "class") && isIgnored(symbol);
  return isOpaque ? "which is marked @ignore, so verified code cannot use it" : undefined;
}

function arityOf({ callable }: Candidate): number {
  return callable.parameterLists.at(0)?.parameters.length ?? 0;
}

function isSameDefinition(a: Visible, b: Visible): boolean {
  const holderOf = ({ prefix }: Visible): unknown =>
    prefix?.kind === "object" ? prefix.symbol : prefix;
  return a.symbols[0] === b.symbols[0] && holderOf(a) === holderOf(b);
}
