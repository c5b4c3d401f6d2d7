import {
  type Annotation,
  type Diagnostic,
  displayName,
  errorAt,
  forEachChild,
  type Expr,
  type FunctionDefinition,
  type Id,
  partsOf,
  type Program,
} from "@proofbridge/core";
import { annotationsOf, codeOf, functionsNamed, quotation } from "./annotations.js";

/** The method of an `@isabelle.proof`, with the functions that it quotes looked up. */
export interface Hint {
  readonly annotation: Annotation;
  readonly method: string;
  readonly functions: ReadonlyMap<string, Id>;
}

const mostCandidates = 12;

function listOf(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length > mostCandidates ? ", ..." : "";
  return all.length === 0 ? "none" : all.slice(0, mostCandidates).join(", ") + more;
}

function variableNames(owner: FunctionDefinition): Set<string> {
  const names = new Set(owner.parameters.map(({ id }) => displayName(id)));
  const walk = (node: Expr): void =>
    forEachChild(node, (child, bound) => {
      for (const { id } of bound) names.add(displayName(id));
      walk(child);
    });
  partsOf(owner).forEach(walk);
  return names;
}

export function hintsOf(
  owner: FunctionDefinition,
  program: Program,
  diagnostics: Diagnostic[],
): Hint[] {
  return annotationsOf(owner, "proof").flatMap((annotation) => {
    const faults = diagnostics.length;
    const refuse = (message: string): void =>
      void diagnostics.push(errorAt(annotation.position, `@isabelle.proof: ${message}`));
    const method = annotation.arguments.method ?? "";
    codeOf(annotation, "method", diagnostics);
    const functions = new Map<string, Id>();
    for (const [, sort, quoted, inducted] of method.matchAll(quotation)) {
      const name = quoted ?? inducted;
      if (sort === "var") {
        const known = variableNames(owner);
        if (known.has(name.replaceAll("`", ""))) continue;
        refuse(`${owner.qualifiedName} has no variable ${name}; candidates: ${listOf(known)}`);
        continue;
      }
      const found = functionsNamed(name, program);
      if (found.length === 1) {
        functions.set(name, found[0].id);
        continue;
      }
      const own = program.functions.filter((f) => f.origin === "user" && !f.synthetic);
      const candidates = (found.length > 0 ? found : own).map((f) => f.qualifiedName);
      const fault = found.length > 0 ? "ambiguous" : "unknown";
      refuse(`the function ${name} is ${fault}; candidates: ${listOf(candidates)}`);
    }
    return diagnostics.length === faults ? [{ annotation, method, functions }] : [];
  });
}

/** The hint as what follows `by`, in the names of the theory. */
export function methodOf(
  { method, functions }: Hint,
  variableName: (name: string) => string,
  functionName: (id: Id) => string,
): string {
  const text = method.trim().replace(quotation, (_, sort?: string, quoted = "", inducted = "") => {
    const id = functions.get(quoted || inducted);
    if (sort === "var" || !id) return variableName(quoted.replaceAll("`", ""));
    return sort === "const" ? functionName(id) : `${functionName(id)}.induct`;
  });
  return /^\w+$|^\(/.test(text) ? text : `(${text})`;
}
