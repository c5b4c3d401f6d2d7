import {
  type Call,
  type Case,
  displayName,
  type Expr,
  type Id,
  type If,
  letIn,
  mapChildren,
  type Match,
  type Position,
  primitive,
  project,
  sameType,
  tuple,
  type Type,
  unitLiteral,
  type Variable,
} from "@proofbridge/core";
import { fieldTypesIn } from "../classes/datatypes.js";
import type { PassContext } from "../context.js";
import { definedBy, isMarker } from "../markers.js";
import { refuse } from "../refuse.js";
import { selectAll } from "../steps.js";
import { containerOf, type EffectAnalysis, rootOf } from "./effects.js";
import {
  continuedId,
  isAtom,
  type Outputs,
  outputType,
  pack,
  returnedId,
  unpacking,
} from "./packing.js";

/** The current value of each variable that has changed. */
export type State = ReadonlyMap<Id, Expr>;

export function withValues(
  state: State,
  variables: readonly Variable[],
  values: readonly Expr[],
): State {
  const changed = new Map(state);
  variables.forEach(({ id }, index) => changed.set(id, values[index]));
  return changed;
}

export function valuesIn(state: State, variables: readonly Variable[]): Expr[] {
  return variables.map((variable) => state.get(variable.id) ?? variable);
}

/** The rest of the computation. It uses the value that it is given once, and first. */
interface Next {
  readonly type: Type;
  /** It only packs the outputs, so it may stand at the end of several branches. */
  readonly isShort: boolean;
  proceed(value: Expr, state: State): Expr;
  leave(value: Expr, state: State): Expr;
}

/** What the rewriting of one function needs to know of the others. */
export interface Surroundings {
  readonly context: PassContext;
  readonly analysis: EffectAnalysis;
  readonly temporaries: ReadonlySet<Id>;
  /** The state on entry, for `old`. */
  readonly entry: State;
  /** The loop that is being rewritten, whose call of itself needs no unpacking. */
  readonly loop?: Id;
  /** The outer variables that a function takes as further parameters. */
  inputsOf(id: Id): readonly Variable[];
  outputsOf(id: Id): Outputs;
  define(id: Id, state: State): void;
}

function isRepacked(body: Expr, binders: readonly Variable[]): boolean {
  const parts = binders.length > 1 && body.kind === "tuple" ? body.elements : [body];
  return parts.length === binders.length && parts.every((part, index) => part === binders[index]);
}

/** Rewrites sequenced imperative code so that each change binds a new variable. */
export class StatePassing {
  constructor(private readonly around: Surroundings) {}

  /** Code that gives its outputs. */
  giving(expr: Expr, state: State, outputs: Outputs): Expr {
    const end = (isReturn: boolean) => (value: Expr, last: State) =>
      pack(this.around.context, outputs, isReturn, value, valuesIn(last, outputs.written));
    return this.run(expr, state, {
      type: outputType(outputs),
      isShort: true,
      proceed: end(false),
      leave: end(true),
    });
  }

  /** Code that may change only its own variables. `what` names it for the user. */
  selfContained(expr: Expr, state: State, what: string, position?: Position): Expr {
    const effects = this.around.analysis.effectsOf(expr);
    if (!effects) return this.read(expr, state);
    const [written] = effects.writes.values();
    const place = expr.position ?? position ?? written?.position;
    if (written)
      refuse(place, `changing \`${displayName(written.id)}\` from within ${what} is not supported`);
    if (effects.returns) refuse(place, `\`return\` from within ${what} is not supported`);
    return this.giving(expr, state, { value: expr.type, written: [] });
  }

  /** An expression without effects, at the current values of its variables. */
  private read(expr: Expr, state: State): Expr {
    if (expr.kind === "variable") return state.get(expr.id) ?? expr;
    if (expr.kind === "call") {
      if (isMarker(expr, "old"))
        return this.selfContained(expr.arguments[0], this.around.entry, "`old`", expr.position);
      if (isMarker(expr, "clone")) return this.read(expr.arguments[0], state);
      const defined = definedBy(expr);
      if (defined) this.around.define(defined, state);
      return this.callWithInputs(expr, state);
    }
    const what = expr.kind === "match" ? "a guard" : "a lambda or a by-name argument";
    return mapChildren(expr, (child) => this.selfContained(child, state, what, expr.position));
  }

