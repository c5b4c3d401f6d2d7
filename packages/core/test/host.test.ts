import { spawn } from "node:child_process";
import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { Slots, supervise } from "../src/index.js";

describe("slots", () => {
  it("start tasks in order, no more at once than there are, and outlast a failure", async () => {
    const slots = new Slots(2);
    const started: number[] = [];
    let [running, most] = [0, 0];
    const task = async (index: number) => {
      started.push(index);
      most = Math.max(most, ++running);
      await setImmediate();
      running--;
      if (index < 2) throw new Error("it failed");
    };
    await Promise.allSettled([0, 1, 2, 3, 4].map((index) => slots.run(() => task(index))));
    expect({ started, most }).toEqual({ started: [0, 1, 2, 3, 4], most: 2 });
  });

  it("pass over a task that has stopped waiting", async () => {
    const slots = new Slots(1);
    const controller = new AbortController();
    const results = Promise.allSettled([
      slots.run(async () => "first"),
      slots.run(async () => "second", controller.signal),
      slots.run(async () => "third"),
      slots.run(async () => "fourth", AbortSignal.abort("too late")),
    ]);
    controller.abort("no interest");
    expect(await results).toMatchObject([
      { value: "first" },
      { reason: "no interest" },
      { value: "third" },
      { reason: "too late" },
    ]);
    expect(await slots.run(async () => "later")).toBe("later");
  });
});

describe.skipIf(process.platform === "win32")("a supervised process", () => {
  async function endOf(whenAsked: string, grace: number) {
    const listeners = process.listenerCount("exit");
    const script = `process.on("SIGTERM", () => { ${whenAsked} }); console.log(); setInterval(Date, 99)`;
    const child = spawn(process.execPath, ["-e", script]);
    const controller = new AbortController();
    supervise(child, controller.signal, grace);
    expect(process.listenerCount("exit")).toBe(listeners + 1);
    await once(child.stdout, "data");
    controller.abort();
    const [code, signal] = await once(child, "close");
    expect(process.listenerCount("exit")).toBe(listeners);
    return signal ?? code;
  }

  it("is killed at once if it has no grace", async () => {
    expect(await endOf("process.exit(7)", 0)).toBe("SIGKILL");
  });

  it("may end by itself within its grace", async () => {
    expect(await endOf("process.exit(7)", 60_000)).toBe(7);
  });

  it("is killed after its grace", async () => {
    expect(await endOf("", 50)).toBe("SIGKILL");
  });
});
