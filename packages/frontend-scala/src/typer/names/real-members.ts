/** The members that a value has on the JVM although no source that we read declares them. */
import type { ClassSymbol, Definition } from "../symbols.js";
import { resolved, type ScalaType } from "../types.js";
import { enumCaseModifier, enumModifier } from "./modifiers.js";
import { type RealName, realNames } from "./real-names.js";

const valueTypes = new Set(["unit", "boolean", "int8", "int16", "char", "int32", "int64"]);
const enumCompanionMembers = new Map<string, RealName>([
  ["values", {}],
  ["valueOf", { overloads: ["T"] }],
  ["fromOrdinal", { overloads: ["I"] }],
]);
const addedToAll = new Set(["ensuring", "->", "→", "formatted", "nn"]);

/** Stands for a part of Scala's own library, and has only what we support of that. */
export function isInPrelude({ origin, owner }: Pick<Definition, "origin" | "owner">): boolean {
  if (origin !== "library") return false;
  let top = owner;
  while (top.owner?.owner) top = top.owner;
  return top.name === "scala" || top.name === "java";
}

export function realMember(type: ScalaType, name: string): RealName | undefined {
  const actual = resolved(type);
  if (actual.kind === "parameter") return realMember(actual.symbol.upperBound, name);
  if (actual.kind === "class") return realMemberOf(actual.symbol, name);
  const isReference = "only" in actual && actual.only === "AnyRef";
  return realNames("classes", isReference ? "AnyRef" : "Any")?.get(name);
}

export function realMemberOf(symbol: ClassSymbol, name: string): RealName | undefined {
  for (const ancestor of symbol.linearization) {
    const found = addedBy(ancestor, name);
    if (found) return found;
  }
  const isValue = valueTypes.has(symbol.intrinsic ?? "") || symbol.topParents.includes("AnyVal");
  const universal = realNames("classes", isValue ? "Any" : "AnyRef")?.get(name);
  return universal ?? (symbol.hasUnknownParent ? {} : undefined);
}

function addedBy(symbol: ClassSymbol, name: string): RealName | undefined {
  const { modifiers, form } = symbol;
  const inClass = (key: string): RealName | undefined => realNames("classes", key)?.get(name);
  if (symbol.intrinsic === "tuple") {
    return name === "copy" ? {} : inClass(symbol.name === "Tuple2" ? "Tuple2" : "Tuple");
  }
  if (symbol.intrinsic === "function") {
    if (symbol.name === "Function0") return undefined;
    return inClass(symbol.name === "Function1" ? "Function1" : "Function2");
  }
  if (isInPrelude(symbol)) {
    return realNames(form === "object" ? "objects" : "classes", symbol.name)?.get(name);
  }
  if (modifiers.has(enumModifier)) return inClass("Enum");
  const ofEnum = symbol.companion?.modifiers.has(enumModifier) && enumCompanionMembers.get(name);
  if (ofEnum) {
    // Only an enum of singletons can list its values.
    const hasClasses = symbol.members.some(
      (m) => m.form === "class" && m.modifiers.has(enumCaseModifier),
    );
    return name === "fromOrdinal" || !hasClasses ? ofEnum : undefined;
  }
  if (selectedField(symbol, name) !== undefined) return {};
  return isProduct(symbol) ? inClass("Product") : undefined;
}

export function isProduct({ intrinsic, linearization }: ClassSymbol): boolean {
  const extendsIt = ({ modifiers, topParents }: ClassSymbol): boolean =>
    modifiers.has("case") || modifiers.has(enumModifier) || topParents.includes("Product");
  return intrinsic === "tuple" || linearization.some(extendsIt);
}

export function hasCopy(symbol: ClassSymbol): boolean {
  const { form, modifiers } = symbol;
  if (form !== "class" || !modifiers.has("case") || modifiers.has("abstract")) return false;
  return !symbol.parameterLists.some(({ parameters }) => parameters.some(({ element }) => element));
}

/** The index of the field that a case class's `_1`, `_2` and so on give, unless it declares them. */
export function selectedField(symbol: ClassSymbol, name: string): number | undefined {
  if (!/^_[1-9]\d*$/.test(name) || symbol.form !== "class" || !symbol.modifiers.has("case")) {
    return undefined;
  }
  const declared = symbol.declarations.terms.get(name) ?? [];
  if (declared.some((s) => s.kind === "method" && s.parameterLists.length === 0)) return undefined;
  const index = Number(name.slice(1)) - 1;
  return index < symbol.parameterLists[0].parameters.length ? index : undefined;
}

/** Whether a conversion of Scala's own, which needs no import, gives the type this member. */
export function isAddedByScala(type: ScalaType, name: string): boolean {
  const actual = resolved(type);
  if (addedToAll.has(name)) return true;
  if (actual.kind === "parameter") return isAddedByScala(actual.symbol.upperBound, name);
  if (actual.kind !== "class") return false;
  const keys = actual.symbol.linearization.flatMap(preludeKey);
  return keys.some((key) => realNames("wrappers", key)?.has(name));
}

/** What the table calls the class, if it is one of Scala's. */
export function preludeKey(symbol: ClassSymbol): string[] {
  return isInPrelude(symbol) ? [symbol.name.replace(/^Tuple\d+$/, "Tuple")] : [];
}
