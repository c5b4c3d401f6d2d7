import type { BatchRunner } from "../jvm/batch-runner.js";
import { compareOutcomes, type Comparison, runOurs, wasRun } from "./compare.js";

/** A stretch of text, and what to put in its place. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

export interface Shrunk extends Comparison {
  readonly text: string;
}

/** Each line, with those that are indented below it and the bracket that closes them. */
function lineEdits(text: string): Edit[] {
  return [...text.matchAll(/^(?=(( *)\S.*\n(?:\2 .*\n|\n)*(?:\2[})].*\n)?))/gm)].map((match) => ({
    start: match.index,
    end: match.index + match[1].length,
    replacement: "",
  }));
}

/** Each bracket with the call that it ends, and each item within it. */
function bracketEdits(text: string): Edit[] {
  const edits: Edit[] = [];
  const open: { start: number; item: number; isCall: boolean }[] = [];
  const startOfCall = new Map<number, number>();
  for (const { 0: mark, index } of text.matchAll(/[([{,;}\])]/g)) {
    if ("([{".includes(mark)) {
      const name = index - /[\w.]*$/.exec(text.slice(Math.max(0, index - 60), index))![0].length;
      open.push({ start: startOfCall.get(name) ?? name, item: index + 1, isCall: mark === "(" });
      continue;
    }
    const bracket = open.at(-1);
    if (!bracket) continue;
    const { start, item, isCall } = bracket;
    if (isCall) edits.push({ start: item, end: index, replacement: "1" });
    if (",;".includes(mark)) {
      edits.push({ start: item, end: index + 1, replacement: "" });
      bracket.item = index + 1;
      continue;
    }
    open.pop();
    startOfCall.set(index + 1, start);
    if (text[item - 1] === ",") edits.push({ start: item - 1, end: index, replacement: "" });
    if (isCall) edits.push({ start, end: index + 1, replacement: "1" });
    else if (mark === "}") edits.push({ start, end: index + 1, replacement: "" });
  }
  return edits;
}

/** The shortest first. */
function smallerTexts(text: string): string[] {
  const texts = [...lineEdits(text), ...bracketEdits(text)].map(
    ({ start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end),
  );
  return [...new Set(texts)]
    .filter((one) => one.length < text.length)
    .sort((a, b) => a.length - b.length);
}

/** Those of the texts that scalac accepts, each compared. Few at a time, as the first may do. */
async function* compareAll(
  runner: BatchRunner,
  texts: readonly string[],
  wanted?: Comparison,
): AsyncGenerator<Shrunk> {
  const isOursAlone = (status?: string): boolean => status === "refused" || status === "crash";
  for (let next = 0; next < texts.length;) {
    const batch: { text: string; ours: ReturnType<typeof runOurs> }[] = [];
    while (batch.length < 6 && next < texts.length) {
      const text = texts[next++];
      const ours = runOurs(text);
      if (!wanted || ("status" in ours ? isLike(ours, wanted) : !isOursAlone(wanted.status)))
        batch.push({ text, ours });
    }
    const outcomes = await runner.run(batch.map(({ text }) => text));
    for (const [index, { text, ours }] of batch.entries()) {
      if (!wasRun(outcomes[index])) continue;
      yield {
        text,
        ...("status" in ours ? ours : compareOutcomes(text, outcomes[index], ours.evaluation)),
      };
    }
  }
}

function isLike(one: Comparison, other: Comparison): boolean {
  const words = ({ detail }: Comparison): string => detail.replace(/^line \d+|\n[^]*/g, "");
  const hasMessage = one.status === "refused" || one.status === "crash";
  return one.status === other.status && (!hasMessage || words(one) === words(other));
}

/** A smaller program with the same kind of disagreement, or the same refusal. */
export async function shrink(runner: BatchRunner, text: string): Promise<Shrunk | undefined> {
  let best: Shrunk | undefined;
  for await (const first of compareAll(runner, [text])) best = first;
  for (let shrinks = best && best.status !== "agrees"; shrinks && best;) {
    shrinks = false;
    for await (const smaller of compareAll(runner, smallerTexts(best.text), best)) {
      if (!(shrinks = isLike(smaller, best))) continue;
      best = smaller;
      break;
    }
  }
  return best;
}
