import type { BackendDescription } from "@proofbridge/core";
import { backends } from "@proofbridge/verifier/registry";
import { Option } from "commander";
import { formatChoices, solverChoices } from "../api/choices.js";
import type { Job } from "../api/options.js";
import { parseList, parseNumber, parsePath, parseScalaVersion, parseSolvers } from "./values.js";

export type CommandName = Job["command"];

export const commandSummaries: Readonly<Record<CommandName, string>> = {
  verify: "prove or refute every obligation (the default)",
  export: "write Isabelle theories, SMT-LIB scripts or the IR",
  mappings: "check each @isabelle mapping annotation",
  eval: "evaluate the functions without parameters, or an expression",
  doctor: "say which provers were found, and how to get the rest",
};

export interface Flag {
  readonly option: Option;
  /** The commands that it bears on, and whose help shows it. */
  readonly commands: readonly CommandName[];
  /** Other commands refuse it. The rest they accept, so that one set of flags suits all. */
  readonly exclusive?: true;
}

const proving: readonly CommandName[] = ["verify", "mappings"];
const checking: readonly CommandName[] = [...proving, "export"];
const reading: readonly CommandName[] = [...checking, "eval"];
const all: readonly CommandName[] = [...reading, "doctor"];

function flag(commands: readonly CommandName[], spelling: string, meaning: string): Flag {
  return { option: new Option(spelling, meaning), commands };
}

function valued<T>(parse: (text: string, earlier: T) => T, plain: Flag): Flag {
  return { ...plain, option: plain.option.argParser(parse) };
}

function own(command: CommandName, option: Option): Flag {
  return { option, commands: [command], exclusive: true };
}

function group(heading: string, flags: readonly Flag[]): readonly Flag[] {
  for (const { option } of flags) option.helpGroup(heading);
  return flags;
}

function exportFlags({ title, exportOptions }: BackendDescription): Flag[] {
  return exportOptions.map(({ name, value, meaning, choices }) =>
    own("export", new Option(`--${name} <${value}>`, `${title}: ${meaning}`).choices(choices)),
  );
}

function settingFlags({ name: backend, settings }: BackendDescription): Flag[] {
  return settings.map(({ name, kind, commands, meaning }) =>
    kind === "folder"
      ? valued(parsePath, flag(commands, `--${backend}:${name} <folder>`, meaning))
      : flag(commands, `--${backend}:${name}`, meaning),
  );
}

/** A fresh table, since the parser changes the options that it is given. */
export function allFlags(): readonly Flag[] {
  return [
    ...group("What to do:", [
      own(
        "export",
        new Option("--to <format>", "what to write").choices(formatChoices).makeOptionMandatory(),
      ),
      own(
        "export",
        new Option("--out <folder>", "where to write").argParser(parsePath).makeOptionMandatory(),
      ),
      ...backends.flatMap(exportFlags),
      own("mappings", new Option("--suggest", "propose annotations for what has none")),
      own("eval", new Option("--expr <scala>", "the expression to evaluate")),
      valued(
        parseList,
        flag(reading, "--functions <names>", "only these: suffixes of names; _ is a wildcard"),
      ),
      valued(
        parseScalaVersion,
        flag(
          reading,
          "--scala <version>",
          "read as Scala 2 or 3 (default: each file's text decides)",
        ),
      ),
      flag(reading, "--check-reading", "have scalac confirm how the program was read"),
      flag(checking, "--termination", "prove termination (default: on)"),
      flag(checking, "--overflow", "prove that fixed-width arithmetic does not wrap around"),
      flag(checking, "--strict-arithmetic", "that, and shift counts and narrowing too"),
      flag(proving, "--strict-trust", "a verdict that rests on your assumptions is unknown"),
      flag([], "--xlang", "has no effect: local mutation is always accepted"),
    ]),
    ...group("Provers:", [
      valued(
        parseSolvers,
        flag(
          proving,
          "--solvers <names>",
          `race these: ${solverChoices.join(", ")} (default: z3,enum)`,
        ),
      ),
      valued(
        parseNumber,
        flag(
          [...proving, "eval"],
          "--timeout <seconds>",
          "time limit for each check (default: 10)",
        ),
      ),
      valued(
        parseNumber,
        flag(proving, "--jobs <count>", "solvers at once (default: all cores, memory permitting)"),
      ),
      flag(proving, "--cache", "reuse valid verdicts; --no-cache turns it off (default: on)"),
      flag(["verify"], "--fail-fast", "stop at the first invalid obligation"),
    ]),
    ...backends.flatMap((backend) => group(`${backend.title}:`, settingFlags(backend))),
    ...group("Output:", [
      flag(all, "--json", "print one JSON object"),
      flag(reading, "--watch", "run again whenever a file changes"),
      flag(["verify", "export"], "--force", "overwrite files that are not an export's own"),
      flag(all, "--color", "colour the output (default: on a terminal)"),
    ]),
  ];
}
