import {
  type Call,
  childrenOf,
  displayName,
  type Expr,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  type Match,
  type Pattern,
  patternParts,
  patternVariables,
  type Position,
  someNode,
  type Variable,
} from "@proofbridge/core";
import { isMarker } from "../markers.js";
import { refuse } from "../refuse.js";
import type { AliasAnalysis, Sharing } from "./aliasing.js";
import { checkPlace } from "./boundaries.js";
import { isDelayed, rootOf } from "./effects.js";
import { checkKnot, watchedIn } from "./knots.js";
import {
  cellOf,
  Heap,
  isCell,
  madeOf,
  noRegions,
  overlap,
  type Region,
  type Regions,
  union,
  unowned,
} from "./regions.js";

function name(id: Id): string {
  return `\`${displayName(id)}\``;
}

function namesNoPart(pattern: Pattern): boolean {
  return (
    pattern.kind === "wildcard" || (!pattern.binder && patternParts(pattern).every(namesNoPart))
  );
}

/** Follows the objects through one function. */
export class FunctionWalk {
  private heap = new Heap();
  private readonly exits: { heap: Heap; result: Regions }[] = [];
  private readonly inputs: ReadonlySet<Region>;
  private readonly sharing: Sharing;
  private regionCount = 0;
  /** What existed before the delayed code at hand, which may run at any time and any number of times. */
  private frozen = noRegions;
  /** The regions of each update so far. */
  private readonly updates: Regions[] = [];

  constructor(
    private readonly analysis: AliasAnalysis,
    private readonly definition: FunctionDefinition,
  ) {
    const inputs = analysis.inputsOf(definition).filter(({ type }) => analysis.canChange(type));
    for (const { id } of inputs) this.heap.held.set(id, new Set([id]));
    this.inputs = new Set(inputs.map(({ id }) => id));
    this.sharing = analysis.sharingOf(definition);
  }

  walk(): void {
    const { id, position, precondition, decreases = [], body, postcondition } = this.definition;
    const written = [...this.analysis.effects.summaryOf(id).writes.values()];
    for (const contract of [...(precondition ? [precondition] : []), ...decreases]) {
      const before = this.heap.copy();
      this.visitContract(contract, position);
      this.heap = before;
    }
    if (!body) for (const input of written) this.update(new Set([input.id]), input.id, position);
    const value = body ? this.visit(body) : new Set([unowned, ...this.inputs]);
    this.heap.merge([this.heap.copy(), ...this.exits.map(({ heap }) => heap)]);
    const result = union([value, ...this.exits.map((exit) => exit.result)]);
    const outputs = written.map((input): [Id | "result", Regions] => [
      input.id,
      this.read(input, position),
    ]);
    this.record([["result", result], ...outputs]);
    if (!postcondition) return;
    this.heap.held.set(postcondition.result.id, result);
    this.visitFrozen(postcondition.condition, postcondition.position);
  }

  /** A new object is no one's business outside, unless two outputs hold it. */
  private record(outputs: readonly [Id | "result", Regions][]): void {
    for (const [key, regions] of outputs) {
      const known = this.sharing.outputs.get(key) ?? new Set<Region>();
      const before = known.size;
      for (const region of regions) {
        if (region === unowned || isCell(region) || this.inputs.has(region)) known.add(region);
        else if (outputs.some(([other, held]) => other !== key && held.has(region)))
          known.add(unowned);
      }
      this.sharing.outputs.set(key, known);
      this.analysis.hasGrown ||= known.size > before;
    }
  }

  private withNewRegion(regions: Regions): Regions {
    return union([regions, new Set([`new ${this.regionCount++}`])]);
  }

  private bind({ id, type }: Variable, regions: Regions): void {
    this.heap.stale.delete(id);
    if (this.analysis.canChange(type)) this.heap.held.set(id, this.withNewRegion(regions));
  }

