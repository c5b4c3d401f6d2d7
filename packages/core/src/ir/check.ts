import { formatPosition } from "../diagnostics.js";
import { type Definitions, definitionsOf, fieldTypes } from "./definitions.js";
import type { Expr, Literal, Pattern, Variable } from "./expression.js";
import type { Id } from "./id.js";
import { isWellTypedPrimitive } from "./operator-types.js";
import type { FunctionDefinition, Program } from "./program.js";
import { showExpr, showType } from "./show.js";
import { forEachChild } from "./traverse.js";
import {
  booleanType,
  sameType,
  substituteType,
  type Type,
  typeChildren,
  typeSubstitution,
  wrap,
} from "./type.js";

function isWellFormedLiteral({ type, value }: Literal): boolean {
  if (type.kind === "boolean") return typeof value === "boolean";
  if (type.kind === "unit") return value === null;
  if (typeof value !== "string") return false;
  if (type.kind === "string") return true;
  if (type.kind === "real") return /^-?\d+\/[1-9]\d*$/.test(value);
  if (!/^-?\d+$/.test(value)) return false;
  if (type.kind === "bitvector") return wrap(BigInt(value), type) === BigInt(value);
  return type.kind === "integer" || type.kind === "parameter";
}

function haveTypes(exprs: readonly { type: Type }[], types: readonly Type[]): boolean {
  return exprs.length === types.length && exprs.every((e, i) => sameType(e.type, types[i]));
}

function fieldsOf(definitions: Definitions, constructorId: Id, type: Type): Type[] | undefined {
  const owner = definitions.constructorOf(constructorId).datatype;
  if (type.kind !== "data" || type.id !== owner.id) return undefined;
  return fieldTypes(definitions, constructorId, type);
}

function patternFits(definitions: Definitions, pattern: Pattern, type: Type): boolean {
  if (pattern.binder && !sameType(pattern.binder.type, type)) return false;
  if (pattern.kind === "wildcard") return true;
  if (pattern.kind === "literal") {
    return isWellFormedLiteral(pattern.literal) && sameType(pattern.literal.type, type);
  }
  const types =
    pattern.kind === "constructor"
      ? fieldsOf(definitions, pattern.constructorId, type)
      : type.kind === "tuple" && type.elements;
  return (
    !!types &&
    types.length === pattern.parts.length &&
    pattern.parts.every((part, index) => patternFits(definitions, part, types[index]))
  );
}

/** Whether a node's type follows from the types that its children claim. */
function nodeFits(definitions: Definitions, expr: Expr, scope: ReadonlyMap<Id, Type>): boolean {
  const gives = (type: Type | undefined): boolean => !!type && sameType(type, expr.type);
  switch (expr.kind) {
    case "variable":
      return gives(scope.get(expr.id));
    case "literal":
      return isWellFormedLiteral(expr);
    case "let":
      return sameType(expr.variable.type, expr.value.type) && gives(expr.body.type);
    case "if":
      return haveTypes(
        [expr.condition, expr.whenTrue, expr.whenFalse],
        [booleanType, expr.type, expr.type],
      );
    case "match":
      return expr.cases.every(
        ({ pattern, guard, body }) =>
          patternFits(definitions, pattern, expr.scrutinee.type) &&
          (!guard || guard.type.kind === "boolean") &&
          gives(body.type),
      );
    case "call": {
      const callee = definitions.functionOf(expr.callee);
      if (callee.typeParameters.length !== expr.typeArguments.length) return false;
      const types = typeSubstitution(callee.typeParameters, expr.typeArguments);
      const expected = callee.parameters.map(({ type }) => substituteType(type, types));
      return haveTypes(expr.arguments, expected) && gives(substituteType(callee.resultType, types));
    }
    case "lambda":
      return (
        expr.type.kind === "function" &&
        haveTypes([...expr.parameters, expr.body], typeChildren(expr.type))
      );
    case "apply":
      return (
        expr.target.type.kind === "function" &&
        haveTypes([...expr.arguments, expr], typeChildren(expr.target.type))
      );
    case "construct": {
      const fields = fieldsOf(definitions, expr.constructorId, expr.type);
      return !!fields && haveTypes(expr.arguments, fields);
    }
    case "select":
      return gives(fieldsOf(definitions, expr.constructorId, expr.target.type)?.[expr.index]);
    case "is":
      return !!fieldsOf(definitions, expr.constructorId, expr.target.type) && gives(booleanType);
    case "tuple":
      return expr.type.kind === "tuple" && haveTypes(expr.elements, expr.type.elements);
    case "project":
      return expr.target.type.kind === "tuple" && gives(expr.target.type.elements[expr.index]);
    case "primitive":
      return isWellTypedPrimitive(expr);
    case "quantifier":
      return haveTypes([expr, expr.body], [booleanType, booleanType]);
    case "choose":
      return expr.predicate.type.kind === "boolean" && gives(expr.variable.type);
    case "assert":
      return expr.condition.type.kind === "boolean" && gives(expr.body.type);
    case "fail":
      return true;
  }
}

