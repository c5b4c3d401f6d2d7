import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { markdownTable } from "../markdown.js";
import { tables } from "./tables.js";

const names = Object.keys(tables);
const command = new Command("benchmark")
  .description("Measures the speed tables of docs/figures.md.")
  .addArgument(new Argument("[tables...]", "by default all").choices(names))
  .option("--runs <count>", "each figure is the median of so many runs", Number, 5)
  .parse();
const { runs } = command.opts<{ runs: number }>();
if (!(runs >= 1)) command.error("--runs takes a positive number");

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const name of command.args.length > 0 ? command.args : names) {
  const folder = mkdtempSync(join(tmpdir(), "proofbridge-benchmark-"));
  try {
    console.log(`\n${name}\n\n${await markdownTable(await tables[name]({ folder, runs }))}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
