/** What the IR takes for granted although the JVM does not enforce it. */
import type { FunctionDefinition, Id } from "@proofbridge/core";
import { type ClassSymbol, hasAnnotation } from "../typer/symbols.js";
import { hasUnverifiedSubclass } from "../typer/unverified-subclasses.js";
import { isLaw, lawsOf, methodsOf } from "./classes/hierarchy.js";
import { descendantsOf } from "./classes/linearisation.js";
import type { PassContext } from "./context.js";
import { isWhollyUnknown } from "./functions/dispatch.js";
import type { Signature } from "./functions/signature.js";

type Conventions = Pick<FunctionDefinition, "assumes" | "unwritten" | "upholds">;

function ofUnknownBody(
  context: PassContext,
  { qualifiedName, resultType, origin }: FunctionDefinition,
  { method, host, role }: Signature,
): Conventions {
  const isOverride = role === "unknown" || isWhollyUnknown(context, method, host);
  const isExtern = !isOverride && hasAnnotation(method, "extern");
  if (!isOverride && !isExtern && method.body) {
    return {
      unwritten: true,
      assumes: [`that ${qualifiedName} returns, although its body is ???`],
    };
  }
  const assumes: string[] = [];
  if (method.form === "def" && resultType.kind !== "unit") {
    const why = isExtern ? "which is @extern" : "which has no body";
    assumes.push(`that ${qualifiedName}, ${why}, gives the same result for the same arguments`);
  }
  if (isExtern && origin === "user")
    assumes.push(`that ${qualifiedName}, which is @extern, returns and has no hidden effect`);
  if (isOverride && host && descendantsOf(host).some(hasUnverifiedSubclass))
    assumes.push(`that ${qualifiedName} returns in the subclasses of @ignore'd or @extern code`);
  return assumes.length > 0 ? { assumes } : {};
}

/** The datatypes that an instance of the class may pass for, with a law that it must keep. */
function lawfulTypesOf({ hierarchy }: PassContext, host: ClassSymbol): Id[] {
  const lawful = host.linearization.filter((c) => c.linearization.flatMap(methodsOf).some(isLaw));
  return [...new Set(lawful.map((symbol) => hierarchy.familyOf(symbol).id))];
}

/** Notes on each function the conventions that its reading rests on. */
export function withConventions(
  context: PassContext,
  functions: readonly FunctionDefinition[],
): FunctionDefinition[] {
  const signatures = new Map([...context.signatures.values()].flat().map((s) => [s.id, s]));
  return functions.map((definition) => {
    const signature =
      signatures.get(definition.id) ?? context.findings.innerSignatures.get(definition.id);
    if (!signature) return definition;
    if (!definition.body)
      return { ...definition, ...ofUnknownBody(context, definition, signature) };
    const { method, host, role } = signature;
    const isInstanceLaw = host && role === "entry" && lawsOf(method).length > 0;
    return isInstanceLaw ? { ...definition, upholds: lawfulTypesOf(context, host) } : definition;
  });
}
