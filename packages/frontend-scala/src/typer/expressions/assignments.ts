import type { Position } from "@proofbridge/core";
import { erroneous } from "../erroneous.js";
import type { Scope } from "../names/scope.js";
import type { Tree } from "../tree.js";
import { intrinsicOf } from "../types.js";
import { mayWrite } from "../writes.js";
import { adapt } from "./adapt.js";
import { applyMember, applyReference, giveUp } from "./applications.js";
import { intrinsic, Temporaries } from "./build.js";
import { check, infer } from "./expressions.js";
import { resolveReference, trySelect } from "./references.js";
import { argumentList, type Syntax, typed, type Use } from "./use.js";

import type * as Ast from "../../syntax/ast.js";

export function typeAssignment(
  target: Syntax,
  value: Syntax,
  position: Position,
  scope: Scope,
): Tree {
  if (target.kind === "apply") {
    const list = { arguments: [...target.arguments, { value }] };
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

/** `x += y` calls the member `+=` if one takes `y`, and is otherwise `x = x + y`. */
export function typeCompoundAssignment(
  target: Syntax,
  name: Ast.Name,
  use: Use,
  scope: Scope,
): Tree {
  const { position } = name;
  const temporaries = new Temporaries();
  const updated = (current: Tree): Tree =>
    applyMember(current, { name: name.name.slice(0, -1), position }, { lists: use.lists }, scope);

  const current = infer(target, scope);
  if (current.type.kind === "error") return giveUp(use, position, scope);
  const member = trySelect(current, name, scope);
  const reassign = (): Tree =>
    assign(current, () => adapt(updated(current), current.type, scope), position, scope);
  if (member) {
    const call = (): Tree => applyMember(current, name, use, scope);
    return scope.session.withFallback(position, call, reassign);
  }
  if (target.kind !== "apply") return reassign();
  if (target.arguments.some((argument) => argument.name !== undefined))
    return scope.session.refuse(position, `named arguments on the left of ${name.name}`);
  const place = new Place(temporaries);
  const written = infer(target.callee, scope);
  const collection =
    intrinsicOf(written.type) === "array"
      ? place.repeatable(written)
      : temporaries.hold(written, "collection");
  // scalac passes on the indexes as `apply` took them, literals at its parameters' types.
  const formals = current.kind === "call" ? current.arguments.slice(-target.arguments.length) : [];
  const isPlain =
    current.kind === "call" &&
    current.callee.parameterLists.every((list) => list.parameters.every((p) => !p.element));
  const indexes = target.arguments.map(({ value }, index) =>
    typed(place.index(infer(value, scope, isPlain ? formals[index]?.type : undefined))),
  );
  const element = applyReference(collection, { lists: [argumentList(...indexes)] }, scope);
  const lists = [argumentList(...indexes, typed(updated(element)))];
  return temporaries.around(
    applyMember(collection, { name: "update", position }, { lists }, scope),
  );
}

/** Prepares an array to be mentioned twice. Holding it would give it a second name, so its indexes are held. */
class Place {
  /** What the array lies in, unless it is simply a `val`. */
  private root: Tree | undefined;

  constructor(private readonly temporaries: Temporaries) {}

  repeatable(place: Tree, isWhole = true): Tree {
    if (place.kind === "project") return { ...place, target: this.repeatable(place.target, false) };
    if (place.kind === "call" && place.receiver && place.callee.form === "field")
      return { ...place, receiver: this.repeatable(place.receiver, false) };
    if (place.kind === "intrinsic" && place.name === "arrayGet") {
      const array = this.repeatable(place.operands[0], false);
      return { ...place, operands: [array, this.index(place.operands[1])] };
    }
    const isVariable = place.kind === "local" && place.symbol.form === "var";
    const root = isVariable ? place : this.temporaries.hold(place, "collection");
    if (isVariable || !isWhole) this.root = root;
    return root;
  }

  index(value: Tree): Tree {
    const { root } = this;
    const checked =
      root && mayWrite(value)
        ? intrinsic("indexInto", [value, root], value.type, value.position)
        : value;
    return this.temporaries.hold(checked, "index");
  }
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
