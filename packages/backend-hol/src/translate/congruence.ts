import {
  displayName,
  freshVariable,
  type FunctionDefinition,
  ownCall,
  sameType,
  type Type,
} from "@proofbridge/core";
import type { Lemma } from "../syntax/command.js";
import { application, atom, binder, infix, type Term } from "../syntax/term.js";
import { shortTypeName } from "./builtins.js";
import { TermTranslator } from "./terms.js";
import type { Vocabulary } from "./vocabulary.js";

/**
 * That a function over a list applies its function arguments only to the list's elements. From
 * this Isabelle learns that `children.map(c => f(c))` calls `f` on smaller values.
 */
export function congruenceLemma(
  definition: FunctionDefinition,
  vocabulary: Vocabulary,
): Lemma | undefined {
  const elementOf = (type: Type): Type | undefined => {
    const mapped = type.kind === "data" && vocabulary.plan.typeMappings.get(type.id)?.type;
    return mapped && shortTypeName(mapped) === "list" ? type.arguments[0] : undefined;
  };
  const { parameters } = definition;
  const listIndex = parameters.findIndex(({ type }) => elementOf(type));
  const element = listIndex >= 0 && elementOf(parameters[listIndex].type);
  if (!element) return undefined;

  const terms = new TermTranslator(vocabulary);
  const copies = parameters.map(({ id, type }) => freshVariable(displayName(id), type));
  const fixes = [...parameters, ...copies].map((variable) => ({
    name: terms.nameOf(variable),
    type: terms.types.translate(variable.type),
  }));
  const agreement = (index: number): Term => {
    const { type } = parameters[index];
    const [one, other] = [parameters, copies].map((all) => atom(terms.nameOf(all[index])));
    const position =
      type.kind === "function" ? type.parameters.findIndex((t) => sameType(t, element)) : -1;
    if (type.kind !== "function" || position < 0) return infix(one, "=", other);
    const operands = type.parameters.map((operand) =>
      atom(terms.nameOf(freshVariable("x", operand))),
    );
    const elements = application(atom("List.list.set"), atom(terms.nameOf(copies[listIndex])));
    const agree = infix(application(one, ...operands), "=", application(other, ...operands));
    return binder(
      "\\<And>",
      operands,
      infix(infix(operands[position], "\\<in>", elements), "\\<Longrightarrow>", agree),
    );
  };
  const order = [listIndex, ...parameters.keys()].filter(
    (index, at) => at === 0 || index !== listIndex,
  );
  const [left, right] = [parameters, copies].map((all) =>
    terms.translate({ ...ownCall(definition), arguments: all }, false),
  );
  return {
    kind: "lemma",
    name: vocabulary.factName(definition, "congruence"),
    attribute: ["fundef_cong"],
    fixes,
    assumes: order.map((index) => ({ claim: terms.nested(() => agreement(index)) })),
    shows: [infix(left, "=", right)],
    proof: { kind: "attempt" },
  };
}
