import { type Id, reachable } from "@proofbridge/core";
import {
  type ClassSymbol,
  fullName,
  hasAnnotation,
  type MethodSymbol,
  type Owner,
  type TypeParameterSymbol,
} from "../../typer/symbols.js";
import { type ClassType, resolved } from "../../typer/types.js";
import { hasUnverifiedSubclass } from "../../typer/unverified-subclasses.js";
import type { DialectAt } from "../dialect.js";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import { derivesFrom, descendantsOf, implementationIn } from "./linearisation.js";

export { derivesFrom, implementationIn } from "./linearisation.js";

/** A constructor: a concrete class, or all those subclasses of a class that have none of their own. */
export interface Variant {
  readonly id: Id;
  readonly symbol: ClassSymbol;
  readonly isUnknown: boolean;
}

/**
 * The classes that make up one datatype. A subclass that fixes or adds type parameters, such as
 * `Sum extends Monoid[BigInt]`, cannot be a constructor of its parent's and starts a new family.
 */
export interface Family {
  readonly id: Id;
  readonly root: ClassSymbol;
  readonly classes: ReadonlySet<ClassSymbol>;
  readonly variants: readonly Variant[];
}

export function isConcrete(symbol: ClassSymbol): boolean {
  return symbol.form !== "trait" && !symbol.modifiers.has("abstract");
}

/** The class that is defined in a method and is, or holds, this one. */
export function localClassAround(symbol: Owner): ClassSymbol | undefined {
  if (symbol.kind !== "class") return undefined;
  return symbol.owner.kind === "method" ? symbol : localClassAround(symbol.owner);
}

export function methodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return symbol.members.filter((member) => member.kind === "method");
}

export function isLaw(method: MethodSymbol): boolean {
  return hasAnnotation(method, "law");
}

/** A local class also depends on the type parameters around it. */
export function typeParametersOf(symbol: ClassSymbol): readonly TypeParameterSymbol[] {
  if (!localClassAround(symbol)) return symbol.typeParameters;
  const all: TypeParameterSymbol[] = [];
  for (let owner: Owner = symbol; owner.kind !== "package"; owner = owner.owner) {
    all.push(...owner.typeParameters);
  }
  return all;
}

function inSourceOrder(left: ClassSymbol, right: ClassSymbol): number {
  const [a, b] = [left.position, right.position];
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}

/** A type parameter of a class for each of its datatype's; none where it passes `Nothing`. */
export type Places = readonly (TypeParameterSymbol | undefined)[];

/** What a class passes to its parent, if that is just its own type parameters, each once. */
function passedParameters(symbol: ClassSymbol, parent: ClassType): Places | undefined {
  if (parent.symbol.intrinsic) return undefined;
  const passed: (TypeParameterSymbol | undefined)[] = [];
  for (const [index, parameter] of typeParametersOf(parent.symbol).entries()) {
    const argument = parent.arguments[index] && resolved(parent.arguments[index]);
    if (!argument) passed.push(parameter);
    else if (argument.kind === "parameter") passed.push(argument.symbol);
    else if (argument.kind === "nothing" && parameter.variance === "covariant") {
      passed.push(undefined);
    } else return undefined;
  }
  const own = typeParametersOf(symbol);
  const isExact = passed.filter(Boolean).length === own.length;
  return isExact && own.every((parameter) => passed.includes(parameter)) ? passed : undefined;
}

/** The library is verified for its own classes, and its contracts are not proved again. */
function checkLibraryOverrides(symbol: ClassSymbol): void {
  if (symbol.origin !== "library" || !isConcrete(symbol)) return;
  const children = symbol.children.filter(({ origin }) => origin === "user");
  if (children.length === 0) return;
  const inherited = symbol.linearization.flatMap((c) => [...c.fields, ...methodsOf(c)]);
  for (const subclass of children.flatMap(descendantsOf)) {
    const method = inherited.find((m) => implementationIn(subclass, m).origin === "user");
    if (method) {
      refuse(
        implementationIn(subclass, method).position,
        `overriding \`${method.name}\` of the library's \`${symbol.name}\` is not supported: hold one in a field`,
      );
    }
  }
}

/** Sorts classes into datatypes and constructors. */
export class Hierarchy {
  private readonly families = new Map<ClassSymbol, Family>();
  private readonly familiesById = new Map<Id, Family>();
  private readonly variantsById = new Map<Id, Variant>();
  private readonly variants = new Map<ClassSymbol, readonly Variant[]>();
  private readonly places = new Map<ClassSymbol, Places>();

  constructor(
    private readonly dialectAt: DialectAt,
    private readonly makeId: (name: string, qualifiedName: string) => Id,
  ) {}

  familyOf(symbol: ClassSymbol): Family {
    return this.families.get(symbol) ?? this.gather(symbol);
  }

  familyById(id: Id): Family | undefined {
    return this.familiesById.get(id);
  }

