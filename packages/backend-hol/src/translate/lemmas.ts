import {
  conjunctsOf,
  displayName,
  type Expr,
  freeVariables,
  type FunctionDefinition,
  type Id,
  type Induction,
  ownCall,
  trueLiteral,
  type Variable,
} from "@proofbridge/core";
import { expressionsIn, type Premise, type Statement, tidy } from "@proofbridge/core/theory";
import type { Assumption, Attempt, Attribute, Lemma } from "../syntax/command.js";
import { outerName } from "../syntax/print-command.js";
import { termText } from "../syntax/print-term.js";
import { application, atom, binder, chain, infix } from "../syntax/term.js";
import { asciiSymbols, identifierFor } from "../syntax/text.js";
import { type Hint, methodOf } from "./hints.js";
import { TermTranslator } from "./terms.js";
import { extraArguments, type Vocabulary } from "./vocabulary.js";

export interface LemmaRequest {
  readonly name: string;
  readonly owner: FunctionDefinition;
  readonly statement: Statement;
  /** It is the owner's contract, which `unroll` is to use at each call. */
  readonly isContract?: boolean;
  /** The contracts that it takes on trust. */
  readonly premises?: readonly Premise[];
  readonly hints?: readonly Hint[];
  readonly induction?: Induction;
  readonly facts?: readonly string[];
}

/** Writes one lemma. */
export class LemmaTranslator {
  private readonly terms: TermTranslator;

  constructor(
    private readonly vocabulary: Vocabulary,
    typeAliases?: ReadonlyMap<Id, Id>,
  ) {
    this.terms = new TermTranslator(vocabulary, typeAliases);
  }

  lemma(request: LemmaRequest): Lemma {
    const { name, owner, statement, isContract, premises = [] } = request;
    const { variables, conclusion } = statement;
    const inputs = owner.parameters.filter(({ id }) => variables.some((v) => v.id === id));
    this.terms.prepare(expressionsIn(statement), inputs);
    const head = this.head(statement);
    const isCalled = isContract && this.vocabulary.signatures.has(owner.id);
    return {
      kind: "lemma",
      name,
      ...(isCalled && { attribute: this.contractAttribute(owner, variables) }),
      fixes: head.fixes,
      assumes: [...premises.map((premise) => this.premise(premise)), ...head.assumes],
      shows: [this.terms.translate(conclusion, true)],
      proof: this.attempt(request),
    };
  }

  /** The contracts of functions that call each other, for one induction over all of them. */
  joint(
    name: string,
    members: readonly FunctionDefinition[],
    contracts: readonly Statement[],
  ): Lemma {
    const variables = contracts.flatMap((contract) => contract.variables);
    this.terms.prepare(contracts.flatMap(expressionsIn));
    const { fixes } = this.head({ variables, assumptions: [], conclusion: trueLiteral });
    const shows = contracts.map((contract) =>
      chain(
        "\\<Longrightarrow>",
        expressionsIn(contract).map((part) => this.terms.translate(part, true)),
      ),
    );
    const subjects = members.map(({ id }, index) =>
      [
        ...extraArguments(this.vocabulary.signatures.get(id)),
        ...contracts[index].variables.map((variable) => outerName(this.terms.nameOf(variable))),
      ].join(" "),
    );
    const rule = `${members.map(({ id }) => this.vocabulary.nameOf(id)).join("_")}.induct`;
    const induction = `${subjects.join(" and ")} rule: ${rule}`;
    return {
      kind: "lemma",
      name,
      fixes,
      assumes: [],
      shows,
      proof: { kind: "attempt", induction },
    };
  }

