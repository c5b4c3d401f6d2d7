/** Matches the arguments of one list to its parameters. */
import type { Position } from "@proofbridge/core";
import type { ParameterList } from "../symbols.js";
import type { Callable } from "./callable.js";
import type { Argument, Syntax } from "./use.js";

export interface Arrangement {
  /** As written, or gathered into one tuple. */
  readonly arguments: readonly Argument[];
  /** For each argument, the index of its parameter. */
  readonly targets: readonly number[];
  readonly usesDefaults: boolean;
}

export interface Misfit {
  readonly problem: string;
  readonly position?: Position;
}

/** `offset` is the number of parameters in earlier lists. */
export function arrange(
  callable: Callable,
  { parameters }: ParameterList,
  offset: number,
  args: readonly Argument[],
): Arrangement | Misfit {
  const repeats = parameters.at(-1)?.element !== undefined;
  if (!repeats && args.length === parameters.length && args.every(isPositional)) {
    return { arguments: args, targets: args.map((_, index) => index), usesDefaults: false };
  }
  const targets: number[] = [];
  const given = new Set<number>();
  let next = 0;
  for (const { name, value, spread } of args) {
    const { position } = name ?? value;
    // An argument without a name follows the furthest parameter that has one already.
    const target = name
      ? parameters.findIndex((parameter) => parameter.name === name.name)
      : Math.min(next, repeats ? parameters.length - 1 : next);
    next = Math.max(next, target + 1);
    if (target < 0) return { problem: `${callable.name} has no parameter ${name?.name}`, position };
    if (target >= parameters.length)
      return { problem: `too many arguments for ${callable.name}`, position };
    const { element } = parameters[target];
    if (given.has(target) && (!element || spread)) {
      return { problem: `parameter ${parameters[target].name} is given twice`, position };
    }
    if (spread && !element)
      return { problem: "only a repeated parameter takes a sequence", position };
    given.add(target);
    targets.push(target);
  }
  let usesDefaults = false;
  for (const [index, { name, element }] of parameters.entries()) {
    if (given.has(index) || element) continue;
    if (!callable.defaultFor(offset + index)) {
      return { problem: `missing argument for parameter ${name} of ${callable.name}` };
    }
    usesDefaults = true;
  }
  return { arguments: args, targets, usesDefaults };
}

/** `f(a, b)` may stand for `f((a, b))`. */
export function asOneTuple(args: readonly Argument[]): readonly Argument[] | undefined {
  if (args.length < 2 || !args.every(isPositional)) return undefined;
  const elements = args.map(({ value }) => value);
  return [{ value: { kind: "tuple", elements, position: elements[0].position } as Syntax }];
}

function isPositional({ name, spread }: Argument): boolean {
  return !name && !spread;
}
