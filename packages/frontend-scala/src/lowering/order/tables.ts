import {
  type Call,
  type Expr,
  type Id,
  letIn,
  matchType,
  parameterType,
  type Position,
  typeParametersOf,
  unitLiteral,
  unitType,
  type Variable,
} from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import { memo } from "../memo.js";
import type { Translation } from "../translation.js";
import type { Initialised } from "./holders.js";

/** What a `let` of an initialiser stands for. One without a role is a statement of the body. */
export type Role =
  /** The object itself, which may owe the invariant of a parent. */
  | { readonly kind: "self"; readonly isOwed: boolean }
  | { readonly kind: "argument"; readonly isOwed: boolean }
  /** The accessor that holds the only copy of a parent's argument. */
  | { readonly kind: "accessor" }
  | { readonly kind: "superclass" | "mixin" }
  /** The code of an `@ignore`d value. */
  | { readonly kind: "unseen" }
  | { readonly kind: "value"; readonly value: MethodSymbol }
  | { readonly kind: "enumValue"; readonly value: ClassSymbol }
  /** A copy of a `require`, or a stand-in for one that cannot be copied. The invariant checks it. */
  | { readonly kind: "condition" | "invariant" };

export interface Initialiser {
  readonly id: Id;
  readonly owner: Initialised;
  readonly host?: ClassSymbol;
  /** The parameter of a class's initialiser; in an object's, its first `let`. */
  readonly self?: Variable;
  readonly roles: Map<Id, Role>;
}

/** What the first pass leaves for those that settle the order of evaluation. */
export class Tables {
  readonly initialisers = new Map<Id, Initialiser>();
  /** By the position of a node, what it touches by name in a way that the IR does not show. */
  readonly touchedAt = new WeakMap<Position, readonly Initialised[]>();
  /** The inner functions that stand for a local `lazy val` or `given`. */
  readonly lazyValues = new Set<Id>();
  /** The functions that call `toString` or `hashCode` on the parts of a value. */
  readonly traversals = new Set<Id>();
  hasShownValues = false;
  private readonly byOwner = new Map<Initialised, Initialiser[]>();

  add(initialiser: Initialiser): void {
    this.initialisers.set(initialiser.id, initialiser);
    memo(this.byOwner, initialiser.owner, () => []).push(initialiser);
  }

  find(owner: Initialised, host: Initialised = owner): Initialiser | undefined {
    return this.byOwner.get(owner)?.find((found) => (found.host ?? owner) === host);
  }
}

/** Notes that the JVM touches some objects before it evaluates the expression. */
export function touching(
  context: Translation,
  touched: readonly Initialised[],
  expr: Expr,
  around: Position,
): Expr {
  const { touchedAt } = context.findings.order;
  const node =
    expr.kind === "variable" ? letIn(context.variable("_", unitType), unitLiteral, expr) : expr;
  const position = { ...(node.position ?? around) };
  touchedAt.set(position, [...touched, ...((node.position && touchedAt.get(node.position)) ?? [])]);
  return { ...node, position };
}

/** A case without parameters is no object on the JVM, but a `val` of the enum's companion. */
export function isEnumValue({ form, modifiers }: ClassSymbol): boolean {
  return form === "object" && modifiers.has("enum");
}

/** Absent where the instance is not of the initialiser's datatype. */
export function callOfInitialiser(
  { id, self }: Initialiser,
  instance: Expr | undefined,
  position: Position | undefined,
): Call | undefined {
  const call = { kind: "call", callee: id, type: unitType, position } as const;
  if (!instance || !self) return { ...call, typeArguments: [], arguments: [] };
  const types = matchType(self.type, instance.type);
  if (!types) return undefined;
  const typeArguments = [...typeParametersOf(self.type)].map(
    (parameter) => types.get(parameter) ?? parameterType(parameter),
  );
  return { ...call, typeArguments, arguments: [instance], checkedElsewhere: true };
}

export interface InitialisationStep {
  readonly role?: Role;
  readonly code: Expr;
  /** The `let` or `assert`, whose body holds the later steps. */
  readonly node: Expr & { readonly kind: "let" | "assert" };
}

export function stepsOf(context: Translation, { id, roles }: Initialiser): InitialisationStep[] {
  const steps: InitialisationStep[] = [];
  let node = context.functions.get(id)?.body;
  for (; node?.kind === "let" || node?.kind === "assert"; node = node.body) {
    steps.push(
      node.kind === "let"
        ? { role: roles.get(node.variable.id), code: node.value, node }
        : { code: node.condition, node },
    );
  }
  return steps;
}
