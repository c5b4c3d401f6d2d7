import { isPrivate } from "../names/access.js";
import { haveSameParameters, seenFromOverrider } from "../names/members.js";
import type { Session } from "../session.js";
import { type ClassSymbol, isIgnored, type MethodSymbol } from "../symbols.js";
import { showType, someLeaf } from "../types.js";

const universalMembers = new Set(["toString", "hashCode", "equals"]);

export function checkOverrides(method: MethodSymbol, session: Session): void {
  const { name, position, overridden } = method;
  if (overridden.length === 0) {
    if (method.modifiers.has("override") && !universalMembers.has(name) && !isFaulty(method)) {
      session.error(position, `${name} overrides nothing`);
    }
    return;
  }
  if (method.parameterLists.some(({ parameters }) => parameters.some((p) => p.default))) {
    session.refuse(position, "default arguments of overriding methods");
  }
  for (const inherited of overridden) {
    const promised = seenFromOverrider(inherited.resultType, inherited, method);
    if (inherited.modifiers.has("final")) {
      session.error(position, `${name} is final in ${inherited.owner.name}`);
    } else if (
      !inherited.isAbstract &&
      inherited === overridden[0] &&
      !method.modifiers.has("override")
    ) {
      session.error(position, `${name} needs \`override\`, as ${inherited.owner.name} defines it`);
    } else if (!session.solver.conforms(method.resultType, promised)) {
      const types = `${showType(method.resultType)}, but ${showType(promised)} in ${inherited.owner.name}`;
      session.error(position, `${name} has the type ${types}`);
    }
  }
}

export function checkImplementations(symbol: ClassSymbol, session: Session): void {
  for (const [index, { symbol: parent }] of symbol.parents.entries()) {
    if (parent.modifiers.has("final") || parent.form === "object") {
      session.error(symbol.position, `${parent.name} is final, and cannot be extended`);
    } else if (parent.modifiers.has("sealed") && parent.position.file !== symbol.position.file) {
      session.error(
        symbol.position,
        `${parent.name} is sealed, and can be extended only in its file`,
      );
    } else if (index > 0 && parent.form !== "trait") {
      session.error(symbol.position, `${parent.name} is no trait, and cannot be mixed in`);
    }
  }
  if (symbol.form === "trait" || symbol.modifiers.has("abstract")) return;
  const missing = symbol.linearization
    .flatMap(({ form, members }) => (form === "object" ? [] : members))
    .filter(
      (member) => member.kind === "method" && member.isAbstract && !isImplemented(member, symbol),
    )
    .map(({ name }) => name);
  if (missing.length > 0) {
    session.error(
      symbol.position,
      `${symbol.name} must define ${[...new Set(missing)].join(", ")}`,
    );
  }
}

function isImplemented(method: MethodSymbol, symbol: ClassSymbol): boolean {
  return symbol.linearization.some(({ declarations }) =>
    declarations.terms.get(method.name)?.some((other) => {
      if (other.kind !== "method" || other.isAbstract || isIgnored(other)) return false;
      if (isPrivate(other)) return false;
      return haveSameParameters(other, method, symbol) || isFaulty(other) || isFaulty(method);
    }),
  );
}

function isFaulty({ parameters }: MethodSymbol): boolean {
  return parameters.some(({ type }) => someLeaf(type, ({ kind }) => kind === "error"));
}
