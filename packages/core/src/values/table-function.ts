import {
  type FunctionValue,
  sameValue,
  type Value,
  valueKey,
  valueToExpr,
} from "../evaluator/value.js";
import { and, equals, freshVariable, ifThenElse, lambda } from "../ir/build.js";
import type { Expr } from "../ir/expression.js";
import type { FunctionType } from "../ir/type.js";
import type { Shapes } from "./shapes.js";

export type TableRow = readonly [operands: readonly Value[], result: Value];

/** A function given by finitely many rows. It ignores arguments that cannot be compared. */
export class TableFunction implements FunctionValue {
  readonly kind = "function";
  private readonly table = new Map<string, TableRow>();
  private readonly compared: readonly number[];

  /** `invent` gives the result at a key that has no row yet, and the row is then kept. */
  constructor(
    private readonly shapes: Shapes,
    private readonly type: FunctionType,
    readonly otherwise: Value,
    rows: readonly TableRow[] = [],
    private readonly invent?: (key: string) => Value | undefined,
  ) {
    this.compared = type.parameters.flatMap((p, index) => (shapes.hasIdentity(p) ? [] : [index]));
    for (const row of rows) this.table.set(this.keyOf(row[0]), row);
  }

  /** Those whose result is not the usual one. */
  get rows(): TableRow[] {
    return [...this.table.values()].filter(([, result]) => !sameValue(result, this.otherwise));
  }

  private keyOf(operands: readonly Value[]): string {
    return this.compared.map((index) => valueKey(operands[index])).join();
  }

  apply(operands: readonly Value[]): Value {
    const key = this.keyOf(operands);
    const row = this.table.get(key);
    if (row) return row[1];
    const result = this.invent?.(key) ?? this.otherwise;
    if (this.invent) this.table.set(key, [operands, result]);
    return result;
  }

  reify(): Expr {
    const { definitions } = this.shapes.evaluator;
    const { type, compared } = this;
    const parameters = type.parameters.map((parameter) => freshVariable("x", parameter));
    const resultOf = (value: Value): Expr => valueToExpr(value, type.result, definitions);
    const isAt = (operands: readonly Value[]): Expr =>
      and(
        compared.map((index) =>
          equals(
            parameters[index],
            valueToExpr(operands[index], type.parameters[index], definitions),
          ),
        ),
      );
    const body = this.rows.reduceRight(
      (rest, [operands, result]) =>
        compared.length === 0
          ? resultOf(result)
          : ifThenElse(isAt(operands), resultOf(result), rest),
      resultOf(this.otherwise),
    );
    return lambda(parameters, body);
  }
}
