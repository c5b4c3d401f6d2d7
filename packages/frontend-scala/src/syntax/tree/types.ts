import type { Position } from "@proofbridge/core";
import type { Annotation, Name, TypeParameter, TypeTree, Unsupported } from "../ast.js";
import type * as Parsed from "../generated/ScalaParser.js";
import {
  type Builder,
  each,
  everyOther,
  firstToken,
  hasToken,
  nameOf,
  optional,
  positionOf,
  required,
} from "./builder.js";
import { buildLiteral } from "./literals.js";
import { buildArguments } from "./operands.js";
import { resolvePrecedence } from "./precedence.js";

export function unsupported(position: Position, feature: string): Unsupported {
  return { kind: "unsupported", position, feature };
}

export function buildPath(context: Parsed.PathContext): Name[] {
  return everyOther(context.children).map(nameOf);
}

export function buildType(builder: Builder, context: Parsed.AnyTypeContext): TypeTree {
  const position = positionOf(context);
  const left = context.infixType();
  if (!left) {
    if (!context.typeParameters()) return buildType(builder, required(context.anyType()));
    const isLambda = hasToken(context, "=>>");
    return unsupported(position, isLambda ? "type lambdas" : "polymorphic function types");
  }
  if (hasToken(context, "match")) return unsupported(position, "match types");
  if (hasToken(context, "forSome")) return unsupported(position, "existential types");
  const arrow = context.arrow();
  if (!arrow) return buildInfixType(builder, left);

  const elements = parenthesizedElements(left);
  const isDependent = elements?.some((element) => hasToken(element, ":"));
  return {
    kind: "functionType",
    position,
    parameters: elements ? each(builder, elements, buildElement) : [buildInfixType(builder, left)],
    result: buildType(builder, required(context.anyType())),
    contextual: firstToken(arrow).kind === "?=>",
    names: isDependent ? elements?.map((element) => nameOf(element).name) : undefined,
  };
}

/** The elements of a type that is nothing but parentheses, as `(A, B)` is before an arrow. */
function parenthesizedElements(
  context: Parsed.InfixTypeContext,
): Parsed.TypeElementContext[] | undefined {
  const [compound] = context.compoundType();
  const [annotated] = compound.annotatedType();
  const isAlone = [context, compound, annotated].every((part) => part?.children.length === 1);
  if (!isAlone || firstToken(context).kind !== "(") return undefined;
  const simple = annotated.simpleType();
  return simple.typeSuffix().length === 0 ? simple.typeElement() : undefined;
}

function buildElement(builder: Builder, context: Parsed.TypeElementContext): TypeTree {
  return buildParameterType(builder, required(context.parameterType().at(-1)));
}

export function buildParameterType(
  builder: Builder,
  context: Parsed.ParameterTypeContext,
): TypeTree {
  const position = positionOf(context);
  let type = buildType(builder, context.anyType());
  if (context.SPLAT()) type = { kind: "repeatedType", position, type };
  return firstToken(context).kind === "=>" ? { kind: "byNameType", position, type } : type;
}

export function buildInfixType(builder: Builder, context: Parsed.InfixTypeContext): TypeTree {
  if (context.children.length === 1) return buildCompoundType(builder, context.compoundType()[0]);
  builder.checkChain(context.name());
  const [first, ...operands] = each(builder, context.compoundType(), buildCompoundType);
  const rest = context.name().map((name, index) => [nameOf(name), operands[index]] as const);
  return resolvePrecedence(builder, first, rest, (left, operator, right): TypeTree => {
    const { position } = left;
    if (operator.name === "|") return { kind: "unionType", position, left, right };
    if (operator.name === "&") return { kind: "intersectionType", position, left, right };
    const constructor: TypeTree = {
      kind: "namedType",
      position: operator.position,
      path: [operator],
    };
    return { kind: "appliedType", position, constructor, arguments: [left, right] };
  });
}

export function buildCompoundType(builder: Builder, context: Parsed.CompoundTypeContext): TypeTree {
  const position = positionOf(context);
  if (context.body().length > 0) return unsupported(position, "refinement types");
  builder.checkChain(context.children);
  return each(builder, context.annotatedType(), buildAnnotatedType).reduce((left, right) => ({
    kind: "intersectionType",
    position,
    left,
    right,
  }));
}

