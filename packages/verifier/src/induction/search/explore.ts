import { booleanType } from "@proofbridge/core";
import type { Kernel } from "../kernel/kernel.js";
import {
  isVariable,
  make,
  mapArguments,
  replace,
  subterms,
  type Term,
  variablesOf,
  zip,
} from "../terms/term.js";
import type { Samples } from "./samples.js";
import { type Builder, Synthesizer } from "./synthesis.js";

const mostVariables = 5;
const largestWholeShape = 8;
/** The number of operations on the right of a conjectured equation. */
const deepestLevel = 3;

/** Whether it is a call on two variables of the type of its result. */
function isOperation({ args, type }: Term): boolean {
  const isOperand = (argument: Term): boolean => isVariable(argument) && argument.type === type;
  return args.length === 2 && args[0] !== args[1] && args.every(isOperand);
}

/** Conjectures laws about the shapes of call at which a goal is stuck. */
export class Explorer {
  private readonly synthesizers = new Map<string, Synthesizer>();
  private readonly basic = new Set<Term>();
  private readonly laws = new Map<Term, readonly Term[]>();

  constructor(
    private readonly kernel: Kernel,
    private readonly samples: Samples,
    private readonly builders: readonly Builder[],
  ) {}

  /** The calls in the facts, cut down to a few layers: those of the simplest functions first. */
  shapesIn(facts: readonly Term[]): Term[] {
    const { theory } = this.kernel;
    const { signature, order } = theory;
    const shapes = new Set<Term>();
    for (const call of subterms(facts)) {
      if (call.head.kind !== "function" || !theory.isRecursive(call.head.callee)) continue;
      const reached = theory.reachedFrom(call.head.callee);
      const helpers = this.builders
        .map(({ template }) => template)
        .filter((t) => t.head.kind === "function" && reached.has(t.head.callee) && isOperation(t));
      for (const shape of [...helpers, call].flatMap((c) => this.basicShapes(c))) shapes.add(shape);
      const compound = call.args.filter((argument) => !isVariable(argument));
      for (const kept of [...compound.map((argument) => [argument]), compound]) {
        shapes.add(this.cutDown(call, kept, false)).add(this.cutDown(call, kept, true));
      }
      if (call.size <= largestWholeShape) shapes.add(signature.standardize(call).standard);
    }
    const size = (shape: Term): number => (this.basic.has(shape) ? 0 : shape.size);
    return [...shapes]
      .filter((shape) => variablesOf(shape).length <= mostVariables)
      .map((shape) => ({ shape, weight: order.weight(shape) }))
      .sort((a, b) => a.weight - b.weight || size(a.shape) - size(b.shape))
      .map(({ shape }) => shape);
  }

  /** The function alone. For an operation such as a sum, first what it does to each constructor. */
  private basicShapes(call: Term): Term[] {
    const { signature } = this.kernel.theory;
    const alone = this.cutDown(call, [], false);
    const constructors = this.commutes(alone) ? signature.constructorsOf(call.type) : [];
    const built = constructors
      .filter(({ fields }) => fields.every((type) => type === call.type))
      .flatMap((of) => {
        const value = make(of, signature.standardVariables(of.fields));
        return alone.args.map((_, place) =>
          this.cutDown(make(call.head, alone.args.with(place, value)), [value], false),
        );
      });
    for (const shape of [...built, alone]) this.basic.add(shape);
    return [...built, alone];
  }

  private commutes(call: Term): boolean {
    const alone = this.kernel.theory.signature.generalForm(call);
    if (call.head.kind !== "function" || !isOperation(alone)) return false;
    return this.samples.agree(alone, make(alone.head, alone.args.toReversed()));
  }

  /** The call with variables under its head and the kept arguments; equal parts may share one. */
  private cutDown(call: Term, kept: readonly Term[], shares: boolean): Term {
    const { signature } = this.kernel.theory;
    const names = new Map<Term, Term>();
    const taken: Term[] = [];
    const name = (part: Term): Term => {
      if (part.head.kind === "closure") return mapArguments(part, name);
      if (shares && names.has(part)) return names.get(part)!;
      const index = taken.filter(({ type }) => type === part.type).length;
      taken.push(part);
      return names.set(part, signature.standardVariable(index, part.type)).get(part)!;
    };
    return mapArguments(call, (part) =>
      kept.includes(part) ? mapArguments(part, name) : name(part),
    );
  }

  /** Statements about a shape that pass the tests. There are none where it can be rewritten. */
  lawsOf(shape: Term): readonly Term[] {
    let laws = this.laws.get(shape);
    if (laws) return laws;
    const normal = this.kernel.rewriter().normalize(shape);
    const isReducible = normal.head !== shape.head || normal.size !== shape.size;
    laws = isReducible || !this.samples.isTestable(shape) ? [] : this.conjecture(shape);
    this.laws.set(shape, laws);
    return laws;
  }

  private conjecture(shape: Term): Term[] {
    const { signature } = this.kernel.theory;
    const simpler = this.simplerForm(shape);
    const equations = simpler ? [[shape, simpler]] : this.symmetries(shape);
    const laws = equations.map(([left, right]) => signature.equals(left, right));
    if (shape.type.kind === "integer" && !simpler && shape.args.every(isVariable)) {
      const bound = signature.operator("lessOrEqual", [signature.number(0n), shape], booleanType);
      const isNew = this.kernel.rewriter().normalize(bound) !== signature.true;
      if (isNew && !this.samples.canAllHold([signature.not(bound)])) laws.push(bound);
    }
    return laws.map((law) => signature.implies(this.preconditionsOf(shape), law));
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
      if ([...subterms([shape])].some((part) => this.commutes(part))) return [];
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

  /** The smallest term that seems equal to the shape and is below it in the term order. */
  private simplerForm(shape: Term): Term | undefined {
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
    for (let level = 0; level <= deepestLevel; level++) {
      for (const term of synthesizer.equalTo(shape, level)) {
        if (theory.order.isAlwaysGreater(shape, term)) return term;
      }
    }
    return undefined;
  }
}
