import {
  calleesIn,
  type Definitions,
  fieldTypesOf,
  forEachNode,
  freeVariables,
  type FunctionDefinition,
  type Id,
  isPrimitive,
  sameType,
  type Type,
  typeChildren,
} from "@proofbridge/core";
import { contains, type Head, isVariable, subterms, type Term } from "../terms/term.js";

const builtInRanks: Record<Exclude<Head["kind"], "function">, number> = {
  variable: 0,
  literal: 1,
  constructor: 2,
  not: 3,
  if: 3,
  closure: 4,
  select: 5,
  is: 5,
  equals: 6,
  operator: 7,
  forall: 8,
  unspecified: 8,
  apply: 9,
};

/** Large terms share so much that a comparison could take exponential time. */
const mostComparisons = 2000;

/**
 * The lexicographic path order that says which way an equation rewrites. A function ranks above
 * those it calls, so laws run the way that definitions do. Soundness does not depend on it.
 */
export class TermOrder {
  private readonly ranks = new Map<Id, number>();
  private comparisons = 0;

  constructor(private readonly definitions: Definitions) {}

  /** Takes variables as constants, which orders all terms. */
  isGreater(left: Term, right: Term): boolean {
    this.comparisons = 0;
    return this.greater(left, right, false);
  }

  /** Whether it is so whatever the variables stand for. */
  isAlwaysGreater(left: Term, right: Term): boolean {
    this.comparisons = 0;
    return this.greater(left, right, true);
  }

  private greater(left: Term, right: Term, always: boolean): boolean {
    if (left === right || ++this.comparisons > mostComparisons) return false;
    if (always && isVariable(right)) return contains(left, right);
    if (always && isVariable(left)) return false;
    const exceedsArguments = (): boolean =>
      right.args.every((argument) => this.greater(left, argument, always));
    if (left.head !== right.head) {
      const lead = this.rank(left.head) - this.rank(right.head) || left.head.id - right.head.id;
      if (lead > 0) return exceedsArguments();
    } else {
      const index = left.args.findIndex((argument, place) => argument !== right.args[place]);
      const [mine, theirs] = [left.args[index], right.args[index]];
      if (mine && (!theirs || this.greater(mine, theirs, always))) return exceedsArguments();
    }
    return left.args.some((part) => part === right || this.greater(part, right, always));
  }

  /** The rank of the term's highest head. */
  weight(term: Term): number {
    return Math.max(...[...subterms([term])].map(({ head }) => this.rank(head)));
  }

  accumulates(head: Head): boolean {
    return head.kind === "function" && accumulates(this.definitions.functionOf(head.callee));
  }

  private rank(head: Head): number {
    return head.kind === "function" ? this.functionRank(head.callee) : builtInRanks[head.kind];
  }

  private functionRank(id: Id): number {
    let rank = this.ranks.get(id);
    if (rank === undefined) {
      const definition = this.definitions.functionOf(id);
      const { parameters, resultType, body } = definition;
      // Functions on lists rank above those on numbers, and a sum or a concatenation lowest.
      const tier = Math.max(1, ...parameters.map(({ type }) => this.richness(type)));
      const isClosed =
        parameters.length === 2 && parameters.every(({ type }) => sameType(type, resultType));
      rank = 100 * tier + (accumulates(definition) ? 50 : isClosed ? 0 : 10);
      this.ranks.set(id, rank);
      for (const callee of calleesIn(body ? [body] : [], this.definitions)) {
        if (callee !== id) rank = Math.max(rank, this.functionRank(callee) + 1);
      }
      this.ranks.set(id, rank);
    }
    return rank;
  }

  private richness(type: Type): number {
    if (type.kind !== "data") return 1;
    const datatype = this.definitions.datatypeOf(type.id);
    const nesting = Math.max(1, ...typeChildren(type).map((child) => this.richness(child)));
    const links = fieldTypesOf(datatype).filter((f) => f.kind === "data" && f.id === type.id);
    const isBare = datatype.constructors.every(({ fields }) => fields.length <= 1);
    return nesting + (isBare ? 0 : Math.max(1, Math.min(2, links.length)));
  }
}

/** Whether a recursive call passes something built on a parameter in that parameter's place. */
function accumulates({ id, parameters, body }: FunctionDefinition): boolean {
  let found = false;
  if (!body) return found;
  forEachNode(body, (node) => {
    if (node.kind !== "call" || node.callee !== id) return;
    found ||= node.arguments.some(
      (argument, index) =>
        argument.kind !== "variable" &&
        argument.kind !== "select" &&
        !isPrimitive(argument, "subtract") &&
        freeVariables(argument).some((free) => free.id === parameters[index].id),
    );
  });
  return found;
}
