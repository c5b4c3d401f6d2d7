/** The words that some options take. */
export const choices = {
  solvers: ["z3", "smt-z3", "smt-cvc5", "enum", "ground", "isabelle"],
  to: ["isabelle", "smtlib", "ir"],
  proofs: ["auto", "none", "found"],
  dialect: ["standard", "z3", "cvc5"],
} as const;

export type Choice<Name extends keyof typeof choices> = (typeof choices)[Name][number];
