import { type Diagnostic, errorAt } from "../diagnostics.js";
import { type Definitions, definitionsOf } from "../ir/definitions.js";
import type { Id } from "../ir/id.js";
import type { DatatypeDefinition, Program } from "../ir/program.js";
import { type Type, typeChildren } from "../ir/type.js";
import { datatypeGroups, fieldTypesOf } from "./dependencies.js";

type Test = (type: Type) => boolean;

function mentions(type: Type, isTarget: Test): boolean {
  return isTarget(type) || typeChildren(type).some((child) => mentions(child, isTarget));
}

/** Whether a target occurs in the parameters of a function, also by way of another datatype. */
function occursNegatively(
  type: Type,
  isTarget: Test,
  definitions: Definitions,
  visited: Set<string> = new Set(),
): boolean {
  if (type.kind === "function" && type.parameters.some((p) => mentions(p, isTarget))) return true;
  if (typeChildren(type).some((child) => occursNegatively(child, isTarget, definitions, visited))) {
    return true;
  }
  if (type.kind !== "data") return false;
  const datatype = definitions.datatypeOf(type.id);
  return datatype.typeParameters.some((parameter, index) => {
    const key = `${type.id} ${index}`;
    if (visited.has(key) || !mentions(type.arguments[index], isTarget)) return false;
    visited.add(key);
    const isParameter: Test = (inner) => inner.kind === "parameter" && inner.id === parameter;
    return fieldTypesOf(datatype).some((f) =>
      occursNegatively(f, isParameter, definitions, visited),
    );
  });
}

/** `empty` lists the type parameters that stand for a type with no value found yet. */
function hasFiniteValue(
  type: Type,
  definitions: Definitions,
  empty: ReadonlySet<Id>,
  open: ReadonlySet<string>,
): boolean {
  const has: Test = (inner) => hasFiniteValue(inner, definitions, empty, open);
  if (type.kind === "parameter") return !empty.has(type.id);
  if (type.kind === "tuple") return type.elements.every(has);
  if (type.kind === "function") return has(type.result);
  if (type.kind !== "data") return true;
  const { typeParameters, constructors } = definitions.datatypeOf(type.id);
  const emptyInside = typeParameters.filter((_, index) => !has(type.arguments[index]));
  const key = [type.id, ...emptyInside].join(" ");
  if (open.has(key)) return false;
  const [inside, nowOpen] = [new Set(emptyInside), new Set([...open, key])];
  return constructors
    .toSorted((a, b) => a.fields.length - b.fields.length)
    .some(({ fields }) =>
      fields.every((f) => hasFiniteValue(f.type, definitions, inside, nowOpen)),
    );
}

function problemWith(
  datatype: DatatypeDefinition,
  group: readonly DatatypeDefinition[],
  definitions: Definitions,
): string | undefined {
  const isInGroup: Test = (type) => type.kind === "data" && group.some(({ id }) => id === type.id);
  if (fieldTypesOf(datatype).some((type) => occursNegatively(type, isInGroup, definitions))) {
    return (
      "is not strictly positive: it holds a function that takes a value of its own type, " +
      "so it can loop without any recursive function"
    );
  }
  const unit: Type = { kind: "unit" };
  const instance: Type = {
    kind: "data",
    id: datatype.id,
    arguments: datatype.typeParameters.map(() => unit),
  };
  if (hasFiniteValue(instance, definitions, new Set(), new Set())) return undefined;
  return "has no finite value: give it a case that does not contain the type again";
}

/** A prover may reason by induction only about datatypes that pass these checks. */
export function checkDatatypes(program: Program): Diagnostic[] {
  const definitions = definitionsOf(program);
  return datatypeGroups(program).flatMap((group) =>
    group.flatMap((datatype) => {
      const problem = problemWith(datatype, group, definitions);
      return problem ? [errorAt(datatype.position, `${datatype.qualifiedName} ${problem}`)] : [];
    }),
  );
}
