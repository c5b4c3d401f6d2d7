import type { Expression, LambdaParameter, Pattern, Statement } from "../ast.js";
import type { EnumeratorContext, ForContext, PatternContext } from "../generated/ScalaParser.js";
import { limits, tooDeep } from "../limits.js";
import { type Builder, firstToken, hasToken, nameOf, positionOf, required } from "./builder.js";
import { buildExpression, buildGuard } from "./expressions.js";
import { bind, buildPattern, wildcard } from "./patterns.js";

/** `pattern <- value` */
interface Generator {
  readonly kind: "generator";
  readonly pattern: Pattern;
  /** Where the pattern is `x` or `x: T`, which binds `x` even if it is upper case, and tests nothing. */
  readonly parameter?: LambdaParameter;
  readonly value: Expression;
  /** `case` was written, or the pattern has been tested already. */
  readonly filter?: "always" | "done";
  /** How many calls `value` has from the one that tested the pattern on, that one included. */
  readonly callsSinceTest?: number;
}

/** `pattern = value` */
interface Alias {
  readonly kind: "alias";
  readonly pattern: Pattern;
  readonly value: Expression;
}

type Enumerator = Generator | Alias | { readonly kind: "guard"; readonly condition: Expression };
type Named = Pattern & { kind: "bindPattern" };
type Selection = Expression & { kind: "select" };
type Marks = Pick<Selection, "idleFilter" | "hasImpliedTest" | "callsSinceTest">;
type Call = Expression & { kind: "apply"; callee: Selection };

/** Expands a `for` into the calls that Scala 3.3 makes of it. */
export function buildFor(builder: Builder, context: ForContext): Expression {
  const parsed = required(context.enumerators()).enumerator();
  if (parsed.length > limits.nesting) builder.problems.fatal(positionOf(context), tooDeep);
  const enumerators = parsed.map((enumerator) => buildEnumerator(builder, enumerator));
  const body = buildExpression(builder, context.expression());
  const [first] = enumerators;
  if (first.kind !== "generator") {
    const message = "a 'for' that does not start with a generator, x <- xs, is not supported";
    builder.problems.error(positionOf(parsed[0]), message);
    return body;
  }
  const yields = hasToken(context, "yield");

  const expand = (source: Generator, from: number): Expression => {
    let generator = source;
    for (let index = from; index < enumerators.length;) {
      const next = enumerators[index++];
      if (next.kind === "generator") {
        return call(generator, yields ? "flatMap" : "foreach", expand(next, index));
      }
      if (next.kind === "guard") {
        generator = { ...generator, ...after(call(generator, "withFilter", next.condition)) };
        continue;
      }
      const aliases = [next];
      for (
        let more = enumerators.at(index);
        more?.kind === "alias";
        more = enumerators.at(++index)
      ) {
        aliases.push(more);
      }
      generator = withAliases(builder, generator, aliases);
    }
    return call(generator, yields ? "map" : "foreach", body);
  };
  return expand(first, 1);
}

function buildEnumerator(builder: Builder, context: EnumeratorContext): Enumerator {
  const guard = context.guard();
  if (guard) return { kind: "guard", condition: buildGuard(builder, guard) };
  if (hasToken(context, "val")) {
    builder.clues.notScala3(positionOf(context), "a 'for' takes no 'val' in Scala 3");
  }
  const written = required(context.pattern());
  const pattern = buildPattern(builder, written);
  const value = buildExpression(builder, required(context.expression()));
  if (!hasToken(context, "<-")) return { kind: "alias", pattern, value };
  const parameter = parameterOf(builder, written, pattern);
  return {
    kind: "generator",
    pattern,
    parameter,
    value,
    filter: hasToken(context, "case") ? "always" : undefined,
  };
}

function parameterOf(
  builder: Builder,
  context: PatternContext,
  pattern: Pattern,
): LambdaParameter | undefined {
  const [alternative, ...others] = context.typedPattern();
  const head = alternative.infixPattern();
  const { kind, position } = firstToken(head);
  if (others.length > 0 || head.start !== head.stop || (kind !== "NAME" && kind !== "_"))
    return undefined;
  const typed = pattern.kind === "bindPattern" ? pattern.pattern : pattern;
  const type = typed.kind === "typedPattern" ? typed.type : undefined;
  return { ...(kind === "_" ? builder.freshName(position) : nameOf(head)), type };
}

