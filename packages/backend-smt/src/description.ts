import type { BackendDescription } from "@proofbridge/core";
import type { DialectName } from "./encoding/dialects.js";

export interface SmtOptions {
  readonly dialect?: DialectName;
}

export const smtDescription = {
  name: "smtlib",
  title: "SMT-LIB",
  solvers: ["z3", "smt-z3", "smt-cvc5"],
  exportOptions: [
    {
      name: "dialect",
      value: "name",
      choices: ["standard", "z3", "cvc5"],
      meaning: "the solver to suit",
    },
  ],
  settings: [],
} as const satisfies BackendDescription;
