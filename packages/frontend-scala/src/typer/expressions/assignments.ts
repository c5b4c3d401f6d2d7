import type { Position } from "@proofbridge/core";
import type * as Ast from "../../syntax/ast.js";
import type { Scope } from "../names/scope.js";
import { erroneous } from "../session.js";
import type { Tree } from "../tree.js";
import { adapt } from "./adapt.js";
import { applyMember, applyReference, giveUp } from "./applications.js";
import { Temporaries } from "./build.js";
import { check, infer } from "./expressions.js";
import { resolveReference, trySelect } from "./references.js";
import { argumentList, type Syntax, typed, type Use } from "./use.js";

export function typeAssignment(
  target: Syntax,
  value: Syntax,
  position: Position,
  scope: Scope,
): Tree {
  if (target.kind === "apply") {
    const list = argumentList(...target.arguments.map((argument) => argument.value), value);
    return applyMember(
      resolveReference(target.callee, scope),
      { name: "update", position },
      { lists: [list] },
      scope,
    );
  }
  const variable = infer(target, scope);
  return assign(variable, () => check(value, variable.type, scope), position, scope);
}

/** `x += y` calls the member `+=` if there is one, and is otherwise `x = x + y`. */
export function typeCompoundAssignment(
  target: Syntax,
  name: Ast.Name,
  use: Use,
  scope: Scope,
): Tree {
  const { position } = name;
  const temporaries = new Temporaries();
  const held = (syntax: Syntax, as: string): Syntax =>
    typed(temporaries.hold(infer(syntax, scope), as));
  const updated = (current: Tree): Tree =>
    applyMember(current, { name: name.name.slice(0, -1), position }, { lists: use.lists }, scope);

  const current = infer(target, scope);
  if (current.type.kind === "error") return giveUp(use, position, scope);
  const member = trySelect(current, name, scope);
  if (member) return applyReference(member, use, scope);
  if (target.kind !== "apply") {
    return assign(current, () => adapt(updated(current), current.type, scope), position, scope);
  }
  const collection = resolveReference(target.callee, scope);
  const indexes = target.arguments.map(({ value }) => held(value, "index"));
  const element = applyReference(collection, { lists: [argumentList(...indexes)] }, scope);
  const lists = [argumentList(...indexes, typed(updated(element)))];
  return temporaries.around(
    applyMember(collection, { name: "update", position }, { lists }, scope),
  );
}

function assign(variable: Tree, typeValue: () => Tree, position: Position, scope: Scope): Tree {
  const { session } = scope;
  const value = typeValue();
  if (variable.kind === "local" && variable.symbol.form === "var") {
    return {
      kind: "assign",
      symbol: variable.symbol,
      value,
      type: session.builtins.type("Unit"),
      position,
    };
  }
  // A mutable member is refused where it is declared.
  const isMutableMember =
    variable.kind === "call" &&
    (variable.callee.form === "var" || variable.callee.modifiers.has("var"));
  if (variable.kind === "erroneous" || isMutableMember) return erroneous(position);
  return session.error(variable.position, "only a var can be assigned to");
}
