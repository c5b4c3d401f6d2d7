import { Option } from "commander";
import { choices } from "../api/choices.js";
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

/** A fresh table, since the parser changes the options that it is given. */
export function allFlags(): readonly Flag[] {
  return [
    ...group("What to do:", [
      own(
        "export",
        new Option("--to <format>", "what to write").choices(choices.to).makeOptionMandatory(),
      ),
      own(
        "export",
        new Option("--out <folder>", "where to write").argParser(parsePath).makeOptionMandatory(),
      ),
      own(
        "export",
        new Option(
          "--proofs <kind>",
          "Isabelle: attempt each lemma (the default), end each in oops, or verify first and write the proofs found",
        ).choices(choices.proofs),
      ),
      own(
        "export",
        new Option("--dialect <name>", "SMT-LIB: the solver to suit").choices(choices.dialect),
      ),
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
          `race these: ${choices.solvers.join(", ")} (default: z3,enum)`,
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
      valued(parseNumber, flag(proving, "--jobs <count>", "solvers at once (default: all cores)")),
      flag(proving, "--cache", "reuse valid verdicts; --no-cache turns it off (default: on)"),
      flag(["verify"], "--fail-fast", "stop at the first invalid obligation"),
    ]),
    ...group("Isabelle:", [
      valued(
        parsePath,
        flag([...proving, "doctor"], "--isabelle:base <folder>", "where Isabelle is installed"),
      ),
      flag(proving, "--isabelle:build", "build and keep the base session (default: on)"),
      flag([...proving, "doctor"], "--isabelle:download", "install Isabelle if there is none"),
      valued(
        parsePath,
        flag(["verify"], "--isabelle:dump <folder>", "write the theories, with the proofs found"),
      ),
      flag(["verify", "export"], "--isabelle:mapping", "use mapping annotations (default: on)"),
      flag(proving, "--isabelle:strict", "replay the library's proofs (default: on)"),
    ]),
    ...group("Output:", [
      flag(all, "--json", "print one JSON object"),
      flag(reading, "--watch", "run again whenever a file changes"),
      flag(["verify", "export"], "--force", "overwrite files that are not an export's own"),
      flag(all, "--color", "colour the output (default: on a terminal)"),
    ]),
  ];
}
