/** What a run-time test for a class says of a datatype's constructors. */
import { type Position, showType as showIrType, type Type } from "@proofbridge/core";
import type { ClassSymbol } from "../../typer/symbols.js";
import { resolved, type ScalaType, showType } from "../../typer/types.js";
import { refuse } from "../refuse.js";
import type { Hierarchy, Variant } from "./hierarchy.js";
import { isSingleton, isTiedToItsRun } from "./identity.js";
import { derivesFrom, descendantsOf } from "./linearisation.js";

/** Whether one class could extend both: it has a single chain of superclasses. */
function canBeMixed(left: ClassSymbol, right: ClassSymbol): boolean {
  const [a, b] = [left, right].map((c) => c.linearization.find(({ form }) => form !== "trait"));
  return !a || !b || derivesFrom(a, b) || derivesFrom(b, a);
}

/** A constructor for other subclasses fails the test as a whole. Says why some might pass it. */
function doubtAbout(
  hierarchy: Hierarchy,
  { symbol, isUnknown }: Variant,
  tested: ClassSymbol,
): string | undefined {
  if (!isUnknown || derivesFrom(symbol, tested)) return undefined;
  const foreign = hierarchy.foreignChildren(symbol).flatMap(descendantsOf);
  const both = foreign.find((other) => derivesFrom(other, tested));
  if (both) {
    return `\`${both.name}\` is one, but also extends \`${symbol.name}\` at fixed type arguments; give it one parent in this hierarchy`;
  }
  const isOpen = (other: ClassSymbol): boolean => hierarchy.isOpen(other);
  for (const open of descendantsOf(tested).filter(isOpen)) {
    // An unknown class below both counts among those of the lower one.
    const others = derivesFrom(open, symbol) ? foreign : [symbol, ...foreign];
    const other = others.find((c) => isOpen(c) && canBeMixed(c, open));
    if (other)
      return `an unknown class may extend both \`${open.name}\` and \`${other.name}\`; seal one of them`;
  }
  return undefined;
}

/** The constructors of the value's datatype that a test for the class lets through. */
export function variantsPassing(
  hierarchy: Hierarchy,
  type: Type,
  tested: ScalaType,
  position: Position,
): readonly Variant[] {
  const target = resolved(tested);
  const family = type.kind === "data" ? hierarchy.familyById(type.id) : undefined;
  const shown = showType(target);
  if (target.kind !== "class") {
    return refuse(position, `the JVM cannot test for the type \`${shown}\` at run time`);
  }
  const { symbol } = target;
  if (!family?.classes.has(symbol)) {
    const isRelated = !!family && [...family.classes].some((c) => derivesFrom(symbol, c));
    return refuse(
      position,
      isRelated
        ? `testing for \`${shown}\` is not supported, since it fixes or adds type parameters of its parent`
        : `\`${shown}\` is not a subclass in the hierarchy of \`${showIrType(type)}\``,
    );
  }
  if (symbol.form === "object" && !isSingleton(symbol)) {
    refuse(
      position,
      `testing for \`${symbol.name}\` is not supported, since it is made anew by each run of its block or inherits an \`equals\`: make it a \`case object\` outside any method`,
    );
  }
  if (isTiedToItsRun(symbol)) {
    refuse(
      position,
      `testing for \`${symbol.name}\` is not supported, since each run of its block makes \`${symbol.owner.name}\` anew, and its classes with it: define them outside any method`,
    );
  }
  for (const variant of family.variants) {
    const doubt = doubtAbout(hierarchy, variant, symbol);
    if (doubt) refuse(position, `testing for \`${shown}\` is not supported here: ${doubt}`);
  }
  return hierarchy.variantsOf(symbol);
}