  /** That the function agrees with the annotation's term wherever its precondition holds. */
  mapping(name: string, definition: FunctionDefinition, code: string): Lemma {
    const { parameters, precondition, resultType } = definition;
    const [names, body] = this.asLambda(code, parameters.length);
    const bound = names.map((preferred, index) => this.terms.nameOf(parameters[index], preferred));
    const isApplied = bound.join() === names.join();
    const call = ownCall(definition);
    const assumptions = precondition
      ? conjunctsOf(tidy(precondition, this.vocabulary.definitions))
      : [];
    const statement = { variables: parameters, assumptions, conclusion: call };
    this.terms.prepare(expressionsIn(statement));
    // No parameter may capture a word of the term.
    for (const word of new Set(code.match(/[A-Za-z][\w']*/g))) this.terms.reserve(word);
    const head = this.head(statement);
    const rest = parameters
      .slice(isApplied ? names.length : 0)
      .map((p) => atom(this.terms.nameOf(p)));
    const right = application({ kind: "verbatim", text: isApplied ? body : code }, ...rest);
    const sign = resultType.kind === "boolean" ? "\\<longleftrightarrow>" : "=";
    const shows = [infix(this.terms.translate(call, false), sign, right)];
    return { kind: "mapping_lemma", name, ...head, shows, proof: { kind: "attempt" } };
  }

  /** `%x y. body` as its variables and its body, so that the lemma need not apply it. */
  private asLambda(code: string, arity: number): [string[], string] {
    const match = /^(?:%|\\<lambda>)\s*([A-Za-z][\w' ]*)\.\s+(.*)$/s.exec(code);
    const names = match?.[1].trim().split(/\s+/) ?? [];
    return match && names.length <= arity ? [names, match[2]] : [[], code];
  }

  private head({ variables, assumptions }: Statement): Pick<Lemma, "fixes" | "assumes"> {
    const fixes = variables.map((variable) => ({
      name: this.terms.nameOf(variable),
      type: this.terms.types.translate(variable.type),
    }));
    const finite = this.vocabulary.plan.countsSets
      ? variables.flatMap((v) => this.terms.finiteness(v) ?? [])
      : [];
    const claims = [...finite, ...assumptions.map((claim) => this.terms.translate(claim, true))];
    return { fixes, assumes: claims.map((claim) => ({ claim })) };
  }

  private contractAttribute(
    { id }: FunctionDefinition,
    parameters: readonly Variable[],
  ): Attribute {
    const extra = extraArguments(this.vocabulary.signatures.get(id));
    const names = parameters.map((parameter) => this.terms.nameOf(parameter));
    return ["contract", this.vocabulary.nameOf(id), ...extra, ...names];
  }

  private premise({ definition, statement }: Premise): Assumption {
    return this.terms.nested(() => {
      const { variables } = statement;
      this.terms.prepare(expressionsIn(statement));
      const [binders, finite] = this.terms.ranging(variables);
      const parts = expressionsIn(statement).map((part) => this.terms.translate(part, true));
      const claim = binder("\\<And>", binders, chain("\\<Longrightarrow>", [...finite, ...parts]));
      return { claim, attribute: this.contractAttribute(definition, variables) };
    });
  }

  private attempt({ statement, hints = [], induction, facts }: LemmaRequest): Attempt {
    const variableName = (name: string): string => {
      const variable = statement.variables.find(({ id }) => displayName(id) === name);
      return variable ? this.terms.nameOf(variable) : identifierFor(name, "x");
    };
    const methods = hints.map((hint) =>
      asciiSymbols(methodOf(hint, variableName, (id) => this.vocabulary.nameOf(id))),
    );
    return {
      kind: "attempt",
      methods,
      facts,
      induction: induction && this.induction(induction, statement),
    };
  }

  /** The arguments of the `induct` method; nothing if the statement has lost their variables. */
  private induction(induction: Induction, { variables }: Statement): string | undefined {
    const subjects =
      induction.kind === "structural"
        ? induction.variables.slice(0, 1)
        : induction.kind === "integer"
          ? [induction.variable]
          : induction.arguments;
    const fixed = induction.kind === "integer" ? freeVariables(induction.from) : [];
    const mentioned = [...subjects.flatMap(freeVariables), ...fixed];
    if (!mentioned.every(({ id }) => variables.some((v) => v.id === id))) return undefined;
    const kept = new Set(
      [...subjects, ...fixed].flatMap((e) => (e.kind === "variable" ? [e.id] : [])),
    );
    const others = variables.filter(({ id }) => !kept.has(id));
    const quoted = (expr: Expr): string => {
      const tidied = tidy(expr, this.vocabulary.definitions);
      this.terms.prepare([tidied]);
      const text = termText(this.terms.translate(tidied, false));
      return expr.kind === "variable" ? outerName(text) : `"${text}"`;
    };
    const rule =
      induction.kind === "recursion"
        ? `${this.vocabulary.nameOf(induction.callee)}.induct`
        : induction.kind === "integer" && `int_induct_from [of ${quoted(induction.from)}]`;
    return [
      ...(induction.kind === "recursion"
        ? extraArguments(this.vocabulary.signatures.get(induction.callee))
        : []),
      ...subjects.map(quoted),
      ...(others.length > 0 ? ["arbitrary:", ...others.map(quoted)] : []),
      ...(rule ? ["rule:", rule] : []),
    ].join(" ");
  }
}
