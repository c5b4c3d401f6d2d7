import {
  AsWritten,
  type Call,
  type Definitions,
  type Expr,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  isExhaustive,
  someNode,
} from "@proofbridge/core";
import type { Term } from "../encoding/terms.js";
import type { Path } from "../encoding/translator.js";
import type { Query } from "./query.js";

/** How many calls may be expanded on sight in one round, and how deep they may nest. */
const FUEL = 1500;
const MAX_NESTING = 120;
/** What a recursive call costs that is not on a smaller value and may not be reached. */
const SPECULATION_COST = 40;

/** How deep the calls below a helper may go, and how many nodes it may come to with them. */
const HELPER_DEPTH = 4;
const HELPER_SIZE = 400;

/** Decides which calls are expanded as soon as they are met, rather than in a later round. */
export class Inliner {
  private fuel = FUEL;
  private nesting = 0;
  /** For each function whose parts are being translated, its innermost call. */
  private readonly enclosing = new Map<Id, { term: Term; path: Path } | undefined>();
  private readonly actual: Definitions;

  constructor(
    private readonly query: Query,
    program: AsWritten,
  ) {
    this.actual = program.unproved();
  }

  abbreviates({ callee }: Call): boolean {
    return isAbbreviation(this.actual.functionOf(callee), this.actual);
  }

  delayOf(definition: FunctionDefinition): number {
    return this.isNested ? 0 : bodyDelay(definition, this.actual);
  }

  /** Whether the function has a body, be it withheld or not. */
  canRun({ callee }: Call): boolean {
    return !!this.actual.functionOf(callee).body;
  }

  get isNested(): boolean {
    return this.nesting > 0;
  }

  get canNest(): boolean {
    return this.fuel > 0 && this.nesting < MAX_NESTING;
  }

  /** An inner call on values that gave a value. The solver has no need to hear of it. */
  isStepOfEvaluation({ operands }: Term, result: Term): boolean {
    return this.nesting > 1 && isGround(result) && operands.every(isGround);
  }

  refuel(): void {
    this.fuel = FUEL;
  }

  nested<T>(work: () => T): T {
    this.fuel--;
    this.nesting++;
    const result = work();
    this.nesting--;
    return result;
  }

  inside({ callee }: Call, term: Term, path: Path, translatePart: () => Term): Term {
    const outer = this.enclosing.get(callee);
    this.enclosing.set(callee, { term, path });
    const result = translatePart();
    this.enclosing.set(callee, outer);
    return result;
  }

  /** Those that cost the solver no case split that it would not have to make anyway. */
  admits({ callee }: Call, { operands, free }: Term, path: Path): boolean {
    if (!this.canNest) return false;
    const { actual, query } = this;
    const definition = actual.functionOf(callee);
    const outer = this.enclosing.get(callee);
    if (isHelper(definition, actual)) return !outer;
    const deciding = free.length === 0 && decidingParameters(definition, actual);
    if (!deciding) return false;
    const isKnown = (operand: Term): boolean => query.hasKnownShape(operand);
    if (deciding.length === 0) {
      return this.nesting < HELPER_DEPTH && (operands.length === 0 || operands.some(isKnown));
    }
    const subjects = deciding.map((index) => operands[index]);
    if (!subjects.every(isKnown)) return false;
    if (!outer || (outer.path.closed === path.closed && subjects.every(isGround))) return true;
    const before = deciding.map((index) => outer.term.operands[index]);
    const isShrinking = subjects.some((subject, i) => builtSize(subject) < builtSize(before[i]));
    // Only finitely many terms have a shape that is known from the goal.
    if (isShrinking || subjects.every(({ built, literal }) => !built && literal === undefined))
      return true;
    if (!subjects.every(isGround)) return false;
    this.fuel -= SPECULATION_COST;
    return true;
  }
}

const builtSizes = new WeakMap<Term, number>();
const grounds = new WeakMap<Term, boolean>();

function builtSize(term: Term): number {
  if (!term.built) return 0;
  let size = builtSizes.get(term);
  if (size === undefined) {
    size = term.operands.reduce((sum, operand) => sum + builtSize(operand), 1);
    builtSizes.set(term, size);
  }
  return size;
}

function isGround(term: Term): boolean {
  if (!term.built) return term.literal !== undefined;
  if (!grounds.has(term)) grounds.set(term, term.operands.every(isGround));
  return grounds.get(term) as boolean;
}

const sizes = new WeakMap<FunctionDefinition, number[]>();

