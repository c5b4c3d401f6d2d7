/** What to say of a name that is not there. */
import type { Position } from "@proofbridge/core";
import type { Name } from "../../syntax/ast.js";
import { erroneous } from "../erroneous.js";
import { fullName } from "../symbols.js";
import type { Erroneous } from "../tree.js";
import { classOf, type ScalaType, showType } from "../types.js";
import { describeAccess } from "./access.js";
import { implicitsInScope } from "./implicit-scope.js";
import {
  findMember,
  findTerm,
  findType,
  findTypeMember,
  importedFrom,
  namespaceOf,
} from "./lookup.js";
import { termMembers } from "./members.js";
import { platformPathOf } from "./platform-imports.js";
import { type ImportLink, importsOf, levelsOf, type Namespace, type Scope } from "./scope.js";
import type { TermSymbol } from "./table.js";

const refusedNames = new Map([
  ["Double", "floating-point numbers"],
  ["Float", "floating-point numbers"],
  ["BigDecimal", "floating-point numbers"],
  ["Null", "null values"],
  ["Throwable", "exceptions"],
  ["Exception", "exceptions"],
  ["RuntimeException", "exceptions"],
  ["PartialFunction", "partial functions"],

  ["~>>", "partial functions"],
  ["MutableMap", "mutable maps"],
  ["BitVectors", "bit vectors of other widths than Scala's"],
  ["App", "objects that extend App"],
  ["Conversion", "instances of Conversion"],
  ["printf", "input and formatted output"],
  ["readLine", "input and formatted output"],
]);

/** The parts of Leon's and Stainless's libraries that lie outside the subset. */
const absentParts = [
  /^leon\.(instrumentation|invariant|io|util|mem|lazyeval|stats|higherorder|theories|webDSL)\b/,
  /^stainless\.(math\.BitVectors|lang\.MutableMap|collection\.IArray|util\.TimePoint|io\.File\w+)\b/,
];

export function reportNotFound(noun: string, { name, position }: Name, scope: Scope): Erroneous {
  const { session } = scope;
  const feature = refusedNames.get(name);
  if (feature) return session.refuse(position, feature);
  const advice = importAdvice(session.packages.defining(name));
  for (const link of allImports(scope)) {
    const named = link.syntax.selectors.some(
      (s) => s.kind === "named" && (s.rename ?? s.name) === name,
    );
    if (named && isPlatformImport(link)) {
      return session.refuse(position, `Scala's and Java's own libraries (${name})`);
    }
    const part = absentPartIn(link);
    const isWildcard = link.syntax.selectors.some(({ kind }) => kind === "wildcard");
    if (part && (named || (isWildcard && advice === ""))) {
      return session.error(position, `not found: ${noun} ${name}; ${part} is not supported`);
    }
    const isBroken = !part && !isPlatformImport(link) && !namespaceOf(link);
    if (named || (isBroken && isWildcard)) {
      // The import has its own error, of which this would only be a consequence.
      checkImport(link);
      return erroneous(position);
    }
  }
  return session.error(position, `not found: ${noun} ${name}${advice}`);
}

export function reportNotAMember(namespace: Namespace, name: Name, scope: Scope): Erroneous {
  const { session } = scope;
  const hidden = outOfReach(namespace, name.name, scope);
  if (hidden) return session.error(name.position, hidden);
  if (namespace.kind === "package") {
    const feature = refusedNames.get(name.name);
    if (feature) return session.refuse(name.position, feature);
    const path = fullName(namespace.symbol);
    return isPlatform(path.split(".")[0])
      ? session.refuse(name.position, `Scala's and Java's own libraries (${path}.${name.name})`)
      : session.error(name.position, `${name.name} is not a member of package ${path}`);
  }
  if (name.name === "eq" || name.name === "ne") {
    return session.refuse(name.position, "comparisons of references");
  }
  if (/^(to)?(Double|Float)$/.test(name.name)) {
    return session.refuse(name.position, "floating-point numbers");
  }
  const type = session.solver.force(namespace.type);
  if (type.kind === "error") return erroneous(name.position);
  const isLibrary = type.kind === "class" && type.symbol.origin === "library";
  const member = isLibrary ? "a supported member" : "a member";
  const advice = importAdvice(packagesAdding(name.name, type, scope));
  return session.error(
    name.position,
    `${name.name} is not ${member} of ${showType(type)}${advice}`,
  );
}

