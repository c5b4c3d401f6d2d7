import {
  type Apply,
  type Call,
  type Choose,
  type Definitions,
  displayName,
  type Expr,
  freeVariables,
  type FunctionDefinition,
  type Lambda,
  type Let,
  type Operator,
  type Quantifier,
  type Variable,
} from "@proofbridge/core";
import type { Recursions } from "@proofbridge/core/theory";
import { compare } from "../encoding/numbers.js";
import { closureCode, lowerPart } from "../encoding/passes.js";
import { boolSort, freeIn, type Term } from "../encoding/terms.js";
import { instanceKey, type Path, Translator, type Values } from "../encoding/translator.js";
import { spell } from "../text/symbols.js";
import { type Defined, describeFunction } from "./functions.js";
import type { Vocabulary } from "./vocabulary.js";

/** A function at its type arguments, applied to terms. */
export interface Instance {
  readonly node: Call;
  readonly operands: readonly Term[];
}

/**
 * Translates expressions, and defines the functions that they reach. The definitions have a model
 * whatever the program does, so by themselves they prove nothing false.
 */
export class Definer extends Translator<Vocabulary> {
  readonly defined = new Map<string, Defined>();
  /** What the definitions leave to be said: of closures, choices and functions without a body. */
  readonly axioms: Term[] = [];
  /** Sentences for the script's header. */
  readonly assumptions = new Set<string>();
  /** Applications of each function to its own parameters. */
  readonly results: Term[] = [];
  /** The call whose parts are being translated. */
  protected caller?: Instance;
  private current?: Defined;
  private readonly waiting: (() => void)[] = [];
  private readonly closures = new Set<string>();
  private readonly letValues = new Map<Term, Term>();

  constructor(
    vocabulary: Vocabulary,
    definitions: Definitions,
    protected readonly recursions: Recursions,
  ) {
    super(vocabulary, definitions);
  }

  /** Translates what has been asked for. That waits until no local name is in scope. */
  protected defineWaiting(): void {
    for (const define of this.waiting) define();
    this.waiting.length = 0;
  }

  protected override translate(expr: Expr, values: Values, path: Path): Term {
    const term = super.translate(expr, values, path);
    if (expr.type.kind === "bag") this.theory.describeBags(term.sort);
    return term;
  }

  protected withVariables<T>(
    variables: readonly Variable[],
    values: Values,
    use: (terms: Term[]) => T,
  ): T {
    const { theory } = this;
    const named = variables.map(
      ({ id, type }) => [spell(displayName(id)), theory.sorts.of(type)] as const,
    );
    return theory.scoped(named, (terms) => {
      variables.forEach(({ id }, index) => values.set(id, terms[index]));
      return use(terms);
    });
  }

  /** The function itself, or a predicate for one side of its contract. */
  protected reference(node: Call, part: "body" | "pre" | "post"): Defined {
    const key = `${part} ${instanceKey(node)}`;
    let defined = this.defined.get(key);
    if (!defined) {
      const definition = this.definitions.functionOf(node.callee);
      const name = this.instanceName(node);
      const isBody = part === "body";
      const created: Defined = {
        name: this.theory.symbols.fresh(isBody ? name : `${name}-${part}`),
        sort: isBody ? this.theory.sorts.of(node.type) : boolSort,
        comment: isBody ? this.commentOn(definition) : undefined,
        uses: new Set(),
        parameters: [],
      };
      this.defined.set(key, (defined = created));
      this.waiting.push(() => this.define(created, node, definition, part));
    }
    this.current?.uses.add(defined);
    return defined;
  }

  private use(node: Call, part: "body" | "pre" | "post", operands: readonly Term[]): Term {
    const { name, sort } = this.reference(node, part);
    return this.terms.make(name, operands, sort);
  }

  private commentOn(definition: FunctionDefinition): string {
    const isWithheld = this.recursions.isWithheld(definition.id);
    const remark = isWithheld ? ": left unspecified, as it is not known to terminate" : "";
    return describeFunction(definition) + (definition.body ? remark : ": has no body");
  }

