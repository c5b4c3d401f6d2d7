import { reachable } from "@proofbridge/core";
import type { ClassSymbol } from "../../typer/symbols.js";
import { resolved, type ScalaType, someLeaf } from "../../typer/types.js";
import { memo } from "../memo.js";

export function classesIn(type: ScalaType): ClassSymbol[] {
  const actual = resolved(type);
  return actual.kind === "class" ? [actual.symbol, ...actual.arguments.flatMap(classesIn)] : [];
}

const observed = new WeakMap<ClassSymbol, boolean>();

/** Whether hashing or showing an instance may run the user's code. */
export function hasOwnObserver(symbol: ClassSymbol): boolean {
  const partsOf = ({ parents, children, fields }: ClassSymbol): ClassSymbol[] => [
    ...parents.map((parent) => parent.symbol),
    ...children,
    ...fields.flatMap(({ resultType }) => classesIn(resultType)),
  ];
  const declaresObserver = ({ origin, declarations }: ClassSymbol): boolean =>
    origin === "user" && ["hashCode", "toString"].some((name) => declarations.terms.has(name));
  const isOwn = (part: ClassSymbol): boolean => part.origin === "user";
  return memo(observed, symbol, () =>
    [...reachable([symbol], (part) => (isOwn(part) ? partsOf(part) : []))].some(declaresObserver),
  );
}

/** Whether the class or a subclass has a field that may hold such an instance. */
export function mayHoldObserved({ fields, children }: ClassSymbol): boolean {
  const mayBeObserved = (type: ScalaType): boolean =>
    someLeaf(type, ({ kind }) => kind === "parameter") || classesIn(type).some(hasOwnObserver);
  return (
    fields.some(({ resultType }) => mayBeObserved(resultType)) || children.some(mayHoldObserved)
  );
}
