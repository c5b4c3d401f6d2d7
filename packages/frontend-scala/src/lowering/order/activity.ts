import {
  type Expr,
  expressionsOf,
  forEachNode,
  type FunctionDefinition,
  type Id,
  isExhaustive,
  reachable,
  someNode,
  wholeNumberOf,
} from "@proofbridge/core";
import { isMarker } from "../markers.js";
import { type CallGraph, withoutHeldLambdas } from "./graph.js";
import { type InitialisationStep, type Initialiser, stepsOf } from "./tables.js";

const divisions = new Set(["divide", "remainder", "modulo"]);
const lookUps = new Set(["mapGet", "arrayGet", "arrayUpdated", "arrayFill", "substring"]);

/** A contract that only repeats what the types say of the classes of values. */
function onlyTestsClasses(contract: Expr | undefined): boolean {
  const isTest = (node: Expr): boolean =>
    ["is", "variable", "project"].includes(node.kind) ||
    (node.kind === "primitive" && (node.operator === "and" || node.operator === "or"));
  return !contract || !someNode(contract, (node) => !isTest(node));
}

export function canRefuseArguments({ precondition }: FunctionDefinition): boolean {
  return !onlyTestsClasses(precondition);
}

/** Finds the code that is active: running it may fail, loop or change something. */
export class Activity {
  /** A function counts as active while it is being looked into, since recursion may not end. */
  private readonly known = new Map<Id, boolean>();

  constructor(private readonly graph: CallGraph) {}

  isActiveStep({ role, code, node }: InitialisationStep): boolean {
    switch (role?.kind) {
      case "self":
      case "condition":
      case "invariant":
        return false;
      case "value":
      case "accessor": {
        const callee = code.kind === "call" && this.graph.context.functions.get(code.callee);
        return !callee || this.isActiveFunction(callee, true);
      }
      default:
        return node.kind === "assert" || this.isActive(code);
    }
  }

  isActiveInitialiser(initialiser: Initialiser): boolean {
    return this.remembering(initialiser.id, () =>
      stepsOf(this.graph.context, initialiser).some((step) => this.isActiveStep(step)),
    );
  }

  private remembering(id: Id, find: () => boolean): boolean {
    if (!this.known.has(id)) this.known.set(id, true).set(id, find());
    return this.known.get(id) ?? true;
  }

  private isActive(expr: Expr): boolean {
    return someNode(expr, (node) => this.isActiveNode(node));
  }

  private isActiveNode(node: Expr): boolean {
    switch (node.kind) {
      case "primitive":
        return divisions.has(node.operator)
          ? (wholeNumberOf(node.arguments[1]) ?? 0n) <= 0n
          : lookUps.has(node.operator);
      case "match":
        return !isExhaustive(node.cases, this.graph.datatypes);
      case "assert":
        return !node.granted;
      case "fail":
      case "choose":
      case "apply":
        return true;
      case "construct": {
        const initialiser = this.graph.initialiserRunBy(node);
        const hasInvariant = !!this.graph.context.datatypes.get(node.type.id)?.invariant;
        return (
          (hasInvariant && !node.unchecked) ||
          (!!initialiser && this.isActiveInitialiser(initialiser))
        );
      }
      case "call":
        return (
          isMarker(node, "update") || isMarker(node, "assign") || this.isActiveCall(node.callee)
        );
      default:
        return false;
    }
  }

  private isActiveCall(id: Id): boolean {
    const { context, tables } = this.graph;
    const initialiser = tables.initialisers.get(id);
    if (initialiser) return this.isActiveInitialiser(initialiser);
    const callee = context.functions.get(id);
    if (!callee || this.graph.isStoredInInstance(id)) return false;
    return this.remembering(id, () => this.isActiveFunction(callee, false));
  }

  private isActiveFunction(definition: FunctionDefinition, isStoring: boolean): boolean {
    const { body, postcondition, origin } = definition;
    if (canRefuseArguments(definition)) return true;
    if (origin === "library") return this.leavesLibrary(definition);
    if (!body || !onlyTestsClasses(postcondition?.condition)) return true;
    return this.isActive(isStoring ? withoutHeldLambdas(this.graph, body) : body);
  }

  /** The library is verified, so only the user's code that it calls back can be active. */
  private leavesLibrary(start: FunctionDefinition): boolean {
    let leaves = false;
    reachable([start], (definition) => {
      const callees: FunctionDefinition[] = [];
      const visit = (node: Expr): void => {
        leaves ||= node.kind === "apply" || isMarker(node, "update");
        const callee = node.kind === "call" && this.graph.context.functions.get(node.callee);
        if (callee && callee.origin === "library") callees.push(callee);
        else if (callee) leaves ||= this.isActiveCall(callee.id);
      };
      for (const part of expressionsOf(definition)) forEachNode(part, visit);
      return leaves ? [] : callees;
    });
    return leaves;
  }
}