  private define(defined: Defined, node: Call, definition: FunctionDefinition, part: string): void {
    const { id, precondition, postcondition, parameters, qualifiedName } = definition;
    const own = parameters.map((parameter, i) => ({ ...parameter, type: node.arguments[i].type }));
    if (part === "post" && postcondition) own.push({ ...postcondition.result, type: node.type });
    const values: Values = new Map();
    this.withVariables(own, values, (operands) => {
      const path = { ...this.start, bound: operands };
      const translate = (expr: Expr): Term =>
        this.translate(lowerPart(expr, definition, node, this.definitions), values, path);
      defined.parameters = operands;
      this.current = defined;
      this.caller = part === "post" ? undefined : { node, operands };
      if (part !== "body") {
        defined.body = translate(
          (part === "pre" ? precondition : postcondition?.condition) as Expr,
        );
      } else if (definition.body && !this.recursions.isWithheld(id)) {
        if (this.recursions.endingOf(id) === "assumed")
          this.assumptions.add(`${qualifiedName} terminates`);
        const allowed = precondition ? this.use(node, "pre", operands) : this.terms.true;
        defined.body = this.orUnspecified(allowed, translate(definition.body), { node, operands });
      }
      this.current = this.caller = undefined;
      if (part !== "body") return;
      const result = this.use(node, "body", operands);
      this.results.push(result);
      if (!this.recursions.hasAxiom(id)) return;
      const contract = this.contractOf({ node, operands });
      this.axioms.push(this.theory.quantify("forall", operands, contract, result));
    });
  }

  private orUnspecified(condition: Term, value: Term, { node, operands }: Instance): Term {
    if (condition === this.terms.true) return value;
    const name = (): string => `${this.instanceName(node)}-unspecified`;
    const other = this.theory.apply(`unspecified ${instanceKey(node)}`, name, operands, value.sort);
    return this.terms.ite(condition, value, other);
  }

  /** That a call meets its postcondition if it meets its precondition. It is noted as assumed. */
  protected contractOf({ node, operands }: Instance, calls = "calls"): Term {
    const { terms } = this;
    const { precondition, postcondition, qualifiedName } = this.definitions.functionOf(node.callee);
    if (!postcondition) return terms.true;
    this.assumptions.add(`${calls} of ${qualifiedName} meet its postcondition`);
    return terms.implies(
      precondition ? this.use(node, "pre", operands) : terms.true,
      this.use(node, "post", [...operands, this.use(node, "body", operands)]),
    );
  }

  protected call(node: Call, operands: readonly Term[], _path: Path): Term {
    const { caller } = this;
    const value = this.use(node, "body", operands);
    if (!caller || !this.recursions.areMutual(caller.node.callee, node.callee)) return value;
    return this.orUnspecified(this.descends(caller, { node, operands }), value, { node, operands });
  }

  /** That a recursive call is smaller than its caller, as far as that is not plain or assumed. */
  protected descends(caller: Instance, callee: Instance): Term {
    const { terms } = this;
    const descent = this.recursions.descentOf(caller.node.callee, callee.node.callee);
    if (descent.kind === "given") return terms.true;
    if (descent.kind === "part") return this.isProperPart(callee.operands[descent.parameter]);
    const [before, after] = [caller, callee].map((instance) => this.measureOf(instance));
    return before.reduceRight((later, old, index) => {
      const falls = [
        compare(terms, ">=", old, terms.int(0n)),
        compare(terms, "<", after[index], old),
      ];
      return terms.or([
        terms.and(falls),
        terms.and([compare(terms, "<=", after[index], old), later]),
      ]);
    }, terms.false);
  }

  /** A field is smaller than its owner only if the owner has that field's constructor. */
  private isProperPart(part: Term): Term {
    const { selected, operands } = this.letValues.get(part) ?? part;
    if (!selected) return this.terms.true;
    return this.terms.and([this.isProperPart(operands[0]), this.terms.is(selected, operands[0])]);
  }

