/** We know an anonymous class by its parent. scalac keeps a part of what its body declares. */
import type * as Ast from "../../syntax/ast.js";
import { doubtfulPart, narrowable } from "../inference/doubts.js";
import { isIdentical } from "../inference/solver.js";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import {
  baseType,
  type ClassType,
  classType,
  type ScalaType,
  substitute,
  withDoubt,
} from "../types.js";
import { desugar } from "./desugar.js";
import { termMembers } from "./members.js";
import type { Scope } from "./scope.js";
import { resolveType } from "./type-trees.js";

type Member = Ast.FunctionDefinition | Ast.ValueDefinition;

/** An override's narrower result is always kept, and a new member only by the class of a given. */
export function withStructure(
  parent: ScalaType,
  { body, parents }: Ast.Template,
  isGiven: boolean,
  scope: Scope,
): ScalaType {
  if (parent.kind !== "class") return parent;
  if (isGiven && parents.length > 1)
    scope.session.refuse(parents[1].position, "givens with parameters and several parents");
  const members = desugar(body, true)
    .filter((s) => s.kind === "functionDefinition" || s.kind === "valueDefinition")
    .filter(({ modifiers }) => !modifiers.includes("private"));
  const inherited = ({ name }: Member): MethodSymbol[] =>
    termMembers(parent.symbol, name).filter((member) => member.kind === "method");
  const isNew = (member: Member): boolean =>
    members.filter(({ name, modifiers }) => name === member.name && !modifiers.includes("override"))
      .length > inherited(member).filter(({ isAbstract }) => isAbstract).length;
  const adds = isGiven
    ? members
        .filter((m) => isNew(m) || inherited(m).some((other) => renames(m, other)))
        .map(({ name }) => name)
    : [];
  const narrows = members
    .filter((member) => inherited(member).some((m) => isNarrowed(m, member, parent, scope)))
    .map(({ name }) => name);
  if (adds.length + narrows.length === 0) return parent;
  return withDoubt(parent, { kind: "structural", adds, narrows });
}

/** Of an anonymous class with several parents we keep the class, and scalac their intersection. */
export function withoutOwnMembers(symbol: ClassSymbol): ScalaType {
  const adds = symbol.members
    .filter(
      (member) =>
        member.kind !== "method" ||
        member.overridden.length === 0 ||
        member.overridden.some((other) => !haveSameNames(member, other)),
    )
    .map(({ name }) => name);
  const type = classType(symbol);
  return adds.length > 0 ? withDoubt(type, { kind: "structural", adds, narrows: [] }) : type;
}

function swapsNames(own: readonly { name: string }[], { parameters }: MethodSymbol): boolean {
  return own.some(({ name }, index) => parameters.some((p, at) => p.name === name && at !== index));
}

/** Whether a named argument means the same to both. */
export function haveSameNames(left: MethodSymbol, right: MethodSymbol): boolean {
  return !swapsNames(left.parameters, right);
}

function renames(member: Member, inherited: MethodSymbol): boolean {
  const lists = member.kind === "functionDefinition" ? member.parameterLists : [];
  return swapsNames(
    lists.flatMap(({ parameters }) => parameters),
    inherited,
  );
}

function isNarrowed(
  method: MethodSymbol,
  member: Member,
  parent: ClassType,
  scope: Scope,
): boolean {
  const written = member.kind === "functionDefinition" ? member.resultType : member.type;
  const base = method.owner.kind === "class" && baseType(parent, method.owner);
  const hasOwnType =
    !!written || (member.kind === "valueDefinition" && member.modifiers.includes("final"));
  if (!hasOwnType || !base || method.isBeingInferred) return false;
  const promised = substitute(method.resultType, base.symbol.typeParameters, base.arguments);
  if (!doubtfulPart(narrowable(promised))) return false;
  // A type that mentions the member's own type parameters cannot be resolved out here.
  const isGeneric = member.kind === "functionDefinition" && member.typeParameters.length > 0;
  const type =
    isGeneric || !written ? undefined : scope.session.attempt(() => resolveType(written, scope));
  return !type || !isIdentical(type, promised);
}