function isWellFormedType(definitions: Definitions, type: Type, inScope?: readonly Id[]): boolean {
  const fits =
    type.kind === "parameter"
      ? (inScope?.includes(type.id) ?? true)
      : type.kind === "data"
        ? definitions.datatypeOf(type.id).typeParameters.length === type.arguments.length
        : type.kind !== "tuple" || type.elements.length >= 2;
  return fits && typeChildren(type).every((child) => isWellFormedType(definitions, child, inScope));
}

/** Runs a test that looks definitions up; a missing one is a problem like any other. */
function problemOf(test: () => boolean): string | undefined {
  try {
    return test() ? undefined : "ill-typed or out of scope";
  } catch (error) {
    // The call stack ran out, which says nothing of the program.
    if (error instanceof RangeError) throw error;
    return (error as Error).message;
  }
}

/** What is wrong with an expression. Any problem is a fault of whoever built it. */
export function checkExpression(
  expr: Expr,
  definitions: Definitions,
  variables: readonly Variable[] = [],
  typeParameters?: readonly Id[],
): string[] {
  const problems: string[] = [];
  const scope = new Map(variables.map(({ id, type }) => [id, type]));
  const wellFormed = new Set<Type>();
  const hasWellFormedType = ({ type }: Expr): boolean => {
    if (!wellFormed.has(type) && !isWellFormedType(definitions, type, typeParameters)) return false;
    wellFormed.add(type);
    return true;
  };
  const walk = (node: Expr, bound: readonly Variable[]): void => {
    const outer = bound.map(({ id }) => scope.get(id));
    for (const { id, type } of bound) scope.set(id, type);
    const problem = problemOf(() => hasWellFormedType(node) && nodeFits(definitions, node, scope));
    if (problem) {
      const place = node.position ? ` at ${formatPosition(node.position)}` : "";
      problems.push(`${problem}${place}: ${showExpr(node).slice(0, 200)}: ${showType(node.type)}`);
    }
    forEachChild(node, walk);
    bound.forEach(({ id }, index) => {
      const previous = outer[index];
      if (previous) scope.set(id, previous);
      else scope.delete(id);
    });
  };
  walk(expr, []);
  return problems;
}

function checkFunction(definition: FunctionDefinition, definitions: Definitions): string[] {
  const { parameters, typeParameters, resultType, postcondition, termination } = definition;
  const check = (expr?: Expr, type?: Type, scope = parameters): string[] => {
    if (!expr) return [];
    const problems = checkExpression(expr, definitions, scope, typeParameters);
    if (!type || sameType(type, expr.type)) return problems;
    return [...problems, `expected ${showType(type)}, found ${showType(expr.type)}`];
  };
  const measure = termination?.kind === "measure" ? termination.components : [];
  const withResult = postcondition ? [...parameters, postcondition.result] : parameters;
  return [
    ...parameters.flatMap((parameter) => check(parameter)),
    ...check(definition.precondition, booleanType),
    ...check(definition.body, resultType),
    ...check(postcondition?.result, resultType, withResult),
    ...check(postcondition?.condition, booleanType, withResult),
    ...(definition.decreases ?? []).flatMap((component) => check(component)),
    ...measure.flatMap((component) => check(component, { kind: "integer" })),
  ];
}

/** What is wrong with a program. Any problem is a fault of whoever built it. */
export function checkProgram(program: Program): string[] {
  const definitions = definitionsOf(program);
  const problems: string[] = [];
  const seen = new Set<Id>();
  const constructors = program.datatypes.flatMap((datatype) => datatype.constructors);
  for (const { id } of [...program.datatypes, ...constructors, ...program.functions]) {
    if (seen.has(id)) problems.push(`${id} is defined twice`);
    seen.add(id);
  }
  for (const { qualifiedName, typeParameters, constructors, invariant } of program.datatypes) {
    const problem = problemOf(() => {
      const fields = constructors.flatMap((constructor) => constructor.fields);
      const predicate = invariant && definitions.functionOf(invariant);
      return (
        fields.every(({ type }) => isWellFormedType(definitions, type, typeParameters)) &&
        (!predicate ||
          (predicate.parameters.length === 1 &&
            predicate.typeParameters.length === typeParameters.length))
      );
    });
    if (problem) problems.push(`${qualifiedName}: ${problem}`);
  }
  for (const definition of program.functions) {
    for (const problem of checkFunction(definition, definitions)) {
      problems.push(`${definition.qualifiedName}: ${problem}`);
    }
  }
  return problems;
}

const mostProblemsShown = 5;

/** Throws a plain error, and no `Refusal`: the user cannot mend what a frontend built wrongly. */
export function requireWellFormed(program: Program): void {
  const problems = checkProgram(program);
  if (problems.length === 0) return;
  const rest = problems.length - mostProblemsShown;
  const lines = [
    ...problems.slice(0, mostProblemsShown),
    ...(rest > 0 ? [`and ${rest} more`] : []),
  ];
  throw new Error(["the program's IR is not well formed:", ...lines].join("\n  "));
}
