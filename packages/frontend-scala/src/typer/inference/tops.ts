/** Which types are an `AnyRef`, an `AnyVal`, a `Product` and so on. */
import type { ClassSymbol } from "../symbols.js";
import { resolved, type ScalaType, type TopName } from "../types.js";

const primitives = new Set(["unit", "boolean", "int8", "int16", "char", "int32", "int64"]);
const serializable = new Set(["tuple", "string", "integer", "array"]);

export function isWithinTop(type: ScalaType, top: TopName): boolean {
  const actual = resolved(type);
  switch (actual.kind) {
    case "parameter":
      return isWithinTop(actual.symbol.upperBound, top);
    case "class":
      return isClassWithin(actual.symbol, top);
    case "any":
      return actual.only === top || (top === "Matchable" && actual.only !== undefined);
    default:
      return true;
  }
}

function isClassWithin(symbol: ClassSymbol, top: TopName): boolean {
  const { intrinsic = "", linearization } = symbol;
  switch (top) {
    case "Matchable":
      return true;
    case "AnyVal":
      return primitives.has(intrinsic) || lists(symbol, top);
    case "AnyRef":
      return !isClassWithin(symbol, "AnyVal") && !lists(symbol, "Any");
    case "Product":
      return intrinsic === "tuple" || linearization.some((s) => isData(s) || lists(s, top));
    case "Serializable":
      return (
        serializable.has(intrinsic) ||
        (symbol.form === "object" && isStatic(symbol)) ||
        linearization.some((s) => isData(s) || lists(s, top))
      );
  }
}

function isStatic({ owner }: ClassSymbol): boolean {
  return owner.kind === "package" || (owner.kind === "class" && isStatic(owner));
}

/** Cases, enums and Scala's own `Option` are products, and serializable, without saying so. */
function isData({ modifiers, name, origin, owner, children }: ClassSymbol): boolean {
  if (modifiers.has("case")) return true;
  if (origin === "library") return name === "Option" && owner.name === "scala";
  return children.some((child) => child.modifiers.has("enum") && child.owner.name === name);
}

function lists(symbol: ClassSymbol, parent: string): boolean {
  return symbol.topParents.includes(parent);
}
