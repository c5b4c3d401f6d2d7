import {
  type Call,
  type Choose,
  type Expr,
  forEachNode,
  formatPosition,
  freeVariables,
  type Id,
  type If,
  type Lambda,
  type Let,
  type NameTable,
  type Pattern,
  type Project,
  type Quantifier,
  type Select,
  showType,
  type Type,
  typeParametersOf,
  type Variable,
} from "@proofbridge/core";
import { collectionsIn, hasInfiniteValues } from "@proofbridge/core/theory";
import { termText } from "../syntax/print-term.js";
import {
  application,
  atom,
  binder,
  chain,
  type Clause,
  enumeration,
  infix,
  negation,
  type Term,
  tupleOf,
  typed,
} from "../syntax/term.js";
import { Inexpressible, type KnownConstructor, knownConstructor } from "./builtins.js";
import { type Application, Inference } from "./inference.js";
import { type Apply, literalTerm, primitiveTerm } from "./operators.js";
import { TypeTranslator } from "./types.js";
import type { Vocabulary } from "./vocabulary.js";

const unused = atom("_");
const unit = atom("()");

/**
 * Translates the tidied expressions of one command. `known` says that the context settles a term's
 * type; where nothing does, the term gets a constraint.
 */
export class TermTranslator {
  readonly types: TypeTranslator;
  /** The type parameters whose values some translated term quantifies over. */
  readonly quantified = new Set<Id>();
  readonly apply: Apply = (name, ...operands) =>
    application(atom(this.vocabulary.builtin(name)), ...operands);

  private readonly inference: Inference;
  private readonly used = new Set<Id>();
  private scope: NameTable;
  private inputs: readonly Expr[] = [];

  constructor(
    private readonly vocabulary: Vocabulary,
    typeAliases?: ReadonlyMap<Id, Id>,
  ) {
    this.types = new TypeTranslator(vocabulary, typeAliases);
    this.scope = vocabulary.variables();
    this.inference = new Inference(
      vocabulary.definitions,
      (node) => node.kind === "construct" && this.mapped(node.constructorId)?.name === "0",
    );
  }

  nameOf(variable: Variable, preferred?: string): string {
    return this.scope.nameOf(variable.id, preferred);
  }

  /** Keeps later variables from taking this name. */
  reserve(name: string): void {
    this.scope.fresh(name);
  }

  /** Names bound inside are free again afterwards. */
  nested<T>(translate: () => T): T {
    const outer = this.scope;
    this.scope = outer.scope();
    const result = translate();
    this.scope = outer;
    return result;
  }

  /**
   * To be called before translating expressions, so that their unused binders become `_`. `inputs`
   * are the arguments of the function that they stand in, on which a choice may depend.
   */
  prepare(exprs: readonly Expr[], inputs: readonly Expr[] = []): void {
    this.inputs = inputs;
    const notice = (node: Expr): void => {
      if (node.kind === "variable") this.used.add(node.id);
      if (node.kind === "choose") for (const input of inputs) forEachNode(input, notice);
    };
    for (const expr of exprs) forEachNode(expr, notice);
  }

  pattern(pattern: Pattern): Term {
    if (!("parts" in pattern)) return pattern.binder ? this.bound(pattern.binder) : unused;
    const parts = pattern.parts.map((part) => this.pattern(part));
    return pattern.kind === "tuple"
      ? tupleOf(parts)
      : this.constructed(pattern.constructorId, parts);
  }

  translate(expr: Expr, known: boolean): Term {
    const constrained = (term: Term): Term => (known ? term : this.constrain(term, expr));
    switch (expr.kind) {
      case "variable":
        return atom(this.nameOf(expr));
      case "literal": {
        const term = literalTerm(expr, this.apply);
        const isText = term.kind === "application";
        return isText || this.inference.isEvident(expr) ? term : constrained(term);
      }
      case "fail":
        return constrained(this.apply("undefined"));
      case "assert":
        return this.translate(expr.body, known);
      case "let":
        return this.nested(() => this.letChain(expr, known));
      case "if":
        return this.ifChain(expr, known);
      case "match": {
        const scrutinee = this.translate(expr.scrutinee, false);
        const result = this.alternatives(expr, known);
        const branches = expr.cases.map(({ pattern, body }) =>
          this.nested((): Clause => [this.pattern(pattern), result(body)]),
        );
        return { kind: "case", scrutinee, branches };
      }
      case "call":
      case "construct":
      case "primitive":
        return this.application(expr, known);
      case "lambda":
        return this.lambda(expr, known, known);
      case "apply": {
        const operands = expr.arguments.map((operand) => this.translate(operand, true));
        return application(
          this.translate(expr.target, false),
          ...(operands.length > 0 ? operands : [unit]),
        );
      }
      case "select":
        return this.selection(expr);
      case "is":
        return this.test(this.translate(expr.target, false), expr.constructorId);
      case "tuple":
        return tupleOf(expr.elements.map((element) => this.translate(element, known)));
      case "project":
        return this.projection(expr);
      case "quantifier":
        return this.nested(() => this.quantifier(expr));
      case "choose":
        return this.choice(expr);
    }
  }

