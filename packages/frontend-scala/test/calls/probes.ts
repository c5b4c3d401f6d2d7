import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A line `def runN = ... // gives VALUE`, which ends in `; refused: CAUSE` if we do not read it. */
export interface Probe {
  readonly name: string;
  readonly line: string;
  /** The file's first definitions, and the probe's object without its other probes. */
  readonly program: string;
  readonly value: string;
  readonly refusal: string | undefined;
}

export interface Table {
  readonly file: string;
  readonly text: string;
  readonly probes: readonly Probe[];
}

const probeLine = /^ {2}def (run\d+) = .* \/\/ gives (.*?)(?:; refused: (.*))?$/;

export function readTables(): Table[] {
  const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".scala"));
  return files.sort().map((file) => {
    const text = readFileSync(join(import.meta.dirname, file), "utf8");
    const [header, ...objects] = text.split(/^(?=object \w+ \{$)/m);
    return { file, text, probes: objects.flatMap((object) => probesIn(object, header)) };
  });
}

function probesIn(object: string, header: string): Probe[] {
  const prefix = [/^package (\w+)/m.exec(header)![1], /^object (\w+)/.exec(object)![1]];
  const lines = object.split(/\r?\n/);
  return lines.flatMap((line) => {
    if (!/^ {2}def run\d/.test(line)) return [];
    const [, method, value, refusal] = probeLine.exec(line)!;
    const own = lines.filter((other) => other === line || !probeLine.test(other));
    const name = [...prefix, method].join(".");
    return { name, line: line.trim(), program: header + own.join("\n"), value, refusal };
  });
}