  variantById(id: Id): Variant | undefined {
    return this.variantsById.get(id);
  }

  /** The constructors that an instance of the class may have. */
  variantsOf(symbol: ClassSymbol): readonly Variant[] {
    return memo(this.variants, symbol, () =>
      this.familyOf(symbol).variants.filter((variant) => derivesFrom(variant.symbol, symbol)),
    );
  }

  /** The constructor that builds the class itself, or its unknown subclasses if it is abstract. */
  ownVariant(symbol: ClassSymbol): Variant | undefined {
    const own = this.variantsOf(symbol).filter((variant) => variant.symbol === symbol);
    return own.find((variant) => !variant.isUnknown) ?? own[0];
  }

  placesOf(symbol: ClassSymbol): Places {
    return memo(this.places, symbol, () => {
      const parent = this.mainParent(symbol);
      if (!parent) return typeParametersOf(symbol);
      const passed = passedParameters(symbol, parent) ?? [];
      const parameters = typeParametersOf(parent.symbol);
      return this.placesOf(parent.symbol).map((p) => p && passed[parameters.indexOf(p)]);
    });
  }

  /** The subclasses that belong to other families. */
  foreignChildren(symbol: ClassSymbol): ClassSymbol[] {
    const { classes } = this.familyOf(symbol);
    return symbol.children.filter((child) => !classes.has(child));
  }

  /** The topmost class of this one's family that inherits from the ancestor. */
  hostOf(symbol: ClassSymbol, ancestor: ClassSymbol): ClassSymbol {
    const { classes } = this.familyOf(symbol);
    if (classes.has(ancestor)) return ancestor;
    return (
      symbol.linearization.findLast((c) => classes.has(c) && derivesFrom(c, ancestor)) ?? symbol
    );
  }

  /**
   * Whether the class may have subclasses that the program does not show. Leon reads every
   * hierarchy as closed; so do we, where a program has Leon's habits.
   */
  isOpen(symbol: ClassSymbol): boolean {
    if (hasUnverifiedSubclass(symbol)) return true;
    if (isConcrete(symbol) || symbol.modifiers.has("sealed")) return false;
    if (localClassAround(symbol)) return false;
    const dialect = this.dialectAt(symbol.position);
    if (symbol.children.length === 0 || dialect === "stainless") return true;
    const methods = symbol.linearization.flatMap(methodsOf);
    if (methods.some(isLaw)) return true;
    if (dialect === "leon") return false;
    return symbol.form === "trait" || methods.some((method) => method.isAbstract);
  }

  private mainParent(symbol: ClassSymbol): ClassType | undefined {
    const fitting = symbol.parents.filter((parent) => passedParameters(symbol, parent));
    return fitting.find((parent) => parent.symbol.modifiers.has("sealed")) ?? fitting[0];
  }

  /** Further sealed parents join the family too, where no type parameter is in the way. */
  private joinedParents(symbol: ClassSymbol): ClassSymbol[] {
    const main = this.mainParent(symbol)?.symbol;
    const isPlain = (c: ClassSymbol): boolean => this.placesOf(c).length === 0;
    return symbol.parents
      .map((parent) => parent.symbol)
      .filter((p) => p === main || (p.modifiers.has("sealed") && isPlain(p) && isPlain(symbol)));
  }

  private gather(start: ClassSymbol): Family {
    const classes = reachable([start], (symbol) => [
      ...this.joinedParents(symbol),
      ...symbol.children.filter((child) => this.joinedParents(child).includes(symbol)),
    ]);
    const ordered = [...classes].sort(inSourceOrder);
    ordered.forEach(checkLibraryOverrides);
    const root = ordered.find((symbol) => !this.mainParent(symbol)) ?? start;
    const variant = (symbol: ClassSymbol, isUnknown: boolean): Variant => {
      const name = isUnknown ? `Other${symbol.name}` : symbol.name;
      return { id: this.makeId(name, `new ${fullName(symbol)}`), symbol, isUnknown };
    };
    const hasOthers = (symbol: ClassSymbol): boolean =>
      this.isOpen(symbol) || symbol.children.some((child) => !classes.has(child));
    const variants = [
      ...ordered.filter(isConcrete).map((symbol) => variant(symbol, false)),
      ...ordered.filter(hasOthers).map((symbol) => variant(symbol, true)),
    ];
    if (variants.length === 0) variants.push(variant(root, true));
    const family = {
      id: this.makeId(root.name, `type ${fullName(root)}`),
      root,
      classes,
      variants,
    };
    for (const symbol of classes) this.families.set(symbol, family);
    for (const made of variants) this.variantsById.set(made.id, made);
    this.familiesById.set(family.id, family);
    return family;
  }
}

/** The `@law`s that the method is or overrides. */
export function lawsOf(method: MethodSymbol): MethodSymbol[] {
  return [method, ...method.overridden].filter(isLaw);
}
