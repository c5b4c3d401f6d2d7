import { displayName, type Id, NameTable, type Type } from "@proofbridge/core";
import { atom, chain, infix, type Term, typeApplication } from "../syntax/term.js";
import { identifierFor } from "../syntax/text.js";
import { type Builtin, shortTypeName } from "./builtins.js";
import type { Vocabulary } from "./vocabulary.js";

/** Translates the types of one command. */
export class TypeTranslator {
  private readonly variables = new NameTable({
    spell: (name) => identifierFor(name, "t").toLowerCase(),
    isReserved: () => false,
  });

  /** `aliases` makes the type parameters of mutual definitions one and the same. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly aliases: ReadonlyMap<Id, Id> = new Map(),
  ) {}

  variable(parameter: Id): Term {
    const id = this.aliases.get(parameter) ?? parameter;
    return atom(`'${this.variables.nameOf(id, displayName(id))}`);
  }

  translate(type: Type): Term {
    const builtin = (name: Builtin, ...operands: readonly Term[]): Term =>
      typeApplication(this.vocabulary.builtinType(name), ...operands);
    const all = (types: readonly Type[]): Term[] => types.map((part) => this.translate(part));
    switch (type.kind) {
      case "boolean":
        return builtin("bool");
      case "integer":
        return builtin("int");
      case "unit":
      case "real":
        return builtin(type.kind);
      case "string":
        return builtin("list", builtin("word", atom("16")));
      case "bitvector":
        return builtin("word", atom(`${type.width}`));
      case "tuple":
        return chain("\\<times>", all(type.elements));
      case "function": {
        const parameters = type.parameters.length > 0 ? all(type.parameters) : [builtin("unit")];
        return chain("\\<Rightarrow>", [...parameters, this.translate(type.result)]);
      }
      case "set":
      case "array":
        return builtin(type.kind, this.translate(type.element));
      case "bag":
        return builtin("multiset", this.translate(type.element));
      case "map":
        return infix(this.translate(type.key), "\\<rightharpoonup>", this.translate(type.value));
      case "data": {
        const mapping = this.vocabulary.plan.typeMappings.get(type.id);
        const name = mapping ? this.mappedName(mapping.type) : this.vocabulary.nameOf(type.id);
        return typeApplication(name, ...all(type.arguments));
      }
      case "parameter":
        return this.variable(type.id);
    }
  }

  private mappedName(name: string): string {
    const short = shortTypeName(name);
    return this.vocabulary.plan.scripts.some(({ declared }) => declared.has(short)) ? name : short;
  }
}
