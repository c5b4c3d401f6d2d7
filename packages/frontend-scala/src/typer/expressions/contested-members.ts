/** Selections where the type that scalac knows may have other members than ours. */
import type { Name } from "../../syntax/ast.js";
import { hasMember } from "../names/lookup.js";
import { termMembers } from "../names/members.js";
import type { Scope } from "../names/scope.js";
import { otherReadings, refuseDoubt } from "../resolution/readings.js";
import { fullName } from "../symbols.js";
import type { Erroneous, Tree } from "../tree.js";
import { classOf, resolved, type ScalaType, showType } from "../types.js";
import { selectImplicitly } from "./implicits.js";
import { standIn } from "./use.js";

/** The names that are members in some of Leon's, Stainless's and our library, and not in all. */
const unevenMembers = new Map([
  ["leon.collection.List", "iapply idrop isize islice itake iupdated span toScala"],
  [
    "leon.lang.Either",
    "contains exists filterOrElse flatMap fold forall foreach get getOrElse left map orElse " +
      "toList toOption",
  ],
  ["leon.lang.Either.LeftProjection", "filterToOption foreach"],
  ["leon.lang.Map", "- removed toScala"],
  ["leon.lang.Option", "toList"],
  ["leon.lang.Set", "size toScala"],
  [
    "stainless.covcollection.List",
    "bchunks bindexOf binsertAt bpadTo breplaceAt brotate bsplitAt groupBy indexOf indexWhere " +
      "replace slice splitAtElem splitElem",
  ],
]);

/** Refuses a name that is a member in one reading, and has another meaning in the other. */
export function refuseContested(receiver: Tree, name: Name, scope: Scope): Erroneous | undefined {
  const type = resolved(receiver.type);
  if (scope.origin !== "user" || type.kind !== "class") return undefined;
  const { doubt, symbol } = type;
  if (symbol.origin === "library" && isUneven(type, name) && isAddedByProgram(type, name, scope)) {
    const problem = `${name.name} is a member of ${showType(type)} in some versions of the library`;
    return scope.session.error(name.position, `${problem}; rename the extension`, "refusal");
  }
  const isContested =
    doubt?.kind === "structural"
      ? doubt.adds.includes(name.name)
      : doubt?.kind === "wider" && mayBeOutOfSight(type, name, scope);
  if (!isContested) return undefined;
  return refuseDoubt(`the meaning of ${name.name}`, type, name.position, scope);
}

function isUneven(type: ScalaType, { name }: Name): boolean {
  return (classOf(type)?.linearization ?? []).some((symbol) =>
    unevenMembers.get(fullName(symbol))?.split(" ").includes(name),
  );
}

function isAddedByProgram(type: ScalaType, name: Name, scope: Scope): boolean {
  const target = standIn(type, name.position);
  const { result } = scope.session.explore(() => selectImplicitly(target, name, scope));
  return result?.kind === "overloads" && result.candidates.some((c) => c.method?.origin === "user");
}

/** Outside its block a local class has only what it inherits, and a companion is no function. */
function mayBeOutOfSight(type: ScalaType, name: Name, scope: Scope): boolean {
  const owner = classOf(type);
  const isNew = (owner ? termMembers(owner, name.name) : []).some(
    (member) => member.kind === "method" && member.owner === owner && !member.overridden.length,
  );
  const hasRival = (other: ScalaType): boolean =>
    hasMember(other, name.name, scope) || isAddedByProgram(other, name, scope);
  return (isNew || owner?.intrinsic === "function") && otherReadings(type, scope).some(hasRival);
}
