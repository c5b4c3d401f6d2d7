import type { Diagnostic, Id, Program } from "@proofbridge/core";
import type { BackendOptions } from "../backends/registry.js";
import type { VerifyOptions } from "../options.js";

export interface MappingsInEffect {
  /** The datatypes and functions whose annotations count; absent if all do. */
  readonly mappings?: ReadonlySet<Id>;
  readonly warnings: readonly Diagnostic[];
}

/** The reader of HOL is loaded only for a program that has mappings of its own. */
export async function mappingsInEffect(
  source: Program,
  { isabelle }: BackendOptions,
  proving?: VerifyOptions,
): Promise<MappingsInEffect> {
  if (isabelle?.mapping === false) return { mappings: new Set(), warnings: [] };
  const definitions = [...source.datatypes, ...source.functions];
  const hasOwn = definitions.some(
    ({ origin, annotations }) =>
      origin === "user" &&
      annotations.some(({ name }) => name === "isabelle.typ" || name === "isabelle.function"),
  );
  if (!hasOwn) return { warnings: [] };
  const { leftOut, warnings } = await (await import("./usable.js")).screenMappings(source, proving);
  return {
    mappings: new Set(definitions.map(({ id }) => id).filter((id) => !leftOut.has(id))),
    warnings,
  };
}
