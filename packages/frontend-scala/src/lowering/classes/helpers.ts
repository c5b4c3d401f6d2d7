import type { Id } from "@proofbridge/core";
import type { Context } from "../context.js";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import type { Family } from "./hierarchy.js";

/** Far above what a real program needs for one datatype. */
export const longestKey = 10_000;
const mostHelpers = 2_000;

const keysByFamily = new WeakMap<Family, Set<string>>();

/**
 * A function over a datatype at certain type arguments, which may ask for more of its kind. One that
 * nests its own parameter ever deeper would need them without end.
 */
export function requestHelper(
  context: Context,
  family: Family,
  key: string,
  suffix: string,
  build: (id: Id) => void,
): Id {
  const { name, position } = family.root;
  const keys = memo(keysByFamily, family, () => new Set());
  if (key.length > longestKey || keys.add(key).size > mostHelpers) {
    refuse(
      position,
      `\`${name}\` holds itself at ever larger types, so a subclass or \`Nothing\` is not supported as its type argument: use the root of the hierarchy`,
    );
  }
  return context.once(key, `${name}_${suffix}`, build);
}
