import type { CompilationUnit, Import, Name, Statement } from "../../syntax/ast.js";
import type { Library, LibraryIndex } from "../program.js";
import type { Session } from "../session.js";
import {
  type AliasSymbol,
  type ClassSymbol,
  fullName,
  type MethodSymbol,
  packageObjectMembers,
  type PackageSymbol,
} from "../symbols.js";
import { desugar } from "./desugar.js";
import { enterDefinition } from "./enter.js";
import { isScala2, type ImportLink, nested, type Origin, type Scope, withImport } from "./scope.js";
import { Table, type TermSymbol, type TypeSymbol } from "./table.js";

export interface EnteredFile {
  readonly definitions: (ClassSymbol | MethodSymbol)[];
  readonly aliases: AliasSymbol[];
  readonly imports: ImportLink[];
}

interface Contents extends Record<Origin, Table> {
  readonly path: string;
  readonly subpackages: Map<string, PackageSymbol>;
  /** The library's names that no one has asked for yet, and the files that define them. */
  readonly unloaded: Map<string, readonly string[]>;
}

/**
 * The tree of packages. A library file is entered when one of its names is first asked for. The
 * user's definitions hide the library's from the user, and are never seen by the library.
 */
export class Packages {
  readonly root: PackageSymbol = { kind: "package", name: "" };
  readonly libraryPaths: readonly string[];
  private readonly contents = new Map<PackageSymbol, Contents>();
  private readonly libraryFiles = new Map<string, EnteredFile>();

  constructor(
    private readonly session: Session,
    private readonly library: Library,
  ) {
    this.libraryPaths = Object.keys(library.index).filter((path) => path !== "");
    for (const path of this.libraryPaths) this.at(path);
  }

  at(path: string): PackageSymbol {
    return path.split(".").reduce((owner, name) => this.subpackage(owner, name), this.root);
  }

  terms(owner: PackageSymbol, name: string, viewer: Origin): readonly TermSymbol[] {
    const { user, library, subpackages } = this.contentsOf(owner);
    const own = viewer === "user" && user.terms.get(name);
    if (own) return own;
    this.loadName(owner, name);
    const subpackage = subpackages.get(name);
    return library.terms.get(name) ?? (subpackage ? [subpackage] : []);
  }

  type(owner: PackageSymbol, name: string, viewer: Origin): TypeSymbol | undefined {
    const { user, library } = this.contentsOf(owner);
    const own = viewer === "user" && user.types.get(name);
    if (own) return own;
    this.loadName(owner, name);
    return library.types.get(name);
  }

  implicits(owner: PackageSymbol, viewer: Origin): readonly TermSymbol[] {
    const { user, library, path } = this.contentsOf(owner);
    ownEntry(this.library.index, path)?.implicits.forEach((file) => this.load(file));
    return viewer === "user" ? [...user.implicits, ...library.implicits] : library.implicits;
  }

  /** The library's packages that define the name, for advice on a missing import. */
  defining(name: string): string[] {
    const { index } = this.library;
    return this.libraryPaths.filter((path) => ownEntry(index[path].names, name));
  }

  load(path: string): EnteredFile {
    let file = this.libraryFiles.get(path);
    if (!file) {
      const enter = (): EnteredFile => this.enter(this.library.load(path), "library");
      file = this.session.complete(this.session.diagnostics, enter);
      this.libraryFiles.set(path, file);
    }
    return file;
  }

  enter(unit: CompilationUnit, origin: Origin): EnteredFile {
    const file: EnteredFile = { definitions: [], aliases: [], imports: [] };
    this.enterStatements(unit.statements, this.root, this.fileScope(unit.file, origin), file);
    return file;
  }

