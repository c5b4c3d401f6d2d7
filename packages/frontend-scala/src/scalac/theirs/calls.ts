/** scalac's names, selections and applications, as terms. */
import type { Dumped, DumpedTree } from "../dump.js";
import * as build from "../terms/build.js";
import { isNumber } from "../terms/numbers.js";
import {
  entityAt,
  isBundled,
  standardName,
  standardType,
  type Term,
  type TermType,
} from "../terms/term.js";
import type { TheirReading } from "./entities.js";
import { builtIn, type Site, standardCall } from "./standard.js";

export interface Application {
  readonly head: DumpedTree;
  readonly arguments: readonly DumpedTree[];
  readonly types: readonly number[];
}

/** With all its argument lists in one. */
export function applicationOf(tree: DumpedTree): Application {
  if (tree.kind === "typeApply") return { ...applicationOf(tree.callee), types: tree.types };
  if (tree.kind !== "apply") return { head: tree, arguments: [], types: [] };
  const inner = applicationOf(tree.callee);
  return { ...inner, arguments: [...inner.arguments, ...tree.arguments] };
}

export function callOf(
  tree: Dumped<"reference" | "apply" | "typeApply">,
  reading: TheirReading,
): Term {
  const { head: written, arguments: args, types } = applicationOf(tree);
  const head = withoutAccessor(written, reading);
  const [type, position] = [reading.type(tree.type), reading.position(written)];
  if (head.kind !== "reference" || head.symbol === undefined) {
    return { kind: "foreign", text: "an application of no method", parts: [], position };
  }
  const index = head.symbol;
  const symbol = reading.of(index);
  const { owner, intrinsic } = reading.symbol(index);
  // The name of `self =>` stands for the class.
  if (reading.is(index, "class")) return reading.term({ ...head, kind: "this", symbol: index });
  const temporary = reading.temporaries.get(index);
  if (temporary) return temporary;

  const qualifier = head.qualifier?.kind === "new" ? undefined : head.qualifier;
  const receiver = qualifier && reading.term(qualifier);
  const isStatic = !receiver || reading.is(owner, "module");
  const withReceiver = (term: Term): Term =>
    isStatic && receiver && !isStable(receiver) && !symbol.name.includes("$default$")
      ? build.block([receiver, term], [], position)
      : term;
  const object = objectNamed(index, tree.type, reading);
  if (object !== undefined) {
    return withReceiver({ kind: "object", symbol: reading.of(object), parts: [], position });
  }
  if (!reading.is(owner, "class") && !reading.is(index, "method")) {
    return build.local(symbol, type, position);
  }
  if (symbol.isStandard && head.constant !== undefined) {
    return build.literal(head.constant, type, position);
  }

  const values = symbol.name.includes("$default$") ? [] : args.map((a) => reading.term(a));
  const site = { symbol, operands: isStatic ? values : [receiver, ...values], type, position };
  if (isConstructor(index, type, reading)) return withReceiver(creation(values, type, site));
  if (intrinsic !== undefined) return withReceiver(intrinsicCall(intrinsic, owner, site, reading));
  if (symbol.isStandard) {
    const special = receiver && specialForm(receiver, values, reading.type(types[0]), site);
    if (special) return special;
    const isInObject = receiver?.kind === "object" && isStandardHolder(receiver);
    return standardCall(
      isInObject ? { ...site, operands: values } : site,
      isInObject ? receiver.symbol : undefined,
    );
  }
  const field = reading.is(index, "synthetic")
    ? /^(?:copy\$default\$|_)(\d+)$/.exec(symbol.name)
    : null;
  const callee =
    (field && owner !== undefined && reading.fieldOf(owner, Number(field[1]) - 1)) || symbol;
  const text = qualifier?.kind === "super" ? "super" : undefined;
  // The other side may name the overridden method, which has a receiver.
  const overrides =
    isStatic &&
    owner !== undefined &&
    !symbol.name.includes("$default$") &&
    symbol.inherited().some(({ isStandard }) => !isStandard);
  const holder: Term[] = overrides
    ? [{ kind: "object", symbol: reading.of(owner), parts: [], position }]
    : [];
  return withReceiver({
    kind: "call",
    text,
    symbol: callee,
    type,
    parts: [...holder, ...site.operands],
    isInlinable: head.constant !== undefined || symbol.name.includes("$default$"),
    position,
  });
}

/** An `inline` method reaches what is private through a method that scalac adds. */
function withoutAccessor(head: DumpedTree, reading: TheirReading): DumpedTree {
  if (head.kind !== "reference" || head.symbol === undefined) return head;
  const target = reading.accessors.get(head.symbol);
  if (target) return head.qualifier?.kind === "this" ? target : { ...head, symbol: target.symbol };
  // The accessors of a local class get their bodies only after the typer.
  const [, name] = /^inline\$(.*)/.exec(reading.symbol(head.symbol).name) ?? [];
  const symbol = name === undefined ? undefined : reading.onlyNamed(name);
  const owner = symbol === undefined ? undefined : reading.symbol(symbol).owner;
  if (owner === undefined) return head;
  return { ...head, symbol, qualifier: { kind: "this", symbol: owner, type: head.type } };
}

