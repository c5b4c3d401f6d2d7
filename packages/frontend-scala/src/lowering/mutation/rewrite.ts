import {
  and,
  booleanType,
  type Definitions,
  definitionsOf,
  displayName,
  equals,
  errorAt,
  type Expr,
  type FunctionDefinition,
  type Id,
  int32Type,
  isTrue,
  mapParts,
  type Position,
  type Postcondition,
  primitive,
  someNode,
  transform,
  trueLiteral,
  typeSearch,
  type Variable,
} from "@proofbridge/core";
import type { PassContext } from "../context.js";
import { refuse } from "../refuse.js";
import { checkAliasing } from "./aliasing.js";
import { EffectAnalysis } from "./effects.js";
import { completeLoops } from "./loops.js";
import {
  continuedId,
  defineFlow,
  type Outputs,
  outputType,
  returnedId,
  unpacked,
  unpacking,
} from "./packing.js";
import { Sequencer } from "./sequencing.js";
import { type State, StatePassing, valuesIn, withValues } from "./state.js";

/** What a loop takes over from the function that it stands in. */
interface Outer {
  readonly entry: State;
  /** That function's postcondition, which a `return` within the loop must establish. */
  readonly promise: (value: Expr, state: State) => Expr;
}

function sameLength(left: Expr, right: Expr): Expr {
  return equals(
    primitive("arrayLength", [left], int32Type),
    primitive("arrayLength", [right], int32Type),
  );
}

/** Turns each function that changes variables into one that takes and gives their values. */
class Rewriter {
  private readonly sources: ReadonlyMap<Id, FunctionDefinition>;
  readonly rewritten: FunctionDefinition[] = [];

  constructor(
    private readonly context: PassContext,
    private readonly analysis: EffectAnalysis,
    private readonly temporaries: ReadonlySet<Id>,
  ) {
    this.sources = context.functions;
  }

  /** A loop runs where it stands, so it can capture the values of the variables that it only reads. */
  private inputsOf(id: Id): Variable[] {
    if (!this.context.findings.innerFunctions.has(id)) return [];
    const { uses, writes } = this.analysis.summaryOf(id);
    const changing = this.sources.get(id)?.loop ? writes : this.analysis.mutable;
    const used = [...uses.values()].filter((variable) => changing.has(variable.id));
    return used.sort(byDeclaration);
  }

  private outputsOf(id: Id): Outputs {
    const { writes, returns } = this.analysis.summaryOf(id);
    const written = [...writes.values()].sort(byDeclaration);
    return { value: (this.sources.get(id) as FunctionDefinition).resultType, written, returns };
  }

  /** An array that is only ever updated in place keeps its length. */
  private hasFixedLength({ id, type }: Variable): boolean {
    return type.kind === "array" && !this.analysis.reassigned.has(id);
  }

  rewrite(definition: FunctionDefinition, around: State, outer?: Outer): void {
    const { context } = this;
    const { id, position, precondition, postcondition, body, decreases, loop } = definition;
    const inputs = this.inputsOf(id);
    const outputs = this.outputsOf(id);
    this.checkStored(definition, inputs, outputs);
    if (precondition && !loop) this.checkLeftOut(precondition, "a precondition", position);
    for (const part of decreases ?? []) this.checkLeftOut(part, "a measure", position);
    const further = inputs.map((input) =>
      context.variable(displayName(input.id), input.type, input.position),
    );
    const start = withValues(around, inputs, further);
    const promise = (value: Expr, state: State): Expr =>
      postcondition
        ? code.selfContained(
            postcondition.condition,
            withValues(state, [postcondition.result], [value]),
            loop ? "an invariant" : "a postcondition",
            postcondition.position,
          )
        : trueLiteral;
    const own = loop && outer ? outer : { entry: start, promise };
    const code: StatePassing = new StatePassing({
      context,
      analysis: this.analysis,
      temporaries: this.temporaries,
      entry: own.entry,
      loop: loop && id,
      inputsOf: (callee) => this.inputsOf(callee),
      outputsOf: (callee) => this.outputsOf(callee),
      define: (inner, state) => {
        const source = this.sources.get(inner);
        if (source) this.rewrite(source, state, own);
      },
    });

    const known = valuesIn(around, inputs);
    const required = and([
      ...inputs.flatMap((input, i) =>
        this.hasFixedLength(input) ? [sameLength(further[i], known[i])] : [],
      ),
      precondition
        ? code.selfContained(
            precondition,
            start,
            loop ? "an invariant" : "a precondition",
            position,
          )
        : trueLiteral,
    ]);
    const promised = this.postconditionOf(definition, outputs, start, promise, own.promise);
    this.rewritten.push({
      ...definition,
      parameters: [...definition.parameters, ...further],
      resultType: outputType(outputs),
      // What an initialiser changes is all that it gives.
      ...(definition.synthetic && outputs.written.length > 0 && { opaque: undefined }),
      precondition: isTrue(required) ? undefined : required,
      postcondition: isTrue(promised.condition) && (loop || !postcondition) ? undefined : promised,
      body: body && code.giving(body, start, outputs),
      decreases: decreases?.map((part) => code.selfContained(part, start, "a measure", position)),
    });
  }

  /** A contract has copies of the statements before it, so the body would miss a change that it makes. */
  private checkLeftOut(contract: Expr, what: string, position: Position): void {
    if (!this.analysis.effectsOf(contract)) return;
    const own = transform(contract, (node) =>
      node.kind === "let" && this.context.findings.repeatedBindings.has(node.variable.id)
        ? node.body
        : node,
    );
    const [written] = this.analysis.effectsOf(own)?.writes.keys() ?? [];
    if (!written) return;
    refuse(
      own.position ?? position,
      `changing \`${displayName(written)}\` from within ${what} is not supported`,
    );
  }

