/** Walks our reading and scalac's side by side. What either has and the other lacks is a disagreement. */
import { type Diagnostic, errorAt, type Position } from "@proofbridge/core";
import { isOperation, unwidened } from "../terms/build.js";
import { constantOf } from "../terms/numbers.js";
import { type Entity, standardName, type Term, type TermType } from "../terms/term.js";
import { aligned } from "./align.js";
import { describe, nameOf } from "./describe.js";
import { isMixture, showTermType, type Strictness, typesAgree } from "./types.js";

/** How many of each were found to agree. */
export interface Compared {
  definitions: number;
  expressions: number;
  symbols: number;
  types: number;
}

export interface Comparison {
  readonly compared: Readonly<Compared>;
  readonly disagreements: readonly Diagnostic[];
}

interface Context {
  /** The nearest that is known. */
  readonly position: Position | undefined;
  /** scalac keeps the numbers here as they are, where we may widen them. */
  readonly isBoxed: boolean;
}

type Pair = readonly [ours: Term, theirs: Term];

/** Of constants that are defined by others, which may form a cycle. */
const longestChain = 1000;

const typedKinds = new Set<Term["kind"]>([
  "literal",
  "call",
  "operation",
  "standard",
  "new",
  "instance",
  "cast",
  "binder",
  "type pattern",
  "value",
  "parameter",
  "parent",
  "method",
]);

/** Those that only pass on, or hold, the values of their parts. */
const containers = new Set<Term["kind"]>(["if", "match", "case", "block", "tuple", "new"]);

function keyOf({ kind, text, name, symbol, home }: Term): string {
  const own = name ?? symbol?.name ?? "";
  const isMadeUp = /\$\d/.test(own) && !own.includes("$default$");
  return [kind, text === "object", home, isMadeUp ? "$" : own].join(" ");
}

/** The type of an operand whose numbers we may have widened, where the operation would notice that. */
function exposedMixture(term: Term): TermType | undefined {
  const hasChar = (type: TermType): boolean =>
    standardName(type) === "Char" || ("parts" in type && type.parts.some(hasChar));
  const isExact = (isOperation(term, "equals") && !term.isBoxing) || term.kind === "type test";
  return term.parts
    .flatMap(({ type }) => (type && isMixture(type) ? type : []))
    .find((type) => isExact || (isOperation(term, "stringOf") && hasChar(type)));
}

class Walk {
  readonly compared: Compared = { definitions: 0, expressions: 0, symbols: 0, types: 0 };
  readonly disagreements: Diagnostic[] = [];
  /** Our definition, for each of scalac's. */
  private readonly counterparts = new Map<Entity, Entity>();
  private readonly bodies = new Map<Entity, Term>();
  private readonly overridden = new Set<Entity>();

  private differ(ours: string, theirs: string, position: Position | undefined): void {
    const message = `scalac reads this differently: it has ${theirs}, where proofbridge has ${ours}`;
    this.disagreements.push(errorAt(position, message));
  }

  private readonly same = (ours: Entity, theirs: Entity): boolean => {
    const counterpart = this.counterparts.get(theirs);
    if (counterpart) return counterpart === ours;
    if (ours.path === undefined || ours.path !== theirs.path) return false;
    const [a, b] = [ours.parameters(), theirs.parameters()];
    return (
      a.length === b.length && a.every((type, i) => typesAgree(type, b[i], "written", this.same))
    );
  };

  /** A call through a subclass may name the overriding method, and reaches the same code. */
  private sameCallee(ours: Entity, theirs: Entity): boolean {
    return (
      this.same(ours, theirs) ||
      ours.inherited().some((other) => this.same(other, theirs)) ||
      theirs.inherited().some((other) => this.same(ours, other))
    );
  }

  /** Pairs definitions by name, overloads in their order, and then the members of classes. */
  pair(ours: readonly Term[], theirs: readonly Term[]): Pair[] {
    const waiting = new Map<string, Term[]>();
    for (const term of theirs) {
      const key = keyOf(term);
      waiting.set(key, [...(waiting.get(key) ?? []), term]);
    }
    const pairs: Pair[] = [];
    for (const term of ours) {
      const other = waiting.get(keyOf(term))?.shift();
      if (!other) {
        this.differ(describe(term), "no such definition", term.position);
        continue;
      }
      this.bind(term, other);
      pairs.push([term, other], ...this.pair(term.definitions ?? [], other.definitions ?? []));
    }
    for (const term of [...waiting.values()].flat()) {
      if (!term.isOptional) this.differ("no such definition", describe(term), term.position);
      else if (term.text === "object") this.pair([], term.definitions ?? []);
    }
    return pairs;
  }

