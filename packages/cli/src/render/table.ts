import { type Paint, plain, type Tone, widthOf } from "./style.js";

export type Cell = string | { readonly text: string; readonly tone: Tone };

const textOf = (cell: Cell): string => (typeof cell === "string" ? cell : cell.text);

export function table(
  headings: readonly string[],
  rows: readonly (readonly Cell[])[],
  paint: Paint,
): string {
  const lines = [headings.map((text): Cell => ({ text, tone: "bold" })), ...rows];
  const widths = headings.map((_, column) =>
    lines.reduce((widest, line) => Math.max(widest, widthOf(textOf(line[column]))), 0),
  );
  const padded = (cell: Cell, column: number): string =>
    (typeof cell === "string" ? plain(cell) : paint(cell.tone, cell.text)) +
    " ".repeat(widths[column] - widthOf(textOf(cell)));
  return lines.map((line) => line.map(padded).join("  ").trimEnd()).join("\n");
}
