import type { Id } from "./id.js";
import type {
  ConstructorDefinition,
  DatatypeDefinition,
  FunctionDefinition,
  Program,
} from "./program.js";
import { type DataType, substituteType, type Type, typeSubstitution } from "./type.js";

export interface ConstructorEntry {
  readonly datatype: DatatypeDefinition;
  readonly definition: ConstructorDefinition;
  readonly index: number;
}

/** Look-up by id. An id that is not there is a fault of ours, and throws. */
export interface Definitions {
  functionOf(id: Id): FunctionDefinition;
  datatypeOf(id: Id): DatatypeDefinition;
  constructorOf(id: Id): ConstructorEntry;
}

function lookUp<T>(table: ReadonlyMap<Id, T>, what: string): (id: Id) => T {
  return (id) => {
    const found = table.get(id);
    if (found === undefined) throw new Error(`the program has no ${what} ${id}`);
    return found;
  };
}

const indexes = new WeakMap<Program, Definitions>();

export function definitionsOf(program: Program): Definitions {
  let index = indexes.get(program);
  if (index === undefined) {
    const constructors = new Map<Id, ConstructorEntry>();
    for (const datatype of program.datatypes) {
      datatype.constructors.forEach((definition, index) =>
        constructors.set(definition.id, { datatype, definition, index }),
      );
    }
    index = {
      functionOf: lookUp(new Map(program.functions.map((f) => [f.id, f])), "function"),
      datatypeOf: lookUp(new Map(program.datatypes.map((d) => [d.id, d])), "datatype"),
      constructorOf: lookUp(constructors, "constructor"),
    };
    indexes.set(program, index);
  }
  return index;
}

/** The types of a constructor's fields in a value of the given type. */
export function fieldTypes(definitions: Definitions, constructorId: Id, type: DataType): Type[] {
  const { datatype, definition } = definitions.constructorOf(constructorId);
  const substitution = typeSubstitution(datatype.typeParameters, type.arguments);
  return definition.fields.map((field) => substituteType(field.type, substitution));
}
