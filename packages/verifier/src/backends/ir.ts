import { type Backend, goalExpressions, restrictProgram, showProgram } from "@proofbridge/core";

/** Writes the IR itself, for other people's back ends. */
export const irBackend: Backend<unknown> = {
  detect: async () => [],

  export({ prepared, roots, obligations }) {
    const program = restrictProgram(prepared.program, roots, obligations.flatMap(goalExpressions));
    const json = JSON.stringify({ format: 1, program, obligations });
    const files = [
      { path: "program.json", text: `${json}\n` },
      { path: "program.txt", text: showProgram(program) },
    ];
    return { files, diagnostics: [] };
  },
};
