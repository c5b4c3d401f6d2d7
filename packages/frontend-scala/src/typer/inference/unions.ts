import type { Position } from "@proofbridge/core";
import { resolved, type ScalaType, type TopName } from "../types.js";
import { isWithinTop } from "./tops.js";

/** A union of cases is a `Product` and `Serializable`, while their common parent need be neither. */
export class Unions {
  /** The branches whose type was asked about, where scalac's answer may not be ours. */
  readonly undecided = new Map<Position, TopName>();
  private readonly known = new WeakMap<ScalaType, { parts: ScalaType[]; position: Position }>();

  /** The join of the parts, remembered as their union. */
  of(join: ScalaType, parts: ScalaType[], position: Position): ScalaType {
    if (join.kind !== "class" || join.symbol.intrinsic || parts.includes(join)) return join;
    const union = { ...join };
    this.known.set(union, { parts, position });
    return union;
  }

  isWithin(type: ScalaType, top: TopName): boolean {
    if (isWithinTop(type, top)) return true;
    const union = this.known.get(resolved(type));
    const mayBeWithin = (part: ScalaType): boolean =>
      isWithinTop(part, top) || !!this.known.get(part)?.parts.every(mayBeWithin);
    if (union?.parts.every(mayBeWithin)) this.undecided.set(union.position, top);
    return false;
  }
}
