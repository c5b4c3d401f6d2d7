/** What can be told from types and trees alone of the state that some code may see or change. */
import { childrenOf } from "./children.js";
import type { ClassSymbol } from "./symbols.js";
import type { Statement } from "./tree.js";
import { resolved, type ScalaType } from "./types.js";

function mayHold(type: ScalaType, test: (symbol: ClassSymbol) => boolean): boolean {
  const seen = new Set<ClassSymbol>();
  const inClass = (symbol: ClassSymbol): boolean =>
    !seen.has(symbol) &&
    !!seen.add(symbol) &&
    (test(symbol) ||
      symbol.fields.some(({ resultType }) => inType(resultType)) ||
      symbol.children.some(inClass));
  const inType = (part: ScalaType): boolean => {
    const known = resolved(part);
    if (known.kind === "parameter") return inType(known.symbol.upperBound);
    if (known.kind === "variable") return true;
    if (known.kind !== "class") return false;
    if (known.arguments.some(inType)) return true;
    return known.symbol.intrinsic ? test(known.symbol) : inClass(known.symbol);
  };
  return inType(type);
}

export function mayHoldArray(type: ScalaType): boolean {
  return mayHold(type, ({ intrinsic }) => intrinsic === "array");
}

/** Whether a value may be or hold a lambda or an instance of a local class, which capture variables. */
export function mayHoldCode(type: ScalaType): boolean {
  return mayHold(
    type,
    ({ intrinsic, owner }) => intrinsic === "function" || owner.kind === "method",
  );
}

/** Whether evaluating the code may assign a variable, or update an array, that was there before. */
export function mayWrite(tree: Statement): boolean {
  const children = childrenOf(tree);
  const passesArray = (): boolean =>
    children.some((child) => "type" in child && mayHoldArray(child.type));
  const writes = (): boolean => {
    switch (tree.kind) {
      case "assign":
        return true;
      case "local":
        return tree.symbol.form === "lazy" || !!tree.symbol.isInline;
      case "intrinsic":
        return (
          ["arrayAssign", "arraySwap"].includes(tree.name) ||
          (tree.name === "shown" && passesArray())
        );
      case "construct":
        return tree.type.symbol.origin === "user" && passesArray();
      case "call": {
        const { owner, origin, form } = tree.callee;
        return owner.kind === "method" || (origin === "user" && form === "def" && passesArray());
      }
      default:
        return false;
    }
  };
  return writes() || children.some(mayWrite);
}