/** Whether it matches every value that its type allows. */
function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === "bindPattern") return isIrrefutable(pattern.pattern);
  if (pattern.kind === "tuplePattern") return pattern.elements.every(isIrrefutable);
  return pattern.kind === "wildcardPattern";
}

function refersToNothing(pattern: Pattern): boolean {
  if (pattern.kind === "bindPattern" || pattern.kind === "typedPattern")
    return refersToNothing(pattern.pattern);
  return isIrrefutable(pattern);
}

function holdsTuple(pattern: Pattern): boolean {
  return pattern.kind === "bindPattern"
    ? holdsTuple(pattern.pattern)
    : pattern.kind === "tuplePattern";
}

/** The function that tells whether an element matches the pattern. */
function testOf(pattern: Pattern): Expression {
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
  return { kind: "caseLambda", position, cases };
}

function callWith(qualifier: Expression, name: string, argument: Expression, marks?: Marks): Call {
  const [position, namePosition] = [qualifier.position, argument.position];
  const callee: Selection = { kind: "select", position, qualifier, name, namePosition, ...marks };
  return { kind: "apply", position, callee, arguments: [{ value: argument }], using: false };
}

function call(generator: Generator, method: string, body: Expression): Call {
  const { pattern, parameter, value, filter, callsSinceTest } = generator;
  const { position } = pattern;
  if (parameter && filter !== "always") {
    const parameters = [parameter];
    return callWith(value, method, {
      kind: "lambda",
      position,
      parameters,
      body,
      contextual: false,
    });
  }
  const argument: Expression = {
    kind: "caseLambda",
    position,
    cases: [{ pattern, body, position }],
  };
  if (filter === "done") return callWith(value, method, argument, { callsSinceTest });
  const hasImpliedTest = filter !== "always";
  if (!isIrrefutable(pattern)) {
    const tested = callWith(value, "withFilter", testOf(pattern), { hasImpliedTest });
    return callWith(tested, method, argument, { callsSinceTest: 1 });
  }
  if (hasImpliedTest && !holdsTuple(pattern)) return callWith(value, method, argument);
  return callWith(value, method, argument, { idleFilter: testOf(pattern), hasImpliedTest });
}

/** A generator's source once this call has been made on it. */
function after(value: Call): Pick<Generator, "value" | "filter" | "callsSinceTest"> {
  const count = value.callee.callsSinceTest;
  return { value, filter: "done", callsSinceTest: count && count + 1 };
}

/** Turns `p <- xs; q = e` into `(p, q) <- xs.map { case a @ p => val b @ q = e; (a, b) }`. */
function withAliases(builder: Builder, generator: Generator, aliases: readonly Alias[]): Generator {
  const { position } = aliases[0].pattern;
  const named = (pattern: Pattern): Named =>
    pattern.kind === "bindPattern" ? pattern : bind(builder.freshName(pattern.position), pattern);
  const element = named(generator.pattern);
  const defined = aliases.map(({ pattern }) => named(pattern));
  const statements: Statement[] = [
    ...defined.map((pattern, index) => definitionOf(pattern, aliases[index].value)),
    {
      kind: "tuple",
      position,
      elements: [element, ...defined].map(({ name }) => ({ kind: "identifier", position, name })),
    },
  ];
  const parameter = element === generator.pattern ? generator.parameter : undefined;
  const body: Expression = { kind: "block", position, statements };
  const source = after(call({ ...generator, pattern: element, parameter }, "map", body));
  const elements = [generator, ...aliases].map(({ pattern }) => pattern);
  return {
    kind: "generator",
    pattern: { kind: "tuplePattern", position, elements },
    ...source,
    // The patterns are matched again in another scope, where their names may mean something else.
    callsSinceTest: aliases.every(({ pattern }) => refersToNothing(pattern))
      ? source.callsSinceTest
      : undefined,
  };
}

function definitionOf(pattern: Named, value: Expression): Statement {
  const { position } = pattern;
  const common = { position, modifiers: [], annotations: [], mutable: false, value };
  const inner = pattern.pattern;
  if (inner.kind === "wildcardPattern")
    return { kind: "valueDefinition", ...common, name: pattern.name };
  const isAscribed = inner.kind === "typedPattern" && inner.pattern.kind === "wildcardPattern";
  return isAscribed && inner.position === pattern.position
    ? { kind: "valueDefinition", ...common, name: pattern.name, type: inner.type }
    : { kind: "patternDefinition", ...common, pattern };
}
