/** Patterns that call an `unapply`. */
import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import { classOf } from "../names/lookup.js";
import type { Scope } from "../names/scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { Pattern, Tree } from "../tree.js";
import { classType, intrinsicOf, type ScalaType, showType } from "../types.js";
import { applyReference } from "./applications.js";
import {
  booleanLiteral,
  caseWithFields,
  local,
  localSymbol,
  Temporaries,
  thisTree,
} from "./build.js";
import { freshInstance } from "./callable.js";
import { instanceWithin } from "./instances.js";
import {
  constructorPattern,
  failedPattern,
  type PatternContext,
  typePattern,
  valuePattern,
} from "./patterns.js";
import { type Overloads, selectOwn } from "./references.js";
import { argumentList, typed } from "./use.js";

export function typeExtractor(
  unapply: Overloads,
  parts: readonly Ast.Pattern[],
  known: ScalaType,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const { solver } = scope.session;
  const { position, candidates } = unapply;
  const formal = candidates[0].parameterLists[0]?.parameters[0]?.type;
  const owner = formal && classOf(formal);
  const intrinsic = candidates[0].method?.intrinsic;
  if (intrinsic === "consPattern" && owner) {
    const list = owner.modifiers.has("case") ? owner.parents[0].symbol : owner;
    return constructorPattern(caseWithFields(list, 2), parts, known, position, context);
  }
  if (intrinsic === "integerPattern") {
    if (parts.length === 1 && parts[0].kind === "literalPattern")
      return typePattern(parts[0], known, context);
    scope.session.refuse(position, "BigInt patterns of anything but a literal");
    return failedPattern(parts, position, context);
  }

  const takesAll =
    candidates.length > 1 ||
    !owner ||
    solver.probe(() => solver.conforms(known, freshInstance(candidates[0], scope).see(formal)));
  const type = takesAll ? known : instanceWithin(owner, known, position, scope);
  if (!type) return failedPattern(parts, position, context);
  const subject = localSymbol("subject", type, position);
  const call = applyReference(unapply, { lists: [argumentList(typed(local(subject)))] }, scope);
  return { kind: "view", subject, ...matchResult(call, parts, position, context), type, position };
}

function matchResult(
  call: Tree,
  parts: readonly Ast.Pattern[],
  position: Position,
  context: PatternContext,
): { view: Tree; pattern: Pattern } {
  const { scope } = context;
  const { session } = scope;
  const type = session.solver.force(call.type);
  const owner = classOf(type);
  const gathered: Ast.Pattern =
    parts.length === 1 ? parts[0] : { kind: "tuplePattern", elements: parts, position };
  if (intrinsicOf(type) === "boolean" && parts.length === 0) {
    return {
      view: call,
      pattern: valuePattern(booleanLiteral(true, position, scope), type, scope),
    };
  }
  if (owner && parts.length > 0) {
    if (owner.intrinsic === "tuple")
      return { view: call, pattern: typePattern(gathered, type, context) };
    const view = librarySome(owner) ? call : asOption(call, scope);
    const some = view && librarySome(classOf(view.type) as ClassSymbol);
    if (some)
      return { view, pattern: constructorPattern(some, [gathered], view.type, position, context) };
    if (owner.modifiers.has("case")) {
      return { view: call, pattern: constructorPattern(owner, parts, type, position, context) };
    }
  }
  if (type.kind !== "error") {
    session.error(
      position,
      `an unapply that gives ${showType(type)} cannot match ${parts.length} patterns`,
    );
  }
  return { view: call, pattern: failedPattern(parts, position, context) };
}

/** Only of the library's options is it known that `isEmpty` and `get` follow the cases. */
function librarySome(owner: ClassSymbol): ClassSymbol | undefined {
  const option =
    owner.origin === "library" && owner.linearization.find(({ name }) => name === "Option");
  return option ? caseWithFields(option, 1) : undefined;
}

/** `if (result.isEmpty) None else Some(result.get)` */
function asOption(call: Tree, scope: Scope): Tree | undefined {
  const { builtins } = scope.session;
  const { position } = call;
  const temporaries = new Temporaries();
  const result = temporaries.hold(call, "result");
  const [condition, value] = ["isEmpty", "get"].map((name) => {
    const member = selectOwn(result, { name, position }, scope);
    return member && applyReference(member, { lists: [] }, scope);
  });
  if (!condition || !value || intrinsicOf(condition.type) !== "boolean") return undefined;
  const option = builtins.classNamed("Option");
  const some = classType(caseWithFields(option, 1), [value.type]);
  return temporaries.around({
    kind: "if",
    condition,
    whenTrue: thisTree(caseWithFields(option, 0), position),
    whenFalse: { kind: "construct", type: some, arguments: [value], position },
    type: classType(option, [value.type]),
    position,
  });
}
