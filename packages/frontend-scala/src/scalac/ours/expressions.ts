/** Our typed trees, as terms. */
import type { Position } from "@proofbridge/core";
import { partsOf } from "../../typer/children.js";
import { enumCaseModifier } from "../../typer/names/modifiers.js";
import { type ClassSymbol, fullName, type LocalSymbol } from "../../typer/symbols.js";
import type { Block, Call, Intrinsic, Lambda, Pattern, Statement, Tree } from "../../typer/tree.js";
import { classOf } from "../../typer/types.js";
import { constantOf } from "../terms/numbers.js";
import { isBundled, type Term } from "../terms/term.js";
import { definitionsOf, localDefinition } from "./definitions.js";
import { type Defined, isStandard, OurReading } from "./entities.js";
import { patternOf } from "./patterns.js";

import * as build from "../terms/build.js";

class Translation extends OurReading {
  term(tree: Tree): Term {
    return termOf(tree, this);
  }

  statement(statement: Statement): Term[] {
    return statementOf(statement, this);
  }
}

/** The top-level definitions of a program. */
export function ourTerms(definitions: readonly Defined[]): Term[] {
  const reading = new Translation();
  return definitions.flatMap((symbol) =>
    definitionsOf([symbol], reading).map((term) => ({ ...term, home: fullName(symbol.owner) })),
  );
}

function isSamePlace(a: Position, b: Position): boolean {
  return a.line === b.line && a.column === b.column;
}

function termOf(tree: Tree, reading: OurReading): Term {
  const { position } = tree;
  const type = reading.type(tree.type);
  const enumValue = ordinalTarget(tree);
  if (enumValue)
    return {
      kind: "standard",
      text: "ordinal",
      type,
      parts: [termOf(enumValue, reading)],
      position,
    };
  const all = (trees: readonly Tree[]): Term[] => trees.map((part) => termOf(part, reading));
  const node = (kind: Term["kind"], parts: readonly Tree[], more?: Partial<Term>): Term => {
    return { kind, type, position, parts: all(parts), ...more };
  };
  switch (tree.kind) {
    case "literal":
      return build.literal(`${tree.value ?? ""}`, type, position);
    case "local":
      reading.used.add(tree.symbol);
      return (
        reading.temporaries.get(tree.symbol) ?? build.local(reading.of(tree.symbol), type, position)
      );
    case "this":
    case "object":
      return node(tree.kind, [], { symbol: reading.of(tree.symbol), type: undefined });
    case "call":
      return callOf(tree, reading);
    case "intrinsic":
      return operationOf(tree, reading);
    case "construct": {
      const symbol = reading.of(tree.type.symbol);
      const parts = tree.arguments.map((argument) => argumentOf(argument, reading));
      if (symbol.path === "SeqNil") return node("sequence", []);
      if (symbol.path !== "SeqCons") return node("new", [], { symbol, parts });
      return node("sequence", [], { parts: [parts[0], ...parts[1].parts] });
    }
    case "tuple":
      return node("tuple", tree.elements);
    case "project":
      return build.projection(termOf(tree.target, reading), tree.index, type, position);
    case "lambda": {
      const parameters = tree.parameters.map((p) => localDefinition("parameter", p, [], reading));
      return { kind: "lambda", parts: [...parameters, termOf(tree.body, reading)], position };
    }
    case "apply":
      return node("application", [tree.target, ...tree.arguments]);
    case "if":
      return node("if", [tree.condition, tree.whenTrue, tree.whenFalse]);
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
    case "block":
      return blockOf(tree, reading);
    case "assign": {
      const variable = build.local(
        reading.of(tree.symbol),
        reading.type(tree.symbol.type),
        position,
      );
      return node("assignment", [], { parts: [variable, termOf(tree.value, reading)] });
    }
    case "while":
      return node("while", [tree.condition, tree.body]);
    case "return":
      return node("return", [tree.value]);
    case "typeTest":
      return build.typeTest(termOf(tree.target, reading), reading.type(tree.tested), position);
    case "cast":
      // The typer casts `this` to its self type.
      if (tree.target.kind === "this" && tree.target.position === position)
        return termOf(tree.target, reading);
      return node("cast", [tree.target]);
    case "ascription":
      return termOf(tree.target, reading);
    case "erroneous":
      throw new Error("a program with errors has no reading");
  }
}

