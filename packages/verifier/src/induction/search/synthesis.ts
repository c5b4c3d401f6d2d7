import { sameValue, type Type, type Value, valueKey } from "@proofbridge/core";
import type { Theory } from "../kernel/theory.js";
import { replace, type Term, zip } from "../terms/term.js";
import { isValue, type Sample, type Samples, unknown } from "./samples.js";

/** A way to build terms: a small term, and its variables in order of occurrence. */
export interface Builder {
  readonly template: Term;
  readonly operands: readonly Term[];
  /** Its weight in the term order. */
  readonly weight: number;
}

interface Entry {
  readonly term: Term;
  /** A bit for each variable that occurs. */
  readonly variables: number;
}

/** Terms that agree in so many rows are taken to be the same, and only the first is built on. */
const tellingRows = 14;
const mostTriesPerLevel = 6000;
const mostCandidates = 20_000;
const triesPerPause = 32;

/** The terms over some variables, by the number of builders used, one for each behaviour. */
export class Synthesizer {
  private readonly levels: Map<Type, Entry[]>[] = [];
  /** The level at which each behaviour first came up. */
  private readonly behaviours = new Map<Type, Map<number, number>>();

  constructor(
    private readonly variables: readonly Term[],
    private readonly builders: readonly Builder[],
    private readonly theory: Theory,
    private readonly samples: Samples,
  ) {}

  /** The terms of one level that tests cannot tell from the target, with `undefined` for a pause. */
  *equalTo(target: Term, level: number): Generator<Term | undefined> {
    while (this.levels.length < Math.max(1, level)) this.levels.push(yield* this.nextLevel());
    const { samples } = this;
    const rows = Array.from({ length: tellingRows }, (_, row) => row).filter((row) =>
      isValue(samples.at(target, row)),
    );
    if (rows.length < 3) return;
    if (level === 0) {
      const atoms = this.entries(target.type, 0).map(({ term }) => term);
      return yield* atoms.filter((term) => samples.agree(target, term));
    }
    const everyVariable = 2 ** this.variables.length - 1;
    let tried = 0;
    for (const builder of this.builders.filter(({ template }) => template.type === target.type)) {
      // No term is made until it fits, since nearly all candidates fail in the first rows.
      const run = samples.operation(builder.template);
      for (const parts of this.operandsFor(builder.operands, level - 1)) {
        if (++tried > mostCandidates) return;
        if (tried % triesPerPause === 0) yield;
        this.theory.steps += 0.25;
        // A term that ignores a variable is a simple one, if it is to be found at all.
        if (level > 2 && variablesIn(parts) !== everyVariable) continue;
        const fits = rows.every((row) => {
          const operands = parts.map(({ term }) => samples.at(term, row));
          const found = operands.every(isValue) ? run(operands) : undefined;
          if (found === undefined || !isValue(found)) return row > rows[1];
          return sameValue(samples.at(target, row) as Value, found);
        });
        const term = fits && build(builder, termsOf(parts));
        if (term && samples.agree(target, term)) yield term;
      }
    }
  }

  private *operandsFor(operands: readonly Term[], total: number): Generator<readonly Entry[]> {
    if (operands.length === 0) {
      if (total === 0) yield [];
      return;
    }
    const [first, ...rest] = operands;
    for (let level = rest.length === 0 ? total : 0; level <= total; level++) {
      const entries = this.entries(first.type, level);
      if (entries.length === 0) continue;
      for (const others of this.operandsFor(rest, total - level)) {
        for (const entry of entries) yield [entry, ...others];
      }
    }
  }

  private entries(type: Type, level: number): readonly Entry[] {
    return this.levels[level].get(type) ?? [];
  }

  private *nextLevel(): Generator<undefined, Map<Type, Entry[]>> {
    const level = this.levels.length;
    const found = new Map<Type, Entry[]>();
    const add = (term: Term, variables: number): void => {
      const seen = this.behaviours.get(term.type) ?? new Map<number, number>();
      const behaviour = this.behaviourOf(term);
      const first = behaviour === undefined ? -1 : (seen.get(behaviour) ?? level);
      // Both `f(x, y)` and `f(y, x)` are kept, since only one of them may be simple enough.
      const isNew = first === level && (level === 1 || !seen.has(behaviour!));
      if (level > 0 && !isNew) return;
      this.behaviours.set(term.type, seen.set(behaviour ?? 0, level));
      if (!found.has(term.type)) found.set(term.type, []);
      found.get(term.type)!.push({ term, variables });
    };
    if (level === 0) this.variables.forEach((variable, index) => add(variable, 1 << index));
    for (const builder of this.builders) {
      if ((builder.operands.length === 0) !== (level === 0)) continue;
      let tried = 0;
      for (const parts of this.operandsFor(builder.operands, Math.max(0, level - 1))) {
        if (++tried > mostTriesPerLevel / this.builders.length) break;
        add(build(builder, termsOf(parts)), variablesIn(parts));
        yield;
      }
    }
    return found;
  }

  /** Nothing for a term that takes too long to run even on the first, small values. */
  private behaviourOf(term: Term): number | undefined {
    if ([0, 1].every((row) => this.samples.at(term, row) === unknown)) return undefined;
    // A row says little of a Boolean, which has only two answers.
    const rows = term.type.kind === "boolean" ? 3 * tellingRows : tellingRows;
    let hash = 0;
    for (let row = 0; row < rows; row++) hash = mix(hash, digest(this.samples.at(term, row)));
    this.theory.steps += 4;
    return hash;
  }
}

function variablesIn(parts: readonly Entry[]): number {
  return parts.reduce((bits, { variables }) => bits | variables, 0);
}

export function build({ template, operands }: Builder, terms: readonly Term[]): Term {
  return replace(template, zip(operands, terms));
}

function termsOf(parts: readonly Entry[]): Term[] {
  return parts.map(({ term }) => term);
}

function mix(hash: number, next: number): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + next) | 0;
}

function digestOfText(text: string): number {
  let hash = 1;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** The same number for equal values. Only the first nodes count, as a tree may be huge. */
function digest(sample: Sample): number {
  let [hash, nodesLeft] = [0, 60];
  const walk = (part: Sample): void => {
    if (!isValue(part) || nodesLeft-- < 0) return;
    if (typeof part !== "object" || !part || (part.kind !== "data" && part.kind !== "tuple")) {
      hash = mix(hash, digestOfText(valueKey(part)));
      return;
    }
    if (part.kind === "data") hash = mix(hash, digestOfText(part.constructorId));
    part.fields.forEach(walk);
  };
  walk(sample);
  return hash;
}
