import {
  type DatatypeDefinition,
  type Diagnostic,
  type Expr,
  type FunctionDefinition,
  type Id,
  idSupply,
  makeId,
  type Position,
  Refusal,
  type Type,
  variable,
  type Variable,
} from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol, TypeParameterSymbol } from "../typer/symbols.js";
import { Hierarchy } from "./classes/hierarchy.js";
import type { DialectAt } from "./dialect.js";
import type { Scope } from "./expressions/scope.js";
import type { Signature } from "./functions/signature.js";
import { memo } from "./memo.js";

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

/** The definitions made so far, the work that is left, and what the later passes need to know. */
export class Context {
  readonly hierarchy: Hierarchy;
  readonly datatypes = new Map<Id, DatatypeDefinition>();
  readonly functions = new Map<Id, FunctionDefinition>();
  readonly diagnostics: Diagnostic[] = [];
  readonly freshId = idSupply("v");

  readonly signatures = new Map<MethodSymbol, Signature[]>();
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

  private readonly tags = new Map<string, number>();
  private readonly shared = new Map<string, Id>();
  private readonly typeParameterIds = new Map<TypeParameterSymbol, Id>();
  private readonly classScopes = new Map<ClassSymbol, Scope>();
  private readonly waiting = new Map<ClassSymbol, ((scope: Scope) => void)[]>();
  private readonly jobs: (() => void)[] = [];

  constructor(readonly dialectAt: DialectAt) {
    this.hierarchy = new Hierarchy(dialectAt, (name, path) => this.definitionId(name, path));
  }

  /** Depends only on the name and on earlier definitions of that name, so that edits keep it. */
  definitionId(name: string, qualifiedName: string): Id {
    const tag = qualifiedName.replaceAll("#", "%");
    const count = this.tags.get(tag) ?? 0;
    this.tags.set(tag, count + 1);
    return makeId(name, `${tag}:${count}`);
  }

  typeParameterId(symbol: TypeParameterSymbol): Id {
    return memo(this.typeParameterIds, symbol, () => this.freshId(symbol.name));
  }

  variable(name: string, type: Type, position?: Position): Variable {
    const id = this.freshId(name);
    return position ? { kind: "variable", id, type, position } : variable(id, type);
  }

  /** The id of a definition that all users of the key share. The first of them has it built. */
  once(key: string, name: string, build: (id: Id) => void): Id {
    return memo(this.shared, key, () => {
      const id = this.definitionId(name, name);
      this.later(() => build(id));
      return id;
    });
  }

  addFunction(definition: FunctionDefinition): void {
    this.functions.set(definition.id, definition);
  }

  later(job: () => void): void {
    this.jobs.push(job);
  }

  /** The members of a local class can be built only once its definition has been reached. */
  laterInScopeOf(symbol: ClassSymbol, job: (scope: Scope) => void): void {
    const scope = this.classScopes.get(symbol);
    if (scope) this.later(() => job(scope));
    else memo(this.waiting, symbol, () => []).push(job);
  }

  get hasLocalClasses(): boolean {
    return this.classScopes.size > 0;
  }

  /** False if the class has been defined before, in another copy of the enclosing method. */
  defineLocalClass(symbol: ClassSymbol, scope: Scope): boolean {
    if (this.classScopes.has(symbol)) return false;
    this.classScopes.set(symbol, scope);
    for (const job of this.waiting.get(symbol) ?? []) this.later(() => job(scope));
    return true;
  }

  /** Runs a piece of work, and records a refusal rather than passing it on. */
  attempt(job: () => void): void {
    try {
      job();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.diagnostics.push(...error.diagnostics);
    }
  }

  finishJobs(): void {
    for (const job of this.jobs) this.attempt(job);
    this.jobs.length = 0;
  }
}
