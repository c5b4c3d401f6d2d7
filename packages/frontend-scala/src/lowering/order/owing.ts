import { reachable } from "@proofbridge/core";
import type { MethodSymbol } from "../../typer/symbols.js";
import type { Statement } from "../../typer/tree.js";
import { implementationIn } from "../classes/hierarchy.js";
import { hasConditions } from "../classes/invariants.js";
import { hasPrecondition } from "../functions/outline.js";
import { someSubtree } from "../subtrees.js";

const divisions = new Set(["divide", "remainder", "modulo"]);

const partial = new Set(
  `mapGet arrayGet arrayUpdated arrayFill substring realOf error unimplemented choose shown
  assert assume require ensuring holds computes`.split(/\s+/),
);

/** The methods whose code or contract may apply to a call. */
function versionsOf(method: MethodSymbol): MethodSymbol[] {
  const { owner } = method;
  const classes = owner.kind === "class" ? reachable([owner], ({ children }) => children) : [];
  const overrides = [...classes].map((symbol) => implementationIn(symbol, method));
  return [method, ...method.overridden, ...overrides];
}

function calleesIn(tree: Statement | undefined): MethodSymbol[] {
  const callees: MethodSymbol[] = [];
  const note = (part: Statement): boolean => {
    if (part.kind === "call" && part.callee.origin === "user")
      callees.push(...versionsOf(part.callee));
    return false;
  };
  if (tree) someSubtree(tree, note);
  return callees;
}

/** Whether evaluating the code may lead to evaluating it again. */
export function leadsToItself(tree: Statement): boolean {
  const reached = reachable(calleesIn(tree), ({ body }) => calleesIn(body));
  return [...reached].some(({ body }) => !!body && someSubtree(body, (part) => part === tree));
}

/** Whether the code has obligations of its own, other than for overflow. */
export function owesSomething(tree: Statement): boolean {
  return someSubtree(tree, (part) => {
    switch (part.kind) {
      case "intrinsic": {
        if (!divisions.has(part.name)) return partial.has(part.name);
        const divisor = part.operands[1];
        return (
          divisor.kind !== "literal" || typeof divisor.value !== "bigint" || divisor.value <= 0
        );
      }
      case "call":
        return versionsOf(part.callee).some(hasPrecondition);
      case "construct":
        return part.type.symbol.linearization.some(hasConditions);
      case "local":
        return part.symbol.form === "lazy";
      default:
        return ["match", "destructure", "cast"].includes(part.kind);
    }
  });
}
