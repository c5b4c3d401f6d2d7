import type { Annotation, Position } from "@proofbridge/core";
import { type Access, type Definition, isIgnored, type Owner } from "../symbols.js";
import { accessOf } from "./access.js";
import { intrinsicName, resolveAnnotations } from "./annotations.js";
import { Lazy } from "./lazy.js";
import type { Origin, Scope } from "./scope.js";

import type * as Ast from "../../syntax/ast.js";

const noModifiers: ReadonlySet<string> = new Set();

/** What classes and methods have in common. */
export abstract class Declared implements Definition {
  readonly name: string;
  readonly position: Position;
  readonly owner: Owner;
  readonly origin: Origin;
  readonly modifiers: ReadonlySet<string>;
  readonly access: Access | undefined;
  readonly intrinsic: string | undefined;
  readonly documentation: string | undefined;
  private readonly lazyAnnotations: Lazy<readonly Annotation[]> | undefined;

  protected constructor(
    syntax: Ast.Annotated & Ast.Name,
    readonly outerScope: Scope,
  ) {
    this.name = syntax.name;
    this.position = syntax.position;
    this.owner = outerScope.owner;
    this.origin = outerScope.origin;
    this.access = accessOf(syntax);
    const isWidened = (this.access?.qualifier ?? "this") !== "this";
    const modifiers = isWidened
      ? syntax.modifiers.filter((m) => m !== "private")
      : syntax.modifiers;
    this.modifiers = modifiers.length === 0 ? noModifiers : new Set(modifiers);
    this.intrinsic = this.origin === "library" ? intrinsicName(syntax.annotations) : undefined;
    this.documentation = syntax.doc;
    if (syntax.annotations.length > 0) {
      this.lazyAnnotations = this.lazy(
        () => resolveAnnotations(syntax.annotations, outerScope),
        [],
      );
    }
  }

  get annotations(): readonly Annotation[] {
    return this.lazyAnnotations?.value ?? [];
  }

  protected lazy<T>(compute: () => T, whileRunning: T): Lazy<T> {
    return new Lazy(this.outerScope.session, compute, () => whileRunning);
  }

  /** The signature of what is `@ignore`d may be any Scala. What we cannot read has the error type. */
  protected lazySignature<T>(compute: () => T, whileRunning: T): Lazy<T> {
    const { session } = this.outerScope;
    return this.lazy(
      () => (isIgnored(this) ? session.complete([], compute) : compute()),
      whileRunning,
    );
  }
}
