/** We know an anonymous class by its parent. scalac keeps a part of what its body declares. */
import type * as Ast from "../../syntax/ast.js";
import type { MethodSymbol } from "../symbols.js";
import {
  baseType,
  classOf,
  type ClassType,
  type ScalaType,
  substitute,
  withDoubt,
} from "../types.js";
import { desugar } from "./desugar.js";
import { findType } from "./lookup.js";
import { termMembers } from "./members.js";
import type { Scope } from "./scope.js";
import { pathOf } from "./spelling.js";

type Member = Ast.FunctionDefinition | Ast.ValueDefinition;

/** An override's narrower result is always kept, and a new member only by the class of a given. */
export function withStructure(
  parent: ScalaType,
  { body }: Ast.Template,
  isGiven: boolean,
  scope: Scope,
): ScalaType {
  if (parent.kind !== "class") return parent;
  const members = desugar(body, true)
    .filter((s) => s.kind === "functionDefinition" || s.kind === "valueDefinition")
    .filter(({ modifiers }) => !modifiers.includes("private"));
  const inherited = ({ name }: Member): MethodSymbol[] =>
    termMembers(parent.symbol, name).filter((member) => member.kind === "method");
  const isNew = (member: Member): boolean =>
    members.filter(({ name, modifiers }) => name === member.name && !modifiers.includes("override"))
      .length > inherited(member).filter(({ isAbstract }) => isAbstract).length;
  const adds = isGiven ? members.filter(isNew).map(({ name }) => name) : [];
  const narrows = members
    .filter((member) => inherited(member).some((m) => isNarrowed(m, member, parent, scope)))
    .map(({ name }) => name);
  if (adds.length + narrows.length === 0) return parent;
  return withDoubt(parent, { kind: "structural", adds, narrows });
}

function isNarrowed(
  method: MethodSymbol,
  member: Member,
  parent: ClassType,
  scope: Scope,
): boolean {
  const written = member.kind === "functionDefinition" ? member.resultType : member.type;
  const head = written && pathOf(written).at(-1);
  const base = method.owner.kind === "class" && baseType(parent, method.owner);
  if (!head || !base || method.isBeingInferred) return false;
  const promised = classOf(
    substitute(method.resultType, base.symbol.typeParameters, base.arguments),
  );
  if (!promised || promised.name === head.name) return false;
  const named = findType(head, scope)?.symbol;
  return named?.kind !== "alias" || classOf(named.target) !== promised;
}
