import {
  booleanType,
  displayName,
  type Expr,
  type Id,
  primitive,
  someNode,
  type Type,
  type Variable,
} from "@proofbridge/core";
import { type Step, test } from "../steps.js";

/** What a local definition takes along when it is moved to the top. */
export interface Environment {
  /** The variables that it is given. */
  readonly captured: readonly Variable[];
  /** Function values that it works out again, since no equation could say what they are. */
  readonly repeated: readonly Step[];
  /** What is known of the variables. */
  readonly facts: readonly Step[];
}

export interface Slicing {
  /** The variables that an expression needs, those of the local definitions that it uses included. */
  mentionedBy(expr: Expr): readonly Variable[];
  holdsFunctions(type: Type): boolean;
}

function expressionOf(step: Step): Expr {
  return step.kind === "bind" ? step.value : step.condition;
}

function isRepeatable(step: Step): boolean {
  return !someNode(expressionOf(step), (node) => node.kind === "choose");
}

/** A lemma that was called for what its postcondition says. */
function isLemma(step: Step): boolean {
  return step.kind === "bind" && displayName(step.variable.id) === "_";
}

/** The variables that the path ties to the needed ones, in any number of steps. */
function relatedTo(needed: Iterable<Id>, links: readonly (readonly Id[])[]): Set<Id> {
  const related = new Set(needed);
  for (let size = -1; size < related.size;) {
    size = related.size;
    for (const ids of [...links.toReversed(), ...links]) {
      if (ids.some((id) => related.has(id))) for (const id of ids) related.add(id);
    }
  }
  return related;
}

/** Cuts the path to a definition down to what bears on the variables that its code needs. */
export function environmentOf(
  path: readonly Step[],
  wanted: readonly Variable[],
  slicing: Slicing,
): Environment {
  const steps = path.filter(isRepeatable);
  const mentions = steps.map((step) => slicing.mentionedBy(expressionOf(step)));
  const links = steps.map((step, index) =>
    [...(step.kind === "bind" ? [step.variable] : []), ...mentions[index]].map(({ id }) => id),
  );
  const related = relatedTo(
    wanted.map(({ id }) => id),
    links,
  );

  // Going backwards: `inCode` must be in scope in the code, and `inFacts` only in the facts.
  const inCode = new Map(wanted.map((variable) => [variable.id, variable]));
  const inFacts = new Map<Id, Variable>();
  const repeated: Step[] = [];
  const facts: Step[] = [];
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index];
    const keep = (kept: Step, steps: Step[], scope: Map<Id, Variable>): void => {
      steps.push(kept);
      for (const variable of mentions[index]) scope.set(variable.id, variable);
    };
    if (step.kind === "test" || isLemma(step)) {
      if (mentions[index].every(({ id }) => related.has(id))) keep(step, facts, inFacts);
      continue;
    }
    const { variable, value } = step;
    if (!inCode.has(variable.id)) {
      if (inFacts.delete(variable.id)) keep(step, facts, inFacts);
    } else if (slicing.holdsFunctions(variable.type)) {
      inCode.delete(variable.id);
      inFacts.delete(variable.id);
      keep(step, repeated, inCode);
    } else {
      keep(
        test({ ...primitive("equals", [variable, value], booleanType), wraps: true }),
        facts,
        inFacts,
      );
    }
  }
  const captured = [...new Map([...inCode, ...inFacts]).values()];
  return { captured, repeated: repeated.reverse(), facts: facts.reverse() };
}
