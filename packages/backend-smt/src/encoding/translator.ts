import {
  type Apply,
  type Call,
  type Choose,
  type Definitions,
  displayName,
  type Expr,
  type Id,
  type If,
  type Lambda,
  type Let,
  type Operator,
  type Primitive,
  type Quantifier,
  type Type,
  typeKey,
} from "@proofbridge/core";
import { spell } from "../text/symbols.js";
import { isSigned, literal } from "./numbers.js";
import { operations } from "./operations.js";
import { instanceName } from "./sorts.js";
import { type Constructor, type Term, type Terms } from "./terms.js";
import type { Theory } from "./theory.js";
import { onIntegerWords } from "./words.js";

/** The condition under which a point is evaluated. */
export interface Path {
  /** What does not depend on bound variables is kept apart, to stand outside their quantifier. */
  readonly closed: Term;
  readonly open: Term;
  /** The bound variables in scope. */
  readonly bound: readonly Term[];
}

export function under(terms: Terms, path: Path, condition: Term): Path {
  const side = condition.free.length === 0 ? "closed" : "open";
  return { ...path, [side]: terms.and([path[side], condition]) };
}

export type Values = Map<Id, Term>;

/**
 * From lowered IR to terms. It has what queries and exported scripts
 * agree on; they differ on functions, binders and failure.
 */
export abstract class Translator<T extends Theory> {
  protected readonly terms: Terms;
  protected readonly start: Path;

  constructor(
    readonly theory: T,
    protected readonly definitions: Definitions,
  ) {
    this.terms = theory.terms;
    this.start = { closed: this.terms.true, open: this.terms.true, bound: [] };
  }

  protected abstract let(node: Let, value: Term, values: Values, path: Path): Term;
  protected abstract call(node: Call, operands: readonly Term[], path: Path): Term;
  protected abstract unfold(node: Call, operands: readonly Term[], path: Path): void;
  protected abstract lambda(node: Lambda, values: Values, path: Path): Term;
  protected abstract apply(node: Apply, target: Term, operands: readonly Term[], path: Path): Term;
  protected abstract quantifier(node: Quantifier, values: Values, path: Path): Term;
  protected abstract choose(node: Choose, values: Values, path: Path): Term;
  /** Hears of each strict operation. */
  protected abstract operated(operator: Operator, operands: readonly Term[], path: Path): void;
  /** A run that comes this way fails unless the condition holds. */
  protected abstract need(condition: Term, path: Path): void;

  protected translate(expr: Expr, values: Values, path: Path): Term {
    const { terms, theory } = this;
    const part = (child: Expr): Term => this.translate(child, values, path);
    switch (expr.kind) {
      case "variable": {
        const value = values.get(expr.id);
        if (!value) throw new Error(`the variable ${expr.id} is not bound`);
        return value;
      }
      case "literal":
        return literal(theory, expr);
      case "let":
        return this.let(expr, part(expr.value), values, path);
      case "if":
        return this.branch(expr, values, path);
      case "match":
        throw new Error("matches are compiled before translation");
      case "call":
        return this.call(expr, expr.arguments.map(part), path);
      case "lambda":
        return this.lambda(expr, values, path);
      case "apply":
        return this.apply(expr, part(expr.target), expr.arguments.map(part), path);
      case "construct":
        return theory.construct(
          this.variant(expr.type, expr.constructorId),
          expr.arguments.map(part),
        );
      case "tuple":
        return theory.construct(this.variant(expr.type), expr.elements.map(part));
      case "select":
      case "project": {
        const id = expr.kind === "select" ? expr.constructorId : undefined;
        const variant = this.variant(expr.target.type, id);
        return theory.field(variant, expr.index, part(expr.target), expr.type);
      }
      case "is":
        return terms.is(this.variant(expr.target.type, expr.constructorId), part(expr.target));
      case "primitive":
        return this.primitive(expr, values, path);
      case "quantifier":
        return this.quantifier(expr, values, path);
      case "choose":
        return this.choose(expr, values, path);
      case "assert":
        this.need(part(expr.condition), path);
        return part(expr.body);
      case "fail":
        this.need(terms.false, path);
        return this.arbitrary("failure", expr.type, path);
    }
  }

