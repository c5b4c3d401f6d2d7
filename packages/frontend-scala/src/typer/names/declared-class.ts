import type * as Ast from "../../syntax/ast.js";
import {
  type Access,
  type AliasSymbol,
  type ClassSymbol,
  isIgnored,
  type MethodSymbol,
  type ParameterList,
  type TypeParameterSymbol,
} from "../symbols.js";
import type { Statement, Tree } from "../tree.js";
import { baseType, classOf, type ClassType, type ScalaType, showType } from "../types.js";
import { accessOf } from "./access.js";
import { DeclaredMethod, parameterless } from "./declared-method.js";
import { Declared } from "./declared.js";
import { desugar } from "./desugar.js";
import { enterDefinition, enterTerm } from "./enter.js";
import { enterParameters, enterTypeParameters } from "./parameters.js";
import {
  changed,
  type ImportLink,
  isScala2,
  nested,
  type Scope,
  withImport,
  withTable,
} from "./scope.js";
import { pathOf } from "./spelling.js";
import { Table } from "./table.js";
import { resolveType } from "./type-trees.js";

export interface ClassBody {
  readonly declarations: Table;
  readonly fields: MethodSymbol[];
  readonly members: (MethodSymbol | ClassSymbol)[];
  readonly aliases: AliasSymbol[];
  readonly imports: ImportLink[];
  readonly expressions: { readonly syntax: Ast.Expression; readonly scope: Scope }[];
}

export class DeclaredClass extends Declared implements ClassSymbol {
  readonly kind = "class";
  readonly form: ClassSymbol["form"];
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Sees the type parameters, but no member. */
  private readonly headerScope: Scope;
  private readonly knownChildren: DeclaredClass[] = [];
  private readonly lazyParents = this.lazySignature<readonly ClassType[]>(
    () => this.resolveParents(),
    [],
  );
  private readonly lazyBody = this.lazySignature<ClassBody | undefined>(
    () => this.enterBody(),
    undefined,
  );
  private readonly lazyLists = this.lazySignature<readonly ParameterList[]>(
    () => this.enterLists(),
    [],
  );
  private readonly lazySelfType = this.lazySignature(() => this.resolveSelfType(), undefined);
  private readonly lazyInitializers = this.lazy(
    () => this.outerScope.session.code.typeInitializers(this.body.expressions),
    [],
  );
  private readonly lazyParentArguments = this.lazy(() => this.typeParentArguments(), []);
  private hasAllChildren = this.origin === "user" || this.intrinsic !== undefined;
  private expectedParent: ClassType | undefined;
  private readonly knownTopParents: string[] = [];
  private hasLostParent = false;
  private hasJoinedParents = false;
  private knownLinearization: readonly ClassSymbol[] | undefined;

  constructor(
    readonly syntax: Ast.ClassDefinition,
    scope: Scope,
    private readonly siblings?: Table,
  ) {
    super(syntax, scope);
    this.form = syntax.form === "object" || syntax.form === "trait" ? syntax.form : "class";
    const header = withTable(scope);
    header.frame.headerOf = this;
    this.typeParameters = enterTypeParameters(syntax.typeParameters, header);
    this.headerScope = header;
  }

  get parents(): readonly ClassType[] {
    return this.lazyParents.value;
  }

  get topParents(): readonly string[] {
    void this.parents;
    return this.knownTopParents;
  }

  get hasUnknownParent(): boolean {
    if (this.parents.some(({ symbol }) => symbol.hasUnknownParent)) return true;
    const exports = (): boolean => this.body.imports.some(({ syntax }) => syntax.isExport);
    return this.hasLostParent || (isIgnored(this) && exports());
  }

  get constructorAccess(): Access | undefined {
    const written = this.syntax.constructorAccess;
    if (!written) return undefined;
    const { modifier, qualifier: accessQualifier } = written;
    return accessOf({ modifiers: [modifier], accessQualifier, annotations: [] });
  }

