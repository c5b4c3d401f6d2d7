import {
  type Admitted,
  AsWritten,
  calleesIn,
  type Definitions,
  type FunctionDefinition,
  type Id,
  ownCall,
  reachable,
  typeSubstitution,
} from "@proofbridge/core";
import { Importer } from "../terms/from-ir.js";
import { Signature } from "../terms/signature.js";
import { type FunctionHead, largestTree, subterms, type Term } from "../terms/term.js";
import { TermOrder } from "./order.js";
import { Polynomials } from "./polynomial.js";

/** What is settled of one function at one type, over variables of its own. */
export interface Instance {
  readonly definition: FunctionDefinition;
  readonly parameters: readonly Term[];
  readonly call: Term;
  readonly precondition: Term;
  readonly body?: Term;
  /** What the postcondition says of `call`. */
  readonly postcondition: Term;
  /** The calls in the body that may lead back to this function. */
  readonly recursiveCalls: ReadonlySet<Term>;
  /** The parts of the body that hold such a call. */
  readonly recursiveParts: ReadonlySet<Term>;
  /** Reads further parts of the definition over the same variables. */
  readonly importer: Importer;
}

/** The program's functions as terms, and the tables that one proof attempt shares. */
export class Theory {
  readonly signature: Signature;
  readonly polynomials: Polynomials;
  readonly order: TermOrder;
  /** The work done so far. Limits are set in these steps, so that a search repeats. */
  steps = 0;
  private readonly instances = new Map<FunctionHead, Instance>();
  private readonly descendants = new Map<Id, ReadonlySet<Id>>();

  constructor(
    readonly settled: Admitted,
    readonly actual: AsWritten,
  ) {
    this.signature = new Signature(settled);
    this.polynomials = new Polynomials(this.signature);
    this.order = new TermOrder(actual.unproved());
  }

  instance(head: FunctionHead): Instance {
    let instance = this.instances.get(head);
    if (!instance) this.instances.set(head, (instance = this.read(head, this.settled)));
    return instance;
  }

  /** The functions that running this one's body may call, however indirectly. */
  reachedFrom(id: Id): ReadonlySet<Id> {
    let reached = this.descendants.get(id);
    if (!reached) {
      const written = this.actual.unproved();
      const calleesOf = (caller: Id): Set<Id> => {
        const { body } = written.functionOf(caller);
        return calleesIn(body ? [body] : [], written);
      };
      this.descendants.set(id, (reached = reachable(calleesOf(id), calleesOf)));
    }
    return reached;
  }

  isRecursive(id: Id): boolean {
    return this.reachedFrom(id).has(id);
  }

  /** The function as some definitions have it. */
  read(head: FunctionHead, definitions: Definitions): Instance {
    const { signature } = this;
    const definition = definitions.functionOf(head.callee);
    const types = typeSubstitution(definition.typeParameters, head.typeArguments);
    const importer = new Importer(signature, types);
    const parameters = importer.declare(definition.parameters);
    const call = importer.term(ownCall(definition));
    const { precondition, postcondition, opaque } = definition;
    if (postcondition) importer.define(postcondition.result, call);
    const written = definition.body && !opaque ? importer.term(definition.body) : undefined;
    const body = written && written.size <= largestTree ? written : undefined;
    const recursiveCalls = new Set<Term>();
    const recursiveParts = new Set<Term>();
    for (const part of body && this.isRecursive(head.callee) ? subterms([body]) : []) {
      if (part.head.kind === "function" && this.reachedFrom(part.head.callee).has(head.callee)) {
        recursiveCalls.add(part);
      }
      if (recursiveCalls.has(part) || part.args.some((argument) => recursiveParts.has(argument))) {
        recursiveParts.add(part);
      }
    }
    return {
      definition,
      parameters,
      call,
      precondition: precondition ? importer.term(precondition) : signature.true,
      postcondition: postcondition ? importer.term(postcondition.condition) : signature.true,
      body,
      recursiveCalls,
      recursiveParts,
      importer,
    };
  }
}