  private callWithInputs(call: Call, state: State): Call {
    const operands = call.arguments.map((operand) => this.read(operand, state));
    return {
      ...call,
      arguments: [...operands, ...valuesIn(state, this.around.inputsOf(call.callee))],
    };
  }

  private run(expr: Expr, state: State, next: Next): Expr {
    if (!this.around.analysis.effectsOf(expr)) return next.proceed(this.read(expr, state), state);
    switch (expr.kind) {
      case "let": {
        const { variable, body } = expr;
        const isMadeUp =
          this.around.temporaries.has(variable.id) || displayName(variable.id) === "_";
        const proceed = (value: Expr, after: State): Expr =>
          isMadeUp && isAtom(value)
            ? this.run(
                body,
                this.around.temporaries.has(variable.id)
                  ? withValues(after, [variable], [value])
                  : after,
                next,
              )
            : { ...letIn(variable, value, this.run(body, after, next)), position: expr.position };
        return this.run(expr.value, state, { ...next, isShort: false, proceed });
      }
      case "assert": {
        const condition = this.read(expr.condition, state);
        return { ...expr, condition, body: this.run(expr.body, state, next), type: next.type };
      }
      case "if":
      case "match":
        return this.runBranches(expr, state, next);
      case "call":
        return this.runCall(expr, state, next);
      default:
        throw new Error(`an imperative ${expr.kind} was not sequenced`);
    }
  }

  private runBranches(expr: If | Match, state: State, next: Next): Expr {
    const rebuild = (type: Type, change: (body: Expr) => Expr): Expr => {
      if (expr.kind === "if") {
        const condition = this.read(expr.condition, state);
        return {
          ...expr,
          condition,
          whenTrue: change(expr.whenTrue),
          whenFalse: change(expr.whenFalse),
          type,
        };
      }
      const scrutinee = this.read(expr.scrutinee, state);
      const cases = expr.cases.map(({ pattern, guard, body }): Case => ({
        pattern,
        ...(guard && { guard: this.selfContained(guard, state, "a guard", expr.position) }),
        body: change(body),
      }));
      return { ...expr, scrutinee, cases, type };
    };
    const { analysis } = this.around;
    const bodies =
      expr.kind === "if" ? [expr.whenTrue, expr.whenFalse] : expr.cases.map(({ body }) => body);
    const goingOn = bodies.filter((body) => !analysis.effectsOf(body)?.alwaysReturns);
    if (next.isShort || goingOn.length <= 1)
      return rebuild(next.type, (body) => this.run(body, state, next));
    const effects = analysis.effectsOf(expr);
    const outputs = {
      value: expr.type,
      written: [...(effects?.writes.values() ?? [])],
      returns: effects?.returns,
    };
    const joined = rebuild(outputType(outputs), (body) => this.giving(body, state, outputs));
    return this.receive(joined, outputs, next, (values, finish) =>
      finish(withValues(state, outputs.written, values)),
    );
  }

  /** Takes apart the outputs of some code and goes on; `store` puts the new values in their places. */
  private receive(
    source: Expr,
    { value, written, returns }: Outputs,
    next: Next,
    store: (values: readonly Variable[], finish: (state: State) => Expr) => Expr,
  ): Expr {
    const caseOf = (type: Type, end: "proceed" | "leave"): Case & { binders: Variable[] } => {
      const parts = unpacking(this.around.context, type, written, (old) => this.renamed(old));
      return { ...parts, body: store(parts.state, (state) => next[end](parts.value, state)) };
    };
    const { type } = next;
    if (returns) {
      const ends = [
        { constructorId: returnedId, ...caseOf(returns, "leave") },
        { constructorId: continuedId, ...caseOf(value, "proceed") },
      ];
      const isPassedOn = ends.every(
        ({ constructorId, binders, body }) =>
          body.kind === "construct" &&
          body.constructorId === constructorId &&
          isRepacked(body.arguments[0], binders),
      );
      if (isPassedOn && sameType(source.type, type)) return source;
      const cases = ends.map(({ constructorId, pattern, body }): Case => ({
        pattern: { kind: "constructor", constructorId, parts: [pattern] },
        body,
      }));
      return { kind: "match", scrutinee: source, cases, type, position: source.position };
    }
    const { pattern, binders, body } = caseOf(value, "proceed");
    if (isRepacked(body, binders)) return source;
    if (binders.length === 1) return letIn(binders[0], source, body);
    return {
      kind: "match",
      scrutinee: source,
      cases: [{ pattern, body }],
      type,
      position: source.position,
    };
  }

