/**
 * Symbols compare by identity. Their types, members and bodies are worked out when first read, so
 * that a run pays only for the part of the library that it reaches.
 */
import type { Annotation, Position } from "@proofbridge/core";
import type { Table } from "./names/table.js";
import type { Statement, Tree } from "./tree.js";
import type { ClassType, ScalaType } from "./types.js";

/** What a definition lies in. The members of a package object belong to the package. */
export type Owner = PackageSymbol | ClassSymbol | MethodSymbol;

export interface PackageSymbol {
  readonly kind: "package";
  readonly name: string;
  /** Absent for the root, which also holds the definitions of files without a package clause. */
  readonly owner?: PackageSymbol;
}

/** `private` or `protected`, with the `X` of `private[X]`, which may be `this`. */
export interface Access {
  readonly modifier: "private" | "protected";
  readonly qualifier: string | undefined;
}

export interface Definition {
  readonly name: string;
  readonly owner: Owner;
  readonly position: Position;
  readonly origin: "user" | "library";
  /** As written: `sealed`, `abstract`, `case`, `implicit` (a given too), `inline`, `private`... */
  readonly modifiers: ReadonlySet<string>;
  /** Only here does `private[X]` show: it is inherited, so `private` is not among the modifiers. */
  readonly access: Access | undefined;
  /** Named without their package (`induct`, `isabelle.function`); arguments by parameter name. */
  readonly annotations: readonly Annotation[];
  /** The argument of the library's `@intrinsic`. Such a method has no typed body. */
  readonly intrinsic: string | undefined;
  readonly documentation: string | undefined;
}

/** An enum is a sealed abstract class, and its cases are case classes and case objects. */
export interface ClassSymbol extends Definition {
  readonly kind: "class";
  readonly form: "class" | "trait" | "object";
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Without `AnyRef`, `AnyVal`, `Product` and `Serializable`. */
  readonly parents: readonly ClassType[];
  /** Those of `AnyVal`, `Product` and `Serializable` that the class itself lists as parents. */
  readonly topParents: readonly string[];
  /** Or an `export`, which only an `@ignore`d class can have. The members it brings are unknown. */
  readonly hasUnknownParent: boolean;
  readonly constructorAccess: Access | undefined;
  /** The class and its ancestors, in the order in which a method is looked for. */
  readonly linearization: readonly ClassSymbol[];
  /** The direct subclasses, in source order; local and anonymous ones of the user's too. */
  readonly children: readonly ClassSymbol[];
  /** The constructor's parameters, all lists in one. Their form is `field`. */
  readonly fields: readonly MethodSymbol[];
  readonly parameterLists: readonly ParameterList[];
  /** The methods, values and classes declared in the body, in source order. */
  readonly members: readonly (MethodSymbol | ClassSymbol)[];
  /** What is passed to the first parent's constructor, one for each of its fields. */
  readonly parentArguments: readonly Tree[];
  /** The statements of the body that define nothing, such as the `require` of an invariant. */
  readonly initializers: readonly Statement[];
  readonly companion: ClassSymbol | undefined;
  /** What `this` is also known to be, by `self: T =>`. */
  readonly selfType: ClassType | undefined;
  readonly selfName: string | undefined;
  readonly declarations: Table;
}

/** A `def` anywhere, or a value that is a member of a class, an object or a package. */
export interface MethodSymbol extends Definition {
  readonly kind: "method";
  /** `lazy`, and `var` on a field, are among the modifiers. */
  readonly form: "def" | "val" | "var" | "field";
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** All lists in one, implicit ones too; the receiver of an extension method comes first. */
  readonly parameters: readonly LocalSymbol[];
  readonly parameterLists: readonly ParameterList[];
  readonly resultType: ScalaType;
  readonly declaresResultType: boolean;
  /** Its result type is being inferred, and cannot be asked for. */
  readonly isBeingInferred: boolean;
  readonly extension: ExtensionClause | undefined;
  readonly isAbstract: boolean;
  /** Made by the type checker: a default argument. */
  readonly synthetic: boolean;
  /** The members of the owner's ancestors that this one overrides or implements, nearest first. */
  readonly overridden: readonly MethodSymbol[];
  /**
   * Absent in a field and in what is abstract, intrinsic or `@ignore`d. Of an `@extern` body only
   * the contracts are kept, around the intrinsic `externBody`.
   */
  readonly body: Tree | undefined;
}

