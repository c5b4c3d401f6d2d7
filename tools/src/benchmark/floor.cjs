// The least that a verifier on Z3 can do: start Node, load Z3 and answer one query.
require("z3-solver/build/z3-built.js")().then((z3) => {
  const query = "(declare-const x Int) (assert (and (> x 0) (< x 1))) (check-sat)";
  const context = z3._Z3_mk_context_rc(z3._Z3_mk_config());
  const reply = z3.ccall(
    "Z3_eval_smtlib2_string",
    "string",
    ["number", "string"],
    [context, query],
  );
  process.exit(reply.trim() === "unsat" ? 0 : 1);
});