function buildAnnotatedType(builder: Builder, context: Parsed.AnnotatedTypeContext): TypeTree {
  builder.checkChain(context.children);
  return each(builder, context.annotation(), buildAnnotation).reduce<TypeTree>(
    (type, annotation) => ({ kind: "annotatedType", position: type.position, type, annotation }),
    buildSimpleType(builder, context.simpleType()),
  );
}

export function buildSimpleType(builder: Builder, context: Parsed.SimpleTypeContext): TypeTree {
  const position = positionOf(context);
  builder.checkChain(context.typeSuffix());
  return context.typeSuffix().reduce<TypeTree>(
    (constructor, suffix) => {
      const typeArguments = suffix.typeArguments();
      if (!typeArguments)
        return unsupported(
          position,
          hasToken(suffix, "#") ? "type projections" : "types of a named parent",
        );
      const built = buildTypeArguments(builder, typeArguments);
      return { kind: "appliedType", position, constructor, arguments: built };
    },
    buildTypeHead(builder, context),
  );
}

function buildTypeHead(builder: Builder, context: Parsed.SimpleTypeContext): TypeTree {
  const token = firstToken(context);
  const { position } = token;
  const bounds = context.bounds();
  if (bounds) return { kind: "wildcardType", position, ...buildBounds(builder, bounds) };
  const literal = context.LITERAL();
  if (literal) {
    return {
      kind: "literalType",
      position,
      value: buildLiteral(builder, firstToken(literal), token.kind === "SIGN"),
    };
  }
  const pathContext = context.path();
  if (pathContext) {
    const path = buildPath(pathContext);
    if (!hasToken(pathContext, "type")) return { kind: "namedType", position, path };
    return { kind: "singletonType", position, path: path.slice(0, -1) };
  }
  const parsed = context.typeElement();
  if (parsed.some((element) => hasToken(element, ":")))
    return unsupported(position, "named tuples");
  if (parsed.length === 0) {
    builder.problems.error(position, "expected '=>' and a result type after these parameters");
  }
  const elements = each(builder, parsed, buildElement);
  return elements.length === 1 ? elements[0] : { kind: "tupleType", position, elements };
}

export function buildTypeArguments(
  builder: Builder,
  context: Parsed.TypeArgumentsContext | null,
): TypeTree[] {
  return each(builder, context?.anyType(), buildType);
}

export function buildBounds(
  builder: Builder,
  context: Parsed.BoundsContext,
): { lowerBound?: TypeTree; upperBound?: TypeTree } {
  return {
    lowerBound: optional(builder, context._lower, buildType),
    upperBound: optional(builder, context._upper, buildType),
  };
}

export function buildTypeParameters(
  builder: Builder,
  context: Parsed.TypeParametersContext | null,
): TypeParameter[] {
  return each(builder, context?.typeParameter(), buildTypeParameter);
}

function buildTypeParameter(builder: Builder, context: Parsed.TypeParameterContext): TypeParameter {
  const name = context.name();
  const signNode = context.SIGN();
  const sign = signNode && nameOf(signNode).name;
  if (signNode && sign !== "+" && sign !== "-") {
    builder.problems.error(positionOf(signNode), `expected a type parameter, but found '${sign}'`);
  }
  const { lowerBound, upperBound } = buildBounds(builder, context.bounds());
  return {
    name: name ? nameOf(name).name : "_",
    position: positionOf(name ?? context),
    variance: sign === "+" ? "covariant" : sign === "-" ? "contravariant" : "invariant",
    annotations: each(builder, context.annotation(), buildAnnotation),
    typeParameters: buildTypeParameters(builder, context.typeParameters()),
    lowerBound,
    upperBound,
    contextBounds: each(builder, context.contextBound(), buildContextBound),
    viewBounds: each(builder, context.anyType(), buildType),
  };
}

function buildContextBound(builder: Builder, context: Parsed.ContextBoundContext): TypeTree {
  const isNamed = context
    .anyType()
    .infixType()
    ?.name()
    .some((name) => nameOf(name).name === "as");
  return isNamed
    ? unsupported(positionOf(context), "context bounds named with 'as'")
    : buildType(builder, context.anyType());
}

export function buildAnnotation(builder: Builder, context: Parsed.AnnotationContext): Annotation {
  return {
    type: buildSimpleType(builder, context.simpleType()),
    arguments: each(builder, context.arguments(), buildArguments).flat(),
    position: positionOf(context),
  };
}