  private checkStored(
    { id, position, postcondition }: FunctionDefinition,
    inputs: readonly Variable[],
    { written }: Outputs,
  ): void {
    const [changing] = [...inputs, ...written];
    if (changing && this.context.findings.storedValues.has(id)) {
      refuse(
        position,
        `a \`lazy val\` or a member \`val\` that depends on the mutable \`${displayName(changing.id)}\` is not supported`,
      );
    }
    const repeats = (node: Expr): boolean =>
      node.kind === "let" && this.context.findings.repeatedBindings.has(node.variable.id);
    if (written.length > 0 && postcondition && someNode(postcondition.condition, repeats)) {
      refuse(
        postcondition.position,
        "in a function that changes variables, `ensuring` cannot mention a local `val`",
      );
    }
  }

  private postconditionOf(
    definition: FunctionDefinition,
    outputs: Outputs,
    start: State,
    promise: Outer["promise"],
    promiseOnReturn: Outer["promise"],
  ): Postcondition {
    const { context } = this;
    const { value, written, returns } = outputs;
    const position = definition.postcondition?.position ?? definition.position;
    const isChanged = written.length > 0 || !!returns;
    const result =
      (!isChanged && definition.postcondition?.result) ||
      context.variable("res", outputType(outputs));
    const before = valuesIn(start, written);
    const holding = (
      claim: Outer["promise"],
      parts: { value: Expr; state: readonly Expr[] },
    ): Expr =>
      and([
        ...written.flatMap((w, i) =>
          this.hasFixedLength(w) ? [sameLength(parts.state[i], before[i])] : [],
        ),
        claim(parts.value, withValues(start, written, parts.state)),
      ]);
    if (!returns)
      return { result, position, condition: holding(promise, unpacked(result, value, written)) };
    const ends = [
      { constructorId: returnedId, type: returns, claim: promiseOnReturn },
      { constructorId: continuedId, type: value, claim: promise },
    ];
    const cases = ends.map(({ constructorId, type, claim }) => {
      const parts = unpacking(context, type, written, (old) =>
        context.variable(displayName(old.id), old.type),
      );
      return {
        pattern: { kind: "constructor", constructorId, parts: [parts.pattern] } as const,
        body: holding(claim, parts),
      };
    });
    return {
      result,
      position,
      condition: { kind: "match", scrutinee: result, cases, type: booleanType, position },
    };
  }
}

function byDeclaration({ position: a }: Variable, { position: b }: Variable): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}

/** The program must do the same whether or not its assertions and ghost blocks are run. */
function checkGhostCode(context: PassContext, analysis: EffectAnalysis): void {
  for (const { expr, position } of context.findings.ghostCode) {
    const effects = analysis.effectsOf(expr);
    if (effects?.returns)
      context.diagnostics.push(errorAt(position, "an assertion cannot `return`"));
    const written = [...(effects?.writes.keys() ?? [])].find(
      (id) => !context.findings.ghostVariables.has(id),
    );
    if (!written) continue;
    const message = `an assertion or a ghost block cannot change \`${displayName(written)}\`, which is not \`@ghost\``;
    context.diagnostics.push(errorAt(position, message));
  }
}

function checkIndexes(context: PassContext, analysis: EffectAnalysis): void {
  for (const { index, root, position } of context.findings.indexes) {
    if (!analysis.effectsOf(index)?.writes.has(root.id)) continue;
    const message = `changing \`${displayName(root.id)}\` within an update of it is not supported`;
    context.diagnostics.push(errorAt(position, message));
  }
}

/** Gives the parameters that a function without a body may update. */
export function assumedWritesIn(
  context: PassContext,
  definitions: Definitions,
): (definition: FunctionDefinition) => Variable[] {
  const holdsArrays = typeSearch(definitions, (type) => type.kind === "array");
  // Leon takes a function without a body to be pure; Stainless does so only where it says `@pure`.
  return ({ id, parameters, position }: FunctionDefinition): Variable[] =>
    context.findings.unknownEffects.has(id) && context.dialectAt(position) !== "leon"
      ? parameters.filter(({ type }) => holdsArrays(type))
      : [];
}

/** Removes assignments, updates in place and early returns, or refuses where objects are shared. */
export function removeMutation(context: PassContext): void {
  if (!context.findings.isImperative && context.findings.unknownEffects.size === 0) return;
  const definitions = definitionsOf({ datatypes: [...context.datatypes.values()], functions: [] });
  const assumedWrites = assumedWritesIn(context, definitions);
  if (
    !context.findings.isImperative &&
    ![...context.functions.values()].some((f) => assumedWrites(f).length > 0)
  )
    return;

  const analysis = new EffectAnalysis(context, assumedWrites);
  checkGhostCode(context, analysis);
  checkIndexes(context, analysis);
  completeLoops(context, analysis);
  const sequencer = new Sequencer(context, analysis);
  for (const definition of [...context.functions.values()]) {
    context.attempt(() =>
      context.addFunction(mapParts(definition, (part) => sequencer.sequence(part))),
    );
  }
  if (context.diagnostics.length === 0) checkAliasing(context, analysis, definitions);
  if (context.diagnostics.length > 0) return;

  defineFlow(context);
  const rewriter = new Rewriter(context, analysis, sequencer.temporaries);
  for (const definition of context.functions.values()) {
    if (!context.findings.innerFunctions.has(definition.id))
      context.attempt(() => rewriter.rewrite(definition, new Map()));
  }
  for (const definition of rewriter.rewritten) context.addFunction(definition);
}
