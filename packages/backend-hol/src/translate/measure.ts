import {
  type Expr,
  type FunctionDefinition,
  numberLiteral,
  operation,
  simplify,
  type Type,
  wholeNumberOf,
} from "@proofbridge/core";
import { sizedValues, tidy } from "@proofbridge/core/theory";
import {
  application,
  atom,
  binder,
  chain,
  type Clause,
  enumeration,
  numeral,
  type Term,
  tupleOf,
} from "../syntax/term.js";
import type { TermTranslator } from "./terms.js";
import { extraArguments, type Vocabulary } from "./vocabulary.js";

/** Says why a group of functions ends, as the relation that Isabelle's `relation` method takes. */
export class MeasureTranslator {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly terms: TermTranslator,
  ) {}

  relation(members: readonly FunctionDefinition[]): Term | undefined {
    const rows = members.map((member) => this.terms.nested(() => this.componentsOf(member)));
    const count = rows[0].length;
    if (count === 0 || rows.some((row) => row.length !== count)) return undefined;
    const functions = rows[0].map((_, index) => this.overAll(rows.map((row) => row[index])));
    return count === 1
      ? this.terms.apply("measure", functions[0])
      : this.terms.apply("measures", enumeration("[]", functions));
  }

  /** For each component, a pattern for the arguments and the number that they give. */
  private componentsOf({ id, parameters, termination }: FunctionDefinition): Clause[] {
    if (!termination) return [];
    const extra = extraArguments(this.vocabulary.signatures.get(id)).map(atom);
    const names = parameters.map((parameter) => atom(this.terms.nameOf(parameter)));
    const pattern = tupleOf([...extra, ...names]);
    if (termination.kind === "structural")
      return [[pattern, this.size(parameters[termination.parameter])]];
    return termination.components.map((component) => [pattern, this.natural(component)]);
  }

  private natural(component: Expr): Term {
    const { definitions } = this.vocabulary;
    const values = sizedValues(component, definitions);
    if (values)
      return chain(
        "+",
        values.map((value) => this.size(value)),
      );
    const constant = wholeNumberOf(component);
    if (constant !== undefined && constant >= 0n) return numeral(constant + 1n);
    // A component may fall from 0 to below it.
    const raised = tidy(simplify(operation("add", component, numberLiteral(1))), definitions);
    this.terms.prepare([raised]);
    return this.terms.apply("nat", this.terms.translate(raised, true));
  }

  private size(value: Expr): Term {
    const size = this.sizeFunction(value.type) ?? this.terms.apply("size");
    return application(size, this.terms.translate(value, false));
  }

  /** Counts the data within the elements too, which plain `size` does not. */
  private sizeFunction(type: Type): Term | undefined {
    const nothing = binder("\\<lambda>", [atom("_")], atom("0"));
    const parts =
      type.kind === "tuple" ? type.elements : type.kind === "data" ? type.arguments : [];
    const inner = parts.map((part) => this.sizeFunction(part));
    if (inner.every((size) => !size))
      return type.kind === "data" ? this.terms.apply("size") : undefined;
    const sizes = inner.map((size) => size ?? nothing);
    if (type.kind !== "data") {
      return sizes.reduceRight((rest, size) => this.terms.apply("size_prod", size, rest));
    }
    const mapped = this.vocabulary.plan.typeMappings.get(type.id)?.type.split(".").at(-1);
    return application(atom(`size_${mapped ?? this.vocabulary.nameOf(type.id)}`), ...sizes);
  }

  /** Isabelle joins the arguments of mutual functions in a balanced tree of sums. */
  private overAll(clauses: readonly Clause[]): Term {
    if (clauses.length === 1) return binder("\\<lambda>", [clauses[0][0]], clauses[0][1]);
    const inject = (part: readonly Clause[]): Clause[] => {
      if (part.length === 1) return [...part];
      const half = Math.floor(part.length / 2);
      const side = (name: "Inl" | "Inr", all: readonly Clause[]): Clause[] =>
        inject(all).map(([pattern, value]) => [this.terms.apply(name, pattern), value]);
      return [...side("Inl", part.slice(0, half)), ...side("Inr", part.slice(half))];
    };
    const scrutinee = atom(this.vocabulary.variables().fresh("call"));
    return binder("\\<lambda>", [scrutinee], {
      kind: "case",
      scrutinee,
      branches: inject(clauses),
    });
  }
}