  private renamed(old: Variable): Variable {
    return this.around.context.variable(displayName(old.id), old.type, old.position);
  }

  private runCall(call: Call, state: State, next: Next): Expr {
    const { position } = call;
    const [first] = call.arguments;
    const operand = (index: number): Expr => this.read(call.arguments[index], state);
    const done = (after: State): Expr => next.proceed(unitLiteral, after);
    if (isMarker(call, "return")) return next.leave(operand(0), state);
    if (isMarker(call, "assign"))
      return this.store(first, operand(1), state, state, position, done);
    if (isMarker(call, "update")) {
      const updated = {
        ...primitive("arrayUpdated", [0, 1, 2].map(operand), first.type),
        position,
      };
      return this.store(first, updated, state, state, position, done);
    }
    const declared = this.around.outputsOf(call.callee);
    const parameters = this.around.context.functions.get(call.callee)?.parameters ?? [];
    const places = declared.written.map(
      (w) => call.arguments[parameters.findIndex(({ id }) => id === w.id)] ?? w,
    );
    const written = places.map((place, index) => ({
      ...(rootOf(place) ?? declared.written[index]),
      type: place.type,
    }));
    const outputs = { ...declared, value: call.type, written };
    const source = { ...this.callWithInputs(call, state), type: outputType(outputs) };
    if (call.callee === this.around.loop) return source;
    return this.receive(source, outputs, next, (values, finish) => {
      const storeFrom = (index: number, current: State): Expr =>
        index === places.length
          ? finish(current)
          : this.store(places[index], values[index], state, current, position, (after) =>
              storeFrom(index + 1, after),
            );
      return storeFrom(0, state);
    });
  }

  /** Gives a place a new value, by rebuilding the variable that it lies in as it was `before`. */
  private store(
    place: Expr,
    value: Expr,
    before: State,
    state: State,
    position: Position | undefined,
    done: (state: State) => Expr,
  ): Expr {
    const { context } = this.around;
    if (place.kind === "variable") {
      if (value.kind === "variable") return done(withValues(state, [place], [value]));
      const fresh = this.renamed(place);
      const rest = done(withValues(state, [place], [fresh]));
      return rest === fresh ? value : { ...letIn(fresh, value, rest), position };
    }
    const container = rootOf(place) && containerOf(place);
    if (!container)
      return isAtom(value)
        ? done(state)
        : letIn(context.variable("_", value.type), value, done(state));
    const whole = this.read(container, before);
    const { type } = whole;
    let rebuilt: Expr = whole;
    if (place.kind === "primitive") {
      rebuilt = primitive(
        "arrayUpdated",
        [whole, this.read(place.arguments[1], before), value],
        type,
      );
    } else if (place.kind === "project" && type.kind === "tuple") {
      rebuilt = tuple(
        type.elements.map((_, index) => (index === place.index ? value : project(whole, index))),
      );
    } else if (place.kind === "select" && type.kind === "data") {
      const fields = selectAll(whole, place.constructorId, fieldTypesIn(context)).with(
        place.index,
        value,
      );
      rebuilt = { kind: "construct", constructorId: place.constructorId, type, arguments: fields };
    }
    return this.store(container, { ...rebuilt, position }, before, state, position, done);
  }
}