  private bindPattern(pattern: Pattern, regions: Regions): void {
    const common = namesNoPart(pattern) ? regions : this.withNewRegion(regions);
    for (const binder of patternVariables(pattern)) this.bind(binder, common);
  }

  private read({ id }: Variable, position: Position | undefined): Regions {
    const change = this.heap.stale.get(id);
    if (!change) return this.heap.held.get(id) ?? noRegions;
    const other = change.through ? name(change.through) : "another value";
    const line = change.position ? ` on line ${change.position.line}` : "";
    return refuse(
      position ?? change.position,
      change.isAssignment
        ? `shared mutable state is not supported: ${name(id)} captures ${other}, which is assigned${line}`
        : `aliasing is not supported: ${name(id)} may share an array with ${other}, which is updated${line}`,
    );
  }

  private update(regions: Regions, through: Id | undefined, position: Position | undefined): void {
    if (regions.has(unowned) || overlap(regions, this.frozen)) {
      const what = through ? `the array in ${name(through)}` : "this array";
      refuse(
        position,
        `aliasing is not supported: ${what} may be shared, so it cannot be updated in place; update a \`clone()\``,
      );
    }
    const arrays = new Set([...regions].filter((region) => !isCell(region)));
    this.heap.change(arrays, { through, position });
    this.updates.push(arrays);
    for (const region of arrays) {
      if (!this.inputs.has(region) || this.sharing.updated.has(region)) continue;
      this.sharing.updated.set(region, position);
      this.analysis.hasGrown = true;
    }
  }

  private assign(variable: Variable, regions: Regions, position: Position | undefined): void {
    this.bind(variable, regions);
    this.heap.change(new Set([cellOf(variable.id)]), {
      through: variable.id,
      position,
      isAssignment: true,
    });
  }

  private captures(variables: readonly Variable[], position: Position | undefined): Regions {
    const cells = variables
      .filter(({ id }) => this.analysis.effects.reassigned.has(id))
      .map(({ id }) => cellOf(id));
    const held = variables.map((variable) => this.read(variable, position));
    return union([new Set(cells), ...held, watchedIn(this.analysis, variables, held)]);
  }

  private visit(expr: Expr, around?: Position): Regions {
    const regions = this.regionsOf(expr, (expr.kind !== "variable" && expr.position) || around);
    return regions.size > 0 && this.analysis.canChange(expr.type) ? regions : noRegions;
  }

  private visitFrozen(expr: Expr, position: Position | undefined): Regions {
    const outer = this.frozen;
    this.frozen = union([...this.heap.held.values()]);
    const regions = this.visit(expr, position);
    this.frozen = outer;
    return regions;
  }

  /** The body runs the statements that a contract has copies of, but misses its other updates. */
  private visitContract(expr: Expr, position: Position): void {
    const { repeatedBindings } = this.analysis.context.findings;
    const isRepeat = (node: Expr): boolean =>
      node.kind === "let" && repeatedBindings.has(node.variable.id);
    if (expr.kind === "let" && isRepeat(expr)) {
      this.bind(expr.variable, this.visit(expr.value, position));
      this.visitContract(expr.body, position);
    } else if (expr.kind !== "let" && someNode(expr, isRepeat)) {
      if (expr.kind === "match") {
        const regions = this.visit(expr.scrutinee, position);
        for (const { pattern } of expr.cases) this.bindPattern(pattern, regions);
      }
      for (const child of childrenOf(expr).slice(Number(expr.kind === "match")))
        this.visitContract(child, position);
    } else this.visitFrozen(expr, position);
  }

  /** An operand that is already evaluated would miss an update that a later one makes. */
  private visitOperands(expr: Expr, position: Position | undefined): Regions[] {
    const held: Regions[] = [];
    for (const child of childrenOf(expr)) {
      const start = this.updates.length;
      const regions = isDelayed(expr, child)
        ? this.visitFrozen(child, position)
        : this.visit(child, position);
      if (this.updates.slice(start).some((updated) => overlap(updated, union(held))))
        refuse(
          position,
          "aliasing is not supported: an operand updates an array of an earlier one",
        );
      held.push(regions);
    }
    return held;
  }

