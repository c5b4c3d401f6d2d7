import { type Diagnostic, formatPosition } from "@proofbridge/core";
import { judge, libraryReading } from "@proofbridge/frontend-scala/scalac";
import { Command, Option } from "commander";
import { markdownTable } from "../markdown.js";
import { Batch } from "./batch.js";
import { type Program, programOf, programsIn, projectsIn } from "./programs.js";

interface Settings {
  readonly library?: boolean;
  readonly together?: readonly string[];
  readonly projects?: string;
  readonly root: string;
  readonly scala?: string;
  readonly verbose?: boolean;
}

const command = new Command("reading")
  .description("Compares our reading of each program that we accept with scalac's.")
  .argument("[paths...]", "files and folders; each file is a program of its own")
  .option("--library", "the bundled library")
  .option("--together <folders...>", "each of these folders is one program")
  .option("--projects <table>", "programs by name and paths, between tabs")
  .option("--root <folder>", "what the table's paths are relative to", ".")
  .addOption(new Option("--scala <version>", "the language version").choices(["2", "3"]))
  .option("--verbose", "show every disagreement and error of a program, not only the first")
  .parse();
const settings = command.opts<Settings>();
const scala = settings.scala === undefined ? undefined : (Number(settings.scala) as 2 | 3);

const corpora = new Map<string, readonly Program[]>();
for (const path of command.args) corpora.set(path, programsIn([path], scala));
for (const path of settings.together ?? []) corpora.set(path, [programOf(path, [path], scala)]);
if (settings.projects)
  corpora.set(settings.projects, projectsIn(settings.projects, settings.root, scala));
if (settings.library) corpora.set("library", [{ name: "library", read: libraryReading }]);
if (corpora.size === 0) command.error("name some programs", { exitCode: 2 });

function show(name: string, diagnostics: readonly Diagnostic[]): void {
  for (const { position, message } of diagnostics.slice(0, settings.verbose ? undefined : 1)) {
    const text = settings.verbose ? message : message.split("\n").slice(0, 2).join(" ");
    console.log(`${position ? formatPosition(position) : name}: ${text}`);
  }
}

const batch = await Batch.start();
const rows = [
  [
    "programs",
    "all",
    "accepted",
    "confirmed",
    "disputed",
    "rejected by scalac",
    "empty",
    "crashed",
    "nodes compared",
  ],
];
for (const [corpus, programs] of corpora) {
  const counts = {
    accepted: 0,
    confirmed: 0,
    disputed: 0,
    rejected: 0,
    empty: 0,
    crashed: 0,
    nodes: 0,
  };
  for (const { name, read } of programs) {
    try {
      const reading = read();
      if (!reading) continue;
      counts.accepted++;
      const judgement = judge(reading, await batch.compile(reading));
      counts[judgement.status]++;
      if (judgement.status !== "confirmed") show(name, judgement.diagnostics);
      else counts.nodes += judgement.compared.definitions + judgement.compared.expressions;
    } catch (error) {
      counts.crashed++;
      console.log(`${name}: crashed:`, settings.verbose ? error : `${error}`);
    }
  }
  rows.push([corpus, ...[programs.length, ...Object.values(counts)].map(String)]);
  if (counts.disputed + counts.crashed > 0) process.exitCode = 1;
}
batch.close();
console.log(`\nscalac ${batch.version}\n\n${await markdownTable(rows)}`);
