import {
  type DatatypeDefinition,
  datatypesIn,
  fieldTypesOf,
  type Id,
  parameterType,
  sameType,
  type Type,
  typeChildren,
  typeParametersOf,
} from "@proofbridge/core";
import type { DatatypeSpecification } from "../syntax/command.js";
import { chain, type Term, typed } from "../syntax/term.js";
import { Inexpressible } from "./builtins.js";
import { type Item, notesOn } from "./item.js";
import { TermTranslator } from "./terms.js";
import { TypeTranslator } from "./types.js";
import type { Vocabulary } from "./vocabulary.js";

function ownType({ id, typeParameters }: DatatypeDefinition): Type {
  return { kind: "data", id, arguments: typeParameters.map(parameterType) };
}

/** Finds the groups of datatypes that HOL cannot define. It must see them in dependency order. */
export class DatatypeChecker {
  /** Type parameters that stand where a datatype may not recurse. */
  private readonly dead = new Set<Id>();

  constructor(private readonly vocabulary: Vocabulary) {}

  check(group: readonly DatatypeDefinition[]): void {
    const members = new Set(group.map(({ id }) => id));
    const deadParts = group.flatMap(fieldTypesOf).flatMap((type) => this.deadPartsOf(type));
    const deadParameters = new Set(deadParts.flatMap((part) => [...typeParametersOf(part)]));
    for (const { typeParameters } of group) {
      typeParameters.forEach((id, index) => {
        if (group.some((other) => deadParameters.has(other.typeParameters[index])))
          this.dead.add(id);
      });
    }
    if (deadParts.some((part) => [...datatypesIn(part)].some((id) => members.has(id)))) {
      throw new Inexpressible("a HOL datatype cannot recurse through a set or the keys of a map");
    }
    for (const datatype of group) {
      const visit = (type: Type): void => {
        typeChildren(type).forEach(visit);
        if (type.kind !== "data") return;
        this.vocabulary.nameOf(type.id);
        if (members.has(type.id) && !sameType({ ...type, id: datatype.id }, ownType(datatype))) {
          throw new Inexpressible(
            "datatypes that refer to themselves or each other need the same type parameters in HOL",
          );
        }
      };
      fieldTypesOf(datatype).forEach(visit);
    }
  }

  private deadPartsOf(type: Type): Type[] {
    const inner = typeChildren(type).flatMap((child) => this.deadPartsOf(child));
    switch (type.kind) {
      case "set":
        return [type.element];
      case "map":
        return [type.key, ...inner];
      case "function":
        return [...type.parameters, ...inner];
      case "data": {
        const { typeParameters } = this.vocabulary.definitions.datatypeOf(type.id);
        return [...type.arguments.filter((_, i) => this.dead.has(typeParameters[i])), ...inner];
      }
      default:
        return inner;
    }
  }
}

/** To be called once all terms are translated, so that it is known which discriminators they use. */
export function datatypeItems(
  group: readonly DatatypeDefinition[],
  vocabulary: Vocabulary,
): Item[] {
  const isMapped = ({ id }: DatatypeDefinition): boolean => vocabulary.plan.typeMappings.has(id);
  const own = group.filter((datatype) => !isMapped(datatype));
  const mappings = group.filter(isMapped).map((datatype) => mappingItem(datatype, vocabulary));
  if (own.length === 0) return mappings;
  const aliases = new Map(
    own.flatMap(({ typeParameters }) =>
      typeParameters.map((id, i) => [id, own[0].typeParameters[i]]),
    ),
  );
  const translator = new TypeTranslator(vocabulary, aliases);
  const types = own.map((datatype): DatatypeSpecification => ({
    name: vocabulary.nameOf(datatype.id),
    parameters: datatype.typeParameters.map((id) => translator.variable(id)),
    constructors: datatype.constructors.map(({ id, fields }) => ({
      name: vocabulary.nameOf(id),
      ...(vocabulary.discriminated.has(id) && { discriminator: `is_${vocabulary.nameOf(id)}` }),
      fields: fields.map((field, index) => ({
        name: vocabulary.selectorOf(id, index) ?? "",
        type: translator.translate(field.type),
      })),
    })),
  }));
  const documented = own.flatMap((datatype) => [
    datatype,
    ...datatype.constructors.filter(
      (c) => c.documentation && c.documentation !== datatype.documentation,
    ),
  ]);
  const { position } = own[0];
  return [
    { command: { kind: "datatype", types }, notes: notesOn(documented), position },
    ...mappings,
  ];
}

/** Has Isabelle check that these are all the type's constructors, at the program's types. */
function mappingItem(datatype: DatatypeDefinition, vocabulary: Vocabulary): Item {
  const translator = new TermTranslator(vocabulary);
  const type = translator.types.translate(ownType(datatype));
  const constructors = datatype.constructors.map(({ id, fields }): Term => {
    const types = fields.map((field) => translator.types.translate(field.type));
    return typed(translator.constructed(id, []), chain("\\<Rightarrow>", [...types, type]));
  });
  return {
    command: { kind: "type mapping", type, constructors },
    notes: notesOn([{ ...datatype, documentation: undefined }]),
    position: datatype.position,
    role: { kind: "type mapping", datatype: datatype.id },
  };
}
