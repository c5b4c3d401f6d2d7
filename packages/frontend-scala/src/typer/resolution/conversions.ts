/** Implicit conversions to an expected type. */
import type { Position } from "@proofbridge/core";
import { erroneous } from "../erroneous.js";
import { adapt, expectedParts, upperShape, widenTo } from "../expressions/adapt.js";
import { applyReference } from "../expressions/applications.js";
import { type Callable, firstList, freshInstance } from "../expressions/callable.js";
import { constantOf } from "../expressions/constants.js";
import { invoke } from "../expressions/invocation.js";
import { isNumber, widens, widensToMachine } from "../expressions/numbers.js";
import { argumentList, standIn, typed } from "../expressions/use.js";
import { isSubtypeInScala } from "../inference/collections.js";
import { explainDoubt } from "../inference/doubts.js";
import { refuseImportedConversion } from "../names/platform-imports.js";
import { isScala2, type Scope } from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import type { Tree } from "../tree.js";
import { classType, intrinsicOf, resolved, type ScalaType, showType } from "../types.js";
import { otherReadings, refuseDoubt } from "./readings.js";
import { type Goal, type Outcome, Search } from "./search.js";
import { conformsWeakly } from "./widening.js";

export function convertImplicitly(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  const outcome = findConversion(tree, expected, scope);
  if (!outcome) return undefined;
  const { position } = tree;
  const isOwn = outcome.symbol && !isLibrary(outcome.symbol);
  const refusal = isOwn && refuseImportedConversion(tree, `${showType(expected)}#`, scope);
  if (refusal) return refusal;
  const target = upperShape(expected);
  const mayFit = target.kind === "class" && /^(open|wider)$/.test(target.doubt?.kind ?? "");
  if (mayFit && isOwn) {
    const message = `the conversion by ${outcome.symbol.name} may not apply: ${explainDoubt(target)}`;
    return scope.session.error(position, message, "refusal");
  }
  const hasRival = otherReadings(tree.type, scope).some((type) => {
    const fits = scope.session.solver.probe(() => scope.session.solver.conforms(type, expected));
    const other = fits ? {} : findConversion(standIn(type, position), expected, scope);
    return other !== undefined && (fits || (other as Outcome<Tree>).symbol !== outcome.symbol);
  });
  if (hasRival) return refuseDoubt("the implicit conversion", tree.type, position, scope);
  return outcome.commit() ?? erroneous(position);
}

/** One that we cannot use counts too: if it is needed, that is reported then. */
export function viewExists(tree: Tree, expected: ScalaType, scope: Scope): boolean {
  return findConversion(tree, expected, scope) !== undefined;
}

/** The conversions of numbers lie in their companions, so any in scope comes before them. */
function findConversion(tree: Tree, expected: ScalaType, scope: Scope): Outcome<Tree> | undefined {
  const { session } = scope;
  const target = upperShape(expected);
  const isVague =
    target.kind === "any" || target.kind === "variable" || intrinsicOf(target) === "unit";
  if (isVague || session.openSearches.length > 0) return undefined;
  const isNumeric = isNumber(session.solver.force(tree.type)) && isNumber(target);
  const search = new Search(goalFor(tree, expected, isNumeric, scope), tree.position, scope);
  const inScope = isNumeric && scope.origin === "library" ? undefined : search.inScope();
  if (inScope) return inScope;
  if (!isNumeric) {
    return (
      refuseWrapping(tree.type, target, tree.position, scope) ??
      search.inCompanionsOf([tree.type, expected])
    );
  }
  const widened = session.explore(() => widenAsStandard(tree, expected, scope));
  return widened.result && widened;
}

/** Scala's own conversions make a sequence, and so a function, of a string or an array. */
export function refuseWrapping(
  from: ScalaType,
  to: ScalaType,
  position: Position,
  { session }: Scope,
): Outcome<Tree> | undefined {
  const { builtins, solver } = session;
  const own = resolved(from);
  if (own.kind !== "class" || !/^(string|array)$/.test(own.symbol.intrinsic ?? ""))
    return undefined;
  const sequence = classType(builtins.classNamed("Seq"), [
    own.arguments[0] ?? builtins.type("Char"),
  ]);
  if (!solver.probe(() => isSubtypeInScala(sequence, to, session))) return undefined;
  const feature = `conversions of ${showType(from)} to ${showType(to)}`;
  return session.explore(() => void session.refuse(position, feature));
}

/** As by `int2long` and its like. Only an `Int`, a `Long` or a constant becomes a `BigInt`. */
export function widenAsStandard(tree: Tree, expected: ScalaType, scope: Scope): Tree | undefined {
  const target = upperShape(expected);
  const isOffered =
    widensToMachine(tree.type, target) ||
    (widens(tree.type, target) &&
      (/^int(32|64)$/.test(intrinsicOf(tree.type) ?? "") || constantOf(tree) !== undefined));
  return isOffered ? widenTo(tree, target, expected, scope) : undefined;
}

function goalFor(tree: Tree, expected: ScalaType, isNumeric: boolean, scope: Scope): Goal<Tree> {
  return {
    describe: () => `the conversion from ${showType(tree.type)} to ${showType(expected)}`,
    type: expected,
    isRelevant: (symbol) =>
      (mayConvert(symbol) || isScala2(scope)) && !(isNumeric && isLibrary(symbol)),
    isEligible(callable) {
      const result = resultOfConversion(callable, tree, scope);
      return !!result && isSubtypeInScala(result, expected, scope.session);
    },
    attempt(callable) {
      return adapt(convert(callable, tree, expected, scope), expected, scope);
    },
  };
}

function isLibrary(symbol: TermSymbol): boolean {
  return "origin" in symbol && symbol.origin === "library";
}

function mayConvert(symbol: TermSymbol): boolean {
  return symbol.kind === "method" || (symbol.kind === "class" && symbol.form !== "object");
}

/** Only Scala 2 converts by an implicit value that is a function. */
export function isFunctionView(callable: Callable, scope: Scope): boolean {
  return isScala2(scope) && expectedParts(callable.resultType(), "function")?.length === 2;
}

/** What the definition would make of the tree, if it is a conversion that takes it. */
export function resultOfConversion(
  callable: Callable,
  tree: Tree,
  scope: Scope,
): ScalaType | undefined {
  const first = firstList(callable)?.list;
  if (first?.mode !== "plain") {
    if (isFunctionView(callable, scope)) {
      const [from, to] =
        expectedParts(freshInstance(callable, scope).see(callable.resultType()), "function") ?? [];
      return scope.session.solver.conforms(tree.type, from) ? to : undefined;
    }
    // An `@ignore`d value of an unknown type may be a `Conversion`.
    const type = callable.method?.declaresResultType && resolved(callable.resultType());
    return type && type.kind === "error" ? type : undefined;
  }
  if (first.parameters.length !== 1 || first.parameters[0].element) return undefined;
  const { see } = freshInstance(callable, scope);
  const formal = see(first.parameters[0].type);
  const fits = isSubtypeInScala(tree.type, formal, scope.session) || conformsWeakly(tree, formal);
  return fits ? see(callable.resultType()) : undefined;
}

export function convert(
  conversion: Callable,
  tree: Tree,
  expected: ScalaType | undefined,
  scope: Scope,
): Tree {
  const { position } = tree;
  const use = { lists: [argumentList(typed(tree))], expected };
  if (firstList(conversion)?.list.mode === "plain") return invoke(conversion, use, position, scope);
  return applyReference(invoke(conversion, { lists: [] }, position, scope), use, scope);
}
