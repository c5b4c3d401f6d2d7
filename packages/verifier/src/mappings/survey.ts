import {
  annotationsOf,
  MappingReader,
  modernSections,
  type Unread,
} from "@proofbridge/backend-hol/reader";
import {
  type DatatypeDefinition,
  type Diagnostic,
  errorAt,
  type Expr,
  type FunctionDefinition,
  type Position,
  type Program,
} from "@proofbridge/core";
import type { Verdict } from "../report.js";
import { selectFunctions } from "../selection.js";
import { type Claim, claimOf, mappingOf } from "./claims.js";

export interface MappingVerdict {
  readonly kind: "type" | "function";
  readonly subject: DatatypeDefinition | FunctionDefinition;
  /** The HOL type or term. */
  readonly target: string;
  readonly position: Position;
  readonly status: Verdict["status"];
  readonly reason?: string;
  /** Of a function's obligation, whose kind is `mapping`. */
  readonly verdict?: Verdict;
  /** What each side gives for the counterexample. */
  readonly values?: { readonly scala: Expr; readonly hol: Expr };
}

/** An annotation that has been read, but not yet proved. */
export interface Entry extends Omit<MappingVerdict, "status"> {
  readonly unread?: Unread;
  readonly claim?: Claim;
}

export interface Survey {
  readonly reader: MappingReader;
  readonly entries: readonly Entry[];
  /** Constructors that are mapped although their type is not. */
  readonly strays: readonly Diagnostic[];
}

export function describeEntry({ subject, target }: Pick<Entry, "subject" | "target">): string {
  return `the mapping of ${subject.qualifiedName} to ${target.replace(/\s+/g, " ")}`;
}

/** Reads the user's annotations, or those of the selected functions, without proving anything. */
export function survey(program: Program, patterns?: readonly string[]): Survey {
  const reader = new MappingReader(program);
  const functions = patterns?.length
    ? selectFunctions(program, patterns)
    : program.functions.filter(({ origin }) => origin === "user");
  const wantsLibrary = functions.some(({ origin }) => origin === "library");
  const datatypes = program.datatypes.filter(({ origin }) => origin === "user" || wantsLibrary);

  const types = datatypes.flatMap((subject): Entry[] => {
    const reading = reader.types.get(subject.id);
    if (!reading) return [];
    const [
      {
        position,
        arguments: { name: target = "" },
      },
    ] = annotationsOf(subject, "typ");
    return [
      {
        kind: "type",
        subject,
        target,
        position,
        unread: reading.status === "read" ? undefined : reading,
      },
    ];
  });
  const terms = functions.flatMap((subject): Entry[] => {
    const annotation = mappingOf(subject);
    if (!annotation) return [];
    const {
      position,
      arguments: { term = "" },
    } = annotation;
    const entry = { kind: "function", subject, target: modernSections(term), position } as const;
    const reading = reader.equate(subject, term);
    return [
      reading.status === "read"
        ? { ...entry, claim: claimOf(subject, reading.result, position) }
        : { ...entry, unread: reading },
    ];
  });
  const strays = datatypes
    .filter(({ id }) => !reader.types.has(id))
    .flatMap(({ constructors, qualifiedName }) =>
      constructors
        .flatMap((constructor) => annotationsOf(constructor, "constructor"))
        .map(({ position }) =>
          errorAt(position, `a constructor is mapped, but ${qualifiedName} has no @isabelle.typ`),
        ),
    );
  return { reader, entries: [...types, ...terms], strays };
}
