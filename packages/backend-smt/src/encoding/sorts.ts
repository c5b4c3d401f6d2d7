import {
  type Definitions,
  displayName,
  fieldTypes,
  int32Type,
  type Type,
  typeChildren,
  typeKey,
} from "@proofbridge/core";
import type { SExpr } from "../text/sexpr.js";
import { spell, type Symbols } from "../text/symbols.js";
import type { Dialect } from "./dialects.js";
import {
  bitVectorSort,
  boolSort,
  type Constructor,
  intSort,
  realSort,
  type Sort,
  stringSort,
} from "./terms.js";
import { Unsupported } from "./unsupported.js";
import { rangeOf, type Words } from "./words.js";

/** An array's length has no sign bit, so that it cannot be negative. */
const LENGTH_WIDTH = 31;
const MAX_TYPE_DEPTH = 40;
const MAX_LABEL_LENGTH = 60;

interface Shape {
  readonly name: string;
  readonly fields: readonly { readonly name: string; readonly type: Type }[];
}

export function instanceName(name: string, labels: readonly string[]): string {
  return labels.length === 0 ? name : `${name}<${labels.join("*").slice(0, MAX_LABEL_LENGTH)}>`;
}

export function arraySort(index: Sort, element: Sort): Sort {
  const label = instanceName("Array", [index.label, element.label]);
  return { text: `(Array ${index.text} ${element.text})`, label, exact: false, index, element };
}

function isCollection({ kind }: Type): boolean {
  return kind === "set" || kind === "bag" || kind === "map" || kind === "array";
}

/** Declares the sort of each type instance when it is first needed. */
export class Sorts {
  /** Whether any fixed-width number has been met. */
  hasWords = false;
  private readonly byKey = new Map<string, Sort>();
  private readonly byType = new WeakMap<Type, Sort>();
  private readonly reaches = new Map<string, Map<string, Type>>();
  /** Solvers differ on recursion through collections, so such a field holds a handle instead. */
  private readonly handles = new Set<Sort>();

  constructor(
    private readonly definitions: Definitions,
    private readonly dialect: Dialect,
    private readonly words: Words,
    private readonly symbols: Symbols,
    private readonly declare: (command: SExpr) => void,
  ) {}

  of(type: Type): Sort {
    let sort = this.byType.get(type);
    if (!sort) {
      sort = this.once(typeKey(type), () => this.create(type));
      this.byType.set(type, sort);
    }
    return sort;
  }

  isHandle(sort: Sort): boolean {
    return this.handles.has(sort);
  }

  /** The constructor at this index of a datatype, or the only one of a tuple, unit or array. */
  constructorOf(type: Type, index = 0): Constructor {
    return (this.of(type).constructors as Constructor[])[index];
  }

  private once(key: string, create: () => Sort): Sort {
    let sort = this.byKey.get(key);
    if (!sort) this.byKey.set(key, (sort = create()));
    return sort;
  }

  private create(type: Type): Sort {
    switch (type.kind) {
      case "boolean":
        return boolSort;
      case "integer":
        return intSort;
      case "real":
        return realSort;
      case "string":
        return stringSort;
      case "bitvector":
        this.hasWords = true;
        if (this.words === "bits") return bitVectorSort(type.width);
        return { ...intSort, range: rangeOf(type) };
      case "parameter":
      case "function":
        return this.uninterpreted(this.label(type), type.kind === "parameter");
      case "set":
      case "bag":
        return this.collection(type, this.of(type.element));
      case "map":
        return { ...arraySort(this.of(type.key), this.entry(type.value)), label: this.label(type) };
      case "array":
        return this.array(type.element);
      default:
        return this.datatypes(type);
    }
  }

  label(type: Type): string {
    if (type.kind === "bitvector") return type.signed ? `Int${type.width}` : "Char";
    if (type.kind === "integer") return "Int";
    if (type.kind === "boolean") return "Bool";
    const name =
      "id" in type ? spell(displayName(type.id)) : type.kind[0].toUpperCase() + type.kind.slice(1);
    return this.instance(name, type);
  }

  private instance(name: string, type: Type): string {
    return instanceName(
      name,
      typeChildren(type).map((child) => this.label(child)),
    );
  }

  private uninterpreted(label: string, exact: boolean): Sort {
    const text = this.symbols.fresh(label);
    this.declare(["declare-sort", text, "0"]);
    return { text, label, exact };
  }

  private collection(type: Type, index: Sort): Sort {
    const label = this.label(type);
    const isSet = type.kind === "set";
    if (!this.dialect.finiteCollections) {
      return { ...arraySort(index, isSet ? boolSort : intSort), label };
    }
    return { text: `(${isSet ? "Set" : "Bag"} ${index.text})`, label, exact: index.exact, index };
  }

