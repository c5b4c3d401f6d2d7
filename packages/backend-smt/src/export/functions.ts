import { type FunctionDefinition, type Position, stronglyConnected } from "@proofbridge/core";
import type { Sort, Term } from "../encoding/terms.js";
import type { SExpr } from "../text/sexpr.js";
import { type Paragraph, sortedVariables, toSExpr } from "./layout.js";

/** A function of the script that stands for a function of the program, or for its contract. */
export interface Defined {
  readonly name: string;
  readonly sort: Sort;
  readonly comment?: string;
  readonly uses: Set<Defined>;
  parameters: readonly Term[];
  /** Without one, it is only declared. */
  body?: Term;
}

export function describePosition({ file, line }: Position): string {
  return `${file.replace(/^.*[\\/]/s, "")}:${line}`;
}

export function describeFunction({ qualifiedName, position, origin }: FunctionDefinition): string {
  return origin === "derived" ? qualifiedName : `${qualifiedName}, ${describePosition(position)}`;
}

/** Each after those that it uses, and those that use each other together. */
export function definitionParagraphs(all: Iterable<Defined>): Paragraph[] {
  return stronglyConnected(all, ({ uses }) => uses).map((group) => {
    const comment = group.flatMap((member) => member.comment ?? []);
    return { ...(comment.length > 0 && { comment }), commands: [commandFor(group)] };
  });
}

function commandFor(group: readonly Defined[]): SExpr {
  const signature = ({ name, parameters, sort }: Defined): SExpr[] => [
    name,
    sortedVariables(parameters),
    sort.text,
  ];
  if (group.length > 1) {
    return [
      "define-funs-rec",
      group.map(signature),
      group.map(({ body }) => toSExpr(body as Term)),
    ];
  }
  const [only] = group;
  const { name, parameters, sort, body } = only;
  if (!body) return ["declare-fun", name, parameters.map((p) => p.sort.text), sort.text];
  return [only.uses.has(only) ? "define-fun-rec" : "define-fun", ...signature(only), toSExpr(body)];
}
