import { type Budget, type Outcome, TypeTooLarge } from "@proofbridge/core";

export interface Strategy {
  readonly name: string;
  run(budget: Budget): Promise<Outcome>;
}

export interface Finish {
  readonly outcome: Outcome;
  /** The strategy that decided. */
  readonly name?: string;
  readonly timedOut?: boolean;
}

export interface Limits extends Pick<Budget, "rounds" | "proofOnly"> {
  readonly milliseconds: number;
  readonly signal?: AbortSignal;
}

/** The longest delay that a timer takes. */
const longestTimer = 2 ** 31 - 1;

async function outcomeOf(strategy: Strategy, budget: Budget): Promise<Outcome> {
  try {
    return await strategy.run(budget);
  } catch (error) {
    if (error instanceof TypeTooLarge) return { status: "unknown", reason: error.message };
    throw error;
  }
}

/**
 * Runs strategies side by side until one decides. Throws if one that was too late to be stopped
 * contradicts it.
 */
export async function race(strategies: readonly Strategy[], limits: Limits): Promise<Finish> {
  const { milliseconds, signal: outer, ...bounds } = limits;
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const deadline = performance.now() + milliseconds;
  const timer = setTimeout(stop, Math.min(milliseconds, longestTimer));
  outer?.addEventListener("abort", stop);
  if (outer?.aborted) stop();
  try {
    const finishes = await Promise.all(
      strategies.map(async (strategy) => {
        const outcome = await outcomeOf(strategy, {
          ...bounds,
          deadline,
          signal: controller.signal,
        });
        if (outcome.status !== "unknown") stop();
        return { outcome, name: strategy.name };
      }),
    );
    const proof = finishes.find(({ outcome }) => outcome.status === "valid");
    const models = finishes.filter(({ outcome }) => outcome.status === "invalid");
    const refutation = models.find(
      ({ outcome }) => outcome.status === "invalid" && outcome.confirmed,
    );
    if (proof && refutation) {
      throw new Error(`${proof.name} proved an obligation that ${refutation.name} refuted`);
    }
    const outcome = finishes[0]?.outcome ?? { status: "unknown", reason: "no solver was asked" };
    // Timers may fire a little early.
    return (
      refutation ?? proof ?? models[0] ?? { outcome, timedOut: performance.now() >= deadline - 5 }
    );
  } finally {
    stop();
    clearTimeout(timer);
    outer?.removeEventListener("abort", stop);
  }
}
