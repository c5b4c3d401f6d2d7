import {
  type Call,
  childrenOf,
  type Expr,
  expressionsOf,
  type FunctionDefinition,
  type Id,
  type Match,
  patternParts,
  patternVariables,
  type Position,
  type Variable,
} from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import { derivesFrom, implementationIn } from "../classes/hierarchy.js";
import { isMarker } from "../markers.js";
import { refuse } from "../refuse.js";
import { type CallGraph, withoutHeldLambdas } from "./graph.js";
import type { Initialised } from "./holders.js";
import { holding, joined, keyOf, other, partOf, type Sight, unfinished } from "./sights.js";
import type { Subject } from "./subject.js";
import { type InitialisationStep, stepsOf } from "./tables.js";
import { isStrictValue } from "./values.js";

/** One run of a function's code. */
export interface Frame {
  readonly variables: Map<Id, Sight>;
  /** The code is the subject's own, which reaches it as `this` and not by its name. */
  readonly isInside: boolean;
  /** Of the nearest node that the user wrote. */
  readonly position: Position;
}

/**
 * Follows all that a step of an initialiser may run, and refuses a read of what is still unset. A
 * lambda counts as run where it is made, or where the `val` that holds it is read.
 */
export class EarlyReads {
  private readonly results = new Map<string, Sight | undefined>();
  /** For inner functions and local classes: the variables that have led to the instance. */
  private readonly captured = new Map<Id, Sight>();
  private isPassedToLambdas = false;
  private isStoredInPlace = false;
  /** Counts changes of the three above, after which all must be looked at again. */
  private version = 0;

  constructor(
    private readonly graph: CallGraph,
    private readonly subject: Subject,
  ) {}

  check(step: InitialisationStep, frame: Frame, self: Variable | undefined): void {
    for (let before = -1; before !== this.version;) {
      before = this.version;
      for (const [id, sight] of frame.variables) this.bind(frame, id, sight);
      this.runStep(step, frame, self);
    }
  }

  private runStep({ role, code }: InitialisationStep, frame: Frame, self?: Variable): void {
    const { functions, datatypes } = this.graph.context;
    const own = (self && frame.variables.get(self.id)) ?? other;
    if (role?.kind === "self") return;
    if (role?.kind === "invariant") {
      const id = self?.type.kind === "data" ? datatypes.get(self.type.id)?.invariant : undefined;
      const invariant = id && functions.get(id);
      if (invariant) this.enter(invariant, [own], frame, false);
      return;
    }
    const isStoring = role?.kind === "value" || role?.kind === "accessor";
    const callee = isStoring && code.kind === "call" && functions.get(code.callee);
    if (callee) this.enter(callee, [own], frame, role.kind === "value");
    else this.visit(role?.kind === "argument" ? heldArgument(this.graph, code) : code, frame);
  }

  private bind(frame: Frame, id: Id, sight: Sight): void {
    frame.variables.set(id, sight);
    if (sight.reach <= (this.captured.get(id)?.reach ?? 0)) return;
    this.captured.set(id, { reach: sight.reach });
    this.version++;
  }

  private visit(expr: Expr, around: Frame): Sight {
    const position = expr.kind === "variable" ? undefined : expr.position;
    const isWritten =
      position?.file === around.position.file || (position && this.isUsers(position));
    const frame = position && isWritten ? { ...around, position } : around;
    for (const named of this.graph.namedAt(expr)) this.touch(named, { ...frame, isInside: false });
    const sight = this.sightOf(expr, frame);
    if (this.isStoredInPlace && this.subject.mayLieIn(expr.type))
      return { ...sight, reach: holding.reach };
    return sight.reach > 0 && !this.subject.mayLieIn(expr.type) ? { ...sight, reach: 0 } : sight;
  }

  private isUsers({ file }: Position): boolean {
    return this.subject.userFiles.has(file);
  }

  private sightOf(expr: Expr, frame: Frame): Sight {
    const parts = (): Sight[] => childrenOf(expr).map((child) => this.visit(child, frame));
    switch (expr.kind) {
      case "variable": {
        const sight = frame.variables.get(expr.id) ?? this.captured.get(expr.id) ?? other;
        return this.graph.context.findings.declaredVars.has(expr.id)
          ? { reach: sight.reach }
          : sight;
      }
      case "let":
        this.bind(frame, expr.variable.id, this.visit(expr.value, frame));
        return this.visit(expr.body, frame);
      case "assert":
        return parts()[1];
      case "if":
        return joined(parts().slice(1));
      case "match":
        return this.visitMatch(expr, frame);
      case "select":
      case "project":
        return partOf(parts()[0]);
      case "lambda":
        for (const { id } of expr.parameters)
          this.bind(frame, id, this.isPassedToLambdas ? holding : other);
        return { ...madeOf(parts()), isSeenLambda: true };
      case "apply":
        return this.visitApply(parts(), frame);
      case "construct":
        return this.visitConstruct(expr, madeOf(parts()), frame);
      case "call":
        return this.visitCall(expr, parts(), frame);
      default:
        return madeOf(parts());
    }
  }