/** The typer writes `e.ordinal` out as a match, or a block, whose numbers all stand at the name. */
function ordinalTarget(tree: Tree): Tree | undefined {
  const isOrdinal = (result: Tree): boolean =>
    result.kind === "literal" &&
    typeof result.value === "bigint" &&
    result.position === tree.position;
  if (tree.kind === "match")
    return tree.cases.every(({ body }) => isOrdinal(body)) ? tree.scrutinee : undefined;
  const [first] =
    tree.kind === "block" && tree.statements.length === 1 && isOrdinal(tree.result)
      ? tree.statements
      : [];
  const isEnum = first && "type" in first && classOf(first.type)?.modifiers.has(enumCaseModifier);
  return isEnum ? first : undefined;
}

function argumentOf(tree: Tree, reading: OurReading): Term {
  const term = termOf(tree, reading);
  return { ...term, isActive: acts(term) && constantOf(term, () => undefined) === undefined };
}

/** Whether it can fail, or change or read a variable, as far as its form shows. */
function acts({ kind, parts, isActive, symbol }: Term): boolean {
  if (isActive !== undefined) return isActive;
  // A field of what was computed ahead, as the defaults of `copy` are.
  const isReadAhead = kind === "call" && symbol?.isPlainValue && parts.at(0)?.turn !== undefined;
  if (kind === "lambda" || isReadAhead) return false;
  const isCall = kind === "call" && !!symbol?.parameters().length;
  return isCall || ["operation", "application", "assignment"].includes(kind) || parts.some(acts);
}

function callOf(call: Call, reading: OurReading): Term {
  const { callee, receiver, position } = call;
  const symbol = reading.of(callee);
  const type = reading.type(call.type);
  // Our library gives some of its objects a second name.
  if (callee.form === "val" && (isBundled(symbol) || symbol.isStandard)) {
    if (call.type.kind === "class" && call.type.symbol.form === "object") {
      return { kind: "object", symbol: reading.of(call.type.symbol), parts: [], position };
    }
  }
  // A default's arguments only repeat those of its call.
  const operands = [...(receiver ? [receiver] : []), ...(callee.synthetic ? [] : call.arguments)];
  const parameters = [...(receiver ? [undefined] : []), ...callee.parameters];
  const parts = operands.map((operand, index) => {
    const { form, isInline } = parameters[index] ?? {};
    return form === "byName" || isInline ? termOf(operand, reading) : argumentOf(operand, reading);
  });
  if (isStandard(callee)) return { kind: "standard", text: callee.name, type, parts, position };
  // The other side may name the overridden method, which has a receiver.
  const { owner } = callee;
  if (!receiver && owner.kind === "class" && symbol.inherited().length > 0) {
    parts.unshift({ kind: "object", symbol: reading.of(owner), parts: [], position });
  }
  const isInlinable = callee.form === "val" && !callee.declaresResultType;
  return {
    kind: "call",
    symbol,
    text: call.isSuper && "super",
    type,
    parts,
    isInlinable,
    position,
  };
}

function operationOf({ name, operands, type, position }: Intrinsic, reading: OurReading): Term {
  if (name === "externBody") return { kind: "unread", parts: [], position };
  if (name === "indexInto") return termOf(operands[0], reading);
  const parts = operands.map((operand, index) => {
    const isCondition = name === "ensuring" && index === 1 && operand.kind === "lambda";
    return (isCondition && asWritten(operand, reading)) || termOf(operand, reading);
  });
  // `length` is an `Int` that we make from a `BigInt`.
  const [first] = operands;
  const isLength = first?.kind === "intrinsic" && first.name === "stringLength";
  if (name === "convert" && isLength && first.position === position) {
    return { ...parts[0], type: reading.type(type) };
  }
  return build.operation(name, parts, reading.type(type), position);
}

