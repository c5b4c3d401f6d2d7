import {
  claimOf,
  type Definitions,
  displayName,
  type Induction,
  type Proof,
  showExpr,
} from "@proofbridge/core";

function describeInduction(induction: Induction): string {
  switch (induction.kind) {
    case "structural":
      return `induction on ${induction.variables.map(showExpr).join(" and ")}`;
    case "recursion":
      return `induction along ${displayName(induction.callee)}(${induction.arguments.map(showExpr).join(", ")})`;
    case "integer":
      return `induction on ${showExpr(induction.variable)} from ${showExpr(induction.from)}`;
  }
}

export function describeProof(proof: Proof, definitions: Definitions): string[] {
  return [
    ...(proof.induction ? [`by ${describeInduction(proof.induction)}`] : []),
    ...proof.programLemmas.map((id) => `using ${definitions.functionOf(id).qualifiedName}`),
    ...proof.lemmas.map(({ goal, induction }) => {
      const how = induction ? `, by ${describeInduction(induction)}` : "";
      return `lemma ${showExpr(claimOf(goal))}${how}`;
    }),
  ];
}