  private measureOf({ node, operands }: Instance): Term[] {
    const definition = this.definitions.functionOf(node.callee);
    const { termination, parameters } = definition;
    const values = new Map(parameters.map(({ id }, index) => [id, operands[index]]));
    const path = { ...this.start, closed: this.terms.false, bound: freeIn(operands) };
    return (termination?.kind === "measure" ? termination.components : []).map((component) =>
      this.translate(lowerPart(component, definition, node, this.definitions), values, path),
    );
  }

  /** Hiding a body spares a prover, and makes nothing true or false. A script has them all. */
  protected unfold(node: Call, operands: readonly Term[], path: Path): void {
    this.call(node, operands, path);
  }

  protected let(node: Let, value: Term, values: Values, path: Path): Term {
    const body = (): Term => this.translate(node.body, values, path);
    values.set(node.variable.id, value);
    if (value.operands.length === 0) return body();
    return this.withVariables([node.variable], values, ([variable]) => {
      this.letValues.set(variable, value);
      const result = this.terms.let(variable, value, body());
      this.letValues.delete(variable);
      return result;
    });
  }

  protected quantifier(node: Quantifier, values: Values, path: Path): Term {
    return this.withVariables(node.variables, values, (binders) => {
      const body = this.translate(node.body, values, {
        ...path,
        bound: [...path.bound, ...binders],
      });
      return this.theory.quantify(node.quantifier, binders, body);
    });
  }

  protected apply(node: Apply, target: Term, operands: readonly Term[]): Term {
    return this.application(target, operands, node.type);
  }

  protected lambda(node: Lambda, values: Values): Term {
    const { key, captured } = closureCode(node);
    const sort = this.theory.sorts.of(node.type);
    const closure = (of: readonly Term[]): Term =>
      this.theory.apply(key, () => "closure", of, sort);
    if (!this.closures.has(key)) {
      this.closures.add(key);
      this.describeLater([...captured, ...node.parameters], (variables, inner, path) => {
        const target = closure(variables.slice(0, captured.length));
        const applied = this.application(target, variables.slice(captured.length), node.body.type);
        const equation = this.terms.equal(applied, this.translate(node.body, inner, path));
        this.results.push(target);
        return this.terms.quantify("forall", variables, equation, applied);
      });
    }
    return closure(captured.map(({ id }) => values.get(id) as Term));
  }

  /** If there is a value to choose, the choice is one. */
  protected choose(node: Choose, values: Values, path: Path): Term {
    const { theory, terms } = this;
    const captured = freeVariables(node);
    const operands = [...path.bound, ...captured.map(({ id }) => values.get(id) as Term)];
    const distinct = [...new Set(operands)];
    const { head, sort } = theory.fresh("choice", distinct, theory.sorts.of(node.type));
    const named = distinct.map((term) => ["x", term.sort] as const);
    this.waiting.push(() =>
      theory.scoped(named, (variables) => {
        const at = (term?: Term): Term => variables[distinct.indexOf(term as Term)];
        const inner: Values = new Map(
          captured.map(({ id }, index) => [id, at(operands[path.bound.length + index])]),
        );
        const within = { ...this.start, bound: variables };
        const { variable, predicate: body } = node;
        const exists: Quantifier = {
          kind: "quantifier",
          quantifier: "exists",
          variables: [variable],
          body,
          type: body.type,
        };
        const possible = this.quantifier(exists, inner, within);
        const choice = terms.make(head, variables, sort);
        const holds = this.translate(body, inner.set(variable.id, choice), within);
        this.results.push(choice);
        this.axioms.push(
          terms.quantify("forall", variables, terms.implies(possible, holds), choice),
        );
      }),
    );
    return terms.make(head, distinct, sort);
  }

  private describeLater(
    variables: readonly Variable[],
    axiom: (terms: Term[], values: Values, path: Path) => Term,
  ): void {
    this.waiting.push(() => {
      const values: Values = new Map();
      this.withVariables(variables, values, (bound) =>
        this.axioms.push(axiom(bound, values, { ...this.start, bound })),
      );
    });
  }

  protected operated(operator: Operator, operands: readonly Term[]): void {
    this.theory.operated(operator, operands);
  }

  protected need(): void {}
}