/** Where the typer widens or drops a value inside its `ensuring`, it gives the condition a new parameter. */
function asWritten(
  { parameters: [result], body, position }: Lambda,
  reading: OurReading,
): Term | undefined {
  if (result.name !== "result" || result.position !== position) return undefined;
  const [first] = body.kind === "block" ? body.statements : [];
  const isRestated = first?.kind === "define" && first.value.position === position;
  const parameter = localDefinition("parameter", isRestated ? first.symbol : result, [], reading);
  const parts =
    isRestated && body.kind === "block"
      ? [parameter, termOf(body.result, reading)]
      : [{ ...parameter, type: undefined }, termOf(body, reading)];
  return { kind: "lambda", parts, position };
}

/** The lambda from which the typer made a class with one method. */
function lambdaIn({ members, position }: ClassSymbol): Tree | undefined {
  const [method] = members;
  const isMade = members.length === 1 && method.kind === "method" && method.position === position;
  return isMade && method.body?.kind === "apply" ? method.body.target : undefined;
}

/** Without an ascription, or the block that drops it. */
function valueOf(node: Statement): Statement {
  if (node.kind === "ascription") return valueOf(node.target);
  const isDropped =
    node.kind === "block" && node.statements.length === 1 && node.result.kind === "literal";
  return isDropped ? valueOf(node.statements[0]) : node;
}

function blockOf({ statements, result, position }: Block, reading: OurReading): Term {
  const symbols = statements.flatMap((s) =>
    s.kind === "defineClass" || (s.kind === "defineMethod" && !s.symbol.synthetic) ? s.symbol : [],
  );
  const created = valueOf(result);
  if (created.kind === "construct" && isSamePlace(created.position, created.type.symbol.position)) {
    const { symbol } = created.type;
    const lambda = symbols.includes(symbol) && lambdaIn(symbol);
    if (lambda) {
      const type = reading.type(symbol.parents[0]);
      return { kind: "instance", type, parts: [termOf(lambda, reading)], position };
    }
    if (symbols.includes(symbol)) reading.anonymousClasses.add(symbol);
  }
  const translated = [...statements, result].map((statement) => statementOf(statement, reading));
  // What was computed ahead and then not used, such as the qualifier of an object, is a statement.
  const items = translated.flatMap((terms, index) => {
    const statement = statements.at(index);
    const isUnused = statement?.kind === "define" && !reading.used.has(statement.symbol);
    const unused = isUnused ? reading.temporaries.get(statement.symbol) : undefined;
    return unused ?? terms;
  });
  return build.block(items, definitionsOf(symbols, reading), position);
}

function statementOf(statement: Statement, reading: OurReading): Term[] {
  switch (statement.kind) {
    case "defineClass":
    case "defineMethod":
      return [];
    case "object":
      // The qualifier of the next call.
      return statement.forces ? [] : [termOf(statement, reading)];
    case "define": {
      const { symbol } = statement;
      const value = termOf(statement.value, reading);
      // A name that the user wrote stands apart from its value.
      if (!isSamePlace(symbol.position, statement.value.position)) {
        return [localDefinition("value", symbol, [value], reading)];
      }
      reading.temporaries.set(symbol, { ...value, turn: reading.temporaries.size });
      return [];
    }
    case "destructure":
      return destructuring(statement.pattern, termOf(statement.value, reading), reading);
    default:
      return [termOf(statement, reading)];
  }
}

function variablesOf(pattern: Pattern): LocalSymbol[] {
  const inner = partsOf(pattern).flatMap(variablesOf);
  return pattern.kind === "bind" ? [pattern.symbol, ...inner] : inner;
}

/** A value for each variable, with the whole match as its definition. */
function destructuring(written: Pattern, value: Term, reading: OurReading): Term[] {
  const { position } = written;
  const pattern = patternOf(written, reading);
  const giving = (body: Term): Term =>
    build.match(value, [build.matchCase(pattern, undefined, body)], { kind: "open" }, position);
  const variables = variablesOf(written);
  if (variables.length === 0) return [build.checking(value, pattern)];
  return variables.map((symbol) => {
    const variable = build.local(reading.of(symbol), reading.type(symbol.type), symbol.position);
    return localDefinition("value", symbol, [giving(variable)], reading);
  });
}
