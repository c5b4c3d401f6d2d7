/** scalac's typed trees, as terms. */
import type { SourceFile } from "@proofbridge/core";
import type { Dump, Dumped, DumpedTree } from "../dump.js";
import { Lines } from "../positions.js";
import * as build from "../terms/build.js";
import { standardName, standardType, type Term } from "../terms/term.js";
import { applicationOf, callOf } from "./calls.js";
import { definitionOf, memberOf, parametersOf } from "./definitions.js";
import { TheirReading } from "./entities.js";
import { withGivenObjects } from "./given-objects.js";
import { patternOf } from "./patterns.js";

interface Statements {
  readonly items: Term[];
  readonly definitions: Term[];
}

class Translation extends TheirReading {
  term(tree: DumpedTree): Term {
    return termOf(tree, this);
  }

  statements(trees: readonly DumpedTree[]): Statements {
    const statements: Statements = { items: [], definitions: [] };
    for (const tree of trees) {
      if (
        tree.kind !== "method" ||
        !tree.body ||
        !this.symbol(tree.symbol).name.includes("inline$")
      )
        continue;
      const { head } = applicationOf(tree.body);
      if (head.kind === "reference" && this.is(tree.symbol, "synthetic"))
        this.accessors.set(tree.symbol, head);
    }
    for (const tree of trees) addStatement(tree, statements, this);
    return statements;
  }
}

/** The top-level definitions of a program. */
export function theirTerms(
  whole: Dump,
  sources: readonly SourceFile[],
  ourObjects: ReadonlySet<string>,
): Term[] {
  const { dump, objects } = withGivenObjects(whole, ourObjects);
  const reading = new Translation(dump, objects);
  return dump.files.flatMap((file, index) => {
    reading.lines = new Lines(sources[index]);
    return reading.statements([file]).definitions;
  });
}

function addStatement(tree: DumpedTree, into: Statements, reading: TheirReading): void {
  switch (tree.kind) {
    case "declaration":
      return;
    case "package":
      return tree.parts.forEach((part) => addStatement(part, into, reading));
    case "class": {
      const { owner } = reading.symbol(tree.symbol);
      const home =
        owner !== undefined && reading.is(owner, "package") ? reading.of(owner).path : undefined;
      return void into.definitions.push(
        ...memberOf(tree, reading).map((term) => ({ ...term, home })),
      );
    }
    case "value":
    case "method": {
      const { owner, name } = reading.symbol(tree.symbol);
      const isMember = reading.is(owner, "class");
      const isTemporary =
        reading.is(tree.symbol, "synthetic") &&
        (isMember ? /^\$\d+\$$/ : /\$\d+\$?$/).test(name) &&
        !name.includes("$default$");
      if (tree.kind === "value" && tree.body && /^_(\$\d+)?$/.test(name)) {
        const unit = build.literal("", standardType("Unit"), reading.position(tree));
        into.items.push(build.block([reading.term(tree.body), unit], [], unit.position));
      } else if (isTemporary && tree.body) {
        const value = reading.term(tree.body);
        const turn = tree.kind === "value" ? reading.temporaries.size : undefined;
        // A member of an object takes no receiver, so the qualifier stays where it is evaluated.
        const object = reading.objectOf(reading.symbol(tree.symbol).type);
        if (object === undefined || isMember)
          return void reading.temporaries.set(tree.symbol, { ...value, turn });
        into.items.push(value);
        reading.temporaries.set(tree.symbol, {
          kind: "object",
          symbol: reading.of(object),
          parts: [],
        });
      } else if (isMember || tree.kind === "method" || reading.is(tree.symbol, "module")) {
        into.definitions.push(...memberOf(tree, reading));
      } else into.items.push(definitionOf("value", tree, reading));
      return;
    }
    default:
      into.items.push(termOf(tree, reading));
  }
}