  private bind(ours: Term, theirs: Term): void {
    if (!ours.symbol || !theirs.symbol) return;
    this.counterparts.set(theirs.symbol, ours.symbol);
    if (ours.kind !== "method") return;
    for (const { symbol, parts } of [ours, theirs]) {
      const body = parts.at(-1);
      if (symbol && body) this.bodies.set(symbol, body);
      for (const other of symbol?.inherited() ?? []) this.overridden.add(other);
    }
  }

  definitions(pairs: readonly Pair[]): void {
    for (const [ours, theirs] of pairs) {
      this.term(ours, theirs, { position: ours.position, isBoxed: false });
      const [a, b] = [ours, theirs].map(
        ({ annotations = [] }) =>
          [...new Set(annotations)]
            .filter((name) => name !== "inline")
            .sort()
            .map((name) => `@${name}`)
            .join(" ") || "no annotation",
      );
      if (a !== b) this.differ(`${a} on ${describe(ours)}`, b, ours.position);
      if (ours.symbol && theirs.symbol) this.inheritance(ours.symbol, theirs.symbol, ours);
    }
  }

  /** The order of a class's ancestors, and what a member overrides. */
  private inheritance(ours: Entity, theirs: Entity, { kind, text, position }: Term): void {
    const [a, b] = [ours, theirs].map((symbol) => symbol.inherited().filter((s) => !s.isStandard));
    // scalac has no class for a plain case of an enum, and we do not relate defaults.
    if (text === "object" && b.length === 0) return;
    if (theirs.name.includes("$default$")) return;
    const agrees = (symbol: Entity, index: number): boolean =>
      kind === "class" ? this.same(symbol, b[index]) : b.some((other) => this.same(symbol, other));
    if (a.length === b.length && a.every(agrees)) return void (this.compared.symbols += a.length);
    const list = (symbols: readonly Entity[]): string =>
      `${ours.name} ${kind === "class" ? "inherit from" : "override"} ${symbols.map(nameOf).join(", ") || "nothing"}`;
    this.differ(list(a), list(b), position);
  }

  /** Either side may have put a constant in place of the expression, the value or the default that gives it. */
  private areSameConstant(ours: Term, theirs: Term): boolean {
    if ((ours.kind === "literal") === (theirs.kind === "literal")) return false;
    let followed = 0;
    const bodyOf = ({ symbol, isInlinable }: Term): Term | undefined => {
      if (!symbol || !isInlinable || this.overridden.has(symbol)) return undefined;
      if (++followed > longestChain) return undefined;
      return this.bodies.get(symbol);
    };
    const value = constantOf(ours, bodyOf);
    return value !== undefined && value === constantOf(theirs, bodyOf);
  }

  private term(ourTerm: Term, theirTerm: Term, outer: Context): void {
    if (ourTerm.kind === "unread") return;
    const isBoxed = outer.isBoxed || isMixture(theirTerm.type);
    const [ours, theirs] = isBoxed
      ? aligned(unwidened(ourTerm), unwidened(theirTerm))
      : aligned(ourTerm, theirTerm);
    const context = { position: ours.position ?? theirs.position ?? outer.position, isBoxed };
    if (this.areSameConstant(ours, theirs)) {
      this.compared.expressions++;
      return this.type(ours, theirs, context);
    }
    if (theirs.kind === "type pattern" && ours.kind === "wildcard" && this.always(ours, theirs))
      return;
    if (theirs.kind === "cast" && ours.kind !== "cast" && this.always(ours, theirs)) {
      return this.term(ours, theirs.parts[0], context);
    }
    if (ours.kind !== theirs.kind || ours.text !== theirs.text || !this.symbol(ours, theirs)) {
      return this.differ(describe(ours), describe(theirs), context.position);
    }
    const before = this.disagreements.length;
    if (ours.kind === "block") this.block(ours, theirs, context);
    else this.parts(ours, theirs, context);
    if (this.disagreements.length > before) return;
    if (typedKinds.has(ours.kind)) this.type(ours, theirs, context);
    if (ours.kind === "call" || ours.kind === "new") this.order(ours, theirs, context);
    const exposed = exposedMixture(theirs);
    if (exposed) {
      const working = (type: string): string => `${describe(ours)} on ${type}`;
      this.differ(working("numbers of one type"), working(showTermType(exposed)), context.position);
    }
  }

  /** Named arguments, and the left operand of `::`, are not evaluated in the parameters' order. */
  private order(ours: Term, theirs: Term, { position }: Context): void {
    const active = [...ours.parts.keys()].filter((index) => ours.parts[index].isActive);
    const [a, b] = [ours, theirs].map(({ parts }) => {
      const turnOf = (index: number): number => parts[index].turn ?? Number.MAX_SAFE_INTEGER;
      const order = active.toSorted((i, j) => turnOf(i) - turnOf(j)).map((index) => index + 1);
      return `the operands of ${describe(ours)} evaluated in the order ${order.join(", ")}`;
    });
    if (a !== b) this.differ(a, b, position);
  }

