import { booleanType } from "@proofbridge/core";
import type { Pacer } from "../../testing/pacer.js";
import type { Kernel } from "../kernel/kernel.js";
import {
  isCall,
  isVariable,
  make,
  replace,
  subterms,
  type Term,
  variablesOf,
  zip,
} from "../terms/term.js";
import { CallShapes, isOperation, isRelation } from "./call-shapes.js";
import type { Samples } from "./samples.js";
import { build, type Builder, Synthesizer } from "./synthesis.js";

/** The number of operations on the right of a conjectured equation. */
const deepestLevel = 3;

/** Conjectures laws about the shapes of call at which a goal is stuck. */
export class Explorer {
  private readonly synthesizers = new Map<string, Synthesizer>();
  readonly shapes: CallShapes;
  private readonly laws = new Map<Term, { laws: readonly Term[]; level: number }>();

  constructor(
    private readonly kernel: Kernel,
    private readonly samples: Samples,
    private readonly builders: readonly Builder[],
    private readonly pacer: Pacer,
  ) {
    this.shapes = new CallShapes(kernel.theory, samples, builders);
  }

  /** The Boolean functions in play, each applied to variables. */
  get predicates(): Term[] {
    return this.builders
      .map(({ template }) => template)
      .filter(({ head, type }) => head.kind === "function" && type.kind === "boolean");
  }

  /** Statements about a shape that pass the tests. */
  async lawsOf(shape: Term, isThorough: boolean): Promise<readonly Term[]> {
    const level = isThorough || this.shapes.isFundamental(shape) ? deepestLevel : deepestLevel - 1;
    const known = this.laws.get(shape);
    if (known && (known.level >= level || known.laws.length > 0)) return known.laws;
    const laws = await this.conjecture(shape, level);
    this.laws.set(shape, { laws, level });
    return laws;
  }

  private async conjecture(shape: Term, level: number): Promise<Term[]> {
    const { signature } = this.kernel.theory;
    const normal = this.kernel.rewriter().normalize(shape);
    if (normal.head !== shape.head || normal.size !== shape.size) {
      // Ordered rewriting will not always swap the operands, so a law is needed for each side.
      const [left, right] = shape.args;
      const isMirror =
        this.shapes.commutes(shape) &&
        isCall(left) &&
        left.args.every(isVariable) &&
        isVariable(right);
      return isMirror && normal.head !== shape.head ? [signature.equals(shape, normal)] : [];
    }
    if (!this.samples.isTestable(shape)) return [];
    const simpler =
      (await this.simplerForm(shape, Math.min(level, deepestLevel - 1))) ??
      this.distributed(shape) ??
      (await this.simplerForm(shape, level, deepestLevel)) ??
      this.withoutAccumulator(shape);
    if (!simpler && isRelation(shape)) return this.orderLaws(shape);
    // An exchange is a poor law, to be used only where there is no better one.
    if (!simpler && level < deepestLevel && !isOperation(shape) && shape.size > 3) return [];
    if (simpler === signature.true || simpler === signature.false) {
      const law = signature.if(shape, simpler, signature.not(simpler));
      return [signature.implies(this.preconditionsOf(shape), law)];
    }
    const equations = simpler ? [[shape, simpler]] : this.symmetries(shape);
    const laws = equations.map(([left, right]) => signature.equals(left, right));
    if (shape.type.kind === "integer" && !simpler && shape.args.every(isVariable)) {
      const bound = signature.operator("lessOrEqual", [signature.number(0n), shape], booleanType);
      const isNew = this.kernel.rewriter().normalize(bound) !== signature.true;
      if (isNew && !this.samples.canAllHold([signature.not(bound)])) laws.push(bound);
    }
    return laws.map((law) => signature.implies(this.preconditionsOf(shape), law));
  }

  /** Those laws of orders and equivalences that a relation seems to obey. */
  private orderLaws({ head, args: [{ type }] }: Term): Term[] {
    const { signature } = this.kernel.theory;
    const [x, y, z] = signature.standardVariables([type, type, type]);
    const holds = (left: Term, right: Term): Term => make(head, [left, right]);
    const fails = (left: Term, right: Term): Term => signature.not(holds(left, right));
    const isAntisymmetric = signature.equals(holds(y, x), signature.equals(x, y));
    const impossible = [
      [fails(x, x)],
      [holds(x, x)],
      [holds(x, y), fails(y, x)],
      [holds(x, y), holds(y, x)],
      [fails(x, y), fails(y, x)],
      [holds(x, y), signature.not(isAntisymmetric)],
      [holds(x, y), holds(y, z), fails(x, z)],
    ];
    return impossible
      .filter((facts) => !this.samples.canAllHold(facts, true))
      .map((facts) => signature.denial(facts));
  }

