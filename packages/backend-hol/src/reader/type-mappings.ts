import {
  type DatatypeDefinition,
  displayName,
  type Id,
  showType,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import { annotationsOf } from "../translate/annotations.js";
import { baseName, Malformed, nearNames, Unreadable } from "./errors.js";
import {
  applied,
  arrows,
  type HolType,
  instantiated,
  showHolType,
  typeNames,
  uncurried,
  unify,
} from "./hol-type.js";
import { schemeOf, zeroName } from "./infer.js";
import type { Constant, Datatype, Scope } from "./signature.js";

/** A datatype of the program as one of HOL's, with HOL's constructors in the program's order. */
export interface TypeMapping {
  readonly definition: DatatypeDefinition;
  readonly target: Datatype;
  readonly constructors: readonly Constant[];
}

export type TypeMappings = ReadonlyMap<Id, TypeMapping>;

/** The type that theories give to an IR type. What the catalogue does not know stays foreign. */
export function holTypeOf(type: Type, mappings: TypeMappings): HolType {
  const parts = typeChildren(type).map((child) => holTypeOf(child, mappings));
  const foreign = (name: string): HolType => ({ ...applied(name, ...parts), foreign: type });
  switch (type.kind) {
    case "boolean":
      return applied(typeNames.bool);
    case "integer":
      return applied(typeNames.int);
    case "unit":
    case "real":
    case "set":
      return applied(typeNames[type.kind], ...parts);
    case "tuple":
      return parts.reduceRight((rest, first) => applied(typeNames.product, first, rest));
    case "function":
      return arrows(
        parts.length > 1 ? parts.slice(0, -1) : [applied(typeNames.unit)],
        parts[parts.length - 1],
      );
    case "map":
      return arrows([parts[0]], applied(typeNames.option, parts[1]));
    case "parameter":
      return { kind: "variable", name: `'${type.id}`, foreign: type };
    case "data": {
      const mapping = mappings.get(type.id);
      return mapping ? applied(mapping.target.name, ...parts) : foreign(type.id);
    }
    case "bitvector":
      return foreign(`${type.width} word`);
    default:
      return foreign(type.kind);
  }
}

function sideBySide(
  { definition, target }: Omit<TypeMapping, "constructors">,
  order: readonly (Constant | undefined)[],
): string {
  const parameters = definition.typeParameters.map(displayName).join(", ");
  const own = definition.constructors.map(
    ({ id, fields }) =>
      `${displayName(id)}(${fields.map(({ type }) => showType(type)).join(", ")})`,
  );
  const shown = (constructor?: Constant): string => {
    if (!constructor) return "?";
    const fields = uncurried(schemeOf(constructor)).parameters.map((field) => showHolType(field));
    return [
      baseName(constructor.name),
      ...fields.map((f) => (f.includes(" ") ? `(${f})` : f)),
    ].join(" ");
  };
  const left = [displayName(definition.id) + (parameters && `[${parameters}]`), ...own];
  const unused = target.constructors.filter((constructor) => !order.includes(constructor));
  const right = [
    showHolType(uncurried(schemeOf(target.constructors[0])).result),
    ...[...order, ...unused].map(shown),
  ];
  const width = Math.max(...left.map((text) => text.length));
  return right.map((text, row) => `\n  ${(left[row] ?? "?").padEnd(width)}  |  ${text}`).join("");
}

/** The names of a datatype's mapping, looked up. Throws unless each constructor has its own. */
export function readTypeMapping(definition: DatatypeDefinition, scope: Scope): TypeMapping {
  const written = annotationsOf(definition, "typ").map(
    (annotation) => annotation.arguments.name ?? "",
  );
  if (written.length > 1) throw new Malformed("it has more than one @isabelle.typ");
  const annotated = definition.constructors.map((c) =>
    annotationsOf(c, "constructor").map((a) => a.arguments.name ?? ""),
  );
  const faulty = annotated.findIndex((names) => names.length !== 1);
  const unannotated =
    faulty >= 0 &&
    `${displayName(definition.constructors[faulty].id)} needs exactly one @isabelle.constructor`;
  let target: ReturnType<Scope["typeNamed"]>;
  try {
    target = scope.typeNamed(written[0]);
    scope.requireReadable();
    if (!("constructors" in target))
      throw new Unreadable(`the catalogue has no constructors for ${target.name}`);
  } catch (error) {
    throw unannotated ? new Malformed(unannotated) : error;
  }
  const { constructors } = target;
  const order = annotated.map(([name = ""]) => {
    const full = name === "0" ? zeroName : scope.findConstant(name)?.name;
    return constructors.find((constructor) => constructor.name === full);
  });
  const fail = (problem: string): never => {
    throw new Malformed(`${problem}:${sideBySide({ definition, target }, order)}`);
  };
  if (unannotated) fail(unannotated);
  order.forEach((constructor, index) => {
    const [name] = annotated[index];
    if (!constructor)
      fail(
        `${name} is no constructor of ${target.name}${nearNames(
          name,
          constructors.map((c) => c.name),
        )}`,
      );
    if (order.indexOf(constructor) !== index) fail(`${name} is used for two constructors`);
  });
  if (order.length !== constructors.length)
    fail(`${target.name} has ${constructors.length} constructors, not ${order.length}`);
  if (target.parameters.length !== definition.typeParameters.length) {
    fail(
      `${target.name} has ${target.parameters.length} type parameters, not ${definition.typeParameters.length}`,
    );
  }
  return { definition, target, constructors: order as Constant[] };
}

/** Throws unless the fields agree, given the mappings of all datatypes. */
export function checkFields(mapping: TypeMapping, mappings: TypeMappings): void {
  const { definition, target, constructors } = mapping;
  const own = definition.typeParameters.map((id) => holTypeOf({ kind: "parameter", id }, mappings));
  const parameters = new Map(target.parameters.map((name, index) => [name, own[index]]));
  definition.constructors.forEach(({ id, fields }, index) => {
    const theirs = uncurried(instantiated(schemeOf(constructors[index]), parameters)).parameters;
    const agree =
      theirs.length === fields.length &&
      fields.every(({ type }, i) => unify(holTypeOf(type, mappings), theirs[i]));
    if (agree) return;
    const problem = `the fields of ${displayName(id)} are not those of ${constructors[index].name}`;
    throw new Malformed(`${problem}:${sideBySide(mapping, constructors)}`);
  });
}