  private visitMatch(match: Match, frame: Frame): Sight {
    const { scrutinee, cases } = match;
    const value = this.visit(scrutinee, frame);
    const isDispatch = this.graph.namedAt(match).length === 0;
    const results: Sight[] = [];
    for (const { pattern, guard, body } of cases) {
      const constructorId = pattern.kind === "constructor" ? pattern.constructorId : undefined;
      if (constructorId && value.constructorId && constructorId !== value.constructorId) continue;
      const isSubject = constructorId === this.subject.constructorId;
      const isAnother = !!constructorId && !isSubject && value.reach === unfinished.reach;
      const matched = isAnother ? { ...other, constructorId } : value;
      const inner = {
        ...frame,
        isInside: frame.isInside || (!!constructorId && isSubject && isDispatch),
      };
      for (const binder of patternVariables(pattern))
        this.bind(inner, binder.id, binder === pattern.binder ? matched : partOf(matched));
      if (scrutinee.kind === "variable") frame.variables.set(scrutinee.id, matched);
      const verdict = guard ? classTest(guard, inner) : true;
      if (guard) this.visit(guard, inner);
      if (verdict !== false) results.push(this.visit(body, inner));
      if (scrutinee.kind === "variable") frame.variables.set(scrutinee.id, value);
      const isSure = pattern.kind === "wildcard" || (constructorId && value.constructorId);
      if (isSure && verdict && patternParts(pattern).every(({ kind }) => kind === "wildcard"))
        break;
    }
    return joined(results);
  }

  private visitApply([target, ...operands]: readonly Sight[], frame: Frame): Sight {
    if (operands.some(({ reach }) => reach > 0)) {
      const unset =
        this.subject.isStatic || target.isSeenLambda ? undefined : this.subject.nextUnset;
      if (unset) {
        refuse(
          frame.position,
          `\`this\` is given to a function value, which may read \`${unset.name}\` before it is initialised: move that up, or make it a \`lazy val\` or a \`def\``,
        );
      }
      this.version += Number(!this.isPassedToLambdas);
      this.isPassedToLambdas = true;
    }
    return madeOf([target, ...operands]);
  }

  private visitConstruct(node: Expr & { kind: "construct" }, fields: Sight, frame: Frame): Sight {
    const { context } = this.graph;
    const { constructorId } = node;
    const symbol = this.graph.constructedBy(node);
    // A case class is made through the name of its companion.
    const isInside = frame.isInside && !(symbol?.form === "class" && symbol.modifiers.has("case"));
    for (const touched of this.graph.touchedBy(node)) this.touch(touched, { ...frame, isInside });
    if (symbol?.form === "object")
      return { ...(symbol === this.subject.symbol ? unfinished : other), constructorId };
    const mayCapture = context.findings.localClasses.has(constructorId) && this.captured.size > 0;
    const made = { ...(mayCapture ? holding : fields), constructorId };
    for (const call of this.graph.callsMadeBy(node)) this.visitCall(call, [made], frame);
    return made;
  }

  private touch(touched: Initialised, frame: Frame): void {
    if (!this.subject.isStatic) return;
    if (typeof touched !== "string" && this.subject.isUnset(touched) && !frame.isInside) {
      refuse(
        frame.position,
        `\`${touched.name}\` may be used while it is being built, before it exists: make what needs it a \`lazy val\` or a \`def\``,
      );
    }
    const initialiser = this.graph.initialiserTouchedBy(touched);
    const definition = initialiser && this.graph.context.functions.get(initialiser.id);
    if (definition && initialiser !== this.subject.initialiser)
      this.enter(definition, [], frame, false);
  }

