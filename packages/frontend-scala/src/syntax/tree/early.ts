/**
 * Builds each definition as soon as it is parsed, and lets go of its parse tree. Kept to the end of
 * a large file, those trees cost more in garbage collection than the parsing does.
 */

import { Refusal } from "@proofbridge/core";
import type { Definition } from "../ast.js";
import type { DefinitionContext } from "../generated/ScalaParser.js";
import { Problems } from "../problems.js";
import type { Builder } from "./builder.js";
import { buildDefinition } from "./definitions.js";

type Parsed = DefinitionContext & { built?: Definition[] };

/** Gives up at the first problem, which the ordinary pass then reports in its turn. */
export function earlyBuilding(builder: Builder): (context: Parsed) => void {
  const { problems } = builder;
  const trial = new Problems();
  let hasFailed = false;
  return (context) => {
    if (hasFailed || problems.hasErrors) return;
    let built: Definition[] | undefined;
    builder.problems = trial;
    try {
      built = buildDefinition(builder, context);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    builder.problems = problems;
    hasFailed = trial.diagnostics.length > 0 || builder.placeholders.length > 0;
    builder.placeholders = [];
    if (hasFailed) return;
    context.built = built;
    context.children.length = 0;
  };
}

export function definitionsOf(builder: Builder, context: Parsed): Definition[] {
  return context.built ?? buildDefinition(builder, context);
}
