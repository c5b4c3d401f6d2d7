import type { Diagnostic } from "@proofbridge/core";
import type { CompilationUnit, Expression, Import, Modifier } from "../syntax/ast.js";
import { checkDefinition, checkOverloads } from "./checks/definitions.js";
import { typeInitializers, typeMethodBody, typeParentArguments } from "./expressions/bodies.js";
import { checkBoxing } from "./expressions/mixtures.js";
import { resolvePath } from "./expressions/references.js";
import { outsiderModifier } from "./names/access.js";
import { type DeclaredClass, joinParents } from "./names/declared-class.js";
import { DeclaredMethod, parameterless } from "./names/declared-method.js";
import { namespaceOf } from "./names/lookup.js";
import { checkImport } from "./names/missing.js";
import type { EnteredFile } from "./names/packages.js";
import { type Scope, withImport, withTable } from "./names/scope.js";
import type { Library, TypedProgram } from "./program.js";
import { type CodeTyper, Session } from "./session.js";
import { fullName, isIgnored, type MethodSymbol } from "./symbols.js";
import { noteUnverifiedSubclasses } from "./unverified-subclasses.js";

export { indexLibrary } from "./names/packages.js";

const codeTyper: CodeTyper = { resolvePath, typeMethodBody, typeInitializers, typeParentArguments };

/** Checks all of the user's files, and of the library what they name. */
export function typeProgram(
  units: readonly CompilationUnit[],
  library: Library,
  expression?: Expression,
): TypedProgram {
  const session = new Session(library, codeTyper);
  for (const { file, scala } of units) if (scala === 2) session.scala2Files.add(file);
  const files = units.map((unit) => session.packages.enter(unit, "user"));
  const program = checkFiles(files, session);
  for (const { definitions } of files) definitions.forEach(noteUnverifiedSubclasses);
  const method = expression && expressionMethod(expression, files, program.definitions, session);
  if (method) checkDefinition(method, session);
  checkBoxing(session);
  checkUnions(session);
  tidy(
    session.diagnostics,
    units.map(({ file }) => file),
  );
  return { ...program, expression: method };
}

export function typeLibrary(library: Library): TypedProgram {
  const session = new Session(library, codeTyper);
  const indexed = Object.values(library.index).flatMap(({ names }) => Object.values(names).flat());
  const paths = [...new Set(indexed)].sort();
  const program = checkFiles(
    paths.map((path) => session.packages.load(path)),
    session,
  );
  tidy(session.diagnostics, paths);
  return program;
}

function checkUnions(session: Session): void {
  for (const [position, top] of session.solver.unions.undecided) {
    const problem = `scalac gives these branches a union type, which is a ${top} while their parent is not`;
    session.error(position, `${problem}; write the type that is meant`);
  }
}

function checkFiles(files: readonly EnteredFile[], session: Session): TypedProgram {
  const definitions = files.flatMap((file) => file.definitions).filter((d) => !isIgnored(d));
  for (const { imports } of files) imports.forEach(checkImport);
  for (const { aliases } of files) for (const alias of aliases) void alias.target;
  definitions.forEach(joinParents);
  checkOverloads(definitions, session);
  for (const symbol of definitions) checkDefinition(symbol, session);
  return {
    definitions,
    diagnostics: session.diagnostics,
  };
}

/** The expression sees what the files import, their packages and the members of their objects. */
function expressionMethod(
  body: Expression,
  files: readonly EnteredFile[],
  definitions: TypedProgram["definitions"],
  session: Session,
): MethodSymbol {
  const { position } = body;
  const importAll = (path: string): Import => ({
    kind: "import",
    path: ["_root_", ...path.split(".")]
      .filter((name) => name !== "")
      .map((name) => ({ name, position })),
    selectors: [{ kind: "wildcard", position }],
    isExport: false,
    position,
  });
  const objects = definitions.filter((symbol) => symbol.form === "object") as DeclaredClass[];
  const written = [
    ...files.flatMap(({ imports }) => imports),
    ...objects.flatMap((o) => o.body.imports),
  ];
  const paths = [...new Set([...definitions.map(({ owner }) => owner), ...objects])].map(fullName);
  const outer = written.reduce<Scope>(
    (scope, link) => ({
      ...scope,
      imports: { ...link, before: scope, namespace: namespaceOf(link) ?? null },
    }),
    session.packages.fileScope(position.file, "user"),
  );
  const scope = paths.map(importAll).reduce<Scope>(withImport, withTable(outer));
  const name = {
    name: "expression",
    position,
    modifiers: [outsiderModifier as Modifier],
    annotations: [],
  };
  return DeclaredMethod.of(parameterless(name, undefined, body), scope);
}

/** Symbols are completed on demand, so errors arise in no useful order, and some twice. */
function tidy(diagnostics: Diagnostic[], files: readonly string[]): void {
  const distinct = new Map(
    diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]),
  );
  const sorted = [...distinct.values()].sort(({ position: a }, { position: b }) => {
    if (!a || !b) return 0;
    return files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column;
  });
  diagnostics.length = 0;
  for (const diagnostic of sorted) diagnostics.push(diagnostic);
}
