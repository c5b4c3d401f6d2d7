/** The one form into which both scalac's typed trees and ours are put, to be compared. */
import type { Position } from "@proofbridge/core";

/** A class, a member or a local value. */
export interface Entity {
  readonly name: string;
  /** With its owners. A local definition has none, and is known only by where it is bound. */
  readonly path: string | undefined;
  /** It belongs to Scala's or Java's library, for which our prelude stands in. */
  readonly isStandard: boolean;
  /** Reading it runs no code. */
  readonly isPlainValue?: boolean;
  /** The types of a method's parameters, which tell overloads apart. */
  parameters(): readonly TermType[];
  /** What a member overrides; the ancestors of a class. */
  inherited(): readonly Entity[];
}

export type TermType =
  | { readonly kind: "class"; readonly symbol: Entity; readonly parts: readonly TermType[] }
  | { readonly kind: "union" | "intersection"; readonly parts: readonly TermType[] }
  | { readonly kind: "parameter"; readonly name: string }
  /** Also `AnyRef`, `Product` and the like, which have no class in our typer. scalac's has the name. */
  | { readonly kind: "any"; readonly name?: string }
  /** Of an `open` type nothing is known. */
  | { readonly kind: "nothing" | "open" };

export type TermKind =
  // Expressions
  | "literal"
  | "local"
  | "this"
  | "object"
  | "call"
  /** Built in, and named as in the IR. */
  | "operation"
  /** A call into Scala's library that is not built in, known by its name and its operands. */
  | "standard"
  | "new"
  | "tuple"
  | "projection"
  | "sequence"
  | "lambda"
  /** A lambda that implements a trait. */
  | "instance"
  | "application"
  | "if"
  | "match"
  | "case"
  | "block"
  | "assignment"
  | "while"
  | "return"
  | "type test"
  | "cast"
  /** The part of an `@extern` body that is not a contract, which we do not read. */
  | "unread"
  /** Something of scalac's for which we have nothing. */
  | "foreign"
  // Patterns
  | "wildcard"
  | "binder"
  | "class pattern"
  | "tuple pattern"
  | "value pattern"
  | "type pattern"
  | "alternatives"
  | "extractor"
  // Definitions
  | "value"
  | "parameter"
  | "parent"
  | "method"
  | "class";

export interface Term {
  readonly kind: TermKind;
  /** A literal's value, an operation's name, or a definition's form. */
  readonly text?: string;
  readonly symbol?: Entity;
  /** What a definition is paired by, if that is not its symbol's name. */
  readonly name?: string;
  /** The package of a top-level definition. */
  readonly home?: string;
  readonly type?: TermType;
  /** The type stands in the source, and was not inferred. */
  readonly isTyped?: boolean;
  readonly parts: readonly Term[];
  /** The methods and classes of a block, a class or a program, which are paired by name. */
  readonly definitions?: readonly Term[];
  /** A definition that needs no counterpart, as scalac made it. */
  readonly isOptional?: boolean;
  /** Its operands are compared as `==` compares them, where a number's type does not matter. */
  readonly isBoxing?: boolean;
  /** A use of a constant or a default, in whose place the other side may have its value. */
  readonly isInlinable?: boolean;
  /** It is computed ahead of the call that it is passed to, at this turn. */
  readonly turn?: number;
  /** An argument whose evaluation does something, so that its turn matters. Only ours are marked. */
  readonly isActive?: boolean;
  /** Those of our library, on a method or a class. */
  readonly annotations?: readonly string[];
  readonly position?: Position;
}

/** The name of every anonymous class. */
export const anonymous = "<anonymous>";

/** As scalac names the method that gives a parameter's default. `index` counts from 0. */
export function defaultName(owner: string, index: number): string {
  return `${owner}$default$${index + 1}`;
}

/** The prelude has in package `scala` what Scala has in several. */
export function standardPath(path: string): string {
  return path.replace(/^(scala\.math|scala\.collection\.immutable|java\.lang|scala)\./, "");
}

export function isBundled({ path = "" }: Entity): boolean {
  return /^(leon|stainless|proofbridge)\./.test(path);
}

/** For a class that one side names and the other only implies. */
export function entityAt(path: string, isStandard: boolean): Entity {
  const name = path.slice(path.lastIndexOf(".") + 1);
  return { name, path, isStandard, parameters: () => [], inherited: () => [] };
}

export function standardType(name: string): TermType {
  return { kind: "class", symbol: entityAt(name, true), parts: [] };
}

/** `Int`, `BigInt`, `Tuple2`; nothing for a class of the user's or of our library. */
export function standardName(type: TermType | undefined): string | undefined {
  return type?.kind === "class" && type.symbol.isStandard ? type.symbol.path : undefined;
}
