/** Which member a call runs on an instance of a class. */
import { reachable } from "@proofbridge/core";
import { isPrivate } from "../../typer/names/access.js";
import { haveSameParameters } from "../../typer/names/members.js";
import { type ClassSymbol, isIgnored, type MethodSymbol } from "../../typer/symbols.js";

type Member = ClassSymbol | MethodSymbol;

export function derivesFrom(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  return symbol.linearization.includes(ancestor);
}

/** The class and all its subclasses, of whatever family. */
export function descendantsOf(symbol: ClassSymbol): ClassSymbol[] {
  return [...reachable([symbol], ({ children }) => children)];
}

export function isOverridable(method: MethodSymbol): boolean {
  return !method.modifiers.has("final") && !isPrivate(method);
}

/** Members of two unrelated parents are one member of a class that sees the same parameters in both. */
function isSameMember(member: Member, method: MethodSymbol, viewer: ClassSymbol): boolean {
  if (member === method) return true;
  const [mine, theirs] = [member.owner, method.owner];
  if (mine.kind !== "class" || theirs.kind !== "class" || mine === theirs) return false;
  if (isPrivate(member) || isPrivate(method)) return false;
  if (member.kind === "class") return member.form === "object" && method.parameters.length === 0;
  const nearer = derivesFrom(mine, theirs) ? mine : derivesFrom(theirs, mine) ? theirs : viewer;
  return haveSameParameters(member, method, nearer);
}

/** The method's declarations in the class and its ancestors, nearest first. */
function declarationsIn(
  symbol: ClassSymbol,
  method: MethodSymbol,
  counts: (member: Member) => boolean,
): Member[] {
  if (method.synthetic) return [];
  return symbol.linearization
    .flatMap(({ declarations }) => declarations.terms.get(method.name) ?? [])
    .filter((member) => member.kind === "method" || member.kind === "class")
    .filter((member) => counts(member) && isSameMember(member, method, symbol));
}

function isVerified(member: Member): member is MethodSymbol {
  return member.kind === "method" && (member.form === "field" || !isIgnored(member));
}

function isDefinition(member: Member): boolean {
  return member.kind === "class" || !member.isAbstract;
}

/**
 * What a call of the method runs on an instance of the class: the nearest definition, even where an
 * abstract declaration is nearer. It is abstract if nothing does.
 */
export function implementationIn(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol {
  const declarations = declarationsIn(symbol, method, isVerified).filter(isVerified);
  return declarations.find(isDefinition) ?? declarations.at(0) ?? method;
}

/** The `@ignore`d method or the object that the JVM runs in place of `implementationIn`, if any. */
export function unverifiedImplementationIn(
  symbol: ClassSymbol,
  method: MethodSymbol,
): Member | undefined {
  const counts = (member: Member): boolean => member.origin === "user" || isVerified(member);
  const found = declarationsIn(symbol, method, counts).find(isDefinition);
  return found && !isVerified(found) ? found : undefined;
}