function isStable({ kind }: Term): boolean {
  return kind === "object" || kind === "this" || kind === "local";
}

/** An object that only holds functions, unlike `None`. */
function isStandardHolder({ symbol }: Term): boolean {
  return !!symbol?.isStandard && symbol.path !== "None";
}

/** An object, a case of an enum, or the second name that a library gives an object. */
function objectNamed(index: number, type: number, reading: TheirReading): number | undefined {
  if (reading.is(index, "enum", "case") && !reading.is(index, "module")) return index;
  const symbol = reading.of(index);
  // A value of Scala 2's library is a method without parameters.
  if (reading.is(index, "method") && (!symbol.isStandard || symbol.parameters().length > 0))
    return undefined;
  const isObject = reading.is(index, "module") || symbol.isStandard || isBundled(symbol);
  return isObject ? reading.objectOf(type) : undefined;
}

/** A constructor, a case class's own `apply` or `copy`, or the conversion to an implicit class. */
export function isConstructor(index: number, result: TermType, reading: TheirReading): boolean {
  const { name, path, isStandard } = reading.of(index);
  if (name === "<init>") return true;
  if (result.kind !== "class") return false;
  if (isStandard) return path === "Some.apply";
  if (name === "apply" || name === "copy") return reading.is(index, "synthetic");
  return (
    reading.is(index, "implicit", "method") &&
    result.symbol.name === name &&
    result.symbol.path === path
  );
}

function creation(values: readonly Term[], type: TermType, { position }: Site): Term {
  if (type.kind !== "class") return { kind: "foreign", text: "a new Object", parts: [], position };
  if (/^Tuple\d+$/.test(standardName(type) ?? ""))
    return { kind: "tuple", type, parts: values, position };
  if (standardName(type) !== "Array")
    return { kind: "new", symbol: type.symbol, type, parts: values, position };
  const [element] = type.parts;
  const zero = build.literal(isNumber(element) ? "0" : "false", element, position);
  return build.operation("arrayFill", [values[0], zero], type, position);
}

function intrinsicCall(
  name: string,
  owner: number | undefined,
  site: Site,
  reading: TheirReading,
): Term {
  const { operands, type, position } = site;
  if (name === "listOf" && type.kind === "class" && operands[0].kind === "sequence") {
    return listOf(operands[0].parts, type.symbol.path ?? "", position);
  }
  const [receiver, ...rest] = operands;
  if (!reading.is(owner, "implicit") || owner === undefined) return builtIn(name, site);
  // The member of an implicit class works on the value that the class wraps.
  const wrapped: Term =
    receiver.kind === "new"
      ? receiver.parts[0]
      : { kind: "call", symbol: reading.fieldOf(owner, 0), parts: [receiver], position };
  return builtIn(name, { ...site, operands: [wrapped, ...rest] });
}

/** The cases of the library's two lists. */
export function listCases(path: string): { cons: string; nil: string; isNilObject: boolean } {
  const home = path.slice(0, path.lastIndexOf("."));
  const isNilObject = home.endsWith("covcollection");
  return { cons: `${home}.${isNilObject ? "::" : "Cons"}`, nil: `${home}.Nil`, isNilObject };
}

function listOf(elements: readonly Term[], path: string, position: Term["position"]): Term {
  const { cons, nil, isNilObject } = listCases(path);
  return elements.reduceRight(
    (tail, head): Term => ({
      kind: "new",
      symbol: entityAt(cons, false),
      parts: [head, tail],
      position,
    }),
    { kind: isNilObject ? "object" : "new", symbol: entityAt(nil, false), parts: [], position },
  );
}

const escapes: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r" };

function unescaped(text: string): string {
  return text.replace(/\\(?:u+([\da-fA-F]{4})|(.))/gs, (_, code?: string, letter: string = "") =>
    code ? String.fromCharCode(parseInt(code, 16)) : (escapes[letter] ?? letter),
  );
}

/** Type tests, casts and interpolated strings. */
function specialForm(
  receiver: Term,
  values: readonly Term[],
  tested: TermType,
  site: Site,
): Term | undefined {
  const { symbol, position } = site;
  if (symbol.path === "Any.isInstanceOf") return build.typeTest(receiver, tested, position);
  if (symbol.name === "$asInstanceOf$" && receiver.kind === "tuple") return receiver;
  if (symbol.path === "Any.asInstanceOf") {
    if (isNumber(receiver.type) && isNumber(tested))
      return build.convert(receiver, tested, position);
    return { kind: "cast", type: tested, parts: [receiver], position };
  }
  if (!/^StringContext\.(s|f|raw)$/.test(symbol.path ?? "") || receiver.kind !== "standard")
    return undefined;
  const [texts, shown] = [receiver.parts[0].parts, values[0].parts];
  const parts = texts.flatMap(({ text = "", position }, index) => [
    build.literal(unescaped(text), standardType("String"), position),
    ...shown.slice(index, index + 1).map(build.stringOf),
  ]);
  return build.concatenation(parts, position);
}
