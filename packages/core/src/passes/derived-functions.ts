import { call, variable } from "../ir/build.js";
import { type Definitions, fieldTypes } from "../ir/definitions.js";
import type { Case, Expr, Variable } from "../ir/expression.js";
import { displayName, type Id, idSupply, makeId } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import { showType } from "../ir/show.js";
import {
  type DataType,
  parameterType,
  substituteType,
  type Type,
  typeChildren,
  typeKey,
  typeParametersOf,
  typeSubstitution,
} from "../ir/type.js";

/** A function that exists once for each instance of a datatype, such as `size_List_Tree`. */
export interface Family {
  readonly name: string;
  readonly resultType: Type;
  define(subject: Variable, type: DataType): Pick<FunctionDefinition, "body" | "postcondition">;
}

/** A datatype whose arguments grow as it recurses has endless instances. */
const deepestInstance = 12;

function depthOf(type: Type): number {
  return 1 + Math.max(0, ...typeChildren(type).map(depthOf));
}

/** The functions that core adds to a program, and the definitions that include them. */
export class DerivedFunctions implements Definitions {
  readonly newId = idSupply("derived");
  private readonly added = new Map<Id, FunctionDefinition>();
  private readonly instances = new Map<Family, Map<string, Id>>();

  constructor(private readonly base: Definitions) {}

  functionOf: Definitions["functionOf"] = (id) => this.added.get(id) ?? this.base.functionOf(id);
  datatypeOf: Definitions["datatypeOf"] = (id) => this.base.datatypeOf(id);
  constructorOf: Definitions["constructorOf"] = (id) => this.base.constructorOf(id);

  get functions(): FunctionDefinition[] {
    return [...this.added.values()];
  }

  /** The family's function applied to some data; nothing where the instances do not end. */
  call(family: Family, subject: Expr, type: DataType): Expr | undefined {
    if (depthOf(type) > deepestInstance) return undefined;
    const parameters = [...typeParametersOf(type)];
    const typeParameters = parameters.map((_, i) => makeId(`T${i || ""}`, `derived.T${i}`));
    const renaming = typeSubstitution(parameters, typeParameters.map(parameterType));
    const general = substituteType(type, renaming) as DataType;
    const id =
      this.instances.get(family)?.get(typeKey(general)) ??
      this.derive(family, general, typeParameters);
    return call(this.functionOf(id), parameters.map(parameterType), [subject]);
  }

  /** A `match` with one case for each constructor, whose body is made from its fields. */
  byConstructor(
    subject: Expr,
    type: DataType,
    bodyOf: (fields: Variable[], constructorId: Id) => Expr,
  ): Expr {
    const cases = this.datatypeOf(type.id).constructors.map(({ id, fields }): Case => {
      const binders = fieldTypes(this, id, type).map((fieldType, index) =>
        variable(this.newId(displayName(fields[index].id)), fieldType),
      );
      const parts = binders.map((binder) => ({ kind: "wildcard" as const, binder }));
      return {
        pattern: { kind: "constructor", constructorId: id, parts },
        body: bodyOf(binders, id),
      };
    });
    return { kind: "match", scrutinee: subject, cases, type: cases[0].body.type };
  }

  private derive(family: Family, type: DataType, typeParameters: readonly Id[]): Id {
    const name = [family.name, ...(showType(type).match(/[\p{L}\p{N}]+/gu) ?? [])].join("_");
    const id = this.newId(name);
    const subject = variable(this.newId("x"), type);
    const signature: FunctionDefinition = {
      id,
      qualifiedName: name,
      position: this.datatypeOf(type.id).position,
      annotations: [],
      origin: "derived",
      typeParameters,
      parameters: [subject],
      resultType: family.resultType,
    };
    // The signature goes in first, because the body may call it.
    this.instances.set(family, (this.instances.get(family) ?? new Map()).set(typeKey(type), id));
    this.added.set(id, signature);
    this.added.set(id, { ...signature, ...family.define(subject, type) });
    return id;
  }
}