  private preconditionsOf(shape: Term): Term {
    const { theory } = this.kernel;
    const conditions = [...subterms([shape])].flatMap(({ head, args }) => {
      if (head.kind !== "function") return [];
      const { precondition, parameters } = theory.instance(head);
      return replace(precondition, zip(parameters, args));
    });
    return theory.signature.and(conditions);
  }

  /** Associativity, and the exchanges of two variables that leave the value as it is. */
  private symmetries(shape: Term): (readonly [Term, Term])[] {
    const { signature } = this.kernel.theory;
    const variables = variablesOf(shape);
    const exchanges = variables.flatMap((first, index) =>
      variables
        .slice(index + 1)
        .filter(({ type }) => type === first.type)
        .map((second) => [shape, replace(shape, zip([first, second], [second, first]))] as const),
    );
    if (!isOperation(shape)) {
      // Those would follow from the operation's own laws.
      if ([...subterms([shape])].some((part) => this.shapes.commutes(part))) return [];
      const { normalize } = this.kernel.rewriter();
      return exchanges.filter(
        ([a, b]) => this.samples.agree(a, b) && normalize(a) !== normalize(b),
      );
    }
    const [x, y, z] = signature.standardVariables([shape.type, shape.type, shape.type]);
    const join = (left: Term, right: Term): Term => make(shape.head, [left, right]);
    // With all three, ordered rewriting decides equality up to order and brackets.
    const laws = [
      ...exchanges,
      [join(join(x, y), z), join(x, join(y, z))],
      [join(x, join(y, z)), join(y, join(x, z))],
    ] as const;
    return laws.filter(([left, right]) => this.samples.agree(left, right));
  }

  /** The shape at each operand of an operation within it, joined: `size(x) + size(y)`. */
  private distributed(shape: Term): Term | undefined {
    const inner = [...subterms(shape.args)].find((part) => isCall(part) && isOperation(part));
    if (!inner) return undefined;
    const pair = inner.args.map((operand) => replace(shape, new Map([[inner, operand]])));
    return this.joined(shape, pair);
  }

  /** The shape at an empty accumulator, joined to its value at the accumulator alone. */
  private withoutAccumulator(shape: Term): Term | undefined {
    const { order } = this.kernel.theory;
    const inner = [shape, ...shape.args].find(({ head }) => order.accumulates(head));
    if (!inner) return undefined;
    for (const accumulator of inner.args.filter((x) => isVariable(x) && x.type === inner.type)) {
      for (const { template: empty } of this.builders) {
        if (empty.size > 1 || empty.type !== inner.type) continue;
        const found = this.joined(shape, [
          replace(shape, new Map([[accumulator, empty]])),
          replace(shape, new Map([[inner, accumulator]])),
        ]);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** The two terms under a simpler operation that makes them seem equal to the shape. */
  private joined(shape: Term, pair: readonly Term[]): Term | undefined {
    const weight = this.kernel.theory.order.weight(shape);
    return this.builders
      .filter(({ template, operands }) => template.type === shape.type && operands.length === 2)
      .filter(
        (join) => join.weight < weight && join.operands.every(({ type }) => type === shape.type),
      )
      .flatMap((join) => [build(join, pair), build(join, pair.toReversed())])
      .find((term) => this.samples.agree(shape, term));
  }

  /** The smallest term that seems equal to the shape and is below it in the term order. */
  private async simplerForm(shape: Term, deepest: number, first = 0): Promise<Term | undefined> {
    const { theory } = this.kernel;
    const variables = variablesOf(shape).sort((a, b) => a.id - b.id);
    const weight = theory.order.weight(shape);
    const builders = this.builders.filter((builder) => builder.weight <= weight);
    const key = [builders.length, ...variables.map(({ id }) => id)].join();
    let synthesizer = this.synthesizers.get(key);
    if (!synthesizer) {
      synthesizer = new Synthesizer(variables, builders, theory, this.samples);
      this.synthesizers.set(key, synthesizer);
    }
    for (let level = first; level <= deepest; level++) {
      for (const term of synthesizer.equalTo(shape, level)) {
        if (term && theory.order.isAlwaysGreater(shape, term)) return term;
        if (this.pacer.isDue) await this.pacer.pause();
        if (this.pacer.isOver) return undefined;
      }
    }
    return undefined;
  }
}