  private regionsOf(expr: Expr, position: Position | undefined): Regions {
    const parts = (): Regions[] => this.visitOperands(expr, position);
    switch (expr.kind) {
      case "variable":
        return this.read(expr, position);
      case "let":
        this.bind(expr.variable, this.visit(expr.value, position));
        return this.visit(expr.body, position);
      case "if":
        this.visit(expr.condition, position);
        return this.branches(
          [expr.whenTrue, expr.whenFalse],
          (body) => this.visit(body, position),
          (body) => body,
        );
      case "match":
        return this.visitMatch(expr, position);
      case "assert":
        return parts()[1];
      case "call":
        return this.visitCall(expr, position);
      case "lambda":
      case "quantifier":
      case "choose":
        return this.visitDelayed(expr, position);
      case "apply": {
        const held = parts();
        const watched = this.analysis.holdsCode(expr.type)
          ? watchedIn(this.analysis, childrenOf(expr), held)
          : noRegions;
        return union([...held, watched, new Set([unowned])]);
      }
      case "construct":
        // An instance that is known only by its parent's methods still holds on to its fields.
        if (this.analysis.context.hierarchy.variantById(expr.constructorId)?.isUnknown)
          return new Set([unowned, ...this.inputs]);
        return madeOf([
          ...parts(),
          this.captures(this.analysis.effects.capturedBy(expr.constructorId), position),
        ]);
      case "primitive": {
        const operands = parts();
        if (
          expr.type.kind === "array" &&
          !this.analysis.canChange(expr.type.element) &&
          !/Get$/.test(expr.operator)
        )
          return noRegions;
        return madeOf(expr.operator === "arrayFill" ? [operands[1], operands[1]] : operands);
      }
      default:
        return madeOf(parts());
    }
  }

  private branches<T>(
    options: readonly T[],
    visit: (option: T) => Regions,
    bodyOf: (option: T) => Expr,
  ): Regions {
    const start = this.heap;
    const ends: Heap[] = [];
    const results = options.map((option) => {
      this.heap = start.copy();
      const result = visit(option);
      if (!this.analysis.effects.effectsOf(bodyOf(option))?.alwaysReturns) ends.push(this.heap);
      return result;
    });
    this.heap = start;
    start.merge(ends);
    return union(results);
  }

  private visitMatch({ scrutinee, cases }: Match, position: Position | undefined): Regions {
    const regions = this.visit(scrutinee, position);
    const visitCase = ({ pattern, guard, body }: Match["cases"][number]): Regions => {
      this.bindPattern(pattern, regions);
      if (guard) this.visitFrozen(guard, position);
      return this.visit(body, position);
    };
    return this.branches(cases, visitCase, ({ body }) => body);
  }

  /** A function value holds on to all that its code mentions. What it binds comes from anywhere. */
  private visitDelayed(expr: Expr, position: Position | undefined): Regions {
    const { context, effects } = this.analysis;
    const mentioned = freeVariables(expr);
    forEachNode(expr, (node) => {
      if (node.kind === "construct") mentioned.push(...effects.capturedBy(node.constructorId));
      if (node.kind === "call" && context.findings.innerFunctions.has(node.callee))
        mentioned.push(...effects.summaryOf(node.callee).uses.values());
    });
    const captured = this.captures(mentioned, position);
    const bound =
      expr.kind === "lambda"
        ? expr.parameters
        : expr.kind === "quantifier"
          ? expr.variables
          : expr.kind === "choose"
            ? [expr.variable]
            : [];
    for (const binder of bound) this.bind(binder, new Set([unowned]));
    this.visitFrozen(childrenOf(expr)[0], position);
    return expr.kind === "choose" ? union([captured, new Set([unowned])]) : captured;
  }

