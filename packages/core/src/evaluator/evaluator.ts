import type { Definitions } from "../ir/definitions.js";
import type { Expr, Variable } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { type Code, Compiler, type Frame, type Runtime } from "./compile.js";
import { caughtStop, exhausted, failure, type Stop, unrunnable } from "./stop.js";
import { type Value, valueKey } from "./value.js";

export interface EvaluatorOptions {
  /** Calls allowed in one evaluation. */
  readonly fuel?: number;
  /** Calls that may wait at once. A runaway recursion would otherwise fill a large stack slowly. */
  readonly depth?: number;
  /** Whose postconditions are checked; by default the user's. All other checks always are. */
  readonly postconditions?: "all" | "user" | "none";
  /** Stop where a call waits for the same call. It makes every call slower. */
  readonly detectLoops?: boolean;
}

export type Evaluation = { readonly status: "value"; readonly value: Value } | Stop;

/** The reference for what the IR means. It compiles each function to closures on first use. */
export class Evaluator implements Runtime {
  /** What is left in the current evaluation. */
  fuel = 0;
  /** Whether the current evaluation let through a check that it could not run. */
  skippedCheck = false;
  private depthLeft = 0;
  private readonly entries = new Map<Id, { run: Code }>();

  constructor(
    readonly definitions: Definitions,
    private readonly options: EvaluatorOptions = {},
  ) {}

  evaluate(closed: Expr): Evaluation {
    return this.compile(closed, [])([]);
  }

  /** An expression as a function of its variables' values. */
  compile(expr: Expr, variables: readonly Variable[]): (values: readonly Value[]) => Evaluation {
    const code = new Compiler(this, variables).compile(expr);
    return (values) => this.run(() => code([...values]));
  }

  call(id: Id, operands: readonly Value[]): Evaluation {
    return this.run(() => this.entryOf(id).run([...operands]));
  }

  /** One evaluation, with fresh fuel. */
  run(compute: () => Value): Evaluation {
    this.fuel = this.options.fuel ?? 1_000_000;
    this.depthLeft = this.options.depth ?? 20_000;
    this.skippedCheck = false;
    try {
      return { status: "value", value: compute() };
    } catch (thrown) {
      return caughtStop(thrown);
    }
  }

  spendFuel(amount: number = 1): void {
    if ((this.fuel -= amount) < 0) throw exhausted("it takes too many steps");
  }

  passes(condition: Code, frame: Frame): boolean {
    const { depthLeft } = this;
    try {
      return condition(frame) as boolean;
    } catch (thrown) {
      if ((thrown as Stop).status !== "unrunnable") throw thrown;
      this.depthLeft = depthLeft;
      this.skippedCheck = true;
      return true;
    }
  }

  entryOf(id: Id): { readonly run: Code } {
    const known = this.entries.get(id);
    if (known) return known;
    let compiled: Code | undefined;
    const entry = {
      run: (frame: Frame): Value => {
        entry.run = compiled ??= this.compileFunction(this.definitions.functionOf(id));
        return compiled(frame);
      },
    };
    this.entries.set(id, entry);
    return entry;
  }

  private compileFunction(definition: FunctionDefinition): Code {
    const { qualifiedName, position } = definition;
    const compiler = new Compiler(this, definition.parameters);
    const precondition = definition.precondition && compiler.compile(definition.precondition);
    const body = definition.body && compiler.compile(definition.body);
    const checked = this.withPostcondition(definition, compiler, (frame) => {
      this.spendFuel();
      if (precondition && !this.passes(precondition, frame)) {
        throw failure("precondition", `the precondition of ${qualifiedName} fails`, position);
      }
      if (!body) throw unrunnable(`${qualifiedName} has no body`);
      return body(frame);
    });
    const bounded: Code = (frame) => {
      if (--this.depthLeft < 0) throw exhausted("the recursion is too deep");
      const result = checked(frame);
      this.depthLeft++;
      return result;
    };
    return this.options.detectLoops ? withLoopDetection(definition, bounded) : bounded;
  }

  private withPostcondition(definition: FunctionDefinition, compiler: Compiler, code: Code): Code {
    const { postcondition, origin, qualifiedName } = definition;
    const wanted = this.options.postconditions ?? "user";
    if (!postcondition || (wanted !== "all" && wanted !== origin)) return code;
    const slot = compiler.slotOf(postcondition.result);
    const condition = compiler.compile(postcondition.condition);
    return (frame) => {
      const result = (frame[slot] = code(frame));
      if (this.passes(condition, frame)) return result;
      const message = `the postcondition of ${qualifiedName} fails`;
      throw failure("postcondition", message, postcondition.position);
    };
  }
}

function withLoopDetection({ qualifiedName }: FunctionDefinition, code: Code): Code {
  const waiting = new Set<string>();
  const loop: Stop = {
    status: "loop",
    message: `${qualifiedName} is called again with the same arguments`,
  };
  return (frame) => {
    const key = frame.map(valueKey).join();
    if (waiting.has(key)) throw loop;
    waiting.add(key);
    try {
      return code(frame);
    } finally {
      waiting.delete(key);
    }
  };
}
