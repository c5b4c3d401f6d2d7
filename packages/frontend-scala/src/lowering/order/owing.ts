import { reachable } from "@proofbridge/core";
import { someSubtree } from "../../typer/children.js";
import type { MethodSymbol } from "../../typer/symbols.js";
import type { Statement } from "../../typer/tree.js";
import type { ScalaType } from "../../typer/types.js";
import { hasConditions } from "../classes/conditions.js";
import { implementationIn } from "../classes/hierarchy.js";
import { hasPrecondition } from "../functions/outline.js";
import { classesIn, hasOwnObserver } from "./observed-classes.js";
import { runsOwnCode } from "./values.js";

const divisions = new Set(["divide", "remainder", "modulo"]);

/** The built-in operations that cannot fail, other than by overflow. */
const total = new Set(
  `decreases add subtract multiply negate not and or implies equals notEquals convert
  less lessOrEqual greater greaterOrEqual arrayLength stringLength
  bitAnd bitOr bitXor bitNot shiftLeft shiftRight shiftRightUnsigned`.split(/\s+/),
);

const plainKinds = new Set(
  "literal this object tuple project typeTest ascription lambda apply if block define".split(" "),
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

/** Whether the node may run code that the typed tree shows no call of. */
function hasHiddenCalls(part: Statement): boolean {
  if (part.kind === "construct" && part.type.symbol.linearization.some(runsOwnCode)) return true;
  return "type" in part && classesIn(part.type).some(hasOwnObserver);
}

/** Whether evaluating the code may lead to evaluating it again, or to calls that cannot be followed. */
export function mayLeadToItself(tree: Statement): boolean {
  const reached = reachable(calleesIn(tree), ({ body }) => calleesIn(body));
  const isRisk = (part: Statement): boolean => part === tree || hasHiddenCalls(part);
  return (
    someSubtree(tree, hasHiddenCalls) ||
    [...reached].some(({ body }) => !!body && someSubtree(body, isRisk))
  );
}

/** A generic callee that compares such values owes something at the call. */
function mayHoldReference(type: ScalaType): boolean {
  return classesIn(type).some(
    ({ origin, intrinsic }) =>
      origin === "user" || intrinsic === "function" || intrinsic === "array",
  );
}

/** Whether the code may have obligations of its own, other than for overflow. */
export function owesSomething(tree: Statement): boolean {
  return someSubtree(tree, (part) => {
    switch (part.kind) {
      case "intrinsic": {
        if (!divisions.has(part.name)) return !total.has(part.name);
        const divisor = part.operands[1];
        return (
          divisor.kind !== "literal" || typeof divisor.value !== "bigint" || divisor.value <= 0
        );
      }
      case "call":
        return (
          versionsOf(part.callee).some(hasPrecondition) ||
          (part.callee.origin === "user" && part.typeArguments.some(mayHoldReference))
        );
      case "construct":
        return part.type.symbol.linearization.some(hasConditions);
      case "local":
        return part.symbol.form === "lazy";
      default:
        return !plainKinds.has(part.kind);
    }
  });
}
