import {
  booleanType,
  type Expr,
  freshVariable,
  type FunctionType,
  type Goal,
  ifThenElse,
  isTrue,
  lambda,
  type Model,
  numberLiteral,
  operation,
  type PathStep,
  sameType,
  type Type,
  type Variable,
  wholeNumberOf,
} from "@proofbridge/core";

/** Gives the next unknown of a template, or its value in a model. */
type Coefficients = (type: Type) => Expr;

/** A constant plus or minus any of the parameters; for a result that is no number, one of them. */
function template({ parameters: types, result }: FunctionType, next: Coefficients): Expr {
  const parameters = types.map((type, i) =>
    freshVariable(types.length === 1 ? "x" : `x${i + 1}`, type),
  );
  const either = (whenTrue: Expr, whenFalse: Expr): Expr => {
    const choice = next(booleanType);
    if (choice.kind !== "literal") return ifThenElse(choice, whenTrue, whenFalse);
    return isTrue(choice) ? whenTrue : whenFalse;
  };
  const isNumber = ["integer", "real", "bitvector"].includes(result.kind);
  let body = result.kind === "function" ? template(result, next) : next(result);
  for (const parameter of parameters.filter(({ type }) => sameType(type, result))) {
    if (isNumber) {
      const term = either(
        either(parameter, operation("negate", parameter)),
        numberLiteral(0, result),
      );
      if (wholeNumberOf(body) === 0n) body = term;
      else if (wholeNumberOf(term) !== 0n) body = operation("add", body, term);
    } else body = either(parameter, body);
  }
  return lambda(parameters, body);
}

export interface Narrowing {
  readonly goal: Goal;
  /** A model of the narrowed goal as one of the original. */
  restore(model: Model): Model;
}

/**
 * A goal in which each function variable has a simple form. Solvers build functions from finitely
 * many cases, so by themselves they find none that is, say, strictly monotonic.
 */
export function withTemplates(goal: Goal): Narrowing | undefined {
  const variables: Variable[] = [];
  const definitions: PathStep[] = [];
  const unknown: Coefficients = (type) => {
    variables.push(freshVariable("coefficient", type));
    return variables[variables.length - 1];
  };
  for (const variable of goal.variables) {
    if (variable.type.kind !== "function") variables.push(variable);
    else definitions.push({ kind: "bind", variable, value: template(variable.type, unknown) });
  }
  if (definitions.length === 0) return undefined;
  return {
    goal: { ...goal, variables, path: [...definitions, ...goal.path] },
    restore(model) {
      let index = 0;
      const next: Coefficients = () => model[index++].value;
      return goal.variables.map((variable) => ({
        variable,
        value:
          variable.type.kind === "function" ? template(variable.type, next) : next(variable.type),
      }));
    },
  };
}
