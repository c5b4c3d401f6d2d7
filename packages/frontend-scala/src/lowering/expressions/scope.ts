import type { Expr, Id, Position, Type, Variable } from "@proofbridge/core";
import type { ClassSymbol, LocalSymbol, MethodSymbol, Owner } from "../../typer/symbols.js";
import type { Tree } from "../../typer/tree.js";
import type { ClassType, ScalaType } from "../../typer/types.js";
import { derivesFrom } from "../classes/hierarchy.js";
import type { Signature } from "../functions/signature.js";
import { refuse } from "../refuse.js";
import type { Translation } from "../translation.js";
import { lowerType } from "../types.js";

/** The value of `this`. Its class may be a subclass of the one in which the code stands. */
export interface Receiver {
  readonly value: Expr;
  readonly type: ClassType;
  /** The class in whose body the code stands. */
  readonly within?: Owner;
  /** The variables that a pattern has bound to its fields. */
  readonly fields?: ReadonlyMap<MethodSymbol, Variable>;
}

/** The function that is being built, as far as its inner functions and loops take after it. */
export interface Enclosing {
  readonly qualifiedName: string;
  readonly origin: "user" | "library";
  readonly trusted?: "extern" | "library";
  /** The method that a `return` may leave, with the type of its result. */
  readonly returns?: { readonly method: MethodSymbol; readonly type: Type };
}

/** Where the code is a copy of a method's, in place of a call. */
export interface Expansion {
  /** The methods that are being copied, outermost first. */
  readonly methods: readonly MethodSymbol[];
  /** Gives a new copy of the argument of an `inline` or by-name parameter. */
  readonly uses: Map<LocalSymbol, () => Expr>;
  /** The parameters whose arguments may give another value each time. */
  readonly timed: ReadonlySet<LocalSymbol>;
}

/** What the names in a piece of code stand for. Symbols are unique, so the tables only grow. */
export interface Scope {
  readonly context: Translation;
  readonly enclosing: Enclosing;
  readonly locals: Map<LocalSymbol, Expr>;
  /** The calls that local values were bound to, for `unfold`. */
  readonly boundCalls: Map<Id, Expr>;
  readonly innerFunctions: Map<MethodSymbol, Signature>;
  /** The inner functions, lazy values and local classes that have been mentioned so far, in order. */
  readonly mentioned: (MethodSymbol | LocalSymbol | ClassSymbol)[];
  /** Innermost first. */
  readonly receivers: readonly Receiver[];
  /** Replaces the type parameters of the class or method that the code was written in. */
  readonly specialise: (type: ScalaType) => ScalaType;
  readonly expansion?: Expansion;
}

export function topScope(context: Translation, enclosing: Enclosing): Scope {
  return {
    context,
    enclosing,
    locals: new Map(),
    boundCalls: new Map(),
    innerFunctions: new Map(),
    mentioned: [],
    receivers: [],
    specialise: (type) => type,
  };
}

/** In a subclass of `A` that is local to `A`, `A.this` is the outer instance. */
export function receiverIn(scope: Scope, symbol: ClassSymbol, position: Position): Receiver {
  const isInside = (owner: Owner | undefined): boolean =>
    !!owner && (owner === symbol || isInside(owner.owner));
  const inherits = ({ type, within }: Receiver): boolean =>
    derivesFrom(type.symbol, symbol) && !isInside(within);
  return (
    scope.receivers.find(({ within }) => within === symbol) ??
    scope.receivers.find(inherits) ??
    refuse(position, `an inner class cannot use the enclosing instance of \`${symbol.name}\``)
  );
}

export function scalaTypeOf(scope: Scope, tree: Tree): ScalaType {
  if (tree.kind === "this") return receiverIn(scope, tree.symbol, tree.position).type;
  return scope.specialise(tree.type);
}

export function typeIn(scope: Scope, type: ScalaType, position: Position): Type {
  return lowerType(scope.context, scope.specialise(type), position);
}

/** Makes the variable for a symbol. */
export function declare(scope: Scope, symbol: LocalSymbol, type?: Type): Variable {
  const actual = type ?? typeIn(scope, symbol.type, symbol.position);
  const variable = scope.context.variable(symbol.name, actual, symbol.position);
  scope.locals.set(symbol, variable);
  return variable;
}