  private visitCall(call: Call, position: Position | undefined): Regions {
    if (isMarker(call, "old")) return new Set([unowned]);
    const [first] = call.arguments;
    if (isMarker(call, "assign")) {
      this.assign(first as Variable, this.visit(call.arguments[1], position), position);
      return noRegions;
    }
    const operands = this.visitOperands(call, position);
    if (isMarker(call, "return")) this.exits.push({ heap: this.heap.copy(), result: operands[0] });
    if (isMarker(call, "clone")) {
      return call.type.kind === "array" && !this.analysis.canChange(call.type.element)
        ? noRegions
        : operands[0];
    }
    if (isMarker(call, "update")) {
      const root = rootOf(first);
      checkPlace(this.analysis.context, first, position);
      checkKnot(this.analysis, call.arguments, operands, position);
      this.update(operands[0], root?.id, position);
      if (root) this.heap.held.set(root.id, madeOf([operands[0], operands[2]]));
    }
    const callee = this.analysis.context.functions.get(call.callee);
    return callee ? this.visitFunctionCall(call, callee, operands, position) : noRegions;
  }

  private visitFunctionCall(
    call: Call,
    callee: FunctionDefinition,
    operands: readonly Regions[],
    position: Position | undefined,
  ): Regions {
    const { analysis } = this;
    const { writes, returns } = analysis.effects.summaryOf(callee.id);
    const isInner = analysis.context.findings.innerFunctions.has(callee.id);
    const inputs = isInner ? analysis.inputsOf(callee) : callee.parameters;
    const places = inputs.map((input, index): Expr => call.arguments[index] ?? input);
    const passed = inputs.map((input, index) => operands[index] ?? this.read(input, position));
    if (!analysis.sharings.has(callee.id) && !analysis.canChange(call.type)) return noRegions;
    const { updated, outputs } = analysis.sharingOf(callee);

    inputs.forEach((input, index) => {
      const isAssigned = writes.has(input.id) && analysis.effects.reassigned.has(input.id);
      const changed = union([
        updated.has(input.id) ? passed[index] : noRegions,
        new Set(isAssigned ? [cellOf(input.id)] : []),
      ]);
      const other = passed.findIndex((regions, i) => i !== index && overlap(changed, regions));
      if (other >= 0) {
        refuse(
          position,
          `aliasing is not supported: ${callee.loop ? "this loop" : name(callee.id)} changes ${name(input.id)}, which ${name(inputs[other].id)} may share here`,
        );
      }
      if (!updated.has(input.id)) return;
      checkPlace(analysis.context, places[index], position);
      this.update(
        passed[index],
        writes.has(input.id) ? rootOf(places[index])?.id : undefined,
        position,
      );
    });

    // Generic code does not follow the objects in the values of its type parameters.
    const isOpaque =
      call.typeArguments.some(analysis.canChange) ||
      analysis.context.findings.storedValues.has(callee.id);
    const output = (key: Id | "result"): Regions => {
      if (isOpaque) return union([...passed, new Set([unowned])]);
      const regions = [...(outputs.get(key) ?? [])];
      return madeOf(
        regions.map(
          (region) => passed[inputs.findIndex(({ id }) => id === region)] ?? new Set([region]),
        ),
      );
    };
    inputs.forEach((input, index) => {
      const root = writes.has(input.id) ? rootOf(places[index]) : undefined;
      if (!root) return;
      if (analysis.effects.reassigned.has(input.id)) this.assign(root, output(input.id), position);
      else this.heap.held.set(root.id, union([passed[index], output(input.id)]));
    });
    if (returns) this.exits.push({ heap: this.heap.copy(), result: output("result") });
    const result = output("result");
    if (!analysis.holdsCode(call.type)) return result;
    const kept = passed.map((regions, index) =>
      isOpaque || overlap(outputs.get("result") ?? noRegions, new Set([inputs[index].id]))
        ? regions
        : noRegions,
    );
    return union([result, watchedIn(this.analysis, places, kept)]);
  }
}
