/** scalac's names, selections and applications, as terms. */
import type { Dumped, DumpedTree } from "../dump.js";
import * as build from "../terms/build.js";
import { isNumber } from "../terms/numbers.js";
import {
  type Entity,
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

type Use = Dumped<"reference" | "apply" | "typeApply">;

/** A use of a symbol, taken apart. */
interface Resolved extends Application {
  readonly head: Dumped<"reference">;
  readonly index: number;
  readonly receiver: Term | undefined;
}

export function callOf(tree: Use, reading: TheirReading): Term {
  const application = applicationOf(tree);
  const head = withoutAccessor(application.head, reading);
  const position = reading.position(application.head);
  if (head.kind !== "reference" || head.symbol === undefined) {
    return { kind: "foreign", text: "an application of no method", parts: [], position };
  }
  const index = head.symbol;
  // The name of `self =>` stands for the class.
  if (reading.is(index, "class")) return reading.term({ ...head, kind: "this", symbol: index });
  const temporary = reading.temporaries.get(index);
  if (temporary) return temporary;

  const qualifier =
    head.qualifier && head.qualifier.kind !== "new" ? reading.term(head.qualifier) : undefined;
  const resolved = { ...application, head, index, receiver: qualifier };
  if (!qualifier || isOperand(resolved, reading)) return useOf(tree, resolved, position, reading);
  const object = reading.objectOf(typeOf(head.qualifier));
  const receiver: Term =
    object === undefined ? qualifier : { kind: "object", symbol: reading.of(object), parts: [] };
  const use = useOf(tree, { ...resolved, receiver }, position, reading);
  return isDefault(application.head, reading) ? use : build.block([qualifier, use], [], position);
}

function typeOf(tree: DumpedTree | undefined): number | undefined {
  return tree && "type" in tree ? tree.type : undefined;
}

function isDefault(tree: DumpedTree, reading: TheirReading): boolean {
  const { head } = applicationOf(tree);
  return (
    head.kind === "reference" &&
    head.symbol !== undefined &&
    reading.symbol(head.symbol).name.includes("$default$")
  );
}

/** Whether the qualifier becomes a part of the use. If not, it is evaluated as a statement ahead of it. */
function isOperand({ head, index, arguments: args }: Resolved, reading: TheirReading): boolean {
  const { owner, name } = reading.symbol(index);
  if (reading.is(owner, "module")) return false;
  if (name === "copy" && reading.is(index, "synthetic")) {
    // A default reads a field of the original, and may have been computed ahead.
    const isRead = (argument: DumpedTree): boolean => {
      const ahead =
        argument.kind === "reference" ? reading.temporaries.get(argument.symbol ?? -1) : undefined;
      return (
        isDefault(argument, reading) ||
        (ahead?.kind === "call" && ahead.symbol?.isPlainValue === true)
      );
    };
    return args.some(isRead);
  }
  const object = reading.objectOf(typeOf(head.qualifier));
  return object === undefined || !isStandardHolder(reading.of(object));
}

function useOf(
  tree: Use,
  resolved: Resolved,
  position: Term["position"],
  reading: TheirReading,
): Term {
  const { head, index, receiver, arguments: args, types } = resolved;
  const [symbol, type] = [reading.of(index), reading.type(tree.type)];
  const { owner, intrinsic } = reading.symbol(index);
  const object = objectNamed(index, tree.type, reading);
  if (object !== undefined)
    return { kind: "object", symbol: reading.of(object), parts: [], position };
  if (!reading.is(owner, "class") && !reading.is(index, "method")) {
    return build.local(symbol, type, position);
  }
  if (symbol.isStandard && head.constant !== undefined) {
    return build.literal(head.constant, type, position);
  }

  const isStatic = !receiver || reading.is(owner, "module");
  const values = isDefault(head, reading) ? [] : args.map((a) => reading.term(a));
  const site = { symbol, operands: isStatic ? values : [receiver, ...values], type, position };
  if (isConstructor(index, type, reading)) return creation(values, type, site);
  if (intrinsic !== undefined) return intrinsicCall(intrinsic, owner, site, reading);
  if (symbol.isStandard) {
    const special = receiver && specialForm(receiver, values, reading.type(types[0]), site);
    if (special) return special;
    const holder =
      receiver?.kind === "object" && receiver.symbol && isStandardHolder(receiver.symbol)
        ? receiver.symbol
        : undefined;
    return standardCall(holder ? { ...site, operands: values } : site, holder);
  }
  const field = reading.is(index, "synthetic") && /^(?:copy\$default\$|_)(\d+)$/.exec(symbol.name);
  const callee =
    (field && owner !== undefined && reading.fieldOf(owner, Number(field[1]) - 1)) || symbol;
  // The other side may name the overridden method, which has a receiver.
  const overrides =
    !isDefault(head, reading) && symbol.inherited().some(({ isStandard }) => !isStandard);
  const parts = [...site.operands];
  if (isStatic && overrides && owner !== undefined)
    parts.unshift({ kind: "object", symbol: reading.of(owner), parts: [], position });
  const text = head.qualifier?.kind === "super" ? "super" : undefined;
  const isInlinable = head.constant !== undefined || isDefault(head, reading);
  return { kind: "call", text, symbol: callee, type, parts, isInlinable, position };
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

/** An object of Scala's that only holds functions, unlike `None`. */
function isStandardHolder({ isStandard, path }: Entity): boolean {
  return isStandard && path !== "None";
}

/** An object, a case of an enum, or the second name that a library gives an object. */
function objectNamed(index: number, type: number, reading: TheirReading): number | undefined {
  if (reading.givenObjects.has(index)) return reading.givenObjects.get(index);
  if (reading.is(index, "enum", "case") && !reading.is(index, "module")) return index;
  const symbol = reading.of(index);
  // A value of Scala 2's library is a method without parameters.
  if (
    reading.is(index, "method") &&
    !/^(Predef\.)?[A-Z]\w*$/.test((symbol.isStandard && symbol.path) || "")
  )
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
