/** Our definitions, as terms. */
import { preparedLibrary } from "../../library.js";
import {
  type ClassSymbol,
  hasAnnotation,
  type LocalSymbol,
  type MethodSymbol,
  type Parameter,
} from "../../typer/symbols.js";
import { classParts } from "../terms/build.js";
import { defaultName, type Term } from "../terms/term.js";
import type { Defined, OurReading } from "./entities.js";

const localForms = { val: "val", var: "var", lazy: "lazy val", byName: "by-name" } as const;

export function localDefinition(
  kind: "value" | "parameter" | "binder",
  symbol: LocalSymbol,
  parts: readonly Term[],
  reading: OurReading,
): Term {
  const { form, position } = symbol;
  const type = reading.type(symbol.type);
  return {
    kind,
    text: symbol.isInline ? "inline" : localForms[form],
    symbol: reading.of(symbol),
    type,
    parts,
    position,
  };
}

function parametersOf({ parameterLists }: Defined): Parameter[] {
  return parameterLists.flatMap(({ parameters }) => parameters);
}

/** The library's second name for an object, whose body the typer does not use. */
function isAlias(symbol: Defined): boolean {
  return symbol.origin === "library" && symbol.form === "val" && !symbol.declaresResultType;
}

/** A member `val pattern = value` that binds nothing, which for scalac is a statement. */
function isCheck(symbol: Defined): symbol is MethodSymbol {
  return symbol.form === "val" && symbol.name.startsWith("pattern$");
}

/** With the defaults of their parameters beside them. */
export function definitionsOf(symbols: readonly Defined[], reading: OurReading): Term[] {
  return symbols.flatMap((symbol): Term | Term[] => {
    if (hasAnnotation(symbol, "ignore") || symbol.intrinsic !== undefined) return [];
    if (isAlias(symbol) || isCheck(symbol)) return [];
    const defaults = parametersOf(symbol).flatMap((parameter, index) =>
      parameter.default
        ? { ...methodOf(parameter.default, reading), name: defaultName(symbol.name, index) }
        : [],
    );
    return [
      symbol.kind === "class" ? classOf(symbol, reading) : methodOf(symbol, reading),
      ...defaults,
    ];
  });
}

/** Those of our library. Scala's own change no verdict. */
function annotationsOf({ annotations }: Defined): string[] {
  const { index } = preparedLibrary();
  const isOurs = (name: string): boolean =>
    ["leon", "stainless"].some((root) =>
      Object.hasOwn(index[`${root}.annotation`].names, name.split(".")[0]),
    );
  return annotations.map(({ name }) => name).filter(isOurs);
}

function formOf({ form, modifiers }: MethodSymbol): string {
  const isLazy = form === "val" && (modifiers.has("lazy") || modifiers.has("given"));
  return isLazy ? "lazy val" : form;
}

function methodOf(method: MethodSymbol, reading: OurReading): Term {
  const { body, position } = method;
  const parameters = method.parameters.map((p) => localDefinition("parameter", p, [], reading));
  return {
    kind: "method",
    text: formOf(method),
    symbol: reading.of(method),
    type: reading.type(method.resultType),
    annotations: annotationsOf(method),
    parts: body ? [...parameters, reading.term(body)] : parameters,
    position,
  };
}

function classOf(symbol: ClassSymbol, reading: OurReading): Term {
  const { form, position } = symbol;
  const fields = parametersOf(symbol).map((parameter, index): Term => {
    const field = localDefinition("parameter", parameter, [], reading);
    // In a parent's arguments, a field is the constructor's parameter.
    const entity = reading.of(symbol.fields[index]);
    const self: Term = { kind: "this", symbol: reading.of(symbol), parts: [], position };
    reading.temporaries.set(parameter, {
      ...field,
      kind: "call",
      text: undefined,
      symbol: entity,
      parts: [self],
    });
    return { ...field, kind: "method", text: "field", symbol: entity };
  });
  const parents = symbol.parents.map((parent, index): Term => {
    const parts =
      index === 0 && form !== "trait" ? symbol.parentArguments.map((a) => reading.term(a)) : [];
    return { kind: "parent", type: reading.type(parent), parts, position };
  });
  const checks = symbol.members.filter(isCheck).flatMap(({ body }) => body ?? []);
  const statements = [...symbol.initializers, ...checks].flatMap((s) => reading.statement(s));
  if (checks.length > 0)
    statements.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0));
  return {
    kind: "class",
    text: form,
    symbol: reading.of(symbol),
    parts: classParts(parents, statements, position),
    annotations: annotationsOf(symbol),
    definitions: [...fields, ...definitionsOf(symbol.members, reading)],
    position,
  };
}
