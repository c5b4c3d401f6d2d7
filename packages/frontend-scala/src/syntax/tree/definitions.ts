import type { Position } from "@proofbridge/core";
import type { ParserRuleContext } from "antlr4ng";
import type {
  Annotated,
  ClassDefinition,
  Definition,
  Expression,
  Extension,
  FunctionDefinition,
  GivenDefinition,
  Modifier,
  Name,
  Parameter,
  ParameterList,
  Parent,
  Template,
  TypeTree,
} from "../ast.js";
import * as Parsed from "../generated/ScalaParser.js";
import {
  type Builder,
  each,
  firstToken,
  hasToken,
  nameOf,
  optional,
  positionOf,
  required,
} from "./builder.js";
import { definitionsOf } from "./early.js";
import { buildExpression, buildLambdaParameters } from "./expressions.js";
import { buildArguments, buildBraces } from "./operands.js";
import { buildInfixPattern } from "./patterns.js";
import { buildStatements, statementsIn } from "./statements.js";
import {
  buildAnnotation,
  buildBounds,
  buildParameterType,
  buildSimpleType,
  buildType,
  buildTypeParameters,
  unsupported,
} from "./types.js";

function isOneToken(context: ParserRuleContext): boolean {
  return context.start === context.stop;
}

function qualifierOf({ children }: Parsed.ModifierContext): Name | undefined {
  return children.length > 1 ? nameOf(children[2]) : undefined;
}

function buildAnnotated(
  builder: Builder,
  context: Parsed.DefinitionContext | Parsed.ParameterContext,
): Annotated {
  return {
    modifiers: context.modifier().map((modifier) => firstToken(modifier).text as Modifier),
    accessQualifier: context.modifier().map(qualifierOf).find(Boolean),
    annotations: each(builder, context.annotation(), buildAnnotation),
    doc: context.children.map((child) => firstToken(child).doc).find((doc) => doc !== undefined),
  };
}

export function buildDefinition(builder: Builder, context: Parsed.DefinitionContext): Definition[] {
  const annotated = buildAnnotated(builder, context);
  const part = context.children.at(-1);
  if (part instanceof Parsed.FunctionDefinitionContext)
    return [buildFunction(builder, part, annotated)];
  if (part instanceof Parsed.ValueDefinitionContext) return buildValues(builder, part, annotated);
  if (part instanceof Parsed.GivenDefinitionContext) return [buildGiven(builder, part, annotated)];
  if (part instanceof Parsed.TypeDefinitionContext) {
    return [
      {
        kind: "typeDefinition",
        ...nameOf(part.name()),
        ...annotated,
        typeParameters: buildTypeParameters(builder, part.typeParameters()),
        alias: optional(builder, part.anyType(), buildType),
        ...buildBounds(builder, part.bounds()),
      },
    ];
  }
  return buildClasses(
    builder,
    required(context.classDefinition() ?? context.enumCase()),
    annotated,
  );
}

function buildFunction(
  builder: Builder,
  context: Parsed.FunctionDefinitionContext,
  annotated: Annotated,
): FunctionDefinition {
  const { name, position } = nameOf(context.children[1]);
  const procedureBody = context.braces();
  const unit: TypeTree = { kind: "namedType", position, path: [{ name: "Unit", position }] };
  return {
    kind: "functionDefinition",
    position,
    name,
    ...annotated,
    typeParameters: buildTypeParameters(builder, context.typeParameters()),
    parameterLists: each(builder, context.parameterList(), buildParameterList),
    resultType: procedureBody ? unit : optional(builder, context.anyType(), buildType),
    body:
      optional(builder, procedureBody, buildBraces) ??
      optional(builder, context.expression(), buildExpression),
  };
}

function buildValues(
  builder: Builder,
  context: Parsed.ValueDefinitionContext,
  annotated: Annotated,
): Definition[] {
  const mutable = firstToken(context).kind === "var";
  // Each name gets a tree of its own, since `val a, b = e` evaluates `e` twice.
  return context.infixPattern().flatMap((target): Definition[] => {
    const { kind, text, position } = firstToken(target);
    const type = optional(builder, context.anyType(), buildType);
    const value = optional(builder, context.expression(), buildInitialValue);
    const common = { position, ...annotated, mutable, type };
    if (isOneToken(target) && kind === "NAME")
      return [{ kind: "valueDefinition", ...common, name: text, value }];
    if (value)
      return [
        {
          kind: "patternDefinition",
          ...common,
          pattern: buildInfixPattern(builder, target),
          value,
        },
      ];
    builder.problems.error(position, "expected '=' and a value after this pattern");
    return [];
  });
}

function buildInitialValue(builder: Builder, context: Parsed.ExpressionContext): Expression {
  const { kind, position } = firstToken(context);
  if (kind === "_" && isOneToken(context)) return unsupported(position, "default initial values");
  return buildExpression(builder, context);
}

function buildClasses(
  builder: Builder,
  context: Parsed.ClassDefinitionContext | Parsed.EnumCaseContext,
  annotated: Annotated,
): ClassDefinition[] {
  const keyword = firstToken(context).kind;
  const form = keyword === "ENUM_CASE" ? "enumCase" : (keyword as ClassDefinition["form"]);
  const access = context instanceof Parsed.ClassDefinitionContext ? context.modifier() : null;
  return [context.name()].flat().map((name) => ({
    kind: "classDefinition",
    ...nameOf(name),
    ...annotated,
    form,
    constructorAccess: access
      ? { modifier: firstToken(access).text as Modifier, qualifier: qualifierOf(access) }
      : undefined,
    typeParameters: buildTypeParameters(builder, context.typeParameters()),
    parameterLists: each(builder, context.parameterList(), buildParameterList),
    template: buildClassTemplate(builder, context.template()),
  }));
}

