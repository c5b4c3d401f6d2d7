import type { Id } from "@proofbridge/core";

/** What is known of a value while an instance is being initialised. */
export interface Sight {
  /** 0: it has nothing to do with the instance. 1: it may be the instance. 2: it may also hold it. */
  readonly reach: 0 | 1 | 2;
  readonly constructorId?: Id;
  /** It is a lambda whose code has been looked at. */
  readonly isSeenLambda?: true;
}

export const other: Sight = { reach: 0 };
export const unfinished: Sight = { reach: 1 };
export const holding: Sight = { reach: 2 };

export function keyOf({ reach, constructorId, isSeenLambda }: Sight): string {
  return `${reach}${isSeenLambda ? "!" : " "}${constructorId ?? ""}`;
}

/** Any one of the values. */
export function joined(options: readonly Sight[]): Sight {
  const [first = other] = options;
  if (options.every((option) => keyOf(option) === keyOf(first))) return first;
  return { reach: options.reduce((a, b) => (b.reach > a.reach ? b : a)).reach };
}

/** The instance's fields were there before it, so they cannot hold it. */
export function partOf({ reach }: Sight): Sight {
  return reach === holding.reach ? holding : other;
}
