import type { Definitions } from "../ir/definitions.js";
import type {
  Assert,
  Construct,
  Expr,
  Lambda,
  Match,
  Pattern,
  Primitive,
  Quantifier,
  Variable,
} from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import { bindings, freeVariables, substitute } from "../ir/substitute.js";
import { matchType, substituteType, type Type } from "../ir/type.js";
import { type Domain, domainOf } from "./domain.js";
import { literalValue, operationOf } from "./operations.js";
import { failure, unrunnable } from "./stop.js";
import {
  type DataValue,
  type FunctionValue,
  type MapValue,
  sameValue,
  type SetValue,
  type TupleValue,
  type Value,
  valueToExpr,
} from "./value.js";

/** The values of the variables in scope, by slot. */
export type Frame = Value[];
export type Code = (frame: Frame) => Value;
type StrictOperation = (...operands: Value[]) => Value;
type Matcher = (value: Value, frame: Frame) => boolean;

/** What compiled code needs from the evaluator that runs it. */
export interface Runtime {
  readonly definitions: Definitions;
  /** The function takes over the frame, which starts with its arguments. */
  entryOf(id: Id): { readonly run: Code };
  /** Whether a check passes; one that cannot be run is noted and let through. */
  passes(condition: Code, frame: Frame): boolean;
  spendFuel(amount?: number): void;
}

const largestRange = 4096n;

/** Compiles the expressions of one function to closures over a shared frame. */
export class Compiler {
  private readonly slots = new Map<Id, number>();

  constructor(
    private readonly runtime: Runtime,
    parameters: readonly Variable[],
  ) {
    for (const parameter of parameters) this.slotOf(parameter);
  }

  slotOf({ id }: Variable): number {
    let slot = this.slots.get(id);
    if (slot === undefined) this.slots.set(id, (slot = this.slots.size));
    return slot;
  }

  compile(expr: Expr): Code {
    switch (expr.kind) {
      case "variable": {
        const slot = this.slots.get(expr.id);
        if (slot === undefined) throw new Error(`${expr.id} is not in scope`);
        return (frame) => frame[slot];
      }
      case "literal": {
        const value = literalValue(expr);
        return () => value;
      }
      case "let": {
        const value = this.compile(expr.value);
        const slot = this.slotOf(expr.variable);
        const body = this.compile(expr.body);
        return (frame) => {
          frame[slot] = value(frame);
          return body(frame);
        };
      }
      case "if": {
        const condition = this.compile(expr.condition);
        const whenTrue = this.compile(expr.whenTrue);
        const whenFalse = this.compile(expr.whenFalse);
        return (frame) => (condition(frame) ? whenTrue(frame) : whenFalse(frame));
      }
      case "match":
        return this.match(expr);
      case "call": {
        const entry = this.runtime.entryOf(expr.callee);
        const operands = this.all(expr.arguments);
        return (frame) => entry.run(operands(frame));
      }
      case "lambda":
        return this.lambda(expr);
      case "apply": {
        const target = this.compile(expr.target);
        const operands = this.all(expr.arguments);
        return (frame) => (target(frame) as FunctionValue).apply(operands(frame));
      }
      case "construct":
        return this.construct(expr);
      case "select": {
        const target = this.compile(expr.target);
        return (frame) => {
          const data = target(frame) as DataValue;
          if (data.constructorId === expr.constructorId) return data.fields[expr.index];
          throw failure("cast correctness", "the value is of another class", expr.position);
        };
      }
      case "is": {
        const target = this.compile(expr.target);
        return (frame) => (target(frame) as DataValue).constructorId === expr.constructorId;
      }
      case "tuple": {
        const elements = this.all(expr.elements);
        return (frame) => ({ kind: "tuple", fields: elements(frame) });
      }
      case "project": {
        const target = this.compile(expr.target);
        return (frame) => (target(frame) as TupleValue).fields[expr.index];
      }
      case "primitive":
        return this.primitive(expr);
      case "quantifier":
        return this.quantifier(expr, 0);
      case "choose":
        return () => {
          throw unrunnable("`choose` cannot be run");
        };
      case "assert":
        return this.assert(expr);
      case "fail":
        return () => {
          throw failure(expr.obligation, expr.message ?? "an error is reached", expr.position);
        };
    }
  }

  /** Binds the pattern's variables in the frame as it goes. */
  matcher(pattern: Pattern): Matcher {
    const shape = this.shapeMatcher(pattern);
    if (!pattern.binder) return shape;
    const slot = this.slotOf(pattern.binder);
    return (value, frame) => {
      frame[slot] = value;
      return shape(value, frame);
    };
  }

  private shapeMatcher(pattern: Pattern): Matcher {
    if (pattern.kind === "wildcard") return () => true;
    if (pattern.kind === "literal") {
      const expected = literalValue(pattern.literal);
      return (value) => sameValue(value, expected);
    }
    const constructorId = pattern.kind === "constructor" ? pattern.constructorId : undefined;
    const parts = pattern.parts.map((part) => this.matcher(part));
    return (value, frame) => {
      const data = value as DataValue;
      if (constructorId !== undefined && data.constructorId !== constructorId) return false;
      for (let index = 0; index < parts.length; index++) {
        if (!parts[index](data.fields[index], frame)) return false;
      }
      return true;
    };
  }

