/**
 * Numbers that we widen to one type, where scalac boxes each as it is, must not reach an `equals`
 * on a type parameter. They get there only as a type argument, from one generic definition to the next.
 */
import type { Position } from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import { type ScalaType, someLeaf } from "../types.js";
import { descendantsOf, hasMixture } from "./doubts.js";

interface Instantiation {
  readonly generic: ClassSymbol | MethodSymbol;
  readonly typeArguments: readonly ScalaType[];
  readonly position: Position;
}

export class Boxing {
  private readonly instantiations: Instantiation[] = [];
  /** One for each file. */
  private readonly comparisons = new Map<string, Position>();

  noteInstantiation(instantiation: Instantiation): void {
    if (instantiation.generic.origin === "user") this.instantiations.push(instantiation);
  }

  noteGenericEquals(position: Position): void {
    this.comparisons.set(position.file, position);
  }

  /** Each use at a mixture, with an `equals` that it may reach. For when all types are known. */
  exposures(): { readonly use: Position; readonly comparison: Position }[] {
    if (this.comparisons.size === 0) return [];
    return this.instantiations
      .filter(({ typeArguments }) => typeArguments.some(hasMixture))
      .flatMap(({ generic, position: use }) => {
        const comparison = this.comparisonFrom(generic);
        return comparison ? { use, comparison } : [];
      });
  }

  private comparisonFrom(generic: ClassSymbol | MethodSymbol): Position | undefined {
    const isPassedOn = (type: ScalaType): boolean =>
      someLeaf(type, ({ kind }) => kind === "parameter");
    const reached = new Set(filesOf(generic));
    for (const file of reached) {
      if (this.comparisons.has(file)) return this.comparisons.get(file);
      for (const next of this.instantiations) {
        if (next.position.file !== file || !next.typeArguments.some(isPassedOn)) continue;
        for (const other of filesOf(next.generic)) reached.add(other);
      }
    }
    return undefined;
  }
}

/** Where its code may be, inherited or overriding. */
function filesOf(generic: ClassSymbol | MethodSymbol): string[] {
  const home = generic.kind === "class" ? generic : generic.owner;
  const classes = home.kind === "class" ? [home, ...descendantsOf(home)] : [];
  const sources = [generic, ...classes.flatMap(({ linearization }) => linearization)];
  return sources.map(({ position }) => position.file);
}