function expandedSize(definition: FunctionDefinition, depth: number, actual: Definitions): number {
  if (depth === 0 || !definition.body || definition.opaque) return Infinity;
  let byDepth = sizes.get(definition);
  if (!byDepth) sizes.set(definition, (byDepth = []));
  if (byDepth[depth] === undefined) {
    let size = 0;
    forEachNode(definition.body, (node) => {
      size += node.kind === "choose" ? Infinity : 1;
      if (node.kind !== "call" || size > HELPER_SIZE) return;
      size += expandedSize(actual.functionOf(node.callee), depth - 1, actual);
    });
    byDepth[depth] = size;
  }
  return byDepth[depth];
}

/** A function whose body is small, and reaches no recursion and no choice: it is as good as its body. */
function isHelper(definition: FunctionDefinition, actual: Definitions): boolean {
  return expandedSize(definition, HELPER_DEPTH, actual) <= HELPER_SIZE;
}

const abbreviations = new WeakMap<FunctionDefinition, boolean>();

/** A helper with no contract whose body gives the same term each time it is translated. */
function isAbbreviation(definition: FunctionDefinition, actual: Definitions): boolean {
  let answer = abbreviations.get(definition);
  if (answer === undefined) {
    const { body, precondition, postcondition } = definition;
    const makesSymbols = (node: Expr): boolean =>
      node.kind === "fail" ||
      node.kind === "quantifier" ||
      (node.kind === "match" && !isExhaustive(node.cases, actual));
    answer =
      !!body &&
      !precondition &&
      !postcondition &&
      isHelper(definition, actual) &&
      !someNode(body, makesSymbols);
    abbreviations.set(definition, answer);
  }
  return answer;
}

const deciding = new WeakMap<FunctionDefinition, readonly number[] | undefined>();

/**
 * The parameters that the function's first case split looks at: none if it has no split, and
 * undefined if knowing their constructors would not decide it.
 */
function decidingParameters(
  definition: FunctionDefinition,
  actual: Definitions,
): readonly number[] | undefined {
  if (!deciding.has(definition)) {
    const subject = definition.body && !definition.opaque ? firstSplit(definition.body) : null;
    deciding.set(definition, subject === null ? undefined : indexesIn(definition, subject, actual));
  }
  return deciding.get(definition);
}

function firstSplit(expr: Expr): Expr | undefined {
  if (expr.kind === "let" || expr.kind === "assert") return firstSplit(expr.body);
  if (expr.kind === "match") return expr.scrutinee;
  if (expr.kind === "if") return leftmost(expr.condition);
  return isConnective(expr) ? leftmost(expr) : undefined;
}

function isConnective(expr: Expr): expr is Expr & { kind: "primitive" } {
  return expr.kind === "primitive" && ["and", "or", "implies"].includes(expr.operator);
}

function leftmost(expr: Expr): Expr {
  return isConnective(expr) && expr.arguments.length > 0 ? leftmost(expr.arguments[0]) : expr;
}

function indexesIn(
  { parameters }: FunctionDefinition,
  subject: Expr | undefined,
  actual: Definitions,
): number[] | undefined {
  if (!subject) return [];
  const isHard = (node: Expr): boolean =>
    node.kind === "apply" ||
    (node.kind === "call" && !isHelper(actual.functionOf(node.callee), actual));
  if (someNode(subject, isHard)) return undefined;
  const indexOf = (id: Id): number => parameters.findIndex((parameter) => parameter.id === id);
  const indexes = freeVariables(subject).map(({ id }) => indexOf(id));
  return indexes.includes(-1) ? undefined : indexes;
}

const CALLS_WITHOUT_DELAY = 8;

/**
 * How many rounds a function's body waits after its contract. A body that brings many new calls,
 * with their contracts, swamps the solver, and most proofs need only the contract.
 */
function bodyDelay({ body, postcondition }: FunctionDefinition, actual: Definitions): number {
  if (!body || !postcondition) return 0;
  let delay = delays.get(body);
  if (delay === undefined) {
    const calls = (
      expr: Expr | undefined,
      weigh: (callee: FunctionDefinition) => number,
    ): number => {
      let count = 0;
      if (expr) {
        forEachNode(expr, (node) => {
          if (node.kind === "call") count += weigh(actual.functionOf(node.callee));
        });
      }
      return count;
    };
    const site = (callee: FunctionDefinition): number => (isHelper(callee, actual) ? 0 : 1);
    const weight = calls(
      body,
      (callee) =>
        site(callee) +
        calls(callee.precondition, site) +
        calls(callee.postcondition?.condition, site),
    );
    delay =
      weight <= CALLS_WITHOUT_DELAY
        ? 0
        : Math.min(3, Math.ceil(Math.log2(weight / CALLS_WITHOUT_DELAY)) + 1);
    delays.set(body, delay);
  }
  return delay;
}

const delays = new WeakMap<Expr, number>();
