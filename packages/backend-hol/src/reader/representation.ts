import {
  booleanType,
  type ConstructorDefinition,
  type DatatypeDefinition,
  type FunctionDefinition,
  type Id,
  idSupply,
  integerType,
  mapTypeChildren,
  parameterType,
  type Position,
  realType,
  type Type,
  unitType,
} from "@proofbridge/core";
import { Unreadable } from "./errors.js";
import { baseName } from "./errors.js";
import { type HolType, instantiated, solved, typeNames, uncurried } from "./hol-type.js";
import { schemeOf } from "./infer.js";
import type { Datatype, Scope } from "./signature.js";
import type { TypeMapping } from "./type-mappings.js";

/** The IR definitions that reading HOL has brought about. */
export class Additions {
  readonly newId = idSupply("hol");
  readonly datatypes = new Map<Id, DatatypeDefinition>();
  readonly functions = new Map<Id, FunctionDefinition>();

  /** The fields that all definitions have. */
  header(
    name: string,
    position: Position,
  ): Pick<FunctionDefinition, "id" | "qualifiedName" | "position" | "annotations"> {
    return {
      id: this.newId(baseName(name)),
      qualifiedName: `HOL's ${name}`,
      position,
      annotations: [],
    };
  }
}

interface DataRepresentation {
  readonly id: Id;
  /** By HOL's name. */
  readonly constructors: ReadonlyMap<string, Id>;
}

/**
 * The IR type for each HOL type. A HOL datatype is the program's, where one is mapped to it. `nat`
 * is otherwise an integer that is never negative, which solvers handle better than unary numbers.
 */
export class Representation {
  private readonly data = new Map<string, DataRepresentation>();

  constructor(
    mappings: readonly TypeMapping[],
    private readonly scope: Scope,
    readonly additions: Additions,
    readonly position: Position,
  ) {
    for (const { definition, target, constructors } of mappings) {
      const pairs = constructors.map(
        ({ name }, index) => [name, definition.constructors[index].id] as const,
      );
      this.data.set(target.name, { id: definition.id, constructors: new Map(pairs) });
    }
  }

  get natIsInteger(): boolean {
    return !this.data.has(typeNames.nat);
  }

  typeOf(type: HolType): Type {
    const head = solved(type);
    if (head.kind === "variable" && head.foreign) return head.foreign;
    // The term would have to be the function at every type, so no one type can stand in.
    if (head.kind !== "applied") {
      throw new Unreadable("a type in it is left open; give that part a type, as in `(x :: int)`");
    }
    if (head.name === typeNames.function) {
      const { parameters, result } = uncurried(head);
      return {
        kind: "function",
        parameters: parameters.map((p) => this.typeOf(p)),
        result: this.typeOf(result),
      };
    }
    const parts = head.arguments.map((part) => this.typeOf(part));
    if (head.foreign) return mapTypeChildren(head.foreign, () => parts.shift() as Type);
    switch (head.name) {
      case typeNames.bool:
        return booleanType;
      case typeNames.unit:
        return unitType;
      case typeNames.int:
        return integerType;
      case typeNames.real:
        return realType;
      case typeNames.set:
        return { kind: "set", element: parts[0] };
      case typeNames.product:
        return { kind: "tuple", elements: parts };
      default:
        if (head.name === typeNames.nat && this.natIsInteger) return integerType;
        return { kind: "data", id: this.dataOf(head.name).id, arguments: parts };
    }
  }

  constructorOf(datatype: string, constructor: string): Id {
    return this.dataOf(datatype).constructors.get(constructor) as Id;
  }

  /** New type parameters for some of HOL's type variables. */
  parametersFor(names: readonly string[]): { ids: Id[]; types: Map<string, HolType> } {
    const ids = names.map((name) => this.additions.newId(name.slice(1)));
    const variables = ids.map((id): HolType => ({
      kind: "variable",
      name: `'${id}`,
      foreign: parameterType(id),
    }));
    return { ids, types: new Map(names.map((name, index) => [name, variables[index]])) };
  }

  private dataOf(name: string): DataRepresentation {
    const known = this.data.get(name);
    if (known) return known;
    const datatype = this.scope.typeNamed(name) as Datatype;
    const { additions, position } = this;
    const header = additions.header(name, position);
    const headers = datatype.constructors.map((constructor) =>
      additions.header(constructor.name, position),
    );
    const constructors = new Map(
      datatype.constructors.map((c, index) => [c.name, headers[index].id]),
    );
    const representation = { id: header.id, constructors };
    this.data.set(name, representation);
    const { ids, types } = this.parametersFor(datatype.parameters);
    try {
      const definitions = datatype.constructors.map((constructor, index): ConstructorDefinition => {
        const fields = uncurried(instantiated(schemeOf(constructor), types)).parameters;
        return {
          ...headers[index],
          fields: fields.map((f) => ({ id: additions.newId("field"), type: this.typeOf(f) })),
        };
      });
      additions.datatypes.set(header.id, {
        ...header,
        origin: "derived",
        typeParameters: ids,
        constructors: definitions,
      });
    } catch (error) {
      this.data.delete(name);
      throw error;
    }
    return representation;
  }
}
