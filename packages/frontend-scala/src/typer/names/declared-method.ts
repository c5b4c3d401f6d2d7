import type * as Ast from "../../syntax/ast.js";
import {
  type ExtensionClause,
  isIgnored,
  type LocalSymbol,
  type MethodSymbol,
  type ParameterList,
  type TypeParameterSymbol,
} from "../symbols.js";
import type { Tree } from "../tree.js";
import { errorType, type ScalaType } from "../types.js";
import { Declared } from "./declared.js";
import type { MethodSyntax } from "./desugar.js";
import type { Lazy } from "./lazy.js";
import { overriddenBy, seenFromOverrider } from "./members.js";
import { enterParameters, enterTypeParameters, parameterValueType } from "./parameters.js";
import { type Scope, withTable } from "./scope.js";
import { withStructure } from "./structure.js";

interface Signature {
  /** That of the body. */
  readonly scope: Scope;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly parameterLists: readonly ParameterList[];
  readonly parameters: readonly LocalSymbol[];
  readonly writtenResult: ScalaType | undefined;
}

export class DeclaredMethod extends Declared implements MethodSymbol {
  readonly kind = "method";
  readonly isAbstract: boolean;
  readonly extension: ExtensionClause | undefined;
  private readonly signature: Lazy<Signature>;
  private readonly lazyOverridden: Lazy<readonly MethodSymbol[]>;
  private readonly lazyBody: Lazy<Tree | undefined>;

  constructor(
    readonly syntax: MethodSyntax,
    readonly form: MethodSymbol["form"],
    scope: Scope,
    readonly synthetic = false,
  ) {
    super(syntax, scope);
    this.isAbstract = !syntax.body && form !== "field" && this.intrinsic === undefined;
    this.extension = syntax.extension;
    this.signature = this.lazySignature(() => this.enterSignature(), {
      scope,
      typeParameters: [],
      parameterLists: [],
      parameters: [],
      writtenResult: errorType,
    });
    this.lazyOverridden = this.lazy(() => overriddenBy(this), []);
    this.lazyBody = this.lazy(() => this.typeBody(), undefined);
  }

  static of(syntax: MethodSyntax | Ast.ValueDefinition, scope: Scope): DeclaredMethod {
    if (syntax.kind === "functionDefinition") return new DeclaredMethod(syntax, "def", scope);
    const form = syntax.mutable ? "var" : "val";
    return new DeclaredMethod(parameterless(syntax, syntax.type, syntax.value), form, scope);
  }

  /** A parameter that is no `val` is `private[this]`, unless it is one of a case class's first list. */
  static field(syntax: Ast.Parameter, isCaseField: boolean, scope: Scope): DeclaredMethod {
    const sort = syntax.field ?? (isCaseField ? "val" : "private");
    const modifiers = [...syntax.modifiers, sort as Ast.Modifier];
    const { position } = syntax;
    const accessQualifier =
      sort === "private" ? { name: "this", position } : syntax.accessQualifier;
    const field = parameterless({ ...syntax, modifiers, accessQualifier }, syntax.type);
    return new DeclaredMethod(field, "field", scope);
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.signature.value.typeParameters;
  }

  get parameterLists(): readonly ParameterList[] {
    return this.signature.value.parameterLists;
  }

  get parameters(): readonly LocalSymbol[] {
    return this.signature.value.parameters;
  }

  get overridden(): readonly MethodSymbol[] {
    return this.lazyOverridden.value;
  }

  get body(): Tree | undefined {
    return this.lazyBody.value;
  }

  get declaresResultType(): boolean {
    return this.declaredResult() !== undefined;
  }

  get isBeingInferred(): boolean {
    return this.lazyBody.isRunning && !this.declaresResultType;
  }

  get resultType(): ScalaType {
    const declared = this.declaredResult();
    if (declared) return declared;
    const inferred = this.body?.type;
    if (inferred) return inferred;
    if (isIgnored(this)) return errorType;
    const { session } = this.outerScope;
    const noun = `${this.lazyBody.isRunning ? "recursive " : ""}${this.form === "def" ? "method" : "value"}`;
    const report = (): Tree => session.error(this.position, `${noun} ${this.name} needs a type`);
    return session.complete(session.diagnostics, report).type;
  }

  /** As written here, or else that of the nearest member that this one overrides. */
  private declaredResult(): ScalaType | undefined {
    const written = this.signature.value.writtenResult;
    if (written) return written;
    const inherited = this.overridden.find((method) => !method.isBeingInferred);
    return inherited && seenFromOverrider(inherited.resultType, inherited, this);
  }

  private enterSignature(): Signature {
    const { syntax, outerScope } = this;
    const scope = withTable(outerScope, this);
    const typeParameters = enterTypeParameters(syntax.typeParameters, scope);
    const parameterLists = enterParameters(syntax, scope, outerScope);
    const parameters = parameterLists.flatMap((list) => list.parameters);
    const written = syntax.resultType && parameterValueType(syntax.resultType, scope);
    const { structure } = syntax;
    const writtenResult =
      written && structure ? withStructure(written, structure, true, scope) : written;
    return { scope, typeParameters, parameterLists, parameters, writtenResult };
  }

  private typeBody(): Tree | undefined {
    const { body } = this.syntax;
    if (!body || this.intrinsic !== undefined || isIgnored(this)) return undefined;
    const { scope } = this.signature.value;
    return scope.session.code.typeMethodBody(this, body, scope, this.declaredResult());
  }
}

export function parameterless(
  { name, position, modifiers, accessQualifier, annotations, doc }: Ast.Annotated & Ast.Name,
  resultType?: Ast.TypeTree,
  body?: Ast.Expression,
): Ast.FunctionDefinition {
  const common = { name, position, modifiers, accessQualifier, annotations, doc, resultType, body };
  return { kind: "functionDefinition", ...common, typeParameters: [], parameterLists: [] };
}
