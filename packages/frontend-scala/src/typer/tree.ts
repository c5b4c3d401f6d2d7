import type { Position } from "@proofbridge/core";
import type { ClassSymbol, LocalSymbol, MethodSymbol } from "./symbols.js";
import type { ClassType, ScalaType } from "./types.js";

/**
 * The typed tree. Names are resolved; type arguments, implicits, defaults, conversions, numeric
 * promotion, eta-expansion and `for` are spelled out. Only subtyping is left implicit: a part may
 * have a subtype (`Cons[A]`, `List[Nothing]`, `Nothing`) of what its place asks for.
 */
export type Tree =
  | Literal
  | Local
  | This
  | ObjectReference
  | Call
  | Intrinsic
  | Construct
  | Tuple
  | Project
  | Lambda
  | Apply
  | If
  | Match
  | Block
  | Assign
  | While
  | Return
  | TypeTest
  | Cast
  | Ascription
  | Erroneous;

interface Node {
  readonly type: ScalaType;
  readonly position: Position;
  /** It is a default argument of a constructor, which the JVM gets from this companion. */
  readonly heldBy?: ClassSymbol;
}

/** A `bigint` for every whole number, `Char` and `BigInt` too; `null` for unit. */
export interface Literal extends Node {
  readonly kind: "literal";
  readonly value: boolean | bigint | string | null;
  /** Folded by us, as `1L.toInt` is, where scalac sees no constant. */
  readonly isComputed?: true;
}

export interface Local extends Node {
  readonly kind: "local";
  readonly symbol: LocalSymbol;
}

/** Never of an object, which is an `ObjectReference` inside itself too. */
export interface This extends Node {
  readonly kind: "this";
  readonly symbol: ClassSymbol;
}

export interface ObjectReference extends Node {
  readonly kind: "object";
  readonly symbol: ClassSymbol;
  /** A lazy object that the path names within that object. Unlike `this`, it must be complete. */
  readonly forces?: ClassSymbol;
}

/** A use of a method, a member value or a field. */
export interface Call extends Node {
  readonly kind: "call";
  readonly callee: MethodSymbol;
  /** Present exactly where the callee's owner is a class or a trait, and not an object. */
  readonly receiver?: Tree;
  /** The callee's own. Its owner's are those of `baseType(receiver.type, callee.owner)`. */
  readonly typeArguments: readonly ScalaType[];
  /** One for each parameter. That of a by-name parameter is not wrapped in any way. */
  readonly arguments: readonly Tree[];
  /** `super.f`: the callee itself, whatever overrides it. */
  readonly isSuper?: true;
}

/** A built-in operation: an `Operator` of the IR, with its operands, or a special form. */
export interface Intrinsic extends Node {
  readonly kind: "intrinsic";
  readonly name: string;
  /** A `convert` has one only where it is not the user's, and so owes nothing. */
  readonly typeArguments: readonly ScalaType[];
  /** The receiver (of an implicit class, what it wraps), then the arguments, repeated ones spread. */
  readonly operands: readonly Tree[];
}

/** `new C(...)`, and a case class's `apply` and `copy`; one argument for each field. */
export interface Construct extends Node {
  readonly kind: "construct";
  readonly type: ClassType;
  readonly arguments: readonly Tree[];
}

export interface Tuple extends Node {
  readonly kind: "tuple";
  readonly elements: readonly Tree[];
}

/** The index counts from 0. */
export interface Project extends Node {
  readonly kind: "project";
  readonly target: Tree;
  readonly index: number;
}

export interface Lambda extends Node {
  readonly kind: "lambda";
  readonly parameters: readonly LocalSymbol[];
  readonly body: Tree;
}

/** Of a function value. */
export interface Apply extends Node {
  readonly kind: "apply";
  readonly target: Tree;
  readonly arguments: readonly Tree[];
}

export interface If extends Node {
  readonly kind: "if";
  readonly condition: Tree;
  readonly whenTrue: Tree;
  readonly whenFalse: Tree;
}

export interface Match extends Node {
  readonly kind: "match";
  readonly scrutinee: Tree;
  readonly cases: readonly Case[];
  /** In a `for`: only values that have passed a test of the pattern come here. */
  readonly isTested?: true;
}

export interface Case {
  readonly pattern: Pattern;
  readonly guard?: Tree;
  readonly body: Tree;
}

export interface Block extends Node {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly result: Tree;
}

/** A method or class is in scope in its whole block. An expression's value is discarded. */
export type Statement =
  | { readonly kind: "define"; readonly symbol: LocalSymbol; readonly value: Tree }
  | { readonly kind: "destructure"; readonly pattern: Pattern; readonly value: Tree }
  | { readonly kind: "defineMethod"; readonly symbol: MethodSymbol }
  | { readonly kind: "defineClass"; readonly symbol: ClassSymbol }
  | Tree;

/** Of a local `var`. `a(i) = x` is the intrinsic `arrayAssign`; members are never assigned. */
export interface Assign extends Node {
  readonly kind: "assign";
  readonly symbol: LocalSymbol;
  readonly value: Tree;
}

export interface While extends Node {
  readonly kind: "while";
  readonly condition: Tree;
  readonly body: Tree;
}

export interface Return extends Node {
  readonly kind: "return";
  readonly method: MethodSymbol;
  readonly value: Tree;
}

export interface TypeTest extends Node {
  readonly kind: "typeTest";
  readonly target: Tree;
  readonly tested: ScalaType;
}

/** `asInstanceOf`, to the node's type. */
export interface Cast extends Node {
  readonly kind: "cast";
  readonly target: Tree;
}

/** The target seen at a supertype, which is the node's type. */
export interface Ascription extends Node {
  readonly kind: "ascription";
  readonly target: Tree;
}

/** Stands only where an error was reported. */
export interface Erroneous extends Node {
  readonly kind: "erroneous";
}

/** `type` is what a value that matches is known to be. */
export type Pattern = Node &
  (
    | { readonly kind: "wildcard" }
    | { readonly kind: "bind"; readonly symbol: LocalSymbol; readonly pattern: Pattern }
    | { readonly kind: "literal"; readonly literal: Literal }
    | { readonly kind: "tuple"; readonly parts: readonly Pattern[] }
    /** A case class with a part for each field, or a case object. */
    | { readonly kind: "constructor"; readonly type: ClassType; readonly parts: readonly Pattern[] }
    /** `_: T`, where `T` is a proper subclass of what is matched. */
    | { readonly kind: "instance"; readonly type: ClassType }
    /** They bind nothing. */
    | { readonly kind: "alternatives"; readonly options: readonly Pattern[] }
    /**
     * An `unapply` or a comparison with a named value. Names the value `subject`, having tested its
     * class where `type` is a subclass of what is matched, and matches `view` against `pattern`.
     */
    | {
        readonly kind: "view";
        readonly subject: LocalSymbol;
        readonly view: Tree;
        readonly pattern: Pattern;
        /** Of an `unapply`: how many patterns were written, and whether they skip `get`. */
        readonly extracts?: { readonly count: number; readonly isProduct: boolean };
      }
  );
