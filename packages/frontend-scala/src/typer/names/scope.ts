import type { Position } from "@proofbridge/core";
import type { Import } from "../../syntax/ast.js";
import type { Session } from "../session.js";
import type { ClassSymbol, Definition, Owner, PackageSymbol } from "../symbols.js";
import type { Tree } from "../tree.js";
import { Table } from "./table.js";

export type Origin = Definition["origin"];

/** What has members: a package, or a value. */
export type Namespace =
  { readonly kind: "package"; readonly symbol: PackageSymbol; readonly position: Position } | Tree;

/** A point in the source, with all that is visible from it. */
export interface Scope {
  readonly session: Session;
  readonly origin: Origin;
  readonly file: string;
  readonly owner: Owner;
  readonly outer: Scope | undefined;
  readonly frame: Table | ClassSymbol | PackageSymbol;
  /** The imports so far at this level, latest first. */
  readonly imports: ImportLink | undefined;
  /** In a block, how many of its strict values are defined before this point. */
  readonly valuesBefore: number;
}

export interface ImportLink {
  readonly syntax: Import;
  readonly before: Scope;
  /** Worked out when first needed; `null` where the path leads nowhere. */
  namespace?: Namespace | null;
}

export type TableScope = Scope & { readonly frame: Table };

type Changeable = "owner" | "imports" | "valuesBefore";

/** Spelled out, as spreading a scope is several times slower. */
export function changed<S extends Scope>(scope: S, changes: Partial<Pick<Scope, Changeable>>): S {
  return {
    session: scope.session,
    origin: scope.origin,
    file: scope.file,
    owner: changes.owner ?? scope.owner,
    outer: scope.outer,
    frame: scope.frame,
    imports: changes.imports ?? scope.imports,
    valuesBefore: changes.valuesBefore ?? scope.valuesBefore,
  } as S;
}

export function nested(outer: Scope, frame: Scope["frame"], owner = outer.owner): Scope {
  const { session, origin, file } = outer;
  return {
    session,
    origin,
    file,
    owner,
    outer,
    frame,
    imports: undefined,
    valuesBefore: 0,
  };
}

export function withTable(scope: Scope, owner = scope.owner): TableScope {
  return nested(scope, new Table(), owner) as TableScope;
}

export function withImport<S extends Scope>(scope: S, syntax: Import): S {
  return changed(scope, { imports: { syntax, before: scope } });
}

export function isScala2({ session, file }: Scope): boolean {
  return session.scala2Files.has(file);
}

export function* importsOf(scope: Scope): Generator<ImportLink> {
  for (let link = scope.imports; link; link = link.before.imports) yield link;
}

export function* levelsOf(scope: Scope): Generator<Scope> {
  for (let level: Scope | undefined = scope; level; level = level.outer) yield level;
}
