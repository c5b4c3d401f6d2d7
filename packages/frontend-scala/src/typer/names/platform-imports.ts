/** What an import brings in that we have no symbol for. It hides other bindings all the same. */
import type { Import } from "../../syntax/ast.js";
import { fullName } from "../symbols.js";
import type { Erroneous, Tree } from "../tree.js";
import { classOf } from "../types.js";
import { findMember, findTypeMember, hasImplied, namespaceOf } from "./lookup.js";
import { isInPrelude, preludeKey } from "./real-members.js";
import { realNames } from "./real-names.js";
import { type ImportLink, importsOf, levelsOf, type Scope } from "./scope.js";
import { namedOriginal, wildcardOriginal } from "./selectors.js";
import type { TermSymbol, TypeSymbol } from "./table.js";

export type Sort = "term" | "type";

const roots = new Set(["scala", "java", "javax"]);

/** What every file imports anyway. The prelude spreads their names over them in its own way. */
const rootImports = new Set(["scala", "java.lang", "scala.Predef"]);

/** The packages and objects of `scala` that an import may name without it. */
const inScala = /^(annotation|collection|concurrent|io|jdk|language|math|reflect|util|Console)$/;

const aliasesOfMath = /^scala\.(?=(Big(Int|Decimal)|Order(ed|ing)|Numeric|Integral|Fractional)\b)/;

/** The full path, if the import is from Scala's or Java's libraries. */
export function platformPathOf(link: ImportLink): string | undefined {
  return writtenPathOf(link)?.replace(aliasesOfMath, "scala.math.");
}

function writtenPathOf(link: ImportLink): string | undefined {
  const namespace = namespaceOf(link);
  if (namespace) {
    const path =
      namespace.kind === "package" || namespace.kind === "object" ? fullName(namespace.symbol) : "";
    return roots.has(path.split(".")[0]) ? path : undefined;
  }
  const names = link.syntax.path.map(({ name }) => name).filter((name) => name !== "_root_");
  if (roots.has(names[0])) return names.join(".");
  return inScala.test(names[0]) ? `scala.${names.join(".")}` : undefined;
}

/** `isRootName` says that the name would otherwise be one of those that every file sees. */
export function importsUnknown(
  link: ImportLink,
  name: string,
  sort: Sort,
  isRootName: boolean,
): "named" | "wildcard" | undefined {
  if (link.syntax.path.length === 0) return undefined;
  const namespace = namespaceOf(link);
  const path = platformPathOf(link);
  const original = namedOriginal(link, name);
  if (isRootName && rootImports.has(path ?? "") && (original ?? name) === name) return undefined;
  const owner = namespace?.kind === "package" ? undefined : namespace && classOf(namespace.type);
  const isImplied = (member: string): boolean =>
    owner !== undefined &&
    (owner.hasUnknownParent || (sort === "term" && hasImplied(owner, member)));
  const isKnown = (member: string): boolean =>
    namespace !== undefined &&
    (findMember(namespace, member, link.before) ??
      findTypeMember(namespace, member, link.before)) !== undefined;
  if (original !== undefined) return isKnown(original) ? undefined : "named";
  const isWildcard = link.syntax.selectors.some(({ kind }) => kind === "wildcard");
  if (!isWildcard || wildcardOriginal(link, name) === undefined) return undefined;
  if (owner)
    return isImplied(name) && !(isRootName && owner.hasUnknownParent) && !isKnown(name)
      ? "wildcard"
      : undefined;
  if (path === undefined) return undefined;
  const listed = realNames("namespaces", path);
  const clash = sort === "type" ? `${name}#` : name;
  const mayHave = listed ? listed.has(name) : !isRootName || realNames("clashes", path)?.has(clash);
  return mayHave && !isKnown(name) ? "wildcard" : undefined;
}

/**
 * Refuses the program's own conversion where an import brings in one of Scala's that would serve
 * too. `wanted` is the name of a member, or that of a class with `#`.
 */
export function refuseImportedConversion(
  { type, position }: Tree,
  wanted: string,
  scope: Scope,
): Erroneous | undefined {
  const sources = ["_", ...(classOf(type)?.linearization ?? []).flatMap(preludeKey)];
  for (const link of [...levelsOf(scope)].flatMap((level) => [...importsOf(level)])) {
    const path = link.before.outer && platformPathOf(link);
    const offers = (source: string): boolean => {
      const row = realNames("conversions", `${path}:${source}`);
      const takesOne = (selector: Import["selectors"][number]): boolean =>
        selector.kind !== "named" || (selector.rename !== "_" && !!row?.has(selector.name));
      return !!row?.has(wanted) && link.syntax.selectors.some(takesOne);
    };
    if (!path || !sources.some(offers)) continue;
    const problem = `a conversion imported from ${path} may apply here, and is not supported`;
    return scope.session.error(position, `${problem}; remove the import`, "refusal");
  }
  return undefined;
}

/** The prelude keeps some names where Scala does not, and a wildcard must not find them there. */
export function isOnlyOurs(symbol: TermSymbol | TypeSymbol, link: ImportLink): boolean {
  if (!("origin" in symbol) || !isInPrelude(symbol)) return false;
  const { owner, name } = symbol;
  const row =
    owner.kind === "class"
      ? realNames("objects", owner.name)
      : realNames("namespaces", platformPathOf(link) ?? "");
  return row !== undefined && !row.has(name);
}
