import * as ir from "@proofbridge/core";
import type { Signature } from "./signature.js";
import { type Constructor, make, newHead, type Term } from "./term.js";

/** Turns the IR expressions of one function instance, or of one goal, into terms. */
export class Importer {
  private readonly values = new Map<ir.Id, Term>();
  /** The variables in scope that are not defined by others. */
  private readonly scope: Term[] = [];

  constructor(
    private readonly signature: Signature,
    private readonly types: ir.TypeSubstitution = new Map(),
  ) {}

  /** Brings variables into scope, as new variables of the term language. */
  declare(variables: readonly ir.Variable[]): Term[] {
    return variables.map(({ id, type }) => {
      const term = this.signature.freshVariable(ir.displayName(id), this.type(type));
      this.values.set(id, term);
      this.scope.push(term);
      return term;
    });
  }

  define({ id }: ir.Variable, value: Term): void {
    this.values.set(id, value);
  }

  term(expr: ir.Expr): Term {
    return this.convert(ir.compileMatches(expr, this.signature.definitions));
  }

  /**
   * Each call that evaluating the expression makes, with the conditions under which it does. Calls
   * under a lambda or a quantifier are left out.
   */
  callsIn(
    expr: ir.Expr,
    isWanted: (call: ir.Call) => boolean,
  ): { readonly call: Term; readonly conditions: readonly Term[] }[] {
    const found: { call: Term; conditions: Term[] }[] = [];
    const steps = new Map<ir.PathStep, Term>();
    ir.walkPaths(ir.compileMatches(expr, this.signature.definitions), ir.Path.empty, {
      visit: (node, path) => {
        if (node.kind !== "call" || !isWanted(node) || path.variables.length > 0) return;
        const conditions: Term[] = [];
        for (const step of path.steps) {
          const term = steps.get(step) ?? this.convert(ir.stepExpression(step));
          steps.set(step, term);
          if (step.kind === "bind") this.define(step.variable, term);
          else conditions.push(term);
        }
        found.push({ call: this.convert(node), conditions });
      },
    });
    return found;
  }

  private type(type: ir.Type): ir.Type {
    return this.signature.type(ir.substituteType(type, this.types));
  }

  private constructorOf(type: ir.Type, constructorId?: ir.Id): Constructor {
    return this.signature.constructorsOf(type).find((c) => c.constructorId === constructorId)!;
  }

  private all(exprs: readonly ir.Expr[]): Term[] {
    return exprs.map((expr) => this.convert(expr));
  }

  private convert(expr: ir.Expr): Term {
    const { signature } = this;
    switch (expr.kind) {
      case "variable": {
        const value = this.values.get(expr.id);
        if (!value) throw new Error(`${expr.id} is not in scope`);
        return value;
      }
      case "literal":
        return signature.literal(expr);
      case "let":
        this.define(expr.variable, this.convert(expr.value));
        return this.convert(expr.body);
      case "if": {
        const [condition, yes, no] = this.all([expr.condition, expr.whenTrue, expr.whenFalse]);
        return signature.if(condition, yes, no);
      }
      case "match":
        return this.term(expr);
      case "call": {
        const typeArguments = expr.typeArguments.map((type) => this.type(type));
        const head = signature.function(expr.callee, typeArguments, this.type(expr.type));
        return make(head, this.all(expr.arguments));
      }
      case "lambda":
        return this.binding(expr.parameters, expr.body, (vs, body) => signature.closure(vs, body));
      case "quantifier":
        return this.binding(expr.variables, expr.body, (variables, body) =>
          expr.quantifier === "forall"
            ? signature.forall(variables, body)
            : signature.not(signature.forall(variables, signature.not(body))),
        );
      case "apply":
        return signature.apply(this.convert(expr.target), this.all(expr.arguments));
      case "construct": {
        const head = this.constructorOf(this.type(expr.type), expr.constructorId);
        return make(head, this.all(expr.arguments));
      }
      case "tuple":
        return make(this.constructorOf(this.type(expr.type)), this.all(expr.elements));
      case "select":
      case "project": {
        const target = this.convert(expr.target);
        const id = expr.kind === "select" ? expr.constructorId : undefined;
        return signature.select(this.constructorOf(target.type, id), expr.index, target);
      }
      case "is": {
        const target = this.convert(expr.target);
        return signature.is(this.constructorOf(target.type, expr.constructorId), target);
      }
      case "primitive":
        return this.primitive(expr);
      case "assert":
        return this.convert(expr.body);
      case "choose":
      case "fail":
        // It may differ from one run to the next, so it depends on all that is in scope.
        return make(newHead({ kind: "unspecified" }, this.type(expr.type)), [...this.scope]);
    }
  }

  private binding(
    variables: readonly ir.Variable[],
    body: ir.Expr,
    bind: (variables: Term[], body: Term) => Term,
  ): Term {
    const term = bind(this.declare(variables), this.convert(body));
    this.scope.length -= variables.length;
    return term;
  }

  private primitive({ operator, arguments: operands, type }: ir.Primitive): Term {
    const { signature } = this;
    const args = this.all(operands);
    const [first, second] = args;
    const atMost = (low: Term, high: Term): Term =>
      signature.operator("lessOrEqual", [low, high], ir.booleanType);
    switch (operator) {
      case "not":
        return signature.not(first);
      case "and":
        return signature.and(args);
      case "or":
        return signature.or(args);
      case "implies":
        return signature.implies(first, second);
      case "equals":
        return signature.equals(first, second);
      case "less":
        return signature.not(atMost(second, first));
      case "greater":
        return signature.not(atMost(first, second));
      case "greaterOrEqual":
        return atMost(second, first);
      case "unfold":
        return signature.literal(ir.unitLiteral);
      default:
        return signature.operator(operator, args, this.type(type));
    }
  }
}
