import type { Expr, Id, Position, Variable } from "@proofbridge/core";
import type { Signature } from "./functions/signature.js";
import { Tables } from "./order/tables.js";

/** A local class, which keeps the variables that its methods capture in extra fields. */
export interface LocalClass {
  readonly datatypeId: Id;
  readonly constructorId: Id;
  /** Holds what is known of the captured variables. */
  readonly invariant: Id;
  /** The functions that take an instance first. */
  readonly members: Id[];
}

/** A generic function used at a subclass, which the IR does not tell from its datatype. */
export interface SubclassInstance {
  /** A function, or a datatype for its invariant. */
  readonly callee: Id;
  readonly parameter: Id;
  readonly position: Position;
}

/** What the translation has seen in the typed tree that the IR does not show. */
export class Notes {
  readonly innerSignatures = new Map<Id, Signature>();
  /** The inner functions and loops, which mention variables from outside until they are lifted. */
  readonly innerFunctions = new Set<Id>();
  /** By the id that marks the place of the definition. */
  readonly localClasses = new Map<Id, LocalClass>();
  /** The functions that stand for a `val`: every call gives the same object. */
  readonly storedValues = new Set<Id>();
  /** The functions without a body that are not declared `@pure`. */
  readonly unknownEffects = new Set<Id>();
  /** The `let`s that a contract repeats from the body. Those it does not need are dropped. */
  readonly repeatedBindings = new Set<Id>();
  readonly declaredVars = new Set<Id>();
  readonly ghostVariables = new Set<Id>();
  /** Assertions and ghost blocks, which the JVM may leave out. */
  readonly ghostCode: { readonly expr: Expr; readonly position: Position }[] = [];
  /** The indexes that are worked out ahead of their array, and so must not change what it lies in. */
  readonly indexes: {
    readonly index: Expr;
    readonly root: Variable;
    readonly position: Position;
  }[] = [];
  readonly subclassInstances: SubclassInstance[] = [];
  /** Whether the program has an assignment, a loop or another imperative marker. */
  isImperative = false;
  /** Local objects and abstract classes count too, though they capture nothing. */
  hasLocalClasses = false;
  readonly order = new Tables();
}

type Frozen<T> =
  T extends Set<infer Element>
    ? ReadonlySet<Element>
    : T extends Map<infer Key, infer Value>
      ? ReadonlyMap<Key, Value>
      : T extends (infer Element)[]
        ? readonly Element[]
        : T extends Tables
          ? { readonly traversals: ReadonlySet<Id> }
          : T;

/** The notes as the passes get them. A pass tells the next one nothing but the definitions. */
export type Findings = { readonly [Name in keyof Notes]: Frozen<Notes[Name]> };
