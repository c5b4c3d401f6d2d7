import type { BackendDescription } from "@proofbridge/core";

export interface IsabelleOptions {
  readonly proofs?: "auto" | "none" | "found";
  readonly isabelle?: {
    readonly base?: string;
    readonly build?: boolean;
    readonly download?: boolean;
    /** The folder that the caller will write the theories to. */
    readonly dump?: string;
    readonly mapping?: boolean;
    readonly strict?: boolean;
  };
}

export const isabelleDescription = {
  name: "isabelle",
  title: "Isabelle",
  solvers: ["isabelle"],
  provesBatches: true,
  usesMappings: true,
  exportOptions: [
    {
      name: "proofs",
      value: "kind",
      choices: ["auto", "none", "found"],
      meaning:
        "attempt each lemma (the default), end each in oops, or verify first and write the proofs found",
    },
  ],
  settings: [
    {
      name: "base",
      kind: "folder",
      commands: ["verify", "mappings", "doctor"],
      meaning: "where Isabelle is installed",
    },
    {
      name: "build",
      kind: "switch",
      commands: ["verify", "mappings"],
      meaning: "build and keep the base session (default: on)",
    },
    {
      name: "download",
      kind: "switch",
      commands: ["verify", "mappings", "doctor"],
      meaning: "install Isabelle if there is none",
    },
    {
      name: "dump",
      kind: "folder",
      commands: ["verify"],
      meaning: "write the theories, with the proofs found",
    },
    {
      name: "mapping",
      kind: "switch",
      commands: ["verify", "export"],
      meaning: "use mapping annotations (default: on)",
    },
    {
      name: "strict",
      kind: "switch",
      commands: ["verify", "mappings"],
      meaning: "replay the library's proofs (default: on)",
    },
  ],
} as const satisfies BackendDescription;