export function buildPackageObject(
  builder: Builder,
  context: Parsed.PackageClauseContext,
): ClassDefinition {
  return {
    kind: "classDefinition",
    ...nameOf(required(context.name())),
    modifiers: [],
    annotations: [],
    doc: firstToken(context).doc,
    form: "packageObject",
    typeParameters: [],
    parameterLists: [],
    template: buildClassTemplate(builder, required(context.template())),
  };
}

function buildClassTemplate(builder: Builder, context: Parsed.TemplateContext): Template {
  const derives = context.derives();
  // `CanEqual` only lets the compiler accept `==`.
  if (derives?.path().some((path) => nameOf(path).name !== "CanEqual")) {
    builder.problems.error(positionOf(derives), "'derives' clauses are not supported");
  }
  return buildTemplate(builder, context.supertype(), context.braces());
}

function buildTemplate(
  builder: Builder,
  parents: readonly Parsed.SupertypeContext[],
  braces: Parsed.BracesContext | null,
): Template {
  const statements = statementsIn(builder, braces);
  const hasSelf = Boolean(statements[0]?.arrow());
  return {
    parents: each(builder, parents, buildParent),
    self: hasSelf ? buildLambdaParameters(builder, statements[0])[0] : undefined,
    body: buildStatements(builder, hasSelf ? statements.slice(1) : statements),
  };
}

function buildParent(builder: Builder, context: Parsed.SupertypeContext): Parent {
  return {
    type: buildSimpleType(builder, context.simpleType()),
    argumentLists: each(builder, context.arguments(), buildArguments),
    position: positionOf(context),
  };
}

function instanceOf(position: Position, template: Template, hasBody: boolean): Expression {
  return { kind: "new", position, template, anonymous: hasBody || template.parents.length > 1 };
}

export function buildInstance(builder: Builder, context: Parsed.InstanceContext): Expression {
  const template = buildTemplate(builder, context.supertype(), context.braces());
  return instanceOf(positionOf(context), template, context.braces() !== null);
}

function buildGiven(
  builder: Builder,
  context: Parsed.GivenDefinitionContext,
  annotated: Annotated,
): GivenDefinition {
  const name = context.name();
  const position = positionOf(name ?? context);
  const template = buildTemplate(builder, context.supertype(), context.braces());
  const isStructural = context.braces() !== null || hasToken(context, "with");
  return {
    kind: "givenDefinition",
    position,
    name: name ? nameOf(name).name : undefined,
    ...annotated,
    typeParameters: each(builder, context.typeParameters(), buildTypeParameters).flat(),
    parameterLists: each(builder, context.parameterList(), buildParameterList),
    type: template.parents[0].type,
    value:
      optional(builder, context.expression(), buildExpression) ??
      (isStructural ? instanceOf(position, template, true) : undefined),
  };
}

export function buildExtension(builder: Builder, context: Parsed.ExtensionContext): Extension {
  const position = positionOf(context);
  const parameterLists = each(builder, context.parameterList(), buildParameterList);
  const receivers = parameterLists.filter(({ mode }) => mode === "plain");
  if (receivers.length !== 1 || receivers[0].parameters.length !== 1) {
    builder.problems.error(position, "an extension takes exactly one receiver");
  }
  const members =
    optional(builder, context.definition(), definitionsOf) ??
    buildStatements(builder, statementsIn(builder, context.braces()));
  const stray = members.find((member) => member.kind !== "functionDefinition");
  if (stray) builder.problems.error(stray.position, "an extension can hold only methods");
  return {
    kind: "extension",
    position,
    typeParameters: buildTypeParameters(builder, context.typeParameters()),
    parameterLists,
    methods: members.filter((member) => member.kind === "functionDefinition"),
  };
}

function buildParameterList(builder: Builder, context: Parsed.ParameterListContext): ParameterList {
  const keyword = firstToken(context.children[1]).kind;
  const mode = keyword === "implicit" || keyword === "using" ? keyword : "plain";
  return {
    mode,
    parameters: context.parameter().map((parameter) => buildParameter(builder, parameter, mode)),
  };
}

function buildParameter(
  builder: Builder,
  context: Parsed.ParameterContext,
  mode: ParameterList["mode"],
): Parameter {
  const head = context.simpleType();
  const { kind, text, position } = firstToken(head);
  const type = optional(builder, context.parameterType(), buildParameterType);
  if (type && !(kind === "NAME" && isOneToken(head))) {
    builder.problems.error(position, "expected a parameter's name before ':'");
  } else if (!type && mode !== "using") {
    builder.problems.error(
      position,
      `the parameter '${text}' needs a type, as in '${text}: BigInt'`,
    );
  }
  return {
    name: type ? text : builder.freshName(position).name,
    position,
    ...buildAnnotated(builder, context),
    type: type ?? buildSimpleType(builder, head),
    field: (["val", "var"] as const).find((keyword) => hasToken(context, keyword)),
    default: optional(builder, context.expression(), buildExpression),
  };
}
