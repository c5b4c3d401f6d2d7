import { typeSearch } from "../analysis/dependencies.js";
import type { Evaluator } from "../evaluator/evaluator.js";
import type { DataValue, Value } from "../evaluator/value.js";
import { fieldTypes } from "../ir/definitions.js";
import type { Id } from "../ir/id.js";
import { type Type, typeKey } from "../ir/type.js";

/** One way to build a value of a datatype or a tuple. */
export interface Shape {
  /** A tuple has none. */
  readonly constructorId?: Id;
  readonly fields: readonly Type[];
}

/** Past this depth a datatype counts as having no value, which ends polymorphic recursion. */
const deepestSmallestValue = 12;

/** What the generators need to know of types, and the building of values that keep invariants. */
export class Shapes {
  private readonly byKey = new Map<string, readonly Shape[]>();
  private readonly byType = new WeakMap<Type, readonly Shape[]>();
  private readonly depths = new Map<Shape, { least: number; isExact: boolean }>();
  /** Whether the JVM compares values of the type by reference, somewhere inside. */
  readonly hasIdentity: (type: Type) => boolean;
  /** The calls made in checking invariants, and the values built. */
  steps = 0;

  constructor(readonly evaluator: Evaluator) {
    this.hasIdentity = typeSearch(
      evaluator.definitions,
      ({ kind }) => kind === "function" || kind === "array",
    );
  }

  of(type: Type): readonly Shape[] {
    let shapes = this.byType.get(type);
    if (!shapes) {
      const key = typeKey(type);
      shapes = this.byKey.get(key) ?? this.describe(type);
      this.byKey.set(key, shapes);
      this.byType.set(type, shapes);
    }
    return shapes;
  }

  private describe(type: Type): Shape[] {
    if (type.kind === "tuple") return [{ fields: type.elements }];
    if (type.kind !== "data") return [];
    const { definitions } = this.evaluator;
    return definitions.datatypeOf(type.id).constructors.map(({ id }) => ({
      constructorId: id,
      fields: fieldTypes(definitions, id, type),
    }));
  }

  shapeOf(value: Value, type: Type): Shape {
    const { constructorId } = value as DataValue;
    return this.of(type).find((shape) => shape.constructorId === constructorId)!;
  }

  /** The shapes that lead to the shallowest values. */
  shallowest(type: Type): readonly Shape[] {
    for (let depth = 1; depth <= deepestSmallestValue; depth++) {
      const fitting = this.of(type).filter((shape) => this.fitsIn(shape, depth));
      if (fitting.length > 0) return fitting;
    }
    return [];
  }

  private fitsIn(shape: Shape, depth: number): boolean {
    const known = this.depths.get(shape) ?? { least: 1, isExact: false };
    if (depth < known.least || known.isExact) return depth >= known.least;
    const fits = shape.fields.every((field) => {
      const inner = this.of(field);
      return inner.length === 0 || inner.some((other) => this.fitsIn(other, depth - 1));
    });
    if (!fits) this.depths.set(shape, { least: depth + 1, isExact: false });
    else if (depth === known.least) this.depths.set(shape, { least: depth, isExact: true });
    return fits;
  }

  /** Nothing where the invariant does not hold or cannot be run. */
  build(type: Type, { constructorId }: Shape, fields: readonly Value[]): Value | undefined {
    this.steps++;
    if (constructorId === undefined || type.kind !== "data") return { kind: "tuple", fields };
    const value: Value = { kind: "data", constructorId, fields };
    const { evaluator } = this;
    const { invariant } = evaluator.definitions.datatypeOf(type.id);
    if (!invariant) return value;
    // A table function builds its results in the middle of an evaluation, which must go on as it was.
    const { fuel, skippedCheck } = evaluator;
    const check = evaluator.call(invariant, [value]);
    Object.assign(evaluator, { fuel, skippedCheck });
    this.steps += 10;
    return check.status === "value" && check.value === true ? value : undefined;
  }
}
