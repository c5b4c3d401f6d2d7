import { builders } from "prettier/doc";
import { isKeyword } from "../reserved.js";
import type {
  Attempt,
  Attribute,
  Command,
  DatatypeSpecification,
  Declaration,
  Lemma,
  ProofText,
  Specification,
} from "./command.js";
import {
  type Doc,
  layOut,
  lineWidth,
  printConstraint,
  printTerm,
  termText,
  words,
} from "./print-term.js";
import { type Term, typeApplication } from "./term.js";
import { inertProse } from "./text.js";

const { align, fill, group, hardline, indent, join, line, softline } = builders;

const mostSpare = 32;

export function commandText(command: Command): string {
  if (command.kind === "verbatim") return command.text;
  // A filled line does not count the closing quotes and keywords after it, so they may need room.
  for (let width = lineWidth; width > lineWidth - mostSpare; width -= 4) {
    const text = layOut(printCommand(command), width);
    const widest = text.split("\n").reduce((most, row) => Math.max(most, row.length), 0);
    if (widest <= lineWidth || widest > lineWidth + mostSpare) return text;
  }
  return layOut(printCommand(command));
}

/** A name where the outer syntax expects one. */
export function outerName(name: string): string {
  return isKeyword(name) ? `"${name}"` : name;
}

function cartouche(doc: Doc): Doc {
  return ["\\<open>", indent(doc), "\\<close>"];
}

function quoted(term: Term): Doc {
  const text = termText(term);
  if (/^'?[A-Za-z][\w']*$/.test(text)) return outerName(text);
  const doc = term.kind === "typed" ? printConstraint(term) : printTerm(term);
  return /"|\\(?!<)/.test(text) ? cartouche(doc) : ['"', align(1, doc), '"'];
}

function declaration({ name, type }: Declaration): Doc {
  return group([outerName(name), " ::", indent(indent([line, quoted(type)]))]);
}

function printCommand(command: Exclude<Command, { kind: "verbatim" }>): Doc {
  switch (command.kind) {
    case "section":
      return ["section ", cartouche(command.title)];
    case "text": {
      const paragraphs = command.paragraphs.map((paragraph) =>
        fill(join(line, inertProse(paragraph).trim().split(/\s+/))),
      );
      const body = indent([softline, join([hardline, hardline], paragraphs)]);
      return group(["text \\<open>", body, softline, "\\<close>"]);
    }
    case "datatype":
      return [
        command.lean ? "datatype (plugins only: size) " : "datatype ",
        join([hardline, "and "], command.types.map(printDatatype)),
      ];
    case "consts":
      return ["consts ", declaration(command.constant)];
    case "definition":
    case "fun":
    case "function":
      return printSpecification(command);
    case "termination":
      return group(["termination", indent([line, printProof(command.proof)])]);
    case "lemma":
    case "mapping_lemma":
      return printLemma(command);
    case "type mapping": {
      const constructors = join([line, "| "], command.constructors.map(quoted));
      return group(["mapped_datatype ", quoted(command.type), " =", indent(line), constructors]);
    }
  }
}

function printDatatype({ name, parameters, constructors }: DatatypeSpecification): Doc {
  const type = typeApplication(outerName(name), ...parameters);
  const alternatives = constructors.map(({ name, discriminator, fields }) => {
    const selectors = fields.map((field) => [
      "(",
      outerName(field.name),
      ": ",
      quoted(field.type),
      ")",
    ]);
    const head = [discriminator ? `${discriminator}: ` : "", outerName(name)];
    return indent(indent(fill(join(line, [head, ...selectors]))));
  });
  return group([printTerm(type), " =", indent(line), join([line, "| "], alternatives)]);
}

function printSpecification(specification: Specification): Doc {
  const { kind, constants, equations, sequential, unrolled } = specification;
  const keyword = kind === "function" && sequential ? "function (sequential)" : kind;
  const head = [keyword, " ", join([hardline, "and "], constants.map(declaration)), " where"];
  const attribute = unrolled ? ["[unroll]:", line] : "";
  const clauses = equations.map((equation) => align(2, group([attribute, quoted(equation)])));
  if (kind === "definition") return [head, " [unroll]:", indent([hardline, quoted(equations[0])])];
  const proof = kind === "function" ? indent([hardline, "by pat_completeness compatibility"]) : "";
  return [head, indent(hardline), join([hardline, "| "], clauses), proof];
}

function printAttribute(attribute: Attribute): Doc {
  return ["[", indent(indent(fill(join(line, attribute.map(outerName))))), "]"];
}

function printLemma(lemma: Lemma): Doc {
  const fixes = lemma.fixes.reduce<{ names: string[]; type: Term }[]>((groups, { name, type }) => {
    const last = groups.at(-1);
    if (last && termText(last.type) === termText(type)) last.names.push(outerName(name));
    else groups.push({ names: [outerName(name)], type });
    return groups;
  }, []);
  const declarations = fixes.map(({ names, type }, index) =>
    group([index === 0 ? "fixes " : "and ", words(names.join(" ")), " ::", line, quoted(type)]),
  );
  const assumptions = lemma.assumes.map(({ claim, attribute }) =>
    attribute ? group([printAttribute(attribute), ":", line, quoted(claim)]) : quoted(claim),
  );
  const listed = (keyword: string, items: readonly Doc[]): Doc[] =>
    items.map((item, index) => [index === 0 ? keyword : "  and", " ", align(6, item)]);
  const chained = assumptions.length > 0 && lemma.proof.kind !== "oops" ? "using assms " : "";
  const lines = [
    ...(fixes.length > 0 ? [indent(fill(join(line, declarations)))] : []),
    ...listed("assumes", assumptions),
    ...listed("shows", lemma.shows.map(quoted)),
    ...(lemma.kind === "lemma" ? [[chained, printProof(lemma.proof)]] : []),
  ];
  const attribute = lemma.attribute ? indent(indent([line, printAttribute(lemma.attribute)])) : "";
  const head = group([lemma.kind, " ", outerName(lemma.name), attribute, ":"]);
  return [head, indent([hardline, join(hardline, lines)])];
}

function printProof(proof: ProofText): Doc {
  if (proof.kind === "oops") return "oops";
  return proof.kind === "by" ? ["by ", indent(words(proof.method))] : printAttempt(proof);
}

function printAttempt({ methods = [], induction, relation, facts = [] }: Attempt): Doc {
  const option = (name: string, value: Doc): Doc => ["(", name, ": ", indent(value), ")"];
  const parts = [
    ...methods.map((method) => cartouche(words(method))),
    ...(relation ? [group(["(relation:", indent([line, quoted(relation)]), ")"])] : []),
    ...(induction ? [option("induct", cartouche(words(induction)))] : []),
    ...(facts.length > 0 ? [option("facts", words(facts.join(" ")))] : []),
  ];
  return group(["attempt", indent(parts.map((part) => [line, part]))]);
}
