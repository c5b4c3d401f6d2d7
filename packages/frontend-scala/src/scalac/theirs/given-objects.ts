/** Our typer reads `given x: T = new T { ... }` as an object, which is as lazy and as unique. */
import type { Dump, Dumped, DumpedSymbol, DumpedTree } from "../dump.js";

/**
 * The dump with each such value's class in its place, and for each value its class. Our typer goes
 * by the spelling of the two types, so a value is kept unless we have an object of its name.
 */
export function withGivenObjects(
  dump: Dump,
  ourObjects: ReadonlySet<string>,
): { dump: Dump; objects: Map<number, number> } {
  const symbols = [...dump.symbols];
  const objects = new Map<number, number>();
  const keyOf = (type: number | undefined): string => {
    const dumped = type === undefined ? undefined : dump.types[type];
    if (!dumped || !("parts" in dumped)) return JSON.stringify(dumped ?? null);
    return `${dumped.kind === "class" ? dumped.symbol : dumped.kind}[${dumped.parts.map(keyOf)}]`;
  };

  function instanceOf({ symbol, body }: Dumped<"value">): Dumped<"class"> | undefined {
    const { flags, type, name } = symbols[symbol];
    const made = body?.kind === "block" && body.parts.length === 2 ? body.parts[0] : undefined;
    if (!flags.includes("given") || made?.kind !== "class") return undefined;
    const isOfOwnType = ourObjects.has(name) && keyOf(made.parents.at(-1)) === keyOf(type);
    return symbols[made.symbol].name === "$anon" && isOfOwnType ? made : undefined;
  }

  function rewritten(node: unknown): unknown {
    if (typeof node !== "object" || node === null) return node;
    if (Array.isArray(node)) return node.map(rewritten);
    const tree = node as DumpedTree;
    const made = tree.kind === "value" && instanceOf(tree);
    if (!made) return Object.fromEntries(Object.entries(node).map(([k, v]) => [k, rewritten(v)]));
    const { name, owner, annotations }: DumpedSymbol = symbols[tree.symbol];
    const own = symbols[made.symbol];
    symbols[made.symbol] = { ...own, name, owner, annotations, flags: [...own.flags, "module"] };
    objects.set(tree.symbol, made.symbol);
    return rewritten(made);
  }

  const files = rewritten(dump.files) as Dump["files"];
  return { dump: { ...dump, files, symbols }, objects };
}
