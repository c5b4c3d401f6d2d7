/** scalac's definitions, as terms. */
import type { Dumped, DumpedTree } from "../dump.js";
import { block, classParts } from "../terms/build.js";
import { anonymous, isBundled, type Term } from "../terms/term.js";
import { applicationOf, isConstructor } from "./calls.js";
import type { TheirReading } from "./entities.js";

type Value = Dumped<"value" | "method">;

function formOf({ symbol, body }: Value, reading: TheirReading): string {
  // A variable of `lazy val (a, b)` is a method that reads a lazy tuple.
  const source =
    body?.kind === "reference" && body.qualifier?.kind === "reference"
      ? body.qualifier.symbol
      : undefined;
  if (reading.is(source, "lazy", "synthetic") && !reading.is(source, "module")) return "lazy val";
  if (reading.is(symbol, "field")) return "field";
  if (reading.is(symbol, "inline", "parameter")) return "inline";
  if (reading.is(symbol, "byName")) return "by-name";
  if (reading.is(symbol, "method")) return "def";
  return reading.is(symbol, "var") ? "var" : reading.is(symbol, "lazy") ? "lazy val" : "val";
}

export function definitionOf(
  kind: "value" | "parameter" | "method",
  tree: Value,
  reading: TheirReading,
): Term {
  const parameters = tree.kind === "method" ? parametersOf(tree, reading) : [];
  // scalac copies annotations to defaults and fields by rules that mean nothing to us.
  const isAnnotated =
    !reading.is(tree.symbol, "field") && !reading.of(tree.symbol).name.includes("$default$");
  return {
    kind,
    text: formOf(tree, reading),
    symbol: reading.of(tree.symbol),
    type: reading.type(reading.symbol(tree.symbol).type),
    isTyped: tree.isTyped,
    annotations: isAnnotated ? reading.annotationsOf(tree.symbol) : undefined,
    parts: tree.body ? [...parameters, reading.term(tree.body)] : parameters,
    position: reading.position(tree),
  };
}

export function parametersOf({ parameters }: Dumped<"method">, reading: TheirReading): Term[] {
  return parameters.flatMap((p) =>
    p.kind === "value" ? definitionOf("parameter", p, reading) : [],
  );
}

/** A method, a member value or a class, and what scalac has moved into a companion for it. */
export function memberOf(tree: Value | Dumped<"class">, reading: TheirReading): Term[] {
  const { symbol: index } = tree;
  const symbol = reading.of(index);
  const { intrinsic, type } = reading.symbol(index);
  const isIgnored = reading.annotationsOf(index).includes("ignore") && !reading.is(index, "field");
  if (isIgnored || intrinsic !== undefined || isUnwritten(tree, reading)) return [];
  if (tree.kind === "class") {
    if (!reading.is(index, "given") || reading.is(index, "module")) return classOf(tree, reading);
    reading.givenClasses.set(symbol.name, tree);
    return [];
  }
  const givenClass = reading.givenClasses.get(symbol.name);
  reading.givenClasses.delete(symbol.name);
  if (givenClass && tree.kind === "method") return [givenOf(tree, givenClass, reading)];
  if (reading.is(index, "module")) return [];
  if (reading.is(index, "enum", "case")) return [enumCaseOf(tree, reading)];
  const isDefault = symbol.name.includes("$default$");
  const isMade =
    (reading.is(index, "synthetic") &&
      !reading.is(index, "field") &&
      (!isDefault || symbol.name.startsWith("copy$"))) ||
    (symbol.name !== "<init>" && isConstructor(index, reading.type(type), reading));
  return isMade ? [] : [{ ...definitionOf("method", tree, reading), isOptional: isDefault }];
}

/** What scalac adds for a `@main` or `inline` method or `derives CanEqual`, and our library's aliases. */
function isUnwritten(tree: Value | Dumped<"class">, reading: TheirReading): boolean {
  const symbol = reading.of(tree.symbol);
  if (tree.kind === "class") {
    const [main] = tree.parts;
    const isMade = main?.kind === "method" && reading.is(main.symbol, "synthetic");
    return isMade && tree.parts.length === 1 && reading.symbol(main.symbol).name === "main";
  }
  if (/\$retainedBody$|^derived\$CanEqual$/.test(symbol.name)) return true;
  return isBundled(symbol) && reading.objectOf(reading.symbol(tree.symbol).type) !== undefined;
}

