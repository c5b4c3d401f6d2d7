import {
  type Expr,
  freshVariable,
  type FunctionType,
  type Goal,
  lambda,
  type Model,
  operation,
  type PathStep,
  sameType,
  type Type,
  type Variable,
  wholeNumberOf,
} from "@proofbridge/core";

const MOST_NARROWINGS = 27;

/** A function, given the constant in it: an unknown, or its value in a model. */
type Template = (constant: (type: Type) => Expr) => Expr;

/** Constant functions, projections, and on numbers a constant plus or minus a parameter. */
function templatesFor({ parameters: types, result }: FunctionType): Template[] {
  const parameters = types.map((type, i) =>
    freshVariable(types.length === 1 ? "x" : `x${i + 1}`, type),
  );
  const alike = parameters.filter(({ type }) => sameType(type, result));
  const offset =
    (operator: "add" | "subtract", parameter: Expr): Template =>
    (constant) => {
      const start = constant(result);
      if (wholeNumberOf(start) !== 0n) return operation(operator, start, parameter);
      return operator === "add" ? parameter : operation("negate", parameter);
    };
  const bodies: Template[] =
    result.kind === "function" ? templatesFor(result) : [(constant) => constant(result)];
  if (["integer", "real", "bitvector"].includes(result.kind)) {
    bodies.push(...alike.map((x) => offset("add", x)), ...alike.map((x) => offset("subtract", x)));
  } else bodies.push(...alike.map((parameter) => () => parameter));
  return bodies.map((body) => (constant) => lambda(parameters, body(constant)));
}

export interface Narrowing {
  readonly goal: Goal;
  /** A model of the narrowed goal as one of the original. */
  restore(model: Model): Model;
}

/**
 * Goals in which each function variable has a simple form. Solvers build functions from finitely
 * many cases, so by themselves they find none that is, say, strictly monotonic.
 */
export function narrowings(goal: Goal): Narrowing[] {
  let choices: Map<Variable, Template>[] = [new Map()];
  for (const variable of goal.variables) {
    if (variable.type.kind !== "function") continue;
    choices = templatesFor(variable.type)
      .flatMap((template) => choices.map((chosen) => new Map(chosen).set(variable, template)))
      .slice(0, MOST_NARROWINGS);
  }
  return choices.filter(({ size }) => size > 0).map((chosen) => narrow(goal, chosen));
}

function narrow(goal: Goal, chosen: ReadonlyMap<Variable, Template>): Narrowing {
  const variables: Variable[] = [];
  const definitions: PathStep[] = [];
  const unknown = (type: Type): Variable => {
    variables.push(freshVariable("constant", type));
    return variables[variables.length - 1];
  };
  for (const variable of goal.variables) {
    const template = chosen.get(variable);
    if (template) definitions.push({ kind: "bind", variable, value: template(unknown) });
    else variables.push(variable);
  }
  return {
    goal: { ...goal, variables, path: [...definitions, ...goal.path] },
    restore(model) {
      let index = 0;
      const next = (): Expr => model[index++].value;
      return goal.variables.map((variable) => {
        const template = chosen.get(variable);
        return { variable, value: template ? template(next) : next() };
      });
    },
  };
}
