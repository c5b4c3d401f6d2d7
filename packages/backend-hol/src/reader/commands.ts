import { asciiSymbols } from "../syntax/text.js";
import { type Word, wordsOf } from "../syntax/words.js";
import { Unreadable } from "./errors.js";

export interface Command {
  readonly keyword: string;
  readonly qualified: boolean;
  readonly words: readonly Word[];
}

function keywords(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const definingCommands = keywords("fun function primrec definition abbreviation");

/** They declare constants or types that we do not read. */
export const opaqueCommands = keywords(
  `consts axiomatization inductive inductive_set coinductive coinductive_set primcorec corec
   codatatype lift_definition partial_function typedef typedecl type_synonym record quotient_type`,
);

/** They can change what other text means. */
export const disruptiveCommands = keywords(
  `notation no_notation type_notation no_type_notation syntax no_syntax translations no_translations
   hide_const hide_type alias type_alias locale context class instantiation overloading experiment
   interpretation global_interpretation unbundle adhoc_overloading ML ML_file setup local_setup
   parse_translation`,
);

const otherCommands = keywords(
  `datatype lemma lemmas theorem corollary proposition schematic_goal declare termination by apply
   proof using unfolding sorry oops done value term thm text txt chapter section subsection
   subsubsection paragraph export_code named_theorems find_theorems`,
);

const commandSets = [definingCommands, opaqueCommands, disruptiveCommands, otherCommands];

function withoutMarginalComments(words: readonly Word[]): Word[] {
  const opensComment = (index: number): boolean =>
    words[index]?.text === "\\<comment>" && !!words[index + 1]?.quoted;
  return words.filter((_, index) => !opensComment(index) && !opensComment(index - 1));
}

/** Splits a theory's body at the keywords that matter here. Other commands trail the one before. */
export function commandsOf(source: string): Command[] {
  const commands: (Command & { words: Word[] })[] = [];
  let qualified = false;
  for (const word of withoutMarginalComments(wordsOf(asciiSymbols(source)))) {
    const { quoted, text } = word;
    if (!quoted && text === "qualified") qualified = true;
    else if (quoted || !commandSets.some((set) => set.has(text))) commands.at(-1)?.words.push(word);
    else {
      commands.push({ keyword: text, qualified, words: [] });
      qualified = false;
    }
  }
  return commands;
}

export function isWord(word: Word | undefined, text: string): boolean {
  return word?.quoted === false && word.text === text;
}

/** Splits at a keyword that stands outside all brackets. */
export function splitAt(words: readonly Word[], separator: string): Word[][] {
  const parts: Word[][] = [[]];
  let depth = 0;
  for (const word of words) {
    if (!word.quoted) depth += Number("([".includes(word.text)) - Number(")]".includes(word.text));
    if (depth === 0 && isWord(word, separator)) parts.push([]);
    else parts[parts.length - 1].push(word);
  }
  return parts;
}

/** Drops leading options such as `(sequential)`. */
function withoutOptions(words: readonly Word[]): readonly Word[] {
  const hasOptions = isWord(words[0], "(") && !words[1]?.text.startsWith("'");
  return hasOptions ? words.slice(words.findIndex((word) => isWord(word, ")")) + 1) : words;
}

export interface FunctionText {
  readonly heads: readonly { readonly name: string; readonly type?: string }[];
  readonly equations: readonly string[];
}

function refuseNotation(): never {
  throw new Unreadable("it introduces a notation");
}

export function functionTextOf({ words }: Command): FunctionText {
  const [first, ...rest] = splitAt(withoutOptions(words), "where");
  const equations = splitAt(rest[0] ?? first, "|").flatMap((part) => {
    const unnamed = splitAt(part, ":").at(-1) ?? [];
    return unnamed[0]?.quoted ? [unnamed[0].text] : [];
  });
  if (rest.length === 0) {
    const name = /[A-Za-z][\w']*/.exec(equations[0] ?? "")?.[0];
    return { heads: name === undefined ? [] : [{ name }], equations };
  }
  const heads = splitAt(first, "and").map(([name, ...others]) => {
    if (!name || others.some((word) => isWord(word, "("))) refuseNotation();
    return { name: name.text, type: isWord(others[0], "::") ? others[1]?.text : undefined };
  });
  return { heads, equations };
}

export interface DatatypeText {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly constructors: readonly {
    readonly name: string;
    readonly discriminator?: string;
    readonly fields: readonly { readonly type: string; readonly selector?: string }[];
  }[];
}

function constructorTextOf(words: readonly Word[]): DatatypeText["constructors"][number] {
  const hasDiscriminator = isWord(words[1], ":");
  const [name, ...rest] = words.slice(hasDiscriminator ? 2 : 0);
  const fields: { type: string; selector?: string }[] = [];
  for (let index = 0; index < rest.length; index++) {
    if (!isWord(rest[index], "(")) fields.push({ type: rest[index].text });
    else if (!isWord(rest[index + 2], ":") || !isWord(rest[index + 4], ")")) refuseNotation();
    else {
      fields.push({ selector: rest[index + 1].text, type: rest[index + 3].text });
      index += 4;
    }
  }
  return {
    name: name?.text ?? "",
    discriminator: hasDiscriminator ? words[0].text : undefined,
    fields,
  };
}

export function datatypeTextsOf({ words }: Command): DatatypeText[] {
  const [specification] = splitAt(splitAt(withoutOptions(words), "where")[0], "for");
  return splitAt(specification, "and").map((part) => {
    const [head, body = []] = splitAt(part, "=");
    return {
      name: head.at(-1)?.text ?? "",
      parameters: head.map(({ text }) => text).filter((text) => text.startsWith("'")),
      constructors: splitAt(body, "|").map(constructorTextOf),
    };
  });
}
