import type { Position } from "@proofbridge/core";
import type { Expression, Pattern, Statement } from "../ast.js";
import type { EnumeratorContext, ForContext } from "../generated/ScalaParser.js";
import { limits, tooDeep } from "../limits.js";
import { type Builder, hasToken, positionOf, required } from "./builder.js";
import { buildExpression, buildGuard } from "./expressions.js";
import { apply, select } from "./operands.js";
import { bind, buildPattern, wildcard } from "./patterns.js";

/** `pattern <- value` or `pattern = value` */
interface Binding {
  readonly kind: "generator" | "definition";
  readonly pattern: Pattern;
  readonly value: Expression;
}

type Enumerator = Binding | { readonly kind: "guard"; readonly condition: Expression };

/** Expands a `for` as section 6.19 of the Scala specification does. */
export function buildFor(builder: Builder, context: ForContext): Expression {
  const parsed = required(context.enumerators()).enumerator();
  if (parsed.length > limits.nesting) builder.problems.fatal(positionOf(context), tooDeep);
  const enumerators = parsed.map((enumerator) => buildEnumerator(builder, enumerator));
  const body = buildExpression(builder, context.expression());
  const [first] = enumerators;
  if (first.kind !== "generator") {
    builder.problems.error(positionOf(parsed[0]), "a 'for' must start with a generator: x <- xs");
    return body;
  }
  const yields = hasToken(context, "yield");

  const expand = (source: Binding, from: number): Expression => {
    let generator = source;
    for (let index = from; index < enumerators.length; index++) {
      const next = enumerators[index];
      if (next.kind === "generator") {
        return call(builder, generator, yields ? "flatMap" : "foreach", expand(next, index + 1));
      }
      generator =
        next.kind === "guard"
          ? { ...generator, value: call(builder, generator, "withFilter", next.condition) }
          : withDefinition(builder, generator, next);
    }
    return call(builder, generator, yields ? "map" : "foreach", body);
  };
  return expand(first, 1);
}

function buildEnumerator(builder: Builder, context: EnumeratorContext): Enumerator {
  const guard = context.guard();
  if (guard) return { kind: "guard", condition: buildGuard(builder, guard) };
  const pattern = buildPattern(builder, required(context.pattern()));
  const value = buildExpression(builder, required(context.expression()));
  if (!hasToken(context, "<-")) return { kind: "definition", pattern, value };
  return {
    kind: "generator",
    pattern,
    value: isIrrefutable(pattern) ? value : matching(pattern, value),
  };
}

function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === "bindPattern") {
    const inner = pattern.pattern;
    return isIrrefutable(inner.kind === "typedPattern" ? inner.pattern : inner);
  }
  if (pattern.kind === "tuplePattern") return pattern.elements.every(isIrrefutable);
  return pattern.kind === "wildcardPattern";
}

/** Keeps the elements that match the pattern. */
function matching(pattern: Pattern, source: Expression): Expression {
  const { position } = pattern;
  const answer = (value: boolean): Expression => ({
    kind: "literal",
    position,
    value: { type: "boolean", value },
  });
  const cases = [
    { pattern, body: answer(true), position },
    { pattern: wildcard(position), body: answer(false), position },
  ];
  return callWith(source, "withFilter", { kind: "caseLambda", position, cases });
}

function callWith(receiver: Expression, method: string, argument: Expression): Expression {
  return apply(select(receiver, { name: method, position: argument.position }), [
    { value: argument },
  ]);
}

function call(
  builder: Builder,
  { pattern, value }: Binding,
  method: string,
  body: Expression,
): Expression {
  const { position } = pattern;
  const name =
    pattern.kind === "wildcardPattern" ? builder.freshName(position).name : plainName(pattern);
  return callWith(
    value,
    method,
    name === undefined
      ? { kind: "caseLambda", position, cases: [{ pattern, body, position }] }
      : { kind: "lambda", position, parameters: [{ name, position }], body, contextual: false },
  );
}

function plainName(pattern: Pattern): string | undefined {
  const isPlain = pattern.kind === "bindPattern" && pattern.pattern.kind === "wildcardPattern";
  return isPlain ? pattern.name : undefined;
}

/** Turns `p <- xs; q = e` into `(p, q) <- xs.map { case a @ p => val b @ q = e; (a, b) }`. */
function withDefinition(builder: Builder, generator: Binding, definition: Binding): Binding {
  const position: Position = definition.pattern.position;
  const named = (pattern: Pattern): Pattern & { kind: "bindPattern" } =>
    pattern.kind === "bindPattern" ? pattern : bind(builder.freshName(pattern.position), pattern);
  const [element, defined] = [named(generator.pattern), named(definition.pattern)];
  const common = {
    position,
    modifiers: [],
    annotations: [],
    mutable: false,
    value: definition.value,
  };
  const statements: Statement[] = [
    plainName(defined) === undefined
      ? { kind: "patternDefinition", ...common, pattern: defined }
      : { kind: "valueDefinition", ...common, name: defined.name },
    {
      kind: "tuple",
      position,
      elements: [element, defined].map(({ name }) => ({ kind: "identifier", position, name })),
    },
  ];
  return {
    kind: "generator",
    pattern: { kind: "tuplePattern", position, elements: [generator.pattern, definition.pattern] },
    value: call(builder, { ...generator, pattern: element }, "map", {
      kind: "block",
      position,
      statements,
    }),
  };
}
