import type { Backend, Supervision } from "@proofbridge/core";
import type { Isabelle } from "./api.js";
import type { IsabelleOptions } from "./description.js";
import { exportIsabelle } from "./export.js";
import { findIsabelle, isabelleAdvice, supportedReleases } from "./isabelle/find.js";
import { proveWithIsabelle } from "./isabelle/prove.js";

function find(options: IsabelleOptions, supervision: Supervision): Promise<Isabelle | undefined> {
  const { base, download } = options.isabelle ?? {};
  return findIsabelle({ base, download, ...supervision });
}

export const isabelleBackend: Backend<IsabelleOptions> = {
  async detect(options, supervision) {
    const isabelle = await find(options, supervision);
    const status = isabelle
      ? { found: true, version: isabelle.version, location: isabelle.executable }
      : { found: false, advice: isabelleAdvice };
    return [{ name: "isabelle", ...status, supported: supportedReleases }];
  },

  export: (request, { proofs }) => exportIsabelle(request, proofs === "none" ? "none" : "auto"),

  async findBatchProver(options, supervision) {
    const isabelle = await find(options, supervision);
    if (!isabelle) return { advice: isabelleAdvice };
    const { build, strict } = options.isabelle ?? {};
    return {
      prove: (request, jobs) =>
        proveWithIsabelle(isabelle, request, { build, strict, jobs, ...supervision }),
    };
  },
};