  /** What every file sees: `scala.*`, `scala.Predef.*` and the root package. */
  fileScope(file: string, origin: Origin): Scope {
    const position = { file, line: 1, column: 1 };
    const predef: Import = {
      kind: "import",
      path: [{ name: "Predef", position }],
      selectors: [{ kind: "wildcard", position }],
      isExport: false,
      position,
    };
    const scala: Scope = {
      session: this.session,
      origin,
      file,
      owner: this.root,
      outer: undefined,
      frame: this.at("scala"),
      imports: undefined,
      valuesBefore: 0,
    };
    return nested(withImport(scala, predef), this.root);
  }

  private enterStatements(
    statements: readonly Statement[],
    owner: PackageSymbol,
    start: Scope,
    file: EnteredFile,
  ): void {
    let scope = start;
    for (const statement of desugar(statements, true, isScala2(start))) {
      const inner = packageClause(statement);
      if (inner) {
        const symbol = inner.path.reduce((outer, { name }) => this.subpackage(outer, name), owner);
        const before = file.definitions.length;
        this.enterStatements(inner.statements, symbol, nested(scope, symbol, symbol), file);
        if (statement.kind === "classDefinition")
          for (const member of file.definitions.slice(before)) packageObjectMembers.add(member);
        if (statement.kind === "classDefinition" && statement.template.parents.length > 0) {
          this.session.refuse(statement.position, "package objects with parents");
        }
      } else if (statement.kind === "import") {
        scope = withImport(scope, statement);
        file.imports.push(scope.imports as ImportLink);
      } else {
        const symbol = enterDefinition(statement, this.contentsOf(owner)[scope.origin], scope);
        if (symbol === undefined) {
          this.session.error(statement.position, "only definitions may stand at the top level");
        } else if (symbol.kind === "alias") file.aliases.push(symbol);
        else file.definitions.push(symbol);
      }
    }
  }

  private loadName(owner: PackageSymbol, name: string): void {
    const { unloaded } = this.contentsOf(owner);
    const files = unloaded.get(name);
    if (!files) return;
    for (const file of files) this.load(file);
    unloaded.delete(name);
  }

  private subpackage(owner: PackageSymbol, name: string): PackageSymbol {
    const { subpackages } = this.contentsOf(owner);
    let symbol = subpackages.get(name);
    if (!symbol) subpackages.set(name, (symbol = { kind: "package", name, owner }));
    return symbol;
  }

  private contentsOf(symbol: PackageSymbol): Contents {
    let contents = this.contents.get(symbol);
    if (!contents) {
      const path = fullName(symbol);
      const unloaded = new Map(Object.entries(ownEntry(this.library.index, path)?.names ?? {}));
      contents = {
        path,
        user: new Table(),
        library: new Table(),
        subpackages: new Map(),
        unloaded,
      };
      this.contents.set(symbol, contents);
    }
    return contents;
  }
}

/** A name such as `toString` must not find what every JavaScript object inherits. */
function ownEntry<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

function packageClause(
  statement: Statement,
): { path: readonly Name[]; statements: readonly Statement[] } | undefined {
  if (statement.kind === "package") return statement;
  if (statement.kind !== "classDefinition" || statement.form !== "packageObject") return undefined;
  return { path: [statement], statements: statement.template.body };
}

/** Says which file defines what, so that a run need load no other. */
export function indexLibrary(units: readonly CompilationUnit[]): LibraryIndex {
  const index: Record<string, { names: Record<string, string[]>; implicits: string[] }> = {};
  const addOnce = (files: string[], file: string): void => {
    if (!files.includes(file)) files.push(file);
  };
  const visit = (statements: readonly Statement[], path: readonly string[], file: string): void => {
    for (const statement of desugar(statements, true)) {
      const inner = packageClause(statement);
      if (inner) visit(inner.statements, [...path, ...inner.path.map(({ name }) => name)], file);
      else if ("modifiers" in statement && "name" in statement && statement.name) {
        const entry = (index[path.join(".")] ??= { names: Object.create(null), implicits: [] });
        addOnce((entry.names[statement.name] ??= []), file);
        if (statement.modifiers.includes("implicit")) addOnce(entry.implicits, file);
      }
    }
  };
  for (const unit of units) visit(unit.statements, [], unit.file);
  return index;
}
