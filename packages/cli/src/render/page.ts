import { formatPosition } from "@proofbridge/core";
import type { SourcePosition } from "../api/report.js";
import { indent, type Paint, plain, type Tone, widthOf } from "./style.js";

/** A longer line is shown as a window around the column. */
const longestExcerpt = 120;

export interface Finding {
  readonly position?: SourcePosition;
  readonly label: string;
  readonly tone: Tone;
  /** Lines after the first follow the excerpt. */
  readonly message: string;
}

/** What every part of a report is rendered with: colour, and the text that positions refer to. */
export class Page {
  private readonly lines = new Map<string, readonly string[]>();

  constructor(
    readonly paint: Paint,
    private readonly sources: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** The way compilers write it, so that editors can jump to it. */
  finding({ position, label, tone, message }: Finding): string {
    const [headline, ...details] = plain(message).split("\n");
    const place = position ? `${this.paint("bold", formatPosition(position))}: ` : "";
    return [
      `${place}${this.paint(tone, label)}: ${headline}`,
      ...(position ? this.excerpt(position, tone) : []),
      ...details.map((line) => indent(line)),
    ].join("\n");
  }

  private excerpt({ file, line, column }: SourcePosition, tone: Tone): string[] {
    const text = this.linesOf(file).at(line - 1);
    if (text === undefined) return [];
    const characters = [...plain(text)];
    const fits = characters.length <= longestExcerpt;
    const start = fits ? 0 : Math.max(0, column - longestExcerpt / 2);
    const end = start + longestExcerpt;
    const opening = start > 0 ? "..." : "";
    const closing = end < characters.length ? "..." : "";
    const shown = opening + characters.slice(start, end).join("") + closing;
    const offset = widthOf(opening + characters.slice(start, column - 1).join(""));
    const number = String(line).padStart(5);
    return [
      `${this.paint("dim", `${number} |`)} ${shown}`.trimEnd(),
      `${this.paint("dim", `${" ".repeat(number.length)} |`)} ${" ".repeat(offset)}${this.paint(tone, "^")}`,
    ];
  }

  private linesOf(file: string): readonly string[] {
    const lines = this.lines.get(file) ?? this.sources.get(file)?.split(/\r\n?|\n/) ?? [];
    this.lines.set(file, lines);
    return lines;
  }
}