/** A parameter, a local value or a pattern variable. */
export interface LocalSymbol {
  readonly kind: "local";
  readonly name: string;
  readonly position: Position;
  /** Of a by-name parameter `=> T`, this is `T`; of a repeated one, `Seq[T]`. */
  readonly type: ScalaType;
  readonly form: "val" | "var" | "lazy" | "byName";
  /** An `inline` parameter, whose argument is evaluated at each use. */
  readonly isInline?: boolean;
  /** The number that an `inline val` stands for. */
  readonly constant?: bigint;
  readonly annotations: readonly Annotation[];
}

export interface Parameter extends LocalSymbol {
  /** `T` of a repeated parameter `T*`. */
  readonly element: ScalaType | undefined;
  /** Takes the type parameters and the earlier parameter lists. */
  readonly default: MethodSymbol | undefined;
}

export interface ParameterList {
  readonly mode: "plain" | "implicit" | "using";
  readonly parameters: readonly Parameter[];
}

/** Shared by the methods of one `extension`. */
export interface ExtensionClause {
  readonly receiverName: string;
  readonly typeParameterCount: number;
}

export type Variance = "covariant" | "contravariant" | "invariant";

export interface TypeParameterSymbol {
  readonly kind: "typeParameter";
  readonly name: string;
  readonly position: Position;
  readonly variance: Variance;
  readonly lowerBound: ScalaType;
  readonly upperBound: ScalaType;
}

/** Expanded wherever it is used, so that no type mentions one. */
export interface AliasSymbol {
  readonly kind: "alias";
  readonly name: string;
  readonly owner: Owner;
  readonly origin: Definition["origin"];
  readonly access: Access | undefined;
  readonly position: Position;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly target: ScalaType;
}

/** Those of a package's members that stand in its package object. */
export const packageObjectMembers = new WeakSet<Definition>();

export function hasAnnotation(symbol: Pick<Definition, "annotations">, name: string): boolean {
  return symbol.annotations.some((annotation) => annotation.name === name);
}

/** A local object is a lazy value on the JVM, as is a `given` that is defined by `new`. */
export function isLazyObject(symbol: ClassSymbol): boolean {
  const isLocal = (owner: Owner): boolean =>
    owner.kind === "method" || (owner.kind === "class" && isLocal(owner.owner));
  return symbol.form === "object" && (symbol.modifiers.has("lazy") || isLocal(symbol.owner));
}

/** With its packages: `leon.collection.List.size`. */
export function fullName(symbol: Owner): string {
  const prefix = symbol.owner ? fullName(symbol.owner) : "";
  return prefix === "" ? symbol.name : `${prefix}.${symbol.name}`;
}

/** Whether it needs a receiver: it belongs to a class or a trait, and not to an object. */
export function isInstanceMember<T extends Definition>(
  symbol: T,
): symbol is T & { readonly owner: ClassSymbol } {
  return symbol.owner.kind === "class" && symbol.owner.form !== "object";
}

/** A private field of the library's is sound only beside the other fields, so no one may part them. */
export function guardsField({ origin, fields }: ClassSymbol): boolean {
  return origin === "library" && fields.some(({ access }) => access?.modifier === "private");
}

export function isIgnored(symbol: Definition): boolean {
  if (symbol.intrinsic !== undefined) return false;
  return (
    hasAnnotation(symbol, "ignore") || (symbol.owner.kind === "class" && isIgnored(symbol.owner))
  );
}
