import { Command, CommanderError, Option, type OptionValues } from "commander";
import type { Job } from "../api/options.js";
import { version } from "../version.js";
import { allFlags, type CommandName, commandSummaries } from "./flags.js";
import { parseSwitch } from "./values.js";

export interface Presentation {
  readonly json: boolean;
  readonly color?: boolean;
  readonly watch?: boolean;
}

export type Invocation =
  | ({ readonly kind: "job"; readonly job: Job } & Presentation)
  | ({ readonly kind: "refused"; readonly message: string } & Presentation)
  | { readonly kind: "text"; readonly text: string };

const examples = `
Examples:
  proofbridge Queue.scala
  proofbridge verify src --functions=Queue._ --timeout=30 --watch
  proofbridge export --to isabelle --out theories src
  proofbridge eval Queue.scala --expr 'Queue.empty.enqueue(1)'

Run "proofbridge verify --help" for the flags of a command.`;

const conventions = `
All files and folders of one call are one program.
A flag is turned on with --flag or --flag=on, and off with --no-flag or --flag=off.

Exit codes: 0 all valid or done, 1 invalid, 2 unknown, 3 input refused, 4 internal error.`;

export function parseArguments(words: readonly string[]): Invocation {
  const { command, rest, problem } = normalise(words);
  const json = rest.findLast((word) => /^--(no-)?json$/.test(word)) === "--json";
  const refuse = (message: string): Invocation => ({ kind: "refused", message, json });
  if (problem !== undefined) return refuse(problem);

  let text = "";
  const program = new Command("proofbridge")
    .description("Verifies Pure Scala, and exports it as Isabelle/HOL theories or SMT-LIB.")
    .usage("[command] [flags] <files or folders...>")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: (part) => (text += part), writeErr: () => undefined })
    .addHelpText("after", examples)
    .addHelpText("afterAll", conventions);

  let invocation: Invocation | undefined;
  for (const name of Object.keys(commandSummaries) as CommandName[]) {
    const subcommand = program.command(name).description(commandSummaries[name]);
    subcommand.addHelpOption(new Option("-h, --help", "show this text").helpGroup("Output:"));
    if (name !== "doctor") subcommand.argument("[files...]", "Scala files, or folders of them");
    addFlags(subcommand, name);
    subcommand.action(() => {
      invocation = invocationOf(name, subcommand.args, subcommand.opts());
    });
  }

  const asksForHelp = rest.includes("--help") || rest.includes("-h");
  const first = command ?? (asksForHelp ? undefined : "verify");
  try {
    program.parse(first === undefined ? ["--help"] : [first, ...rest], { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.code === "commander.help" && error.exitCode !== 0) {
      return refuse(`there is no command ${rest[0]}`);
    }
    if (error.exitCode !== 0) return refuse(error.message.replace(/^error: /, ""));
  }
  return invocation ?? { kind: "text", text };
}

function addFlags(command: Command, name: CommandName): void {
  for (const { option, commands, exclusive } of allFlags()) {
    const applies = commands.includes(name);
    if (exclusive && !applies) continue;
    command.addOption(option.hideHelp(!applies));
    if (option.isBoolean()) command.addOption(new Option(`--no-${option.name()}`).hideHelp());
  }
}

function invocationOf(command: CommandName, files: string[], values: OptionValues): Invocation {
  const { json = false, watch, color, xlang, ...flags } = values;
  const options: OptionValues = {};
  for (const [name, value] of Object.entries(flags)) {
    const [outer, inner] = name.split(":");
    options[outer] = inner === undefined ? value : { ...options[outer], [inner]: value };
  }
  // Watching checks only what changed, even where nothing is to be kept on disk.
  if (watch && options.cache === false) options.cache = "memory";
  return { kind: "job", job: { ...options, command, files } as Job, json, watch, color };
}

interface Normalised {
  readonly command?: string;
  readonly rest: readonly string[];
  readonly problem?: string;
}

/** Finds the command, and turns Leon's spellings of a switch into `--flag` and `--no-flag`. */
function normalise(words: readonly string[]): Normalised {
  const options = new Map(allFlags().map(({ option }) => [option.name(), option]));
  const rest: string[] = [];
  let command: string | undefined;
  let problem: string | undefined;
  let sawOperand = false;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "--") return { command, rest: [...rest, ...words.slice(index)], problem };
    const [, negated, name, value] = /^--(no-)?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const option = options.get(name);
    const next: string | undefined = words[index + 1];
    if (option?.isBoolean()) {
      const separate = value === undefined && parseSwitch(next) !== undefined;
      const on = parseSwitch(separate ? words[++index] : (value ?? "on"));
      if (on === undefined) problem ??= `--${name} takes on or off, not '${value}'`;
      else rest.push(on === (negated === undefined) ? `--${name}` : `--no-${name}`);
    } else if (option !== undefined && value === undefined) {
      if (next === undefined || next.startsWith("--")) problem ??= `${word} needs a value`;
      else rest.push(`${word}=${words[++index]}`);
    } else if (command === undefined && (word === "--verify" || word === "--eval")) {
      command = name;
    } else if (!sawOperand && command === undefined && isCommand(word)) {
      command = word;
    } else {
      sawOperand ||= !word.startsWith("-");
      rest.push(word);
    }
  }
  return { command, rest, problem };
}

function isCommand(word: string): boolean {
  return word === "help" || Object.hasOwn(commandSummaries, word);
}