  get linearization(): readonly ClassSymbol[] {
    if (this.knownLinearization) return this.knownLinearization;
    // Names in the parent clause may be looked for in the class itself, through an import.
    if (this.lazyParents.isRunning) return [this];
    const inherited = this.parents.flatMap(({ symbol }) => symbol.linearization.toReversed());
    return (this.knownLinearization = [this, ...[...new Set(inherited)].reverse()]);
  }

  get children(): readonly ClassSymbol[] {
    if (!this.hasAllChildren) {
      const { packages } = this.outerScope.session;
      packages.load(this.outerScope.file).definitions.forEach(joinParents);
      this.hasAllChildren = true;
    }
    return this.knownChildren;
  }

  joinParents(): void {
    if (this.hasJoinedParents) return;
    this.hasJoinedParents = true;
    for (const { symbol } of this.parents) {
      const { knownChildren } = symbol as DeclaredClass;
      const index = knownChildren.findLastIndex((other) => !precedes(this, other));
      knownChildren.splice(index + 1, 0, this);
    }
  }

  get body(): ClassBody {
    return this.lazyBody.value ?? emptyBody();
  }

  get declarations(): Table {
    return this.body.declarations;
  }

  get fields(): readonly MethodSymbol[] {
    return this.body.fields;
  }

  get members(): readonly (MethodSymbol | ClassSymbol)[] {
    return this.body.members.filter((member) => !isIgnored(member));
  }

  get parameterLists(): readonly ParameterList[] {
    return this.lazyLists.value;
  }

  get parentArguments(): readonly Tree[] {
    return this.lazyParentArguments.value;
  }

  get initializers(): readonly Statement[] {
    return this.lazyInitializers.value;
  }

  get selfType(): ClassType | undefined {
    return this.lazySelfType.value;
  }

  get selfName(): string | undefined {
    return this.syntax.template.self?.name;
  }

  get companion(): ClassSymbol | undefined {
    const others =
      this.form === "object"
        ? [this.siblings?.types.get(this.name)]
        : (this.siblings?.terms.get(this.name) ?? []);
    return others.find((other): other is ClassSymbol => other?.kind === "class" && other !== this);
  }

  /** For `new Monoid { ... }` where a `Monoid[Int]` is expected. */
  inferParentFrom(expected: ClassType): void {
    this.expectedParent = expected;
  }

  private resolveParent(written: Ast.TypeTree): ScalaType {
    const { expectedParent, headerScope } = this;
    if (!expectedParent || written.kind !== "namedType") return resolveType(written, headerScope);
    const { solver } = headerScope.session;
    const type = resolveType(written, headerScope, () => solver.fresh("_"));
    solver.conforms(type, expectedParent);
    return solver.solve(type);
  }

  private resolveParents(): ClassType[] {
    if (this.intrinsic !== undefined) return [];
    const { session } = this.outerScope;
    return this.syntax.template.parents.flatMap(({ type: written, position }) => {
      const type = this.resolveParent(written);
      if (type.kind === "any") {
        const name = pathOf(written).at(-1)?.name ?? "";
        if (["AnyVal", "Product", "Serializable"].includes(name)) this.knownTopParents.push(name);
        return [];
      }
      if (type.kind !== "class" || type.symbol.intrinsic !== undefined) {
        this.hasLostParent = isIgnored(this);
        if (type.kind === "error") return [];
        session.refuse(position, `subclasses of ${showType(type)}`);
        return [];
      }
      const parent = type.symbol as DeclaredClass;
      if (this.origin === "user" && parent.origin === "library" && parent.name === "Exception") {
        session.refuse(position, "exceptions");
        return [];
      }
      if (!parent.lazyParents.isRunning && !parent.linearization.includes(this)) return [type];
      session.error(position, `${this.name} inherits from itself`);
      return [];
    });
  }

