/**
 * How the result of an `unapply` meets the patterns within the parentheses. Scala 3 tries a
 * product's `_1`, `_2` and so on, then `isEmpty` and `get`, and then a Boolean.
 */
import type { Position } from "@proofbridge/core";
import { termMembers } from "../names/members.js";
import { isProduct, selectedField } from "../names/real-members.js";
import type { Scope } from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import type { ClassSymbol } from "../symbols.js";
import type { Pattern, Tree } from "../tree.js";
import { classOf, classType, intrinsicOf, type ScalaType, showType } from "../types.js";
import { applyReference } from "./applications.js";
import {
  booleanLiteral,
  caseWithFields,
  local,
  localSymbol,
  Temporaries,
  thisTree,
  tuple,
} from "./build.js";
import { instanceWithin } from "./instances.js";
import {
  constructorPattern,
  failedPattern,
  type PatternContext,
  typePattern,
  valuePattern,
} from "./patterns.js";
import { referenceTo } from "./references.js";

import type * as Ast from "../../syntax/ast.js";

export function matchResult(
  call: Tree,
  parts: readonly Ast.Pattern[],
  position: Position,
  context: PatternContext,
): Pick<Pattern & { kind: "view" }, "view" | "pattern" | "extracts"> {
  const { scope } = context;
  const { session } = scope;
  const type = session.solver.force(call.type);
  const owner = classOf(type);
  const extracts = { count: parts.length, isProduct: false };
  if (intrinsicOf(type) === "boolean" && parts.length === 0) {
    return {
      view: call,
      pattern: valuePattern(booleanLiteral(true, position, scope), type, scope),
      extracts,
    };
  }
  if (owner && parts.length > 0) {
    if (isProduct(owner) && arityOf(owner) === parts.length) {
      const pattern = selectorsPattern(type, parts, position, context);
      return { view: call, pattern, extracts: { ...extracts, isProduct: true } };
    }
    const view = librarySome(owner) ? call : asOption(call, owner, scope);
    if (view) return { view, pattern: somePattern(view.type, parts, position, context), extracts };
  }
  reportMisfit(type, parts.length, position, scope);
  return { view: call, pattern: failedPattern(parts, position, context) };
}

/** Whether a case class's own pattern can only mean its fields, as it nearly always does. */
export function matchesFields(symbol: ClassSymbol, count: number): boolean {
  const { parameters } = symbol.parameterLists[0];
  if (parameters.length === 0 || parameters.at(-1)?.element) return true;
  if (count !== parameters.length && getterOf(symbol, "get")) return false;
  const isField = (field: TermSymbol, index: number): boolean =>
    selectorOf(symbol, index) === field;
  return arityOf(symbol) === parameters.length && symbol.fields.slice(0, count).every(isField);
}

function reportMisfit(type: ScalaType, count: number, position: Position, scope: Scope): void {
  if (type.kind === "error") return;
  const message = `an unapply that gives ${showType(type)} cannot match ${count} patterns`;
  scope.session.error(position, message);
}

/** A member without parameters. A pattern reads it even where it is out of reach. */
function getterOf(owner: ClassSymbol, name: string): TermSymbol | undefined {
  return termMembers(owner, name).find((member) =>
    member.kind === "method"
      ? member.parameterLists.length === 0 && member.typeParameters.length === 0
      : member.kind === "class" && member.form === "object",
  );
}

function selectorOf(owner: ClassSymbol, index: number): TermSymbol | undefined {
  const name = `_${index + 1}`;
  const caseClass = owner.linearization.find((c) => selectedField(c, name) !== undefined);
  return caseClass?.fields[index] ?? getterOf(owner, name);
}

function arityOf(owner: ClassSymbol): number {
  if (owner.intrinsic === "tuple") return owner.typeParameters.length;
  let count = 0;
  while (selectorOf(owner, count)) count++;
  return count;
}

function read(getter: TermSymbol, prefix: Tree, scope: Scope): Tree {
  const name = { name: getter.name, position: prefix.position };
  const reference = referenceTo({ symbols: [getter], prefix }, name, scope);
  return applyReference(reference, { lists: [] }, scope);
}

/** The type has as many selectors as there are parts. All are read before any part is matched. */
function selectorsPattern(
  type: ScalaType,
  parts: readonly Ast.Pattern[],
  position: Position,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const owner = classOf(type) as ClassSymbol;
  const gathered: Ast.Pattern =
    parts.length === 1 ? parts[0] : { kind: "tuplePattern", elements: parts, position };
  if (owner.intrinsic === "tuple") return typePattern(gathered, type, context);
  const isCaseClass = owner.modifiers.has("case") && owner.fields.length >= parts.length;
  if (isCaseClass && parts.every((_, index) => selectorOf(owner, index) === owner.fields[index])) {
    return constructorPattern(owner, parts, type, position, context);
  }
  const subject = localSymbol("subject", type, position);
  const values = parts.map((_, index) =>
    read(selectorOf(owner, index) as TermSymbol, local(subject), scope),
  );
  const view = values.length === 1 ? values[0] : tuple(values, position, scope);
  const pattern = typePattern(gathered, view.type, context);
  return { kind: "view", subject, view, pattern, type, position };
}

/** One part takes the whole value of the option, and several take its selectors. */
function somePattern(
  option: ScalaType,
  parts: readonly Ast.Pattern[],
  position: Position,
  context: PatternContext,
): Pattern {
  const { scope } = context;
  const some = librarySome(classOf(option) as ClassSymbol) as ClassSymbol;
  const type = instanceWithin(some, option, position, scope);
  if (!type) return failedPattern(parts, position, context);
  const value = scope.session.solver.force(type.arguments[0]);
  const owner = classOf(value);
  if (parts.length > 1 && (!owner || arityOf(owner) !== parts.length)) {
    reportMisfit(option, parts.length, position, scope);
    return failedPattern(parts, position, context);
  }
  const part =
    parts.length === 1
      ? typePattern(parts[0], value, context)
      : selectorsPattern(value, parts, position, context);
  return { kind: "constructor", type, parts: [part], position };
}

/** Only of the library's options is it known that `isEmpty` and `get` follow the cases. */
function librarySome(owner: ClassSymbol): ClassSymbol | undefined {
  const option =
    owner.origin === "library" && owner.linearization.find(({ name }) => name === "Option");
  return option ? caseWithFields(option, 1) : undefined;
}

/** `if (result.isEmpty) None else Some(result.get)` */
function asOption(call: Tree, owner: ClassSymbol, scope: Scope): Tree | undefined {
  const { builtins } = scope.session;
  const { position } = call;
  const temporaries = new Temporaries();
  const result = temporaries.hold(call, "result");
  const [condition, value] = ["isEmpty", "get"].map((name) => {
    const getter = getterOf(owner, name);
    return getter && read(getter, result, scope);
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
