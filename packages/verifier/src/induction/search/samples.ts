import {
  type Definitions,
  Dice,
  Evaluator,
  freeVariables,
  RandomValues,
  sameValue,
  Shapes,
  type Type,
  type Value,
} from "@proofbridge/core";
import type { Theory } from "../kernel/theory.js";
import { type Term, variablesOf } from "../terms/term.js";
import { Exporter } from "../terms/to-ir.js";

/** The logic leaves the value open: running it would fail. */
const failed = Symbol("failed");
/** It cannot be run, or takes too long. */
export const unknown = Symbol("unknown");
export type Sample = Value | typeof failed | typeof unknown;
type Operation = (operands: readonly Value[]) => Sample;

interface Column {
  readonly samples: Sample[];
  operation?: Operation;
}

const rowCount = 120;
const fuel = 400;
const largestValue = 1000;
/** The greatest size of a value and spread of a number, by row. The first rows tell the most. */
const sizes = [3, 2, 3, 4, 2, 1, 3, 2, 5, 4];
const spreads = [3, 4, 2, 1, 6, 2, 1];

export function isValue(sample: Sample): sample is Value {
  return typeof sample !== "symbol";
}

/** A few calls can build a tree that shares its parts and would take for ever to compare. */
function isHuge(value: Value): boolean {
  let nodesLeft = largestValue;
  const exceeds = (part: Value): boolean =>
    --nodesLeft < 0 ||
    (typeof part === "object" && !!part && "fields" in part && part.fields.some(exceeds));
  return exceeds(value);
}

/** A table of tests: each row gives every variable a random value, and so every term. */
export class Samples {
  private readonly columns = new Map<Term, Column>();
  private readonly operations = new Map<Term, Operation>();
  private readonly drawn = new Map<Type, Term[]>();
  private readonly dice = new Dice(7);
  private readonly evaluator: Evaluator;
  /** With and without invariants: in a statement they are premises like any other. */
  private readonly shapes: readonly Shapes[];

  constructor(private readonly theory: Theory) {
    const actual = theory.actual.unproved();
    const unchecked: Definitions = {
      functionOf: (id) => actual.functionOf(id),
      constructorOf: (id) => actual.constructorOf(id),
      datatypeOf: (id) => ({ ...actual.datatypeOf(id), invariant: undefined }),
    };
    this.evaluator = new Evaluator(unchecked, { fuel, postconditions: "none" });
    this.shapes = [new Shapes(new Evaluator(actual, { fuel })), new Shapes(this.evaluator)];
  }

  at(term: Term, row: number): Sample {
    let column = this.columns.get(term);
    if (!column) this.columns.set(term, (column = { samples: [] }));
    const known = column.samples[row];
    return known === undefined ? (column.samples[row] = this.compute(term, column, row)) : known;
  }

  /** Whether all the facts hold in some row. */
  canAllHold(facts: readonly Term[], strict = false): boolean {
    return this.rowsWhere(facts, 1, strict) > 0;
  }

  /**
   * In how many rows, up to `enough`, all the facts hold. Where `strict`, a fact that fails to run
   * may hold too, since nothing can be proved of its value.
   */
  rowsWhere(facts: readonly Term[], enough: number, strict = false): number {
    let count = 0;
    for (let row = 0; row < rowCount && count < enough; row++) {
      const holds = facts.every((fact) => {
        const sample = this.at(fact, row);
        return sample === true || (strict && sample === failed);
      });
      if (holds) count++;
    }
    return count;
  }

  /** Whether enough rows can be run for the tests to mean anything. */
  isTestable(term: Term): boolean {
    let run = 0;
    for (let row = 0; row < 20; row++) if (this.at(term, row) !== unknown) run++;
    return run >= 6;
  }

  /** Whether two terms agree wherever the first has a value. */
  agree(left: Term, right: Term): boolean {
    let compared = 0;
    for (let row = 0; row < rowCount; row++) {
      const expected = this.at(left, row);
      if (!isValue(expected)) continue;
      const found = this.at(right, row);
      if (found === unknown) continue;
      if (found === failed || !sameValue(expected, found)) return false;
      compared++;
    }
    return compared >= rowCount / 8;
  }

  /** A term as a function of its variables, in order of occurrence. */
  operation(template: Term): Operation {
    let operation = this.operations.get(template);
    if (!operation) this.operations.set(template, (operation = this.compile(template)));
    return operation;
  }

  private compute(term: Term, column: Column, row: number): Sample {
    const { head, args } = term;
    this.theory.steps += 0.25;
    if (head.kind === "variable") return this.draw(term, row);
    if (head.kind === "unspecified") return failed;
    const operands: Value[] = [];
    for (const argument of args) {
      const operand = this.at(argument, row);
      if (!isValue(operand)) return operand;
      if (head.kind === "if") return this.at(args[operand ? 1 : 2], row);
      operands.push(operand);
    }
    if (head.kind === "not") return !operands[0];
    if (head.kind === "equals") return sameValue(operands[0], operands[1]);
    column.operation ??= this.operation(this.theory.signature.generalForm(term));
    return column.operation(operands);
  }

  private draw(variable: Term, row: number): Sample {
    const { dice } = this;
    const others = this.drawn.get(variable.type) ?? [];
    const place = others.indexOf(variable);
    if (place < 0 && others.length < 6) this.drawn.set(variable.type, [...others, variable]);
    // Laws often turn on two values being equal.
    const earlier = place < 0 ? others : others.slice(0, place);
    if (row > 3 && earlier.length > 0 && dice.oneIn(10)) return this.at(dice.pick(earlier), row);
    const style = {
      spread: spreads[row % spreads.length],
      negatives: row % 3 === 2,
      ascending: row % 4 === 3,
    };
    const largest = sizes[row % sizes.length];
    const size = row < 4 ? largest - dice.below(2) : dice.below(largest + 1);
    const shapes = this.shapes[row % 5 === 4 ? 1 : 0];
    const value = new RandomValues(shapes, dice, style).value(variable.type, size);
    return value === undefined ? unknown : value;
  }

  private compile(template: Term): Operation {
    const exporter = new Exporter(this.theory.signature);
    const expr = exporter.expr(template);
    const variables = variablesOf(template).map((variable) => exporter.variable(variable));
    if (freeVariables(expr).length > variables.length) return () => unknown;
    const run = this.evaluator.compile(expr, variables);
    return (operands) => {
      const result = run(operands);
      const calls = fuel - this.evaluator.fuel;
      this.theory.steps += (2 + calls) / 10;
      if (result.status === "value")
        return calls > 8 && isHuge(result.value) ? unknown : result.value;
      return result.status === "failure" ? failed : unknown;
    };
  }
}
