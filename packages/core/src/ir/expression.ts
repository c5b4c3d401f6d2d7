import type { Position } from "../diagnostics.js";
import type { ObligationKind } from "../obligations/obligation.js";
import type { Id } from "./id.js";
import type { Operator } from "./operator.js";
import type { DataType, Type } from "./type.js";

/** Evaluation is strict and goes from left to right, apart from branches and the connectives. */
export type Expr =
  | Variable
  | Literal
  | Let
  | If
  | Match
  | Call
  | Lambda
  | Apply
  | Construct
  | Select
  | Is
  | Tuple
  | Project
  | Primitive
  | Quantifier
  | Choose
  | Assert
  | Fail;

interface Node {
  readonly type: Type;
  readonly position?: Position;
  /** Owes nothing itself: a copy owes the same on the same path, or a test has ruled failure out. */
  readonly checkedElsewhere?: true;
}

/** Also serves as a binder. A binder never shadows another of the same id. */
export interface Variable extends Node {
  readonly kind: "variable";
  readonly id: Id;
}

/**
 * By type: a Boolean; `null` for unit; decimal text for an integer or a bit vector (in its range);
 * `n/d` in lowest terms for a real; the text of a string. In a counterexample, a literal of a type
 * parameter is decimal text that tells that type's values apart.
 */
export interface Literal extends Node {
  readonly kind: "literal";
  readonly value: boolean | string | null;
}

export interface Let extends Node {
  readonly kind: "let";
  readonly variable: Variable;
  readonly value: Expr;
  readonly body: Expr;
}

export interface If extends Node {
  readonly kind: "if";
  readonly condition: Expr;
  readonly whenTrue: Expr;
  readonly whenFalse: Expr;
}

/** Takes the first case that fits. Owes that one does. */
export interface Match extends Node {
  readonly kind: "match";
  readonly scrutinee: Expr;
  readonly cases: readonly Case[];
}

export interface Case {
  readonly pattern: Pattern;
  readonly guard?: Expr;
  readonly body: Expr;
}

/** Any pattern may name the value it matches; a variable pattern is a named wildcard. */
export type Pattern = { readonly binder?: Variable } & (
  | { readonly kind: "wildcard" }
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "tuple"; readonly parts: readonly Pattern[] }
  | { readonly kind: "constructor"; readonly constructorId: Id; readonly parts: readonly Pattern[] }
);

export interface Call extends Node {
  readonly kind: "call";
  readonly callee: Id;
  readonly typeArguments: readonly Type[];
  readonly arguments: readonly Expr[];
}

/** The body's obligations are owed for all arguments. */
export interface Lambda extends Node {
  readonly kind: "lambda";
  readonly parameters: readonly Variable[];
  readonly body: Expr;
}

export interface Apply extends Node {
  readonly kind: "apply";
  readonly target: Expr;
  readonly arguments: readonly Expr[];
}

/** Owes the datatype's invariant, unless `unchecked`: that is how its obligation names the value. */
export interface Construct extends Node {
  readonly kind: "construct";
  readonly type: DataType;
  readonly constructorId: Id;
  readonly arguments: readonly Expr[];
  readonly unchecked?: true;
}

/** Owes nothing: whoever builds it knows, or asserts, that the target has this constructor. */
export interface Select extends Node {
  readonly kind: "select";
  readonly target: Expr;
  readonly constructorId: Id;
  readonly index: number;
}

export interface Is extends Node {
  readonly kind: "is";
  readonly target: Expr;
  readonly constructorId: Id;
}

export interface Tuple extends Node {
  readonly kind: "tuple";
  readonly elements: readonly Expr[];
}

/** The index counts from 0. */
export interface Project extends Node {
  readonly kind: "project";
  readonly target: Expr;
  readonly index: number;
}

export interface Primitive extends Node {
  readonly kind: "primitive";
  readonly operator: Operator;
  readonly arguments: readonly Expr[];
  /**
   * Not written by the user, or wraps on purpose. It owes no overflow or strictness obligation, and
   * as an `equals` it is the logic's own, at every type.
   */
  readonly wraps?: true;
}

export interface Quantifier extends Node {
  readonly kind: "quantifier";
  readonly quantifier: "forall" | "exists";
  readonly variables: readonly Variable[];
  readonly body: Expr;
}

/** Some value that satisfies the predicate. Owes that there is one. */
export interface Choose extends Node {
  readonly kind: "choose";
  readonly variable: Variable;
  readonly predicate: Expr;
}

/** Owes the condition, which is then known in the body and after it. */
export interface Assert extends Node {
  readonly kind: "assert";
  readonly obligation: ObligationKind;
  readonly message?: string;
  /** The source language's types guarantee it, so it is known but not owed. */
  readonly granted?: true;
  /** Why no prover may decide it. Its obligation is then `unknown`, with this reason. */
  readonly undecided?: string;
  readonly condition: Expr;
  readonly body: Expr;
}

/** Owes that it is never reached. */
export interface Fail extends Node {
  readonly kind: "fail";
  readonly obligation: ObligationKind;
  readonly message?: string;
}
