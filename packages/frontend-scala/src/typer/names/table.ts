import type {
  AliasSymbol,
  ClassSymbol,
  LocalSymbol,
  MethodSymbol,
  PackageSymbol,
  TypeParameterSymbol,
} from "../symbols.js";

/** A class that is not an object stands for its constructor here. */
export type TermSymbol = PackageSymbol | ClassSymbol | MethodSymbol | LocalSymbol;
export type TypeSymbol = ClassSymbol | TypeParameterSymbol | AliasSymbol;

/** The names that a block, a parameter list, a class or a package declares. */
export class Table {
  readonly kind = "table";
  readonly terms = new Map<string, TermSymbol[]>();
  readonly types = new Map<string, TypeSymbol>();
  readonly implicits: TermSymbol[] = [];
  /** In a block, how many strict values are defined up to and with each symbol. */
  valuesThrough: Map<TermSymbol, number> | undefined;
  /** The code in it has an owner of its own to scalac, as that of a lambda or a local value has. */
  ownsItsCode?: boolean;
  /** The class whose parameters and parents are read in it, with the access of its members. */
  headerOf?: ClassSymbol;

  addTerm(symbol: TermSymbol, isImplicit = false): void {
    const others = this.terms.get(symbol.name);
    if (others) others.push(symbol);
    else this.terms.set(symbol.name, [symbol]);
    if (isImplicit) this.implicits.push(symbol);
  }
}
