/**
 * What `assets/scalac/ReadingPlugin.scala` writes: scalac's trees as its typer leaves them. A number
 * that stands for a symbol or a type is an index into the dump's table of those.
 */
export interface Dump {
  readonly version: string;
  /** In the order in which scalac was given the files. */
  readonly files: readonly DumpedTree[];
  readonly symbols: readonly DumpedSymbol[];
  readonly types: readonly DumpedType[];
}

export type Flag =
  | "package"
  | "module"
  | "trait"
  | "case"
  | "enum"
  | "method"
  | "var"
  | "lazy"
  | "synthetic"
  | "implicit"
  | "given"
  | "parameter"
  | "field"
  | "inline"
  | "exported"
  | "class"
  | "user"
  | "byName";

export interface DumpedSymbol {
  readonly name: string;
  readonly owner?: number;
  readonly flags: readonly Flag[];
  /** The full names of those that are not Scala's own. */
  readonly annotations: readonly string[];
  readonly intrinsic?: string;
  /** Of a method, the result's. */
  readonly type?: number;
  /** The types of a method's parameters, all lists in one. */
  readonly parameters?: readonly number[];
  readonly overridden?: readonly number[];
  /** A class's, in the order of the constructor's parameters. */
  readonly fields?: readonly number[];
  /** In the order of the linearization. */
  readonly ancestors?: readonly number[];
}

export type DumpedType =
  | { readonly kind: "class"; readonly symbol: number; readonly parts: readonly number[] }
  | { readonly kind: "union" | "intersection"; readonly parts: readonly number[] }
  | { readonly kind: "parameter"; readonly name: string }
  /** A wildcard, an abstract type, or one that a pattern binds. */
  | { readonly kind: "open" };

type Trees = readonly DumpedTree[];

/** `at` is an offset into the file, in UTF-16 units. */
type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; at?: number } & Fields>;
type Typed<Kind extends string, Fields> = Node<Kind, { type: number } & Fields>;

type WithParts =
  | "wildcard"
  | "super"
  | "new"
  | "assign"
  | "block"
  | "if"
  | "closure"
  | "return"
  | "while"
  | "sequence"
  | "alternatives";

export interface DumpedCase {
  readonly pattern: DumpedTree;
  readonly guard?: DumpedTree;
  readonly body: DumpedTree;
}

export type DumpedTree =
  | { [Kind in WithParts]: Typed<Kind, { parts: Trees }> }[WithParts]
  /** A name or a selection. A member has its qualifier, whether that was written or not. */
  | Typed<"reference", { symbol?: number; qualifier?: DumpedTree; constant?: string }>
  | Typed<"this", { symbol: number }>
  | Typed<"apply", { callee: DumpedTree; arguments: Trees }>
  | Typed<"typeApply", { callee: DumpedTree; types: readonly number[] }>
  | Typed<"literal", { value: string }>
  | Typed<"typed", { value: DumpedTree; tested: number }>
  | Typed<"match", { scrutinee: DumpedTree; cases: readonly DumpedCase[] }>
  | Typed<"unapply", { callee: DumpedTree; implicits: Trees; parts: Trees; isProduct: boolean }>
  | Typed<"other", { name: string }>
  | Node<"bind", { symbol: number; pattern: DumpedTree }>
  | Node<"value", { symbol: number; isTyped?: true; body?: DumpedTree }>
  | Node<"method", { symbol: number; isTyped?: true; parameters: Trees; body?: DumpedTree }>
  | Node<
      "class",
      {
        symbol: number;
        parameters: Trees;
        parents: readonly number[];
        parentCalls: Trees;
        parts: Trees;
      }
    >
  | Node<"package", { parts: Trees }>
  /** An import or a type alias. */
  | Node<"declaration">;

export type Dumped<Kind extends DumpedTree["kind"]> = Extract<DumpedTree, { kind: Kind }>;
