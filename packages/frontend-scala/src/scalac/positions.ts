/** Turns scalac's places and messages into ours. */
import { type Diagnostic, errorAt, type Position, type SourceFile } from "@proofbridge/core";
import { fileNamePattern, firstLines } from "./workshop.js";

export class Lines {
  private readonly starts: readonly number[];

  constructor(private readonly source: SourceFile) {
    const ends = [...source.text.matchAll(/\r*\n|\r/g)];
    this.starts = [0, ...ends.map((end) => end.index + end[0].length)];
  }

  /** The offset counts UTF-16 units. */
  at(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const column = [...this.source.text.slice(this.starts[low], offset)].length + 1;
    return { file: this.source.path, line: low + 1, column };
  }

  /** scalac counts lines from 1, and columns from 0. */
  within(line: number, column: number): Position {
    return this.at((this.starts.at(line - 1) ?? this.source.text.length) + column);
  }
}

const heading = new RegExp(String.raw`^-- .*Error: ${fileNamePattern}:(\d+):(\d+)`);

/** What follows the marks under the excerpt, without the margin. */
function messageIn(lines: readonly string[]): string {
  const marks = lines.findIndex((line) => /^\s*\|\s*\^+\s*$/.test(line));
  const rest = lines.slice(marks + 1).flatMap((line) => /^\s*\|(.*)/.exec(line)?.[1] ?? []);
  const end = rest.findIndex((line) => /^-{5}|longer explanation available/.test(line.trim()));
  return (end < 0 ? rest : rest.slice(0, end))
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");
}

/** The errors that scalac printed, or else the start of whatever it did print. */
export function scalacErrors(output: string, sources: readonly SourceFile[]): Diagnostic[] {
  const pathOf = (index: string): string => sources[Number(index)].path;
  const errors = output.split(/^(?=-- )/m).flatMap((block) => {
    const [first, ...lines] = block.split(/\r?\n/);
    const [, index, line, column] = heading.exec(first) ?? [];
    if (index === undefined) return [];
    const position = new Lines(sources[Number(index)]).within(Number(line), Number(column));
    const message = messageIn(lines).replace(new RegExp(fileNamePattern, "g"), (name, other) =>
      other in sources ? pathOf(other) : name,
    );
    return errorAt(position, `scalac rejects this: ${message}`);
  });
  return errors.length > 0 ? errors : [errorAt(undefined, `scalac failed: ${firstLines(output)}`)];
}