/** For a `given` with parameters and members scalac has a class beside the method, and we one inside it. */
function givenOf(tree: Dumped<"method">, made: Dumped<"class">, reading: TheirReading): Term {
  const method = definitionOf("method", { ...tree, body: undefined }, reading);
  const { position } = method;
  reading.symbol(made.symbol).fields?.forEach((field, index) => {
    reading.temporaries.set(field, { ...method.parts[index], kind: "local", text: undefined });
  });
  const parts = made.parts.filter(
    (part) => part.kind !== "value" || !reading.is(part.symbol, "field"),
  );
  const [inner] = classOf({ ...made, parts }, reading);
  const instance: Term = { kind: "new", symbol: inner.symbol, parts: [], position };
  const body = block([instance], [{ ...inner, name: anonymous }], position);
  return { ...method, isTyped: false, parts: [...method.parts, body] };
}

/** scalac makes a value of a case without parameters, where we have an object. */
function enumCaseOf(tree: Value, reading: TheirReading): Term {
  const symbol = reading.of(tree.symbol);
  const position = reading.position(tree);
  const own = tree.body?.kind === "block" ? tree.body.parts[0] : undefined;
  if (own?.kind === "class")
    return { ...classOf(own, reading)[0], text: "object", symbol, position };
  const type = reading.type(reading.symbol(tree.symbol).type);
  const parent: Term = { kind: "parent", type, parts: [], position };
  return { kind: "class", text: "object", symbol, parts: [parent], position };
}

function classOf(tree: Dumped<"class">, reading: TheirReading): Term[] {
  const index = tree.symbol;
  const symbol = reading.of(index);
  const position = reading.position(tree);
  const self: Term = { kind: "this", symbol, parts: [], position };
  // In a parent's arguments, a field is the constructor's parameter.
  tree.parameters.forEach((parameter, at) => {
    if (parameter.kind !== "value") return;
    const type = reading.type(reading.symbol(parameter.symbol).type);
    const field = reading.fieldOf(index, at);
    reading.temporaries.set(parameter.symbol, {
      kind: "call",
      symbol: field,
      type,
      parts: [self],
      position,
    });
  });
  const parents = tree.parents.flatMap((parent): Term | Term[] => {
    const type = reading.type(parent);
    if (
      type.kind !== "class" ||
      (type.symbol.isStandard && /^(runtime|deriving)\./.test(type.symbol.path ?? ""))
    )
      return [];
    const call = tree.parentCalls.find((c) => "type" in c && c.type === parent);
    return { kind: "parent", type, parts: call ? parentArguments(call, reading) : [], position };
  });
  const { items, definitions } = reading.statements(tree.parts);
  if (reading.isPackageObject(index)) {
    return items.length + parents.length === 0
      ? definitions
      : [{ kind: "class", text: "object", symbol, parts: items, position }];
  }
  // We have the defaults of a constructor beside the class.
  const prefix = /^(\$lessinit\$greater|<init>)(?=\$default\$)/;
  const isMoved = (definition: Term): boolean =>
    prefix.test(definition.name ?? definition.symbol?.name ?? "");
  const moved = definitions
    .filter(isMoved)
    .map((d) => ({ ...d, name: d.symbol?.name.replace(prefix, () => symbol.name) }));
  const own: Term = {
    kind: "class",
    text: reading.is(index, "module") ? "object" : reading.is(index, "trait") ? "trait" : "class",
    symbol,
    parts: classParts(parents, items, position),
    definitions: definitions.filter((definition) => !isMoved(definition)),
    annotations: reading.annotationsOf(index),
    isOptional: reading.is(index, "module", "synthetic"),
    position,
  };
  return [own, ...moved];
}

function parentArguments(call: DumpedTree, reading: TheirReading): Term[] {
  if (call.kind !== "block") return applicationOf(call).arguments.map((a) => reading.term(a));
  reading.statements(call.parts.slice(0, -1));
  return parentArguments(call.parts[call.parts.length - 1], reading);
}
