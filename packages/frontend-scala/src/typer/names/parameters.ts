import type * as Ast from "../../syntax/ast.js";
import type { MethodSymbol, Parameter, ParameterList, TypeParameterSymbol } from "../symbols.js";
import { anyType, classType, nothingType, type ScalaType } from "../types.js";
import { resolveAnnotations } from "./annotations.js";
import { DeclaredMethod } from "./declared-method.js";
import { enterTerm, enterType } from "./enter.js";
import { Lazy } from "./lazy.js";
import type { Scope, TableScope } from "./scope.js";

import { resolveType } from "./type-trees.js";

class DeclaredTypeParameter implements TypeParameterSymbol {
  readonly kind = "typeParameter";
  readonly name;
  readonly position;
  readonly variance;
  private readonly lower: Lazy<ScalaType>;
  private readonly upper: Lazy<ScalaType>;

  constructor(syntax: Ast.TypeParameter, scope: Scope) {
    this.name = syntax.name;
    this.position = syntax.position;
    this.variance = syntax.variance;
    const { session } = scope;
    const bound = (
      tree: Ast.TypeTree | undefined,
      side: "lowerBound" | "upperBound",
    ): Lazy<ScalaType> => {
      const compute = (): ScalaType => {
        if (!tree) return side === "lowerBound" ? nothingType : anyType;
        const type = resolveType(tree, scope);
        // Reading the next bound in the chain is what uncovers a cycle.
        const next = type.kind === "parameter" ? type.symbol[side] : type;
        return next.kind === "error" ? next : type;
      };
      const onCycle = (): ScalaType =>
        session.error(this.position, `type ${this.name} is bounded by itself`).type;
      return new Lazy(session, compute, onCycle);
    };
    this.lower = bound(syntax.lowerBound, "lowerBound");
    this.upper = bound(syntax.upperBound, "upperBound");
  }

  get lowerBound(): ScalaType {
    return this.lower.value;
  }

  get upperBound(): ScalaType {
    return this.upper.value;
  }
}

export function enterTypeParameters(
  parameters: readonly Ast.TypeParameter[],
  scope: TableScope,
): TypeParameterSymbol[] {
  return parameters.map((syntax) => {
    const symbol = new DeclaredTypeParameter(syntax, scope);
    if (syntax.viewBounds.length > 0) scope.session.refuse(syntax.position, "view bounds");
    if (syntax.typeParameters.length > 0) {
      scope.session.refuse(syntax.position, "higher-kinded types");
    }
    if (syntax.name !== "_") enterType(symbol, scope.frame, scope);
    return symbol;
  });
}

type Parameterised = Pick<Ast.FunctionDefinition, "name" | "typeParameters" | "parameterLists">;

/** Enters the parameters into `scope`. Their defaults become methods beside the definition. */
export function enterParameters(
  definition: Parameterised,
  scope: TableScope,
  beside: Scope,
): ParameterList[] {
  return definition.parameterLists.map(({ mode, parameters }, listIndex) => ({
    mode,
    parameters: parameters.map((syntax): Parameter => {
      if (syntax.modifiers.includes("erased"))
        scope.session.refuse(syntax.position, "erased parameters");
      const written = syntax.type;
      const declared = parameterValueType(written, scope);
      const isRepeated = written.kind === "repeatedType" && declared.kind === "class";
      const symbol: Parameter = {
        kind: "local",
        name: syntax.name,
        position: syntax.position,
        type: declared,
        form: written.kind === "byNameType" ? "byName" : "val",
        isInline: syntax.modifiers.includes("inline"),
        annotations: resolveAnnotations(syntax.annotations, scope),
        element: isRepeated ? declared.arguments[0] : undefined,
        default: syntax.default && defaultMethod(definition, listIndex, syntax, beside),
      };
      enterTerm(symbol, scope.frame, scope, mode !== "plain");
      return symbol;
    }),
  }));
}

/** The type of the parameter's value within the body. */
export function parameterValueType(written: Ast.TypeTree, scope: Scope): ScalaType {
  if (written.kind === "byNameType") return resolveType(written.type, scope);
  if (written.kind !== "repeatedType") return resolveType(written, scope);
  return classType(scope.session.builtins.classNamed("Seq"), [resolveType(written.type, scope)]);
}

function defaultMethod(
  definition: Parameterised,
  listIndex: number,
  parameter: Ast.Parameter,
  scope: Scope,
): MethodSymbol {
  const syntax: Ast.FunctionDefinition = {
    kind: "functionDefinition",
    name: `${definition.name}_default_${parameter.name}`,
    position: parameter.position,
    modifiers: [],
    annotations: [],
    typeParameters: definition.typeParameters,
    parameterLists: definition.parameterLists.slice(0, listIndex).map((list) => ({
      ...list,
      parameters: list.parameters.map((earlier) => ({
        ...earlier,
        modifiers: earlier.modifiers.filter((modifier) => modifier !== "inline"),
        default: undefined,
      })),
    })),
    resultType: parameter.type,
    body: parameter.default,
  };
  return new DeclaredMethod(syntax, "def", scope, true);
}