function termOf(tree: DumpedTree, reading: TheirReading): Term {
  const position = reading.position(tree);
  if (!("type" in tree)) return { kind: "foreign", text: `a ${tree.kind}`, parts: [], position };
  const type = reading.type(tree.type);
  const node = (kind: Term["kind"], parts: readonly DumpedTree[]): Term => {
    return { kind, type, position, parts: parts.map((part) => termOf(part, reading)) };
  };
  switch (tree.kind) {
    case "reference":
    case "apply":
    case "typeApply":
      return simplified(callOf(tree, reading));
    case "literal":
      return build.literal(tree.value, type, position);
    case "this": {
      const kind = reading.is(tree.symbol, "module") ? "object" : "this";
      return { kind, symbol: reading.of(tree.symbol), parts: [], position };
    }
    case "super":
      return termOf(tree.parts[0], reading);
    case "typed":
      return termOf(tree.value, reading);
    case "if":
    case "while":
    case "sequence":
    case "return":
      return node(tree.kind, tree.parts);
    case "assign":
      return node("assignment", tree.parts);
    case "block":
      return blockOf(tree, reading);
    case "match": {
      const cases = tree.cases.map(({ pattern, guard, body }) =>
        build.matchCase(
          patternOf(pattern, reading),
          guard && termOf(guard, reading),
          termOf(body, reading),
        ),
      );
      return build.match(termOf(tree.scrutinee, reading), cases, type, position);
    }
    default:
      return {
        kind: "foreign",
        text: `a tree of the kind ${tree.kind === "other" ? tree.name : tree.kind}`,
        parts: [],
        position,
      };
  }
}

/** scalac takes the variables of `val pattern = value` out of a tuple that the match gives. */
function simplified(term: Term): Term {
  const [target] = term.parts;
  if (term.kind !== "projection" || target.kind !== "match" || target.parts.length !== 2)
    return term;
  const [pattern, body] = target.parts[1].parts;
  if (body.kind !== "tuple" || !body.parts.every(({ kind }) => kind === "local")) return term;
  const variable = body.parts[Number(term.text?.slice(1)) - 1];
  const cases = [build.matchCase(pattern, undefined, variable)];
  return build.match(target.parts[0], cases, term.type ?? { kind: "open" }, term.position);
}

function blockOf(tree: Dumped<"block">, reading: TheirReading): Term {
  const position = reading.position(tree);
  const [method, closure] = tree.parts;
  if (method.kind !== "method" || closure.kind !== "closure" || !method.body) {
    const { items, definitions } = reading.statements(tree.parts);
    return build.block(items, definitions, position);
  }
  const parameters = parametersOf(method, reading);
  const parts = [
    ...parameters,
    untupled(parameters[0], method.body, reading) ?? termOf(method.body, reading),
  ];
  const lambda: Term = { kind: "lambda", parts, position };
  const type = reading.type(closure.type);
  if (/^(Context)?Function\d+$/.test(standardName(type) ?? "")) return lambda;
  return { kind: "instance", type, parts: [lambda], position };
}

/** For `(a, b) => e` as a function of one pair, scalac defines `a` and `b` where we match. */
function untupled(
  parameter: Term | undefined,
  body: DumpedTree,
  reading: TheirReading,
): Term | undefined {
  const { symbol, type, position } = parameter ?? {};
  if (body.kind !== "block" || !symbol?.name.includes("$") || type?.kind !== "class")
    return undefined;
  const elements = body.parts.slice(0, -1).flatMap((part) => {
    const isElement =
      (part.kind === "value" || part.kind === "method") && part.body?.kind === "reference";
    return isElement ? definitionOf("value", part, reading) : [];
  });
  const isProjection = ({ parts: [value] }: Term, index: number): boolean =>
    value.text === `_${index + 1}` && value.parts[0].symbol === symbol;
  const isWhole =
    elements.length === type.parts.length && elements.length === body.parts.length - 1;
  if (elements.length < 2 || !isWhole || !elements.every(isProjection)) return undefined;
  const wildcard: Term = { kind: "wildcard", parts: [] };
  const binders = elements.map((e): Term => ({
    ...e,
    kind: "binder",
    text: undefined,
    parts: [wildcard],
  }));
  const result = termOf(body.parts[elements.length], reading);
  const only = build.matchCase(
    { kind: "tuple pattern", parts: binders, position },
    undefined,
    result,
  );
  return build.match(
    build.local(symbol, type, position),
    [only],
    reading.type(body.type),
    position,
  );
}