  constrain(term: Term, { type }: Expr): Term {
    return typed(term, this.types.translate(type));
  }

  /** The constant of a constructor, applied. */
  constructed(constructorId: Id, operands: readonly Term[]): Term {
    const { datatype, index } = this.vocabulary.definitions.constructorOf(constructorId);
    const mapped = this.mapped(constructorId)?.name;
    if (mapped === "[]") return enumeration("[]", []);
    if (mapped === "0") return atom("0");
    if (mapped !== "#" && mapped) return this.apply(mapped, ...operands);
    if (mapped && operands.length !== 2) return application(atom("(#)"), ...operands);
    if (mapped) {
      const [head, tail] = operands;
      const isLiteral = tail.kind === "enumeration" && tail.brackets === "[]";
      return isLiteral ? enumeration("[]", [head, ...tail.elements]) : infix(head, "#", tail);
    }
    const mapping = this.vocabulary.plan.typeMappings.get(datatype.id);
    this.vocabulary.nameOf(datatype.id);
    const name = mapping?.constructors[index] ?? this.vocabulary.nameOf(constructorId);
    return application(atom(name), ...operands);
  }

  private mapped(constructorId: Id): KnownConstructor | undefined {
    const { datatype, index } = this.vocabulary.definitions.constructorOf(constructorId);
    const mapping = this.vocabulary.plan.typeMappings.get(datatype.id);
    const isScripts = (name: string): boolean =>
      this.vocabulary.plan.scripts.some(({ declared }) => declared.has(name));
    const name = mapping?.constructors[index];
    return name === undefined || isScripts(name) ? undefined : knownConstructor(name);
  }

  private bound(variable: Variable): Term {
    return this.used.has(variable.id) ? atom(this.nameOf(variable)) : unused;
  }

  /** Translates the branches of a node in turn. One that settles the type does so for all. */
  private alternatives(node: Expr, known: boolean): (branch: Expr) => Term {
    let settled = known || this.inference.isEvident(node);
    return (branch) => {
      const term = this.translate(branch, known || (settled && !this.inference.isEvident(branch)));
      settled = true;
      return term;
    };
  }

  private letChain(first: Let, known: boolean): Term {
    const bindings: Clause[] = [];
    let rest: Expr = first;
    for (; rest.kind === "let"; rest = rest.body) {
      const value = this.translate(rest.value, false);
      bindings.push([this.bound(rest.variable), value]);
    }
    return { kind: "let", bindings, body: this.translate(rest, known) };
  }

  private ifChain(first: If, known: boolean): Term {
    const result = this.alternatives(first, known);
    const branches: Clause[] = [];
    let rest: Expr = first;
    for (; rest.kind === "if"; rest = rest.whenFalse) {
      branches.push([this.translate(rest.condition, true), result(rest.whenTrue)]);
    }
    return { kind: "if", branches, otherwise: result(rest) };
  }

  private lambda(
    { parameters, body }: Lambda,
    parametersKnown: boolean,
    resultKnown: boolean,
  ): Term {
    return this.nested(() => {
      const variables = parameters.map((parameter) =>
        parametersKnown ? this.bound(parameter) : this.constrain(this.bound(parameter), parameter),
      );
      return binder(
        "\\<lambda>",
        variables.length > 0 ? variables : [unit],
        this.translate(body, resultKnown),
      );
    });
  }

  private application(node: Application, known: boolean): Term {
    const scheme = this.inference.schemeOf(node);
    const byContext = new Set(known ? scheme.result : []);
    const settled = new Set([...byContext, ...this.inference.settledBy(scheme)]);
    const operands = scheme.operands.map(({ operand, variables, arrow }) => {
      const source = this.inference.isEvident(operand) ? byContext : settled;
      const isSettled = (all: readonly string[]): boolean => all.every((one) => source.has(one));
      const term =
        operand.kind === "lambda" && arrow
          ? this.lambda(operand, isSettled(arrow[0]), isSettled(arrow[1]))
          : this.translate(operand, isSettled(variables));
      for (const variable of variables) settled.add(variable);
      return term;
    });
    const term =
      node.kind === "call"
        ? this.call(node, operands)
        : node.kind === "construct"
          ? this.constructed(node.constructorId, operands)
          : primitiveTerm(node, operands, this.apply);
    return scheme.result.every((variable) => settled.has(variable))
      ? term
      : this.constrain(term, node);
  }

