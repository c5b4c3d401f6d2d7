import { readFileSync } from "node:fs";
import { installationPath } from "@proofbridge/core";
import { Scope } from "../reader/signature.js";

export function catalogueSource(): string {
  return readFileSync(
    installationPath("packages", "backend-hol", "assets", "catalogue.txt"),
    "utf8",
  );
}

let scope: Scope | undefined;

/** The constants and types of HOL's library that are known without Isabelle. */
export function catalogue(): Scope {
  return (scope ??= Scope.ofCatalogue(catalogueSource()));
}
