import type { Progress } from "../api/options.js";
import { plain } from "./style.js";

const refreshMilliseconds = 200;

/** One line on a terminal, redrawn in place. A job that ends quickly never shows it. */
export class ProgressLine {
  private readonly started = performance.now();
  private readonly timer?: NodeJS.Timeout;
  private progress: Progress = { activity: "starting" };
  private drawn = false;

  constructor(private readonly stream: NodeJS.WriteStream) {
    if (stream.isTTY && process.env.TERM !== "dumb") {
      this.timer = setInterval(() => this.draw(), refreshMilliseconds);
    }
  }

  update(progress: Progress): void {
    this.progress = progress;
  }

  erase(): void {
    clearInterval(this.timer);
    if (this.drawn) this.stream.write("\r\x1b[K");
  }

  private draw(): void {
    const { activity, done = 0, total } = this.progress;
    const seconds = Math.floor((performance.now() - this.started) / 1000);
    const count = total === undefined ? "" : `[${done}/${total}] `;
    const line = plain(`${count}${activity} (${seconds} s)`).replaceAll("\n", " ");
    this.stream.write(`\r${line.slice(0, (this.stream.columns || 80) - 1)}\x1b[K`);
    this.drawn = true;
  }
}