/** Why a member that is there cannot be selected. */
function outOfReach(namespace: Namespace, name: string, scope: Scope): string | undefined {
  const { packages } = scope.session;
  const declared =
    namespace.kind === "package"
      ? [
          ...packages.terms(namespace.symbol, name, scope.origin),
          packages.type(namespace.symbol, name, scope.origin),
        ]
      : (classOf(namespace.type)?.linearization ?? []).flatMap(({ declarations }) => [
          ...(declarations.terms.get(name) ?? []),
          declarations.types.get(name),
        ]);
  for (const symbol of declared) {
    if (!symbol || !("access" in symbol) || !symbol.access || symbol.origin !== "user") continue;
    const place = symbol.owner.name || "its package";
    return `${name} is ${describeAccess(symbol.access)} in ${place}, and out of reach here`;
  }
  return undefined;
}

/** The library's packages with an implicit class that gives the type this member. */
function packagesAdding(name: string, type: ScalaType, { session }: Scope): string[] {
  const { packages, solver } = session;
  const adds = (symbol: TermSymbol): boolean => {
    if (symbol.kind !== "class" || termMembers(symbol, name).length === 0) return false;
    const wrapped = symbol.fields[0]?.resultType;
    return (
      wrapped?.kind === "parameter" ||
      (wrapped && solver.probe(() => solver.conforms(type, wrapped)))
    );
  };
  return packages.libraryPaths.filter((path) =>
    packages.implicits(packages.at(path), "library").some(adds),
  );
}

function importAdvice(paths: readonly string[]): string {
  return paths.length > 0 ? `; import ${paths.map((path) => `${path}._`).join(" or ")}` : "";
}

/** An import from a library that lies outside the subset is harmless until one of its names is used. */
export function checkImport(link: ImportLink): void {
  const { syntax, before: scope } = link;
  if (syntax.isExport) scope.session.refuse(syntax.position, "export clauses");
  if (isPlatformImport(link) || absentPartIn(link)) return;
  if (syntax.selectors.some((selector) => selector.kind === "givens" && selector.type)) {
    scope.session.refuse(syntax.position, "imports of givens by type");
  }
  if (syntax.path.length === 0) return checkRenaming(link);
  const namespace = importedFrom(syntax, scope);
  if (namespace.kind === "erroneous") return;
  for (const selector of syntax.selectors) {
    if (selector.kind !== "named" || selector.rename === "_") continue;
    const { name } = selector;
    const found = findMember(namespace, name, scope) ?? findTypeMember(namespace, name, scope);
    if (!found) reportNotAMember(namespace, selector, scope);
  }
}

function checkRenaming({ syntax, before: scope }: ImportLink): void {
  for (const selector of syntax.selectors) {
    if (selector.kind !== "named") continue;
    const term = findTerm(selector, scope);
    if (!term && !findType(selector, scope)) reportNotFound("value", selector, scope);
    const isImplicit = (symbol: TermSymbol): boolean =>
      [...implicitsInScope(scope, selector.position)].flat(2).some((v) => v.symbols[0] === symbol);
    if (term?.symbols.some(isImplicit)) {
      scope.session.refuse(selector.position, "renamings of an implicit without its path");
    }
  }
}

export function* allImports(scope: Scope): Generator<ImportLink> {
  for (const level of levelsOf(scope)) yield* importsOf(level);
}

function isPlatformImport(link: ImportLink): boolean {
  return platformPathOf(link) !== undefined;
}

function absentPartIn({ syntax: { path, selectors } }: ImportLink): string | undefined {
  const [only] = selectors;
  const names = selectors.length === 1 && only.kind === "named" ? [...path, only] : path;
  const written = names.map(({ name }) => name).join(".");
  return absentParts.map((part) => part.exec(written)?.[0]).find((part) => part !== undefined);
}

function isPlatform(root: string | undefined): boolean {
  return root === "scala" || root === "java";
}

export function refuseIgnored(
  symbol: TermSymbol,
  position: Position,
  { session }: Scope,
): Erroneous {
  const isOwn = "origin" in symbol && symbol.origin === "user";
  const cause = isOwn
    ? "is marked @ignore, so verified code cannot use it"
    : "is not supported in verified code";
  return session.error(position, `${symbol.name} ${cause}`);
}
