/** Our symbols and types, in the form of terms. */
import { libraryPrefix } from "../../library.js";
import type { ClassSymbol, LocalSymbol, MethodSymbol, Owner } from "../../typer/symbols.js";
import type { Statement, Tree } from "../../typer/tree.js";
import { resolved, type ScalaType } from "../../typer/types.js";
import { anonymous, type Entity, standardPath, type Term, type TermType } from "../terms/term.js";

export type Defined = ClassSymbol | MethodSymbol;

export function isStandard({ origin, position }: Defined): boolean {
  return origin === "library" && !position.file.startsWith(`${libraryPrefix}library/`);
}

function pathOf(symbol: Owner): string | undefined {
  const { owner, name } = symbol;
  if (!owner) return "";
  const prefix = owner.kind === "method" ? undefined : pathOf(owner);
  return prefix === undefined ? undefined : prefix === "" ? name : `${prefix}.${name}`;
}

export abstract class OurReading {
  private readonly known = new Map<Defined | LocalSymbol, Entity>();
  /** The classes that `new T { ... }` defines. */
  readonly anonymousClasses = new Set<ClassSymbol>();
  /** What the typer computes ahead of a call, which is put back where it is used. */
  readonly temporaries = new Map<LocalSymbol, Term>();
  readonly used = new Set<LocalSymbol>();

  abstract term(tree: Tree): Term;
  abstract statement(statement: Statement): Term[];

  of(symbol: Defined | LocalSymbol): Entity {
    const entity = this.known.get(symbol) ?? this.describe(symbol);
    this.known.set(symbol, entity);
    return entity;
  }

  private describe(symbol: Defined | LocalSymbol): Entity {
    const { name } = symbol;
    if (symbol.kind === "local") {
      return {
        name,
        path: undefined,
        isStandard: false,
        isPlainValue: (symbol.form === "val" || symbol.form === "var") && !symbol.isInline,
        parameters: () => [],
        inherited: () => [],
      };
    }
    const path = pathOf(symbol);
    const isMethod = symbol.kind === "method";
    return {
      name: !isMethod && this.anonymousClasses.has(symbol) ? anonymous : name,
      path: isStandard(symbol) ? path && standardPath(path) : path,
      isStandard: isStandard(symbol),
      isPlainValue:
        isMethod &&
        symbol.form !== "def" &&
        !["lazy", "given", "inline"].some((m) => symbol.modifiers.has(m)),
      parameters: () => (isMethod ? symbol.parameters.map(({ type }) => this.type(type)) : []),
      inherited: () =>
        (isMethod ? symbol.overridden : symbol.linearization.slice(1)).map((s) => this.of(s)),
    };
  }

  type(whole: ScalaType): TermType {
    const type = resolved(whole);
    if (type.kind === "parameter") return { kind: "parameter", name: type.symbol.name };
    if (type.kind === "any") return { kind: "any", name: type.only };
    if (type.kind === "nothing") return { kind: "nothing" };
    if (type.kind !== "class") return { kind: "open" };
    const symbol = this.of(type.symbol);
    if (symbol.path === "runtime.Foreign") return { kind: "open" };
    return { kind: "class", symbol, parts: type.arguments.map((part) => this.type(part)) };
  }
}