  private all(exprs: readonly Expr[]): (frame: Frame) => Value[] {
    const codes = exprs.map((expr) => this.compile(expr));
    const [first, second] = codes;
    if (codes.length === 1) return (frame) => [first(frame)];
    if (codes.length === 2) return (frame) => [first(frame), second(frame)];
    return (frame) => codes.map((code) => code(frame));
  }

  private match(expr: Match): Code {
    const scrutinee = this.compile(expr.scrutinee);
    const cases = expr.cases.map(({ pattern, guard, body }) => ({
      fits: this.matcher(pattern),
      guard: guard && this.compile(guard),
      body: this.compile(body),
    }));
    return (frame) => {
      const value = scrutinee(frame);
      for (const { fits, guard, body } of cases) {
        if (fits(value, frame) && (!guard || guard(frame))) return body(frame);
      }
      throw failure("match exhaustiveness", "no case fits", expr.position);
    };
  }

  private lambda(expr: Lambda): Code {
    const slots = expr.parameters.map((parameter) => this.slotOf(parameter));
    const body = this.compile(expr.body);
    return (frame) => {
      const captured = frame.slice();
      return {
        kind: "function",
        apply: (operands) => {
          this.runtime.spendFuel();
          const inner = captured.slice();
          for (let index = 0; index < slots.length; index++) inner[slots[index]] = operands[index];
          return body(inner);
        },
        reify: (type) => this.reify(expr, captured, type),
      };
    };
  }

  private reify(expr: Lambda, captured: Frame, type: Type): Expr {
    const types = matchType(expr.type, type) ?? new Map<Id, Type>();
    const free = freeVariables(expr);
    const values = free.map((variable) =>
      valueToExpr(
        captured[this.slotOf(variable)],
        substituteType(variable.type, types),
        this.runtime.definitions,
      ),
    );
    return substitute(expr, bindings(free, values), types);
  }

  private construct(expr: Construct): Code {
    const { constructorId } = expr;
    const fields = this.all(expr.arguments);
    const build: Code = (frame) => ({ kind: "data", constructorId, fields: fields(frame) });
    const { invariant, qualifiedName } = this.runtime.definitions.datatypeOf(expr.type.id);
    if (!invariant || expr.unchecked) return build;
    const entry = this.runtime.entryOf(invariant);
    return (frame) => {
      const value = build(frame);
      if (this.runtime.passes(entry.run, [value])) return value;
      throw failure("class invariant", `the invariant of ${qualifiedName} fails`, expr.position);
    };
  }

  private assert(expr: Assert): Code {
    const condition = this.compile(expr.condition);
    const body = this.compile(expr.body);
    return (frame) => {
      if (this.runtime.passes(condition, frame)) return body(frame);
      throw failure(expr.obligation, expr.message ?? "the assertion fails", expr.position);
    };
  }

  private primitive(expr: Primitive): Code {
    const { operator } = expr;
    const codes = expr.arguments.map((operand) => this.compile(operand));
    const [first, second] = codes;
    if (operator === "implies") return (frame) => !first(frame) || second(frame);
    if (operator === "and" || operator === "or") {
      const settling = operator === "or";
      return (frame) => {
        for (const code of codes) if (code(frame) === settling) return settling;
        return !settling;
      };
    }
    const operation = this.charged(expr, operationOf(expr, operator) as StrictOperation);
    if (codes.length === 1) return (frame) => operation(first(frame));
    if (codes.length === 2) return (frame) => operation(first(frame), second(frame));
    return (frame) => operation(...codes.map((code) => code(frame)));
  }

  /** An operation that gives a collection copies it, which takes time and memory like many calls. */
  private charged({ type }: Primitive, operation: StrictOperation): StrictOperation {
    if (!["set", "map", "bag", "array"].includes(type.kind)) return operation;
    return (...operands) => {
      const result = operation(...operands) as SetValue;
      this.runtime.spendFuel(result.entries.size >> 2);
      return result;
    };
  }

  /** Runs where the body bounds each variable, and otherwise looks for a small settling value. */
  private quantifier(expr: Quantifier, index: number): Code {
    if (index === expr.variables.length) return this.compile(expr.body);
    const variable = expr.variables[index];
    const domain = domainOf(expr, index);
    const valuesOf = domain && this.domain(domain);
    const slot = this.slotOf(variable);
    const inner = this.quantifier(expr, index + 1);
    const settling = expr.quantifier === "exists";
    const isWhole = variable.type.kind === "integer" || variable.type.kind === "bitvector";
    const samples = isWhole ? [0n, 1n, 2n] : [];
    return (frame) => {
      const complete = valuesOf?.(frame);
      for (const value of complete ?? samples) {
        this.runtime.spendFuel();
        frame[slot] = value;
        if (inner(frame) === settling) return settling;
      }
      if (complete) return !settling;
      throw unrunnable("a quantifier cannot be run");
    };
  }

  private domain(domain: Domain): (frame: Frame) => Iterable<Value> | undefined {
    if (domain.kind === "boolean") return () => [false, true];
    if (domain.kind === "members") {
      const collection = this.compile(domain.collection);
      return (frame) => {
        const keyed = collection(frame) as SetValue | MapValue;
        if (keyed.kind === "set") return keyed.entries.values();
        return [...keyed.entries.values()].map(([key]) => key);
      };
    }
    const bounds = this.all([domain.from, domain.to]);
    return (frame) => {
      const [from, to] = bounds(frame) as bigint[];
      if (to - from > largestRange) return undefined;
      return Array.from({ length: Number(to - from) + 1 }, (_, step) => from + BigInt(step));
    };
  }
}
