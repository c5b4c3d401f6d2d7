import type { Export, TheoryRequest } from "@proofbridge/core";
import { mapItems, sessionFiles, withProof } from "./render.js";
import { translateSession } from "./translate/session.js";

/** `proofs` bears only on the theory of obligations, so the definitions are the same either way. */
export function exportIsabelle(request: TheoryRequest, proofs: "auto" | "none"): Export {
  const attempted = translateSession(
    proofs === "auto" ? request : { ...request, outlines: undefined },
    proofs === "auto",
  );
  const session = mapItems(attempted, (item) => [
    proofs === "none" && item.role?.kind === "obligation"
      ? withProof(item, { kind: "oops" })
      : item,
  ]);
  return { files: sessionFiles(session), diagnostics: session.diagnostics };
}