  /** What a map holds at a key. */
  private entry(type: Type): Sort {
    return this.once(`entry ${typeKey(type)}`, () => {
      const value = this.of(type);
      const named = (name: string): string => instanceName(name, [value.label]);
      return this.record(named("Entry"), value.exact, [
        [named("absent"), []],
        [named("present"), [[named("value"), value]]],
      ]);
    });
  }

  private array(type: Type): Sort {
    const element = this.of(type);
    const named = (name: string): string => instanceName(name, [element.label]);
    const fields: [string, Sort][] = [
      [named("length"), this.words === "bits" ? bitVectorSort(LENGTH_WIDTH) : intSort],
      [named("elements"), arraySort(this.of(int32Type), element)],
    ];
    return this.record(named("Array"), element.exact, [[named("array"), fields]]);
  }

  private record(label: string, exact: boolean, shapes: [string, [string, Sort][]][]): Sort {
    const constructors: Constructor[] = [];
    const sort = { text: this.symbols.fresh(label), label, exact, constructors };
    for (const [name, fields] of shapes) constructors.push(this.variant(sort, name, fields));
    this.declareDatatypes([sort]);
    return sort;
  }

  private variant(sort: Sort, name: string, fields: readonly [string, Sort][]): Constructor {
    return {
      name: this.symbols.fresh(name),
      sort,
      fields: fields.map(([field, sort]) => ({ name: this.symbols.fresh(field), sort })),
    };
  }

  /** Declares a type together with those that are recursive with it. */
  private datatypes(type: Type): Sort {
    const key = typeKey(type);
    const reached = [...this.reach(type).values()];
    const inCycle = (other: Type): boolean => this.reach(other).has(key);
    const exact = !reached.some(({ kind }) =>
      ["set", "bag", "map", "string", "function"].includes(kind),
    );
    const group = reached
      .filter((member) => !isCollection(member) && inCycle(member))
      .map((member) => {
        const label = this.label(member);
        const constructors: Constructor[] = [];
        const sort = { text: this.symbols.fresh(label), label, exact, constructors };
        this.byKey.set(typeKey(member), sort);
        return { member, sort };
      });
    const fieldSort = (field: Type): Sort =>
      isCollection(field) && inCycle(field) ? this.handle(field) : this.of(field);
    for (const { member, sort } of group) {
      for (const { name, fields } of this.shapes(member)) {
        const sorted = fields.map((field): [string, Sort] => [
          this.instance(field.name, member),
          fieldSort(field.type),
        ]);
        sort.constructors.push(this.variant(sort, this.instance(name, member), sorted));
      }
    }
    this.declareDatatypes(group.map(({ sort }) => sort));
    return group[0].sort;
  }

  private handle(type: Type): Sort {
    return this.once(`handle ${typeKey(type)}`, () => {
      const sort = this.uninterpreted(this.instance("Handle", type), false);
      this.handles.add(sort);
      return sort;
    });
  }

  private shapes(type: Type): Shape[] {
    if (type.kind === "unit") return [{ name: "unit", fields: [] }];
    if (type.kind !== "data") {
      const fields = typeChildren(type).map((part, i) => ({ name: `_${i + 1}`, type: part }));
      return [{ name: "tuple", fields }];
    }
    return this.definitions.datatypeOf(type.id).constructors.map(({ id, fields }) => ({
      name: spell(displayName(id)),
      fields: fieldTypes(this.definitions, id, type).map((fieldType, i) => ({
        name: spell(displayName(fields[i].id)),
        type: fieldType,
      })),
    }));
  }

  /** The types of all that a value can hold, its own first. A function holds nothing. */
  private reach(root: Type): Map<string, Type> {
    const key = typeKey(root);
    let reached = this.reaches.get(key);
    if (reached) return reached;
    this.reaches.set(key, (reached = new Map([[key, root]])));
    for (const type of reached.values()) {
      if (type.kind === "function") continue;
      checkInstanceIsFinite(type);
      const parts = this.shapes(type).flatMap(({ fields }) => fields.map((field) => field.type));
      for (const part of parts) reached.set(typeKey(part), part);
    }
    return reached;
  }

  private declareDatatypes(sorts: readonly Sort[]): void {
    const variants = ({ constructors = [] }: Sort): SExpr =>
      constructors.map(({ name, fields }) => [name, ...fields.map((f) => [f.name, f.sort.text])]);
    this.declare(
      sorts.length === 1
        ? ["declare-datatype", sorts[0].text, variants(sorts[0])]
        : ["declare-datatypes", sorts.map(({ text }) => [text, "0"]), sorts.map(variants)],
    );
  }
}

/** Polymorphic recursion makes ever larger instances, and would never be done. */
export function checkInstanceIsFinite(root: Type): void {
  let size = 0;
  const walk = (type: Type, depth: number): void => {
    if (depth > MAX_TYPE_DEPTH || ++size > MAX_TYPE_DEPTH ** 2) {
      throw new Unsupported("a recursive definition whose type arguments grow without end");
    }
    for (const child of typeChildren(type)) walk(child, depth + 1);
  };
  walk(root, 0);
}
