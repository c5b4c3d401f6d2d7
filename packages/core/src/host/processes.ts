import type { ChildProcess } from "node:child_process";

/** Signals the group of a process that leads one, and else the process. It may have ended. */
export function killProcess(pid: number, signal: NodeJS.Signals = "SIGKILL"): void {
  for (const target of [-pid, pid]) {
    try {
      process.kill(target, signal);
      return;
    } catch {
      // It leads no group, or has ended.
    }
  }
}

const stoppers = new Set<() => void>();

function stopAll(): void {
  for (const stop of stoppers) stop();
}

/**
 * Stops a child when the signal is aborted, when we exit, or when the function that it gives is
 * called. With a `grace` in milliseconds, the child is asked first and killed that much later.
 * Killing also closes its pipes, which a process of its own could hold open.
 */
export function supervise(
  child: ChildProcess,
  signal?: AbortSignal,
  grace: number = 0,
): () => void {
  let timer: NodeJS.Timeout | undefined;
  const send = (name: NodeJS.Signals): void => {
    // The id of a process that has ended may be another's by now.
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (isRunning && child.pid !== undefined) killProcess(child.pid, name);
  };
  const kill = (): void => {
    send("SIGKILL");
    for (const stream of child.stdio) stream?.destroy();
  };
  const stop = (): void => {
    if (grace === 0 || !stoppers.has(stop)) return kill();
    send("SIGTERM");
    timer ??= setTimeout(kill, grace);
  };
  if (stoppers.size === 0) process.on("exit", stopAll);
  stoppers.add(stop);
  signal?.addEventListener("abort", stop);
  child.once("close", () => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    stoppers.delete(stop);
    if (stoppers.size === 0) process.off("exit", stopAll);
  });
  if (signal?.aborted) stop();
  return stop;
}
