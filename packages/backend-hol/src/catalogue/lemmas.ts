import { type Command, commandsOf, definingCommands, functionTextOf } from "../reader/commands.js";
import { baseName } from "../reader/errors.js";
import { showHolType } from "../reader/hol-type.js";
import { definitionOf, schemeOf, type TypedPattern, zeroName } from "../reader/infer.js";
import { infixOperators } from "../reader/notation.js";
import type { Constant } from "../reader/signature.js";
import { catalogue, catalogueSource } from "./catalogue.js";

function fixesOf(pattern: TypedPattern): string[] {
  if (pattern.kind === "constructor") return pattern.parts.flatMap(fixesOf);
  return [`${pattern.name} :: "${showHolType(pattern.type)}"`];
}

/** That the constant has this type, and that its short name, if it has one, means it. */
function nameLemma({ name, qualified }: Constant, type: string): string {
  const isSpelledOut = qualified || name === zeroName || infixOperators.has(baseName(name));
  return `lemma "(${name} :: ${type}) = ${isSpelledOut ? name : baseName(name)}" by (rule refl)`;
}

/** Splits at the first `=` outside all brackets. */
function sidesOf(equation: string): [string, string] {
  let depth = 0;
  const index = [...equation].findIndex((character) => {
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    return depth === 0 && character === "=";
  });
  return [equation.slice(0, index).trim(), equation.slice(index + 1).trim()];
}

function equationLemmas(command: Command, method: string): string[] {
  const { heads, equations } = functionTextOf(command);
  const [{ name, type = "" }] = heads;
  const general = catalogue().constantNamed(name);
  const constant =
    general.instances.find((other) => showHolType(schemeOf(other)) === type) ?? general;
  const withSorts = (text: string): string =>
    text.replace(
      /'\w+/g,
      (variable) => new RegExp(`${variable}::\\w+`).exec(type)?.[0] ?? variable,
    );
  const lemmas = definitionOf(constant).rules.map(({ patterns, body }, index) => {
    const [left, right] = sidesOf(equations[index]);
    const fixes = patterns.flatMap(fixesOf);
    return [
      "lemma",
      ...(fixes.length > 0 ? [`  fixes ${withSorts(fixes.join(" and "))}`] : []),
      `  shows "(${left} :: ${withSorts(showHolType(body.type))}) = (${right})"`,
      `  by ${method}`,
    ].join("\n");
  });
  return [nameLemma(constant, type), ...lemmas];
}

/** A theory that states every entry of the catalogue as lemmas, for a real Isabelle to prove. */
export function catalogueTheory(): string {
  const source = catalogueSource();
  const commands = commandsOf(source);
  const items = commands.flatMap((command, index) => {
    const { keyword, words } = command;
    const hint = commands[index + 1]?.keyword === "by" ? commands[index + 1].words : undefined;
    const method = hint ? source.slice(hint[0].start, hint[hint.length - 1].end) : "auto";
    if (keyword === "lemma") return [`lemma "${words[0].text}" by ${method}`];
    if (keyword === "consts")
      return [nameLemma(catalogue().constantNamed(words[0].text), words[2].text)];
    return definingCommands.has(keyword) || keyword === "overloading"
      ? equationLemmas(command, method)
      : [];
  });
  const constructors = catalogue()
    .constants()
    .filter(({ constructs }) => constructs);
  const names = constructors.map((constructor) =>
    nameLemma(constructor, showHolType(schemeOf(constructor))),
  );
  return ["theory Catalogue\n  imports Complex_Main\nbegin", ...names, ...items, "end\n"].join(
    "\n\n",
  );
}