  private call({ callee, typeArguments }: Call, operands: readonly Term[]): Term {
    const head = atom(this.vocabulary.nameOf(callee));
    const signature = this.vocabulary.signatures.get(callee);
    if (!signature) throw new Inexpressible(`${termText(head)} is not defined yet`);
    for (const type of signature.quantifiedTypes.map((index) => typeArguments[index])) {
      if (hasInfiniteValues(type, this.vocabulary.definitions)) throw unconfined(type);
      typeParametersOf(type, this.quantified);
    }
    const hidden = signature.hiddenTypes.map((index) =>
      atom(`TYPE(${termText(this.types.translate(typeArguments[index]))})`),
    );
    return application(head, ...hidden, ...(signature.takesUnit ? [unit] : operands));
  }

  private selection({ target, constructorId, index }: Select): Term {
    const subject = this.translate(target, false);
    const own = this.vocabulary.selectorOf(constructorId, index);
    if (own) return application(atom(own), subject);
    const known = this.mapped(constructorId)?.selectors?.[index];
    if (known) return this.apply(known, subject);
    const field = atom(this.scope.scope().fresh("x"));
    const pattern = this.shape(constructorId, (position) => (position === index ? field : unused));
    return { kind: "case", scrutinee: subject, branches: [[pattern, field]] };
  }

  private shape(constructorId: Id, field: (index: number) => Term): Term {
    const { fields } = this.vocabulary.definitions.constructorOf(constructorId).definition;
    return this.constructed(
      constructorId,
      fields.map((_, index) => field(index)),
    );
  }

  private test(subject: Term, constructorId: Id): Term {
    const { datatype, definition } = this.vocabulary.definitions.constructorOf(constructorId);
    const others = datatype.constructors.filter(({ id }) => id !== constructorId);
    const equalTo = (id: Id): Term => infix(subject, "=", this.constructed(id, []));
    if (others.length === 0) return this.apply("True");
    if (definition.fields.length === 0) return equalTo(constructorId);
    if (others.length === 1 && others[0].fields.length === 0)
      return negation(equalTo(others[0].id));
    if (this.vocabulary.plan.typeMappings.has(datatype.id)) {
      const fits: Clause = [this.shape(constructorId, () => unused), this.apply("True")];
      return { kind: "case", scrutinee: subject, branches: [fits, [unused, this.apply("False")]] };
    }
    this.vocabulary.discriminated.add(constructorId);
    return application(atom(`is_${this.vocabulary.nameOf(constructorId)}`), subject);
  }

  private projection({ target, index }: Project): Term {
    let term = this.translate(target, false);
    for (let skipped = 0; skipped < index; skipped++) term = this.apply("snd", term);
    const isLast = target.type.kind === "tuple" && index === target.type.elements.length - 1;
    return isLast ? term : this.apply("fst", term);
  }

  /** That a variable's sets and maps are finite, if that can be said. */
  finiteness(variable: Variable): Term[] | undefined {
    return collectionsIn(variable, this.vocabulary.definitions)?.map((collection) => {
      const term = this.translate(collection, false);
      return this.apply("finite", collection.type.kind === "set" ? term : this.apply("dom", term));
    });
  }

  /** The binders of a quantifier or a choice, and the conditions that keep them finite. */
  ranging(variables: readonly Variable[]): [Term[], Term[]] {
    const binders = variables.map((variable) =>
      this.constrain(atom(this.nameOf(variable)), variable),
    );
    const conditions = variables.flatMap((variable) => {
      typeParametersOf(variable.type, this.quantified);
      const finite = this.finiteness(variable);
      if (!finite) throw unconfined(variable.type);
      return finite;
    });
    return [binders, conditions];
  }

  private quantifier({ quantifier, variables, body }: Quantifier): Term {
    const [binders, conditions] = this.ranging(variables);
    const parts = [...conditions, this.translate(body, true)];
    return quantifier === "forall"
      ? binder("\\<forall>", binders, chain("\\<longrightarrow>", parts))
      : binder("\\<exists>", binders, chain("\\<and>", parts));
  }

  /** Not `SOME`, under which two choices from the same values would provably agree. */
  private choice(node: Choose): Term {
    const { choiceSites } = this.vocabulary;
    const key = node.position ? formatPosition(node.position) : node;
    if (!choiceSites.has(key)) choiceSites.set(key, choiceSites.size + 1);
    const given = new Set(this.inputs.flatMap(freeVariables).map(({ id }) => id));
    const context = [...this.inputs, ...freeVariables(node).filter(({ id }) => !given.has(id))];
    const site = tupleOf([
      typed(atom(`${choiceSites.get(key)}`), atom(this.vocabulary.builtinType("int"))),
      ...context.map((value) => this.translate(value, false)),
    ]);
    return this.nested(() => {
      const [binders, conditions] = this.ranging([node.variable]);
      const predicate = chain("\\<and>", [...conditions, this.translate(node.predicate, true)]);
      return this.apply("chosen", site, binder("\\<lambda>", binders, predicate));
    });
  }
}

function unconfined(type: Type): Inexpressible {
  return new Inexpressible(
    `it quantifies over ${showType(type)}, whose sets or maps may be infinite in HOL`,
  );
}