  protected instanceName({ callee, typeArguments }: Call): string {
    const labels = typeArguments.map((type) => this.theory.sorts.label(type));
    return instanceName(spell(displayName(callee)), labels);
  }

  protected application(target: Term, operands: readonly Term[], result: Type): Term {
    return this.theory.uninterpreted("apply", [target, ...operands], this.theory.sorts.of(result));
  }

  /** Some value, which may differ for each value of the bound variables. */
  protected arbitrary(name: string, type: Type, path: Path): Term {
    return this.theory.fresh(name, path.bound, this.theory.sorts.of(type));
  }

  private variant(type: Type, id?: Id): Constructor {
    return this.theory.sorts.constructorOf(type, id && this.definitions.constructorOf(id).index);
  }

  /** A branch that cannot be taken is not translated, so its calls are never unrolled. */
  private branch(node: If, values: Values, path: Path): Term {
    const { terms } = this;
    const condition = this.translate(node.condition, values, path);
    const decided = this.decide(condition);
    if (decided !== undefined) {
      return this.translate(decided ? node.whenTrue : node.whenFalse, values, path);
    }
    return terms.ite(
      condition,
      this.translate(node.whenTrue, values, under(terms, path, condition)),
      this.translate(node.whenFalse, values, under(terms, path, terms.not(condition))),
    );
  }

  /** The value of a condition, if it is plain without a solver. */
  protected decide(condition: Term): boolean | undefined {
    return condition.literal as boolean | undefined;
  }

  private primitive(node: Primitive, values: Values, path: Path): Term {
    const { terms, theory } = this;
    const { operator } = node;
    const part = (child: Expr): Term => this.translate(child, values, path);
    if (operator === "and" || operator === "or" || operator === "implies") {
      return this.connective(operator, node.arguments, values, path);
    }
    if (operator === "unfold") {
      const [call] = node.arguments;
      if (call.kind === "call") this.unfold(call, call.arguments.map(part), path);
      else part(call);
      return terms.construct(this.variant(node.type), []);
    }
    const operands = node.arguments.map(part);
    const operation = operations[operator];
    const { needs, value: encode } =
      typeof operation === "function" ? { needs: undefined, value: operation } : operation;
    const value = (of: readonly Term[]): Term =>
      node.type.kind === "bitvector" && theory.words === "integers"
        ? onIntegerWords(theory, node, node.type, of, () => encode(theory, of, node))
        : encode(theory, of, node);
    this.operated(operator, operands, path);
    const needed = needs?.(theory, operands, node) ?? terms.true;
    if (!needs || needed === terms.true) return value(operands);
    this.need(needed, path);
    const sort = theory.sorts.of(node.type);
    // Characters and 16-bit numbers share a sort, but not their division.
    const name = isSigned(node.type) ? operator : `${operator}-unsigned`;
    return theory.macro(`checked-${name}`, operands, (...of) =>
      terms.ite(
        needs(theory, of, node),
        value(of),
        theory.uninterpreted(`failed-${name}`, of, sort),
      ),
    );
  }

  private connective(
    operator: "and" | "or" | "implies",
    operands: readonly Expr[],
    values: Values,
    path: Path,
  ): Term {
    const { terms } = this;
    const parts: Term[] = [];
    for (const operand of operands) {
      const part = this.translate(operand, values, path);
      parts.push(part);
      const goesOn = operator === "or" ? terms.not(part) : part;
      if (this.decide(goesOn) === false) break;
      path = under(terms, path, goesOn);
    }
    if (operator !== "implies") return terms[operator](parts);
    if (parts.length < operands.length) return terms.true;
    return parts.reduceRight((conclusion, premise) => terms.implies(premise, conclusion));
  }
}

export function instanceKey({ callee, typeArguments }: Call): string {
  return `${callee}[${typeArguments.map(typeKey).join()}]`;
}
