/** Checks a call against the subclasses that its receiver's datatype does not show in full. */
import { someSubtree } from "../../typer/children.js";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import type { Call } from "../../typer/tree.js";
import {
  descendantsOf,
  implementationIn,
  unverifiedImplementationIn,
} from "../classes/linearisation.js";
import { refuse } from "../refuse.js";
import type { Translation } from "../translation.js";
import { requestVirtual } from "./dispatch.js";
import { requiresSomething } from "./overriding.js";

function nameOf({ owner, name }: ClassSymbol | MethodSymbol): string {
  return `\`${owner.name}.${name}\``;
}

function checkForeignChild(
  context: Translation,
  { callee, position }: Call,
  parent: ClassSymbol,
  child: ClassSymbol,
): void {
  const declared = implementationIn(parent, callee);
  const codes = descendantsOf(child).map((symbol) => implementationIn(symbol, callee));
  const stricter = !requiresSomething(declared) && codes.find(requiresSomething);
  if (stricter) {
    refuse(
      position,
      `this call may run ${nameOf(stricter)}, which has a \`require\` that ${nameOf(declared)} lacks; that is not supported where a subclass fixes a type parameter or mixes in an unsealed trait: state the \`require\` in ${nameOf(declared)}`,
    );
  }
  // Inherited code calls the subclass's methods, and only a copy for that class shows if it ends.
  const { body } = declared;
  if (codes.includes(declared) && body && someSubtree(body, ({ kind }) => kind === "this"))
    requestVirtual(context, declared, child);
}

/** Refuses a call on an instance of the class that may run code of which the IR says nothing. */
export function checkReceivers(context: Translation, call: Call, symbol: ClassSymbol): void {
  if (call.isSuper || symbol.intrinsic) return;
  const { hierarchy } = context;
  for (const subclass of descendantsOf(symbol)) {
    const hidden = unverifiedImplementationIn(subclass, call.callee);
    if (!hidden) continue;
    const [sort, advice] =
      hidden.kind === "class" ? ["an object", "a `val`"] : ["`@ignore`d", "`@extern`"];
    refuse(
      call.position,
      `this call may run the override ${nameOf(hidden)}, which is ${sort}; that is not supported: make it ${advice}`,
    );
  }
  for (const variant of hierarchy.variantsOf(symbol).filter(({ isUnknown }) => isUnknown)) {
    for (const child of hierarchy.foreignChildren(variant.symbol))
      checkForeignChild(context, call, variant.symbol, child);
  }
}