  /** The `val` that a call reads, if it may be the subject's. */
  private readBy({ callee }: Call, [receiver]: readonly Sight[]): MethodSymbol | undefined {
    const signature = this.graph.signatureOf(callee);
    if (!signature?.host) return signature?.method;
    const { symbol } = this.subject;
    const { method, role } = signature;
    const isOwn = symbol && receiver.reach > 0 && derivesFrom(symbol, method.owner as ClassSymbol);
    const isAnother =
      receiver.constructorId && receiver.constructorId !== this.subject.constructorId;
    if (!isOwn || isAnother) return undefined;
    return role === "entry" ? implementationIn(symbol, method) : method;
  }

  private visitCall(call: Call, operands: readonly Sight[], frame: Frame): Sight {
    if ((isMarker(call, "assign") || isMarker(call, "update")) && operands.at(-1)?.reach) {
      this.version += Number(!this.isStoredInPlace);
      this.isStoredInPlace = true;
    }
    const callee = this.graph.context.functions.get(call.callee);
    if (!callee) {
      if (isMarker(call, "return"))
        frame.variables.set(returned, joined([...operands, returnedIn(frame)]));
      return madeOf(operands);
    }
    for (const touched of this.graph.touchedBy(call)) this.touch(touched, frame);
    const read = this.readBy(call, operands);
    if (read && this.subject.isUnset(read)) {
      refuse(
        frame.position,
        `\`${read.name}\` may be read before it is initialised: move it up, or make it a \`lazy val\` or a \`def\``,
      );
    }
    const isStored = this.graph.isStoredInInstance(callee.id) || (!!read && isStrictValue(read));
    if (isStored && !this.subject.mayLieIn(call.type)) return other;
    const result = this.enter(callee, operands, frame, false);
    if (callee.loop) frame.variables.set(returned, joined([result, returnedIn(frame)]));
    return result;
  }

  private enter(
    callee: FunctionDefinition,
    operands: readonly Sight[],
    caller: Frame,
    isStoring: boolean,
  ): Sight {
    const { context, tables } = this.graph;
    const { id, parameters, body, postcondition } = callee;
    const isLocal = context.findings.innerFunctions.has(id) || this.subject.isLocalCode(id);
    const isReached = this.subject.isStatic || isLocal || operands.some(({ reach }) => reach > 0);
    if (!isReached) return other;
    const isInside =
      this.subject.owns(id) || (caller.isInside && context.findings.innerFunctions.has(id));
    const key = [
      id,
      isStoring,
      isInside,
      isLocal && this.version,
      this.isPassedToLambdas,
      this.isStoredInPlace,
      ...operands.map(keyOf),
    ].join();
    if (this.results.has(key)) {
      // A recursive call gives no more than it is given, or than it can capture.
      return (
        this.results.get(key) ?? (isLocal || this.subject.isNamed ? holding : madeOf(operands))
      );
    }
    this.results.set(key, undefined);
    const frame: Frame = { variables: new Map(), isInside, position: caller.position };
    parameters.forEach((parameter, index) =>
      this.bind(frame, parameter.id, operands[index] ?? other),
    );
    const initialiser = tables.initialisers.get(id);
    let result = madeOf(operands);
    if (initialiser) {
      for (const step of stepsOf(context, initialiser)) this.runStep(step, frame, initialiser.self);
    } else {
      if (body) result = this.visit(isStoring ? withoutHeldLambdas(this.graph, body) : body, frame);
      if (frame.variables.has(returned)) result = joined([result, returnedIn(frame)]);
      if (postcondition) this.bind(frame, postcondition.result.id, result);
      for (const part of expressionsOf(callee)) if (part !== body) this.visit(part, frame);
    }
    this.results.set(key, result);
    return result;
  }
}

/** Stands in a frame for what its `return`s give. */
const returned = "returned" as Id;

function returnedIn({ variables }: Frame): Sight {
  return variables.get(returned) ?? other;
}

function madeOf(parts: readonly Sight[]): Sight {
  return parts.some(({ reach }) => reach > 0) ? holding : other;
}

function heldArgument(graph: CallGraph, code: Expr): Expr {
  return code.kind === "let" ? withoutHeldLambdas(graph, code.value) : code;
}

/** The outcome of a guard that only tests for constructors, where those are known. */
function classTest(guard: Expr, frame: Frame): boolean | undefined {
  if (guard.kind === "is" && guard.target.kind === "variable") {
    const known = frame.variables.get(guard.target.id)?.constructorId;
    return known && known === guard.constructorId;
  }
  if (guard.kind !== "primitive" || guard.operator !== "or") return undefined;
  const outcomes = guard.arguments.map((option) => classTest(option, frame));
  return outcomes.includes(true) || (outcomes.includes(undefined) ? undefined : false);
}
