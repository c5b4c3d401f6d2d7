import { construct, equals, freshVariable, isFalse, isTrue, not, tuple } from "../ir/build.js";
import { type Definitions, fieldTypes } from "../ir/definitions.js";
import type { Expr, Pattern, Variable } from "../ir/expression.js";
import { displayName, type Id } from "../ir/id.js";
import type { Type } from "../ir/type.js";

/** A pattern of constructors and tuples, with a variable at each leaf and nowhere else. */
export interface PlainPattern {
  readonly pattern: Pattern;
  /** What its literals asked for. */
  readonly conditions: readonly Expr[];
  /** The values of the variables that named inner nodes. */
  readonly aliases: ReadonlyMap<Id, Expr>;
  /** The matched value, rebuilt from the leaves. */
  readonly value: Expr;
}

export function leaf(binder: Variable): Pattern {
  return { kind: "wildcard", binder };
}

export function plainPattern(source: Pattern, type: Type, definitions: Definitions): PlainPattern {
  const conditions: Expr[] = [];
  const aliases = new Map<Id, Expr>();

  const walk = (pattern: Pattern, type: Type, name: string): [Pattern, Expr] => {
    if (!("parts" in pattern)) {
      const binder = pattern.binder ?? freshVariable(name, type);
      if (pattern.kind === "literal" && type.kind !== "unit") {
        const { literal } = pattern;
        conditions.push(
          isTrue(literal) ? binder : isFalse(literal) ? not(binder) : equals(binder, literal),
        );
      }
      return [leaf(binder), binder];
    }
    const { binder, ...unnamed } = pattern;
    const parts = partsOf(pattern, type, definitions).map((part, index) =>
      walk(pattern.parts[index], part.type, part.name),
    );
    const values = parts.map(([, value]) => value);
    const value =
      pattern.kind === "constructor" && type.kind === "data"
        ? construct(pattern.constructorId, type, values)
        : tuple(values);
    if (binder) aliases.set(binder.id, value);
    return [{ ...unnamed, parts: parts.map(([part]) => part) }, value];
  };

  const [pattern, value] = walk(source, type, "x");
  return { pattern, conditions, aliases, value };
}

function partsOf(
  pattern: Pattern,
  type: Type,
  definitions: Definitions,
): { name: string; type: Type }[] {
  if (type.kind === "tuple") return type.elements.map((element) => ({ name: "x", type: element }));
  if (pattern.kind !== "constructor" || type.kind !== "data") return [];
  const types = fieldTypes(definitions, pattern.constructorId, type);
  const { fields } = definitions.constructorOf(pattern.constructorId).definition;
  return fields.map((field, index) => ({ name: displayName(field.id), type: types[index] }));
}
