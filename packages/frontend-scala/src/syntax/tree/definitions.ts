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
import { buildExpression } from "./expressions.js";
import { buildArguments, buildBraces } from "./operands.js";
import { buildInfixPattern } from "./patterns.js";
import { buildMembers } from "./statements.js";
import {
  buildAnnotation,
  buildBounds,
  buildInfixType,
  buildParameterType,
  buildSimpleType,
  buildType,
  buildTypeParameters,
  unsupported,
} from "./types.js";

function isOneToken(context: ParserRuleContext): boolean {
  return context.start === context.stop;
}

function buildModifier(builder: Builder, context: Parsed.ModifierContext): Modifier {
  const { text, position } = firstToken(context);
  if (["into", "tracked", "update"].includes(text))
    builder.problems.decline(position, `'${text}' modifiers`);
  return text as Modifier;
}

function qualifierOf({ children }: Parsed.ModifierContext): Name | undefined {
  return children.length > 1 ? nameOf(children[2]) : undefined;
}

function buildAnnotated(
  builder: Builder,
  context: Parsed.DefinitionContext | Parsed.ParameterContext,
): Annotated {
  return {
    modifiers: context.modifier().map((modifier) => buildModifier(builder, modifier)),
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
  const isProcedure = !context.anyType() && !context.expression();
  if (isProcedure) builder.clues.notScala3(position, "a procedure needs ': Unit =' in Scala 3");
  const unit: TypeTree = { kind: "namedType", position, path: [{ name: "Unit", position }] };
  return {
    kind: "functionDefinition",
    position,
    name,
    ...annotated,
    typeParameters: buildTypeParameters(builder, context.typeParameters()),
    parameterLists: parameterListsOf(builder, context),
    resultType: isProcedure ? unit : optional(builder, context.anyType(), buildType),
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
    parameterLists: parameterListsOf(builder, context),
    template:
      context instanceof Parsed.ClassDefinitionContext
        ? buildClassTemplate(builder, context.template(), form === "enum")
        : buildTemplate(builder, context.parents()?.supertype(), null),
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

function buildClassTemplate(
  builder: Builder,
  context: Parsed.TemplateContext,
  isEnum = false,
): Template {
  const derives = context.derives();
  // `CanEqual` only lets the compiler accept `==`.
  if (derives?.path().some((path) => nameOf(path).name !== "CanEqual")) {
    builder.problems.decline(positionOf(derives), "'derives' clauses");
  }
  return buildTemplate(builder, context.parents()?.supertype(), context.body(), isEnum);
}

function buildTemplate(
  builder: Builder,
  parents: readonly Parsed.SupertypeContext[] | undefined,
  body: Parsed.BodyContext | null,
  isEnum = false,
): Template {
  const self = body?.selfType();
  return {
    parents: each(builder, parents, buildParent),
    self: self
      ? { ...nameOf(self), type: optional(builder, self.infixType(), buildInfixType) }
      : undefined,
    body: buildMembers(builder, body, isEnum),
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
  const template = buildTemplate(builder, context.supertype(), context.body());
  return instanceOf(positionOf(context), template, context.body() !== null);
}

function buildGiven(
  builder: Builder,
  context: Parsed.GivenDefinitionContext,
  annotated: Annotated,
): GivenDefinition {
  const name = context.name();
  const position = positionOf(name ?? context);
  const template = buildTemplate(builder, context.supertype(), context.body());
  if (context.body() && context.expression())
    builder.problems.decline(position, "refinement types");
  const isStructural =
    context.body() !== null || hasToken(context, "with") || hasToken(context, ",");
  return {
    kind: "givenDefinition",
    position,
    name: name ? nameOf(name).name : undefined,
    ...annotated,
    typeParameters: each(builder, context.typeParameters(), buildTypeParameters).flat(),
    parameterLists: parameterListsOf(builder, context),
    type: template.parents[0].type,
    value:
      optional(builder, context.expression(), buildExpression) ??
      (isStructural ? instanceOf(position, template, true) : undefined),
    isStructural: isStructural && !context.expression(),
  };
}

export function buildExtension(builder: Builder, context: Parsed.ExtensionContext): Extension {
  const position = positionOf(context);
  const parameterLists = parameterListsOf(builder, context);
  const receivers = parameterLists.filter(({ mode }) => mode === "plain");
  if (receivers.length !== 1 || receivers[0].parameters.length !== 1) {
    builder.problems.error(position, "an extension takes exactly one receiver");
  }
  const members =
    optional(builder, context.definition(), definitionsOf) ?? buildMembers(builder, context.body());
  const exported = members.find((member) => member.kind === "import" && member.isExport);
  if (exported) builder.problems.decline(exported.position, "exports in extensions");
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

function parameterListsOf(builder: Builder, context: ParserRuleContext): ParameterList[] {
  const lists = context.children.flatMap((child) => {
    if (child instanceof Parsed.ParameterListsContext) return child.parameterList();
    return child instanceof Parsed.ParameterListContext ? [child] : [];
  });
  return each(builder, lists, buildParameterList);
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
  const name = context.PARAMETER_NAME();
  const { text, position } = firstToken(name ?? context.parameterType());
  if (!name && mode !== "using") {
    builder.problems.error(
      position,
      `the parameter '${text}' needs a type, as in '${text}: BigInt'`,
    );
  }
  return {
    name: name ? text : builder.freshName(position).name,
    position,
    ...buildAnnotated(builder, context),
    type: buildParameterType(builder, context.parameterType()),
    field: (["val", "var"] as const).find((keyword) => hasToken(context, keyword)),
    default: optional(builder, context.expression(), buildExpression),
  };
}
