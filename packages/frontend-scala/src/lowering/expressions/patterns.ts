import {
  and,
  booleanType,
  type Case,
  type Expr,
  isTrue,
  letIn,
  type Match,
  or,
  type Pattern,
  type Position,
  sameType,
  trueLiteral,
  type Type,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import { allPatterns } from "../../typer/children.js";
import { fieldTypesIn } from "../classes/datatypes.js";
import type { Variant } from "../classes/hierarchy.js";
import {
  granting,
  isNested,
  isOneOf,
  named,
  refinementOf,
  satisfies,
  withKnownContents,
} from "../classes/refinements.js";
import { owingNothing } from "../copies.js";
import { refuse } from "../refuse.js";
import {
  allHold,
  bind,
  runsCode,
  type Step,
  stepsOfPattern,
  test,
  withoutUnused,
} from "../steps.js";
import { classOf } from "../types.js";
import type { Wrapper } from "./blocks.js";
import { variantsTested } from "./casts.js";
import { lower, lowerAs, lowerLiteral } from "./expressions.js";
import { declare, scalaTypeOf, type Scope, typeIn } from "./scope.js";

import type * as Typed from "../../typer/tree.js";

/** A pattern for any value with the constructor. */
function variantPattern(scope: Scope, variant: Variant, type: Type): Pattern {
  const parts = fieldTypesIn(scope.context)(variant.id, type).map(() => wildcard);
  return { kind: "constructor", constructorId: variant.id, parts };
}

function isIrrefutable(pattern: Typed.Pattern): boolean {
  return allPatterns(pattern).every(({ kind }) => ["wildcard", "bind", "tuple"].includes(kind));
}

/** The objects that matching goes through: those that it compares with, and whose `unapply` it calls. */
function noteTouchedObjects(scope: Scope, patterns: readonly Typed.Pattern[], at: Position): void {
  const objects = patterns.flatMap(allPatterns).flatMap((pattern) => {
    if (pattern.kind !== "constructor" || pattern.type.symbol.origin !== "user") return [];
    const { symbol } = pattern.type;
    return (symbol.form === "object" ? symbol : symbol.companion) ?? [];
  });
  if (objects.length > 0) scope.context.findings.order.touchedAt.set(at, objects);
}

/** Lowers what the IR's patterns can say. The rest goes to `steps`, which become a guard. */
function lowerPattern(
  scope: Scope,
  pattern: Typed.Pattern,
  type: Type,
  steps: Step[],
  name?: Variable,
): Pattern {
  const { context } = scope;
  const { position } = pattern;
  const withName = (made: Pattern): Pattern => (name ? { ...made, binder: name } : made);
  const subject = (): Variable => (name ??= context.variable("value", type));
  const parts = (patterns: readonly Typed.Pattern[], types: readonly Type[]): Pattern[] =>
    patterns.map((part, index) => {
      // The IR's pattern is tested before its guard, but an extractor runs before what follows it.
      if (!steps.some(runsCode) || isIrrefutable(part))
        return lowerPattern(scope, part, types[index], steps);
      const binder = context.variable("value", types[index]);
      steps.push(...stepsToMatch(scope, part, binder));
      return { ...wildcard, binder };
    });

  switch (pattern.kind) {
    case "wildcard":
      return withName(wildcard);
    case "bind":
      if (name) scope.locals.set(pattern.symbol, name);
      return lowerPattern(
        scope,
        pattern.pattern,
        type,
        steps,
        name ?? declare(scope, pattern.symbol, type),
      );
    case "literal": {
      const isNumber = typeof pattern.literal.value === "bigint";
      const fits = isNumber
        ? ["integer", "bitvector"].includes(type.kind)
        : sameType(typeIn(scope, pattern.literal.type, position), type);
      if (!fits) refuse(position, "this literal cannot match a value of that type");
      const literal = lowerLiteral(pattern.literal, type);
      // A number outside the type's range equals none of its values.
      if (isNumber && literal.value !== `${pattern.literal.value}`) steps.push(test(or([])));
      return withName({ kind: "literal", literal });
    }
    case "tuple":
      if (type.kind !== "tuple") return refuse(position, "a tuple pattern needs a tuple to match");
      return withName({ kind: "tuple", parts: parts(pattern.parts, type.elements) });
    case "constructor": {
      const variants = variantsTested(scope, { type }, pattern.type, position);
      const variant = context.hierarchy.ownVariant(pattern.type.symbol);
      if (!variant || variants.length > 1) {
        return refuse(position, "a pattern for a case class that has subclasses is not supported");
      }
      const fields = fieldTypesIn(context)(variant.id, type);
      return withName({
        kind: "constructor",
        constructorId: variant.id,
        parts: parts(pattern.parts, fields),
      });
    }
    case "instance": {
      const variants = variantsTested(scope, { type }, pattern.type, position);
      if (variants.length === 1) return withName(variantPattern(scope, variants[0], type));
      steps.push(test(isOneOf(subject(), variants)));
      return withName(wildcard);
    }
    case "alternatives": {
      const options = pattern.options.map((option) =>
        allHold(stepsToMatch(scope, option, subject())),
      );
      steps.push(test(or(options)));
      return withName(wildcard);
    }
    case "view": {
      scope.locals.set(pattern.subject, subject());
      const tested = scope.specialise(pattern.type);
      const symbol = classOf(tested)?.symbol;
      if (symbol && !symbol.intrinsic && refinementOf(context, tested)?.variants) {
        steps.push(test(isOneOf(subject(), variantsTested(scope, { type }, tested, position))));
      }
      const view = withKnownContents(
        context,
        lower(scope, pattern.view),
        scalaTypeOf(scope, pattern.view),
      );
      if (pattern.pattern.kind === "literal" && pattern.pattern.literal.value === true) {
        steps.push(test(view));
      } else {
        const extracted = context.variable("extracted", view.type);
        steps.push(bind(extracted, view), ...stepsToMatch(scope, pattern.pattern, extracted));
      }
      return withName(wildcard);
    }
  }
}

function stepsToMatch(scope: Scope, pattern: Typed.Pattern, value: Variable): Step[] {
  const further: Step[] = [];
  const lowered = lowerPattern(scope, pattern, value.type, further);
  return [...stepsOfPattern(lowered, value, fieldTypesIn(scope.context)), ...further];
}

/** A case that still lacks its body. The body binds again what the guard has worked out. */
function lowerCase(
  scope: Scope,
  tree: Pick<Typed.Case, "pattern" | "guard">,
  type: Type,
): (body: Expr) => Case {
  const steps: Step[] = [];
  const pattern = lowerPattern(scope, tree.pattern, type, steps);
  const written = tree.guard ? lowerAs(scope, tree.guard, booleanType) : trueLiteral;
  if (steps.length === 0)
    return (body) => ({ pattern, ...(tree.guard && { guard: written }), body });
  const guard = and([allHold(withoutUnused(steps, written, runsCode), written)]);
  return (body) => ({
    pattern,
    ...(!isTrue(guard) && { guard }),
    body: withoutUnused(
      steps.filter((step) => step.kind === "bind"),
      body,
    ).reduceRight(
      (rest, step) =>
        step.kind === "bind" ? letIn(step.variable, owingNothing(step.value), rest) : rest,
      body,
    ),
  });
}

/** Patterns look inside a value, so what its type says of its contents must be known first. */
function scrutinising(
  scope: Scope,
  tree: Typed.Tree,
  scrutinee: Expr,
  build: (value: Expr) => Match,
): Expr {
  const { context } = scope;
  const refinement = refinementOf(context, scalaTypeOf(scope, tree));
  if (!isNested(refinement, scrutinee.type)) return build(scrutinee);
  return named(context, scrutinee, (name) =>
    granting(satisfies(context, name, refinement), build(name)),
  );
}

function matching(scrutinee: Expr, cases: readonly Case[], type: Type, position: Position): Match {
  return { kind: "match", scrutinee, cases, type, position };
}

/** `a | b` at the top of a case with a plain body reads best as two cases. */
function spreadAlternatives(branch: Typed.Case): Typed.Case[] {
  const isPlain = ["literal", "local", "object"].includes(branch.body.kind) && !branch.guard;
  if (branch.pattern.kind !== "alternatives" || !isPlain) return [branch];
  return branch.pattern.options.map((pattern) => ({ ...branch, pattern }));
}

export function lowerMatch(
  scope: Scope,
  tree: Typed.Match,
  lowerBody: (body: Typed.Tree) => Expr,
  type: Type,
  furtherCases: readonly Case[] = [],
): Expr {
  const scrutinee = lower(scope, tree.scrutinee);
  noteTouchedObjects(
    scope,
    tree.cases.map(({ pattern }) => pattern),
    tree.position,
  );
  const cases = tree.cases
    .flatMap(spreadAlternatives)
    .map((branch) => lowerCase(scope, branch, scrutinee.type)(lowerBody(branch.body)));
  return scrutinising(scope, tree.scrutinee, scrutinee, (value) => {
    const match = matching(value, [...cases, ...furtherCases], type, tree.position);
    return tree.isTested ? { ...match, checkedElsewhere: true } : match;
  });
}

/** `val pattern = value`, which owes that the value matches. */
export function lowerDestructuring(
  scope: Scope,
  pattern: Typed.Pattern,
  tree: Typed.Tree,
): Wrapper {
  const scrutinee = lower(scope, tree);
  noteTouchedObjects(scope, [pattern], pattern.position);
  const complete = lowerCase(scope, { pattern }, scrutinee.type);
  return (rest) =>
    scrutinising(scope, tree, scrutinee, (value) =>
      matching(value, [complete(rest)], rest.type, pattern.position),
    );
}
