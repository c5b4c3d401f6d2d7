import {
  type DataType,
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
import type { MethodSymbol, TypeParameterSymbol } from "../typer/symbols.js";
import { type Family, Hierarchy } from "./classes/hierarchy.js";
import type { DialectAt } from "./dialect.js";
import type { Findings } from "./findings.js";
import type { Signature } from "./functions/signature.js";
import { memo } from "./memo.js";

/** Types and signatures ask through this for the code that goes with them, which is built later. */
export interface CodeBuilder {
  requestInvariant(family: Family, type: DataType): Id | undefined;
  isLawful(family: Family, value: Expr): Expr;
  scheduleFunction(signature: Signature): void;
}

/** The definitions made so far, and the work that is left. */
export class Context {
  readonly hierarchy: Hierarchy;
  readonly datatypes = new Map<Id, DatatypeDefinition>();
  readonly functions = new Map<Id, FunctionDefinition>();
  readonly diagnostics: Diagnostic[] = [];
  readonly freshId = idSupply("v");

  readonly signatures = new Map<MethodSymbol, Signature[]>();

  private readonly tags = new Map<string, number>();
  private readonly shared = new Map<string, Id>();
  private readonly typeParameterIds = new Map<TypeParameterSymbol, Id>();
  private readonly jobs: (() => void)[] = [];

  constructor(
    readonly dialectAt: DialectAt,
    readonly code: CodeBuilder,
  ) {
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

/** What a pass over the translated definitions works on. */
export interface PassContext extends Context {
  readonly findings: Findings;
}
