import type { Position } from "@proofbridge/core";
import { erroneous } from "../erroneous.js";
import { adapt, expectedParts, upperShape } from "../expressions/adapt.js";
import { local, localSymbol } from "../expressions/build.js";
import { type Callable, freshInstance } from "../expressions/callable.js";
import { invoke } from "../expressions/invocation.js";
import { isSubtypeInScala } from "../inference/collections.js";
import { doubtfulPart, replaceDoubtful } from "../inference/doubts.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import {
  intrinsicOf,
  isVariable,
  mapLeaves,
  resolved,
  type ScalaType,
  showType,
  someLeaf,
} from "../types.js";
import { refuseWrapping, widenAsStandard } from "./conversions.js";
import { isKnot } from "./divergence.js";
import { refuseDoubt } from "./readings.js";
import { type Goal, type Outcome, Search } from "./search.js";

export interface Request {
  readonly type: ScalaType;
  readonly isByName: boolean;
  /** Whether a default stands in if nothing is found. */
  readonly hasDefault: boolean;
}

export function implicitArgument(
  request: Request,
  position: Position,
  scope: Scope,
): Tree | undefined {
  const { session } = scope;
  const { solver } = session;
  const type = withFixedVariables(request.type, scope);
  if (someLeaf(type, ({ kind }) => kind === "error")) return erroneous(position);
  const shape = upperShape(type);
  if (shape.kind === "any" || isVariable(shape)) return undefined;
  if (isKnot(type, request.isByName, session.openSearches, solver)) {
    return session.refuse(position, "implicit arguments that refer to themselves by name");
  }
  if (isUndecidable({ ...request, type }, position, scope)) {
    return refuseDoubt(`the implicit ${showType(type)}`, type, position, scope);
  }
  let outcome = find({ ...request, type }, position, scope);
  if (outcome && session.obstacleIn(outcome.errors) === "ambiguity" && someLeaf(type, isVariable)) {
    // scalac may stop here, or know more than we do. The least types are what it would go on with.
    const least = mapLeaves(type, (leaf) =>
      isVariable(leaf) && leaf.lower ? solver.force(leaf) : leaf,
    );
    outcome = find({ ...request, type: least }, position, scope) ?? outcome;
  }
  return outcome && (outcome.commit() ?? erroneous(position));
}

/** Solves, at any depth, the variables that scalac has solved by now. */
function withFixedVariables(type: ScalaType, scope: Scope): ScalaType {
  const { solver } = scope.session;
  return mapLeaves(type, (leaf) => {
    if (!isVariable(leaf) || !leaf.isFixed) return leaf;
    const instance = leaf.lower
      ? solver.force(leaf)
      : leaf.upper.length > 0
        ? leaf
        : solver.solve(leaf);
    return instance === leaf ? leaf : withFixedVariables(instance, scope);
  });
}

/** With a type that is only roughly known, there must be no choice to make. */
function isUndecidable(request: Request, position: Position, scope: Scope): boolean {
  const { solver } = scope.session;
  if (!doubtfulPart(request.type)) return false;
  const type = replaceDoubtful(request.type, () => solver.fresh("_"));
  const search = new Search(goalFor({ ...request, type }, position, scope), position, scope);
  return search.countEligible() + Number(request.hasDefault) > 1;
}

function find(request: Request, position: Position, scope: Scope): Outcome<Tree> | undefined {
  const search = new Search(goalFor(request, position, scope), position, scope);
  const inScope = search.inScope();
  if (inScope) return inScope;
  const standard = scope.session.explore(() => standardFunction(request.type, position, scope));
  if (standard.result) return standard;
  const parts = expectedParts(request.type, "function");
  const wrapping = parts?.length === 2 && refuseWrapping(parts[0], parts[1], position, scope);
  return wrapping || search.inCompanionsOf([request.type]);
}

function goalFor({ type, isByName }: Request, position: Position, scope: Scope): Goal<Tree> {
  const { builtins } = scope.session;
  const wantsFunction = intrinsicOf(type) === "function";
  /** A method with parameters is no value, but can be a function. */
  const typeOf = (callable: Callable): ScalaType | undefined => {
    const lists = callable.parameterLists.filter(({ mode }) => mode === "plain");
    if (lists.length > 0 && !wantsFunction) return undefined;
    const { see } = freshInstance(callable, scope);
    return lists.reduceRight(
      (result, { parameters }) =>
        builtins.functionType(
          parameters.map((p) => see(p.type)),
          result,
        ),
      see(callable.resultType()),
    );
  };
  return {
    describe: () => `the implicit ${showType(type)}`,
    type,
    isByName,
    // Predef's `$conforms` beats its conversions, and comes next.
    isRelevant: (symbol) =>
      symbol.kind !== "class" ||
      symbol.form === "object" ||
      (wantsFunction && symbol.owner !== builtins.predef),
    isEligible(callable) {
      const own = typeOf(callable);
      return !!own && isSubtypeInScala(own, type, scope.session);
    },
    attempt(callable) {
      return adapt(invoke(callable, { lists: [], expected: type }, position, scope), type, scope);
    },
  };
}

/** `$conforms`, and the widening of a number, as implicit functions. */
function standardFunction(type: ScalaType, position: Position, scope: Scope): Tree | undefined {
  const { builtins, solver } = scope.session;
  const parts = expectedParts(resolved(type), "function");
  if (parts?.length !== 2) return undefined;
  const [from, to] = parts;
  const parameter = localSymbol("x", from, position);
  const value = local(parameter);
  const body = solver.conforms(from, to) ? value : widenAsStandard(value, to, scope);
  const functionType = builtins.functionType([from], to);
  return body && { kind: "lambda", parameters: [parameter], body, type: functionType, position };
}