  private resolveSelfType(): ClassType | undefined {
    const written = this.syntax.template.self?.type;
    if (!written) return undefined;
    const type = resolveType(written, this.headerScope);
    if (type.kind === "any" && pathOf(written).at(-1)?.name === "Product") {
      this.outerScope.session.refuse(written.position, "self types of Product", "extend it");
    }
    const owner = classOf(type);
    return owner && baseType(type, owner);
  }

  private enterLists(): ParameterList[] {
    if (this.intrinsic !== undefined) return [];
    // The defaults are methods of the companion, and see its members.
    const { companion, outerScope } = this;
    const beside = withTable(companion ? nested(outerScope, companion) : outerScope);
    beside.frame.headerOf = this;
    const lists = enterParameters(this.syntax, withTable(this.headerScope), beside);
    const isApplied = lists.length > 0 && lists[0].mode === "plain";
    return isApplied ? lists : [{ mode: "plain", parameters: [] }, ...lists];
  }

  private enterBody(): ClassBody {
    const body = emptyBody();
    let scope = nested(this.headerScope, this, this);
    const lists = this.intrinsic === undefined ? this.syntax.parameterLists : [];
    for (const [index, { mode, parameters }] of lists.entries()) {
      const isCaseField = index === 0 && this.modifiers.has("case");
      for (const parameter of parameters) {
        // A field's type is read outside the class, where a member could hide its name.
        const field = DeclaredMethod.field(
          parameter,
          isCaseField,
          changed(this.headerScope, { owner: this }),
        );
        enterTerm(field, body.declarations, scope, mode !== "plain");
        body.fields.push(field);
      }
    }
    for (const statement of desugar(this.syntax.template.body, true, isScala2(scope))) {
      const symbol = enterDefinition(statement, body.declarations, scope);
      if (symbol?.kind === "alias") body.aliases.push(symbol);
      else if (symbol) body.members.push(symbol);
      else if (statement.kind === "import") {
        scope = withImport(scope, statement);
        body.imports.push(scope.imports as ImportLink);
      } else {
        const syntax = statement as Ast.Expression;
        body.expressions.push({ syntax, scope: this.constructorScope(scope) });
      }
    }
    return body;
  }

  /** What is defined in an initializer is local to the constructor, and no member. */
  private constructorScope(scope: Scope): Scope {
    const { position } = this;
    const syntax = parameterless({ name: "init", position, modifiers: [], annotations: [] });
    const owner = new DeclaredMethod(syntax, "val", changed(scope, { owner: this }), true);
    return changed(scope, { owner });
  }

  private typeParentArguments(): readonly Tree[] {
    const [parent] = this.parents;
    const clause = this.syntax.template.parents.find((p) => p.argumentLists.length > 0);
    if (!parent || (!clause && parent.symbol.fields.length === 0)) return [];
    // A trait passes nothing. Its parent's defaults stand for those that a class then leaves out.
    const isRequired = ({ parameters }: ParameterList): boolean =>
      parameters.some((p) => !p.default);
    if (!clause && this.form === "trait" && parent.symbol.parameterLists.some(isRequired))
      return [];
    const scope = withTable(this.constructorScope(this.headerScope));
    const { implicits } = this.declarations;
    for (const field of this.fields) scope.frame.addTerm(field, implicits.includes(field));
    const position = clause?.position ?? this.position;
    return scope.session.code.typeParentArguments(
      parent,
      clause?.argumentLists ?? [],
      position,
      scope,
    );
  }
}

function emptyBody(): ClassBody {
  const declarations = new Table();
  return { declarations, fields: [], members: [], aliases: [], imports: [], expressions: [] };
}

function precedes({ position: a }: ClassSymbol, { position: b }: ClassSymbol): boolean {
  return a.file === b.file && (a.line - b.line || a.column - b.column) < 0;
}

/** Makes the class, and those within it, known to their parents. */
export function joinParents(symbol: ClassSymbol | MethodSymbol): void {
  if (!(symbol instanceof DeclaredClass) || isIgnored(symbol)) return;
  symbol.joinParents();
  symbol.body.members.forEach(joinParents);
}
