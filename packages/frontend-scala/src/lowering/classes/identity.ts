/** Where the JVM's `==` is not the comparison of constructors and fields that the IR makes. */
import { someSubtree } from "../../typer/children.js";
import { DeclaredMethod } from "../../typer/names/declared-method.js";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import type { Block, Statement } from "../../typer/tree.js";
import { resolved, type ScalaType } from "../../typer/types.js";
import { hasUnverifiedSubclass } from "../../typer/unverified-subclasses.js";
import { memo } from "../memo.js";
import { type Hierarchy, localClassAround, type Variant } from "./hierarchy.js";

function someClassIn(type: ScalaType, test: (symbol: ClassSymbol) => boolean): boolean {
  const actual = resolved(type);
  if (actual.kind !== "class") return false;
  return test(actual.symbol) || actual.arguments.some((argument) => someClassIn(argument, test));
}

function classesDefinedIn({ statements }: Block): ClassSymbol[] {
  return statements.flatMap((statement) =>
    statement.kind === "defineClass" ? [statement.symbol] : [],
  );
}

/** Whether only numbers and other built-in data enter and leave a call of the method. */
function isSelfContained({ owner, parameters, resultType }: MethodSymbol): boolean {
  const isData = (type: ScalaType): boolean =>
    resolved(type).kind === "class" &&
    !someClassIn(type, ({ intrinsic }) => !intrinsic || intrinsic === "function");
  const isStatic =
    owner.kind === "package" ||
    (owner.kind === "class" && owner.form === "object" && !localClassAround(owner));
  return isStatic && isData(resultType) && parameters.every(({ type }) => isData(type));
}

/** Each run of a block makes its objects anew. Tells whether those of two runs could meet. */
function mayMeetItsTwin(symbol: ClassSymbol): boolean {
  const local = localClassAround(symbol);
  if (!local) return false;
  const method = local.owner as MethodSymbol;
  let block: Block | undefined;
  const findBlock = (part: Statement): boolean => {
    if (part.kind === "block" && classesDefinedIn(part).includes(local)) block = part;
    return !!block;
  };
  if (!method.body || !someSubtree(method.body, findBlock) || !block) return true;
  const own = classesDefinedIn(block);
  const isOwn = (other: ClassSymbol): boolean => own.some((c) => c === localClassAround(other));
  // No type outside the block can hold it.
  if (symbol.linearization.every(isOwn) && !someClassIn(block.result.type, isOwn)) return false;
  const isRepeated = (part: Statement): boolean =>
    !["block", "if", "match", "ascription", "define"].includes(part.kind) &&
    !(part.kind === "intrinsic" && ["ensuring", "holds"].includes(part.name)) &&
    "type" in part &&
    someSubtree(part, (inner) => inner === block);
  return !isSelfContained(method) || someSubtree(method.body, isRepeated);
}

/** A verified definition is refused where it stands, so this one is `@ignore`d. */
function definesEquality({ origin, declarations }: ClassSymbol): boolean {
  const takesOne = (member: unknown): boolean =>
    member instanceof DeclaredMethod && member.syntax.parameterLists[0]?.parameters.length === 1;
  return (
    origin === "user" &&
    ["equals", "canEqual"].some((name) => declarations.terms.get(name)?.some(takesOne))
  );
}

const singletons = new WeakMap<ClassSymbol, boolean>();

/** Whether the object equals all values with its constructor, and no others. */
export function isSingleton(symbol: ClassSymbol): boolean {
  return memo(singletons, symbol, () => {
    const comparesFields = symbol.linearization.slice(1).some((c) => c.modifiers.has("case"));
    return (
      !comparesFields && !symbol.linearization.some(definesEquality) && !mayMeetItsTwin(symbol)
    );
  });
}

/** The JVM tells a local object's classes from those that another run of its block made. */
export function isTiedToItsRun(symbol: ClassSymbol): boolean {
  return symbol.owner.kind === "class" && mayMeetItsTwin(symbol);
}

/** Whether `==` on the values of a constructor means just what it does in the IR. */
export function hasStructuralEquality(
  hierarchy: Hierarchy,
  { symbol, isUnknown }: Variant,
): boolean {
  if (symbol.linearization.some((c) => definesEquality(c) || isTiedToItsRun(c))) return false;
  if (isUnknown) {
    const inheritsEquality = symbol.linearization.some((c) => c.modifiers.has("case"));
    const isForeign = hierarchy.foreignChildren(symbol).length > 0;
    return !inheritsEquality && !isForeign && !hasUnverifiedSubclass(symbol);
  }
  if (symbol.form === "object") return isSingleton(symbol);
  // A case class compares its first parameter list only.
  const comparesAllFields = symbol.parameterLists
    .slice(1)
    .every(({ parameters }) => parameters.length === 0);
  return symbol.modifiers.has("case") && comparesAllFields;
}