  /** We drop a test or a cast that cannot fail. */
  private always({ type: known }: Term, { type: tested }: Term): boolean {
    if (!known || !tested) return false;
    if (known.kind === "nothing") return true;
    if (tested.kind === "any") return this.isAlways(known, tested.name);
    if (known.kind !== "class" || tested.kind !== "class")
      return typesAgree(known, tested, "written", this.same);
    // The JVM knows the type of an array's elements.
    if (standardName(tested) === "Array") return typesAgree(known, tested, "written", this.same);
    return [known.symbol, ...known.symbol.inherited()].some((s) => this.same(s, tested.symbol));
  }

  /** Every value is an `Object` once it is boxed. For `Product` and the like, scalac's class decides. */
  private isAlways(known: TermType, top: string | undefined): boolean {
    if (top === "Any" || top === "Matchable" || top === "Object") return true;
    if (known.kind !== "class") return known.kind === "any" && known.name === top;
    const theirs = [...this.counterparts].find(([, ours]) => ours === known.symbol)?.[0];
    if (theirs) return theirs.inherited().some(({ name }) => name === top);
    return /^(Tuple\d+|Option|Some|None)$/.test(standardName(known) ?? "");
  }

  private symbol(ours: Term, theirs: Term): boolean {
    const { kind } = ours;
    const isDefinition = ["value", "parameter", "binder", "method", "class"].includes(kind);
    this.compared[isDefinition ? "definitions" : "expressions"]++;
    if (!ours.symbol || !theirs.symbol) return ours.symbol === theirs.symbol;
    if (isDefinition) {
      this.bind(ours, theirs);
      return true;
    }
    this.compared.symbols++;
    const isDispatched = kind === "call" && ours.text !== "super";
    return isDispatched
      ? this.sameCallee(ours.symbol, theirs.symbol)
      : this.same(ours.symbol, theirs.symbol);
  }

  private block(ours: Term, theirs: Term, context: Context): void {
    const pairs = this.pair(ours.definitions ?? [], theirs.definitions ?? []);
    // A lazy value and a method may use a value ahead of its definition.
    ours.parts.forEach((part, index) => {
      const other = theirs.parts.at(index);
      if (part.kind === "value" && other?.kind === "value") this.bind(part, other);
    });
    this.parts(ours, theirs, context);
    this.definitions(pairs);
  }

  private parts(ours: Term, theirs: Term, { position, isBoxed }: Context): void {
    const { kind } = theirs;
    const holdsValues =
      containers.has(kind) ||
      isOperation(theirs, "setOf") ||
      isOperation(theirs, "mapOf") ||
      isOperation(theirs, "bagOf");
    const inner = {
      position,
      isBoxed: theirs.isBoxing === true || (isBoxed && holdsValues) || isMixture(theirs.type),
    };
    const before = this.disagreements.length;
    for (let index = 0; index < Math.max(ours.parts.length, theirs.parts.length); index++) {
      const [a, b] = [ours.parts.at(index), theirs.parts.at(index)];
      if (!a || !b)
        return this.differ(
          `${describe(a)} in ${describe(ours)}`,
          describe(b),
          (a ?? b)?.position ?? position,
        );
      const isTested = index === 0 && (kind === "if" || kind === "match");
      const isResult = kind === "block" ? index === ours.parts.length - 1 : !isTested;
      this.term(a, b, isResult ? inner : { position, isBoxed: false });
      // Past a difference, the parts of unequal lists no longer line up.
      if (ours.parts.length !== theirs.parts.length && this.disagreements.length > before) return;
    }
  }

  private type(ours: Term, theirs: Term, { position, isBoxed }: Context): void {
    // An `ensuring` has the type of its body, which is compared.
    if (!ours.type || !theirs.type || isOperation(ours, "ensuring")) return;
    const isWritten = theirs.isTyped || ["parent", "type pattern", "cast"].includes(theirs.kind);
    const isComputed = theirs.kind === "operation" && !theirs.text?.endsWith("Of");
    const strictness: Strictness = isWritten
      ? "written"
      : isBoxed && !isComputed
        ? "boxed"
        : "inferred";
    if (typesAgree(ours.type, theirs.type, strictness, this.same))
      return void this.compared.types++;
    const typed = (term: Term, type: TermType): string =>
      term.kind === "literal"
        ? describe(term)
        : `the type ${showTermType(type)} for ${describe(term)}`;
    this.differ(typed(ours, ours.type), typed(theirs, theirs.type), position);
  }
}

export function compareTerms(ours: readonly Term[], theirs: readonly Term[]): Comparison {
  const walk = new Walk();
  walk.definitions(walk.pair(ours, theirs));
  return { compared: walk.compared, disagreements: walk.disagreements };
}
