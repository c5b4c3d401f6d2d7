import type { Theory } from "../kernel/theory.js";
import {
  type FunctionHead,
  isVariable,
  make,
  mapArguments,
  subterms,
  type Term,
  variablesOf,
} from "../terms/term.js";
import type { Samples } from "./samples.js";
import type { Builder } from "./synthesis.js";

const mostVariables = 5;
const largestWholeShape = 8;

/** Whether it is a call on two variables of the type of its result. */
export function isOperation({ args, type }: Term): boolean {
  const isOperand = (argument: Term): boolean => isVariable(argument) && argument.type === type;
  return args.length === 2 && args[0] !== args[1] && args.every(isOperand);
}

/** Whether it is a Boolean call on two variables of one type. */
export function isRelation({ args, type }: Term): boolean {
  const isPair = args.length === 2 && args[0] !== args[1] && args[0].type === args[1].type;
  return type.kind === "boolean" && isPair && args.every(isVariable);
}

/** Chooses the left sides of conjectures: small calls over standard variables. */
export class CallShapes {
  private readonly basic = new Set<Term>();

  constructor(
    private readonly theory: Theory,
    private readonly samples: Samples,
    private readonly builders: readonly Builder[],
  ) {}

  /** Whether the laws of arithmetic would start from this shape. */
  isFundamental(shape: Term): boolean {
    return this.basic.has(shape) && this.commutes(shape);
  }

  /** The calls in the goal, cut down to a few layers: those of the simplest functions first. */
  of(goal: Term): Term[] {
    const { theory } = this;
    const { signature, order } = theory;
    const shapes = new Set<Term>();
    for (const call of subterms([goal])) {
      if (call.head.kind !== "function" || !theory.isRecursive(call.head.callee)) continue;
      for (const each of [...this.helpersOf(call), call]) {
        for (const shape of this.basicShapes(each)) shapes.add(shape);
      }
      const compound = call.args.filter((argument) => !isVariable(argument));
      for (const kept of [...compound.map((argument) => [argument]), compound]) {
        shapes.add(this.cutDown(call, kept, false)).add(this.cutDown(call, kept, true));
      }
      const deeper = signature.standardize(
        call.size > largestWholeShape ? this.threeLayers(call) : call,
      );
      if (deeper.standard.size <= largestWholeShape) shapes.add(deeper.standard);
    }
    const size = (shape: Term): number => (this.basic.has(shape) ? 0 : shape.size);
    return [...shapes]
      .filter((shape) => variablesOf(shape).length <= mostVariables)
      .map((shape) => ({ shape, weight: order.weight(shape) }))
      .sort((a, b) => a.weight - b.weight || size(a.shape) - size(b.shape))
      .map(({ shape }) => shape);
  }

  /** The operations and relations, such as a sum or an order, that the function is defined by. */
  private helpersOf({ head }: Term): Term[] {
    const reached = this.theory.reachedFrom((head as FunctionHead).callee);
    return this.builders
      .map(({ template }) => template)
      .filter((other) => other.head.kind === "function" && reached.has(other.head.callee))
      .filter((other) => other.head !== head && (isOperation(other) || isRelation(other)));
  }

  /**
   * The function alone. If it commutes, first what it does to each constructor and each helper,
   * which is what the laws of a sum or a product follow from.
   */
  private basicShapes(call: Term): Term[] {
    const { signature } = this.theory;
    const alone = this.cutDown(call, [], false);
    const around = (operand: Term): Term[] =>
      [1, 0].map((place) =>
        this.cutDown(make(call.head, alone.args.with(place, operand)), [operand], false),
      );
    const shapes = [alone];
    if (this.commutes(alone)) {
      const built = signature
        .constructorsOf(call.type)
        .filter(({ fields }) => fields.every((type) => type === call.type))
        .map((of) => make(of, signature.standardVariables(of.fields)));
      const helpers = this.helpersOf(call).filter((h) => h.type === call.type && isOperation(h));
      shapes.unshift(...[...built, ...helpers].flatMap(around));
    }
    for (const shape of shapes) this.basic.add(shape);
    return shapes;
  }

  /** Whether the call is of an operation that seems to commute. */
  commutes(call: Term): boolean {
    const alone = this.theory.signature.generalForm(call);
    if (call.head.kind !== "function" || !isOperation(alone)) return false;
    return this.samples.agree(alone, make(alone.head, alone.args.toReversed()));
  }

  private threeLayers(call: Term): Term {
    const { signature } = this.theory;
    const cut = (part: Term, layers: number): Term =>
      layers > 0
        ? mapArguments(part, (inner) => cut(inner, layers - 1))
        : signature.freshVariable("x", part.type);
    return cut(call, 3);
  }

  /** The call with variables under its head and the kept arguments; equal parts may share one. */
  private cutDown(call: Term, kept: readonly Term[], shares: boolean): Term {
    const { signature } = this.theory;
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
}
