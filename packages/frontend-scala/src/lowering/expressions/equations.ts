import { type Expr, equals, lambda, unitLiteral } from "@proofbridge/core";
import type { Intrinsic, Tree } from "../../typer/tree.js";
import { fieldTypesIn } from "../classes/datatypes.js";
import { granting } from "../classes/refinements.js";
import { refuse } from "../refuse.js";
import { allHold, bind, selectAll, type Step } from "../steps.js";
import { isIntrinsic } from "../subtrees.js";
import { classOf } from "../types.js";
import { lowerDiscarded } from "./blocks.js";
import { deferred, lowerAs } from "./expressions.js";
import { type Scope, typeIn } from "./scope.js";

/**
 * A chain `a ==:| lemma |: b ==:| lemma |: c`. Each step is checked within a lambda, where it sees
 * its own evidence only and leaves nothing behind. What is known afterwards is that the ends are equal.
 */
export function lowerEquation(scope: Scope, tree: Intrinsic): Expr {
  const { context } = scope;
  const type = typeIn(scope, tree.type, tree.position);
  const symbol = classOf(tree.type)?.symbol;
  const variant = symbol && context.hierarchy.ownVariant(symbol);
  if (type.kind !== "data" || !variant) throw new Error("an equation must be of a case class");
  const steps: Step[] = [];
  const hold = (name: string, value: Expr): Expr => {
    const variable = context.variable(name, value.type);
    steps.push(bind(variable, value));
    return variable;
  };

  const endsOf = (chain: Tree): readonly Expr[] => {
    if (isIntrinsic(chain, "equationOf")) {
      const term = hold("term", lowerAs(scope, chain.operands[0], type.arguments[0]));
      return [term, term];
    }
    if (!isIntrinsic(chain, "equationLink")) {
      return selectAll(
        hold("chain", lowerAs(scope, chain, type)),
        variant.id,
        fieldTypesIn(context),
      );
    }
    const [rest, lead] = chain.operands;
    if (!isIntrinsic(lead, "equationLead"))
      return refuse(chain.position, "`|:` must follow `term ==:| evidence`");
    const [first, left] = endsOf(lead.operands[0]);
    const evidence = lowerDiscarded(deferred(scope), lead.operands[1]);
    const [right, last] = endsOf(rest);
    const { position } = lead;
    const condition = { ...equals(left, right), position };
    const check: Expr = {
      kind: "assert",
      obligation: "body assertion",
      message: "step of an equation",
      condition,
      body: unitLiteral,
      type: unitLiteral.type,
      position,
    };
    hold("_", lambda([], evidence.wrap(check)));
    return [first, last];
  };

  const [first, last] = endsOf(tree);
  const value: Expr = {
    kind: "construct",
    constructorId: variant.id,
    type,
    arguments: [first, last],
    unchecked: true,
  };
  return allHold(steps, first === last ? value : granting(equals(first, last), value));
}
