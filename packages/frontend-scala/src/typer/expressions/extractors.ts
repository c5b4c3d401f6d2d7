/** Patterns of the form `P(...)`: which `unapply` they call, and on which values. */
import type { Position } from "@proofbridge/core";
import { findExtractor, hasMember } from "../names/lookup.js";
import type { Scope } from "../names/scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { Pattern, Tree } from "../tree.js";
import { classOf, intrinsicOf, nothingType, type ScalaType, showType } from "../types.js";
import { applyReference } from "./applications.js";
import { block, caseWithFields, local, localSymbol, thisTree } from "./build.js";
import { type Callable, firstList, freshInstance } from "./callable.js";
import { statesBound } from "./erasure.js";
import { matchesFields, matchResult } from "./extracted.js";
import { instanceWithin } from "./instances.js";
import { refuseIfMixture } from "./mixtures.js";
import { chooseOverload } from "./overloads.js";
import { constructorPattern, failedPattern, type PatternContext, typePattern } from "./patterns.js";
import { type Overloads, resolveIdentifier, resolveReference, trySelect } from "./references.js";
import { argumentList, typed, type Use } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

type Applied = Ast.Pattern & { kind: "applyPattern" };

export function typeApplyPattern(
  syntax: Applied,
  known: ScalaType,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const { position, arguments: parts } = syntax;
  const reference =
    syntax.reference.kind === "identifier"
      ? resolveIdentifier(syntax.reference, scope, findExtractor)
      : resolveReference(syntax.reference, scope);
  if (reference.kind === "overloads" && reference.constructs?.modifiers.has("case")) {
    return caseClassPattern(reference.constructs, syntax, known, context);
  }
  const extractor = applyReference(reference, { lists: [] }, scope);
  const companion = extractor.kind === "object" ? extractor.symbol.companion : undefined;
  const caseClass = companion?.modifiers.has("case") ? companion : undefined;
  const unapply = trySelect(extractor, { name: "unapply", position }, scope);
  if (unapply?.kind !== "overloads") {
    if (unapply?.kind !== "erroneous") reportNoExtractor(extractor, position, scope);
    return failedPattern(parts, position, context);
  }
  const chosen = chooseUnapply(unapply, known, scope);
  if (!chosen) return failedPattern(parts, position, context);
  return caseClass && !chosen.method
    ? caseClassPattern(caseClass, syntax, known, context)
    : extractorPattern({ ...unapply, candidates: [chosen] }, parts, known, context);
}

function reportNoExtractor(extractor: Tree, position: Position, scope: Scope): void {
  const { session } = scope;
  if (extractor.kind === "object" && extractor.symbol.origin === "library") {
    session.refuse(position, `patterns of the form ${extractor.symbol.name}(...)`);
  } else if (hasMember(extractor.type, "unapplySeq", scope)) {
    session.refuse(position, "sequence patterns");
  } else if (extractor.type.kind !== "error") {
    session.error(position, `${showType(extractor.type)} is no case class, and has no unapply`);
  }
}

/** The best of those that take every value matched, or else the most specific of all. */
function chooseUnapply(unapply: Overloads, known: ScalaType, scope: Scope): Callable | undefined {
  const choose = (type: ScalaType): Callable | undefined => {
    const subject = local(localSymbol("subject", type, unapply.position));
    return chooseOverload(unapply, appliedTo(subject), scope)?.callable;
  };
  return scope.session.attempt(() => choose(known)) ?? choose(nothingType);
}

function appliedTo(subject: Tree): Use {
  return { lists: [argumentList(typed(subject))] };
}

/** The `unapply` that scalac gives a case class returns its argument. */
function caseClassPattern(
  symbol: ClassSymbol,
  { arguments: parts, position }: Applied,
  known: ScalaType,
  context: PatternContext,
): Pattern {
  if (matchesFields(symbol, parts.length)) {
    return constructorPattern(symbol, parts, known, position, context);
  }
  const type = instanceWithin(symbol, known, position, context.scope);
  if (!type) return failedPattern(parts, position, context);
  const subject = localSymbol("subject", type, position);
  const touched = symbol.companion ? [thisTree(symbol.companion, position)] : [];
  const result = matchResult(block(touched, local(subject)), parts, position, context);
  return { kind: "view", subject, ...result, type, position };
}

function extractorPattern(
  unapply: Overloads,
  parts: readonly Ast.Pattern[],
  known: ScalaType,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const { session } = scope;
  const { position, candidates } = unapply;
  const [callable] = candidates;
  const formal = firstList(callable)?.list.parameters.at(0)?.type;
  const owner = formal && classOf(formal);
  const intrinsic = callable.method?.intrinsic;
  if (intrinsic === "consPattern" && owner) {
    const list = owner.modifiers.has("case") ? owner.parents[0].symbol : owner;
    return constructorPattern(caseWithFields(list, 2), parts, known, position, context);
  }
  if (owner && refuseIfMixture(known, "the extractor", position, scope))
    return failedPattern(parts, position, context);
  if (intrinsic === "integerPattern") {
    // The extractor gives an Int, and only for a BigInt.
    const [part] = parts;
    const isInt = parts.length === 1 && part.kind === "literalPattern" && part.value.type === "int";
    if (isInt && intrinsicOf(session.solver.force(known)) === "integer")
      return typePattern(part, known, context);
    session.refuse(position, "BigInt patterns of anything but an Int literal against a BigInt");
    return failedPattern(parts, position, context);
  }

  // The value is tested for the parameter's class, and never converted.
  const takes = (type: ScalaType): boolean =>
    !formal ||
    session.solver.probe(() =>
      session.solver.conforms(type, freshInstance(callable, scope).see(formal)),
    );
  const type = takes(known) || !owner ? known : instanceWithin(owner, known, position, scope);
  if (!type) return failedPattern(parts, position, context);
  if (!takes(type) || (formal && statesBound(type, freshInstance(callable, scope).see(formal)))) {
    session.refuse(position, "run-time tests for the type arguments that an unapply takes");
    return failedPattern(parts, position, context);
  }
  const subject = localSymbol("subject", type, position);
  const call = applyReference(unapply, appliedTo(local(subject)), scope);
  return { kind: "view", subject, ...matchResult(call, parts, position, context), type, position };
}
