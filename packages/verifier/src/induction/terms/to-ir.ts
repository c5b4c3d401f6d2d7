import * as ir from "@proofbridge/core";
import type { Signature } from "./signature.js";
import { type Constructor, type Head, replace, type Term, zip } from "./term.js";

/** Turns terms back into IR. What is unspecified becomes a variable, which claims no less. */
export class Exporter {
  private readonly done = new Map<Term, ir.Expr>();
  private readonly unspecified = new Map<Head, ir.Variable>();

  constructor(
    private readonly signature: Signature,
    variables: Iterable<readonly [Term, ir.Variable]> = [],
  ) {
    for (const [term, variable] of variables) this.done.set(term, variable);
  }

  /** That the facts do not all hold. */
  goal(facts: readonly Term[]): ir.Goal {
    const conditions = facts.map((fact) => this.expr(fact));
    const whole = ir.predicate("and", ...conditions);
    const typeParameters = new Set<ir.Id>();
    for (const expr of this.done.values()) ir.typeParametersOf(expr.type, typeParameters);
    return {
      typeParameters: [...typeParameters],
      variables: ir.freeVariables(whole),
      path: conditions.slice(0, -1).map((condition) => ({ kind: "assume", condition })),
      conclusion: ir.not(conditions.at(-1) ?? ir.trueLiteral),
    };
  }

  variable(term: Term): ir.Variable {
    return this.expr(term) as ir.Variable;
  }

  expr(term: Term): ir.Expr {
    let expr = this.done.get(term);
    if (!expr) this.done.set(term, (expr = this.convert(term)));
    return expr;
  }

  private convert(term: Term): ir.Expr {
    const { head, type } = term;
    if (head.kind === "closure") return this.lambda(head, term.args);
    const args = term.args.map((argument) => this.expr(argument));
    switch (head.kind) {
      case "variable":
        return ir.freshVariable(head.name, type);
      case "literal":
        return head.literal;
      case "constructor":
        if (!head.constructorId) return ir.tuple(args);
        return ir.construct(head.constructorId, type as ir.DataType, args);
      case "select":
        return this.select(head.of, head.index, args[0]);
      case "is":
        return head.of.constructorId
          ? ir.isConstructor(args[0], head.of.constructorId)
          : ir.trueLiteral;
      case "if":
        return conditional(args[0], args[1], args[2]);
      case "not":
        return ir.not(args[0]);
      case "equals":
        return ir.equals(args[0], args[1]);
      case "apply":
        return ir.apply(args[0], args.slice(1));
      case "operator":
        return ir.primitive(head.operator, args, type);
      case "function": {
        const { callee, typeArguments } = head;
        return { kind: "call", callee, typeArguments, arguments: args, type };
      }
      case "forall":
        return this.forall(args[0]);
      case "unspecified":
        return this.unknown(head, args);
    }
  }

  private select({ constructorId }: Constructor, index: number, target: ir.Expr): ir.Expr {
    if (!constructorId) return ir.project(target, index);
    return ir.select(this.signature.definitions, target, constructorId, index);
  }

  private lambda(head: Head<"closure">, captured: readonly Term[]): ir.Expr {
    const parameters = head.parameters.map(({ type }) => this.signature.freshVariable("e", type));
    const values = zip([...head.parameters, ...head.captured], [...parameters, ...captured]);
    return ir.lambda(
      parameters.map((parameter) => this.variable(parameter)),
      this.expr(replace(head.body, values)),
    );
  }

  private forall(property: ir.Expr): ir.Expr {
    if (property.kind === "lambda")
      return ir.quantify("forall", property.parameters, property.body);
    const { parameters } = property.type as ir.FunctionType;
    const variables = parameters.map((type) => ir.freshVariable("e", type));
    return ir.quantify("forall", variables, ir.apply(property, variables));
  }

  private unknown(head: Head, args: readonly ir.Expr[]): ir.Expr {
    let variable = this.unspecified.get(head);
    if (!variable) {
      const parameters = args.map(({ type }) => type);
      const type: ir.Type =
        args.length === 0 ? head.type : { kind: "function", parameters, result: head.type };
      this.unspecified.set(head, (variable = ir.freshVariable("unspecified", type)));
    }
    return args.length === 0 ? variable : ir.apply(variable, args);
  }
}

function conditional(condition: ir.Expr, whenTrue: ir.Expr, whenFalse: ir.Expr): ir.Expr {
  if (ir.isFalse(whenFalse)) return ir.and([condition, whenTrue]);
  if (ir.isFalse(whenTrue)) return ir.and([ir.not(condition), whenFalse]);
  if (ir.isTrue(whenTrue)) return ir.or([condition, whenFalse]);
  if (ir.isTrue(whenFalse)) return ir.implies(condition, whenTrue);
  return ir.ifThenElse(condition, whenTrue, whenFalse);
}
