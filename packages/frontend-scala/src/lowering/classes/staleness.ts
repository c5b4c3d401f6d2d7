/** What a piece of code does to a reading of hidden state: it may take one, or outdate it. */
import type { Position } from "@proofbridge/core";

/** A run only moves on through these, so two branches join in the later one. */
const [unread, read, stale, readAgain] = [0, 1, 2, 3];

/** For each stage before the code, the stage after it, with the place of a reading that came too late. */
export type Progress = readonly { readonly stage: number; readonly position?: Position }[];

function through(...stages: number[]): Progress {
  return stages.map((stage) => ({ stage }));
}

export const idle = through(unread, read, stale, readAgain);
export const reading = through(read, read, readAgain, readAgain);
export const changing = through(unread, stale, stale, readAgain);

export function inTurn(...parts: Progress[]): Progress {
  return parts.reduce((first, next) =>
    next === idle ? first : first.map((end) => (end.stage === readAgain ? end : next[end.stage])),
  );
}

export function either(left: Progress, right: Progress): Progress {
  return left.map((end, start) => (right[start].stage > end.stage ? right[start] : end));
}

/** Gives the position to the faults that have none. */
export function placedAt(progress: Progress, position: Position | undefined): Progress {
  if (progress === idle) return progress;
  return progress.map((end) =>
    end.stage === readAgain && !end.position ? { ...end, position } : end,
  );
}

export function reads(progress: Progress): boolean {
  return progress[unread].stage !== unread;
}

export function changes(progress: Progress): boolean {
  return progress[read].stage !== read;
}

export function faultIn(progress: Progress): Position | undefined {
  return progress[unread].position;
}

export function isSameProgress(left: Progress, right: Progress): boolean {
  return left.every(({ stage }, start) => stage === right[start].stage);
}
