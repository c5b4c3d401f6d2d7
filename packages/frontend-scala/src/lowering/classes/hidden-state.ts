/**
 * A value of a `@mutable` type has state that the IR lacks: an unknown function of it gives the same
 * result at each call. That is right as long as no function is asked both before and after a change.
 */
import {
  callMadeBy,
  type Definitions,
  displayName,
  type Expr,
  expressionsOf,
  forEachChild,
  forEachNode,
  type FunctionDefinition,
  type Id,
  makeId,
  type Position,
  reachable,
  type Type,
  typeChildren,
  typeParametersOf,
  typeSearch,
} from "@proofbridge/core";
import { someSubtree } from "../../typer/children.js";
import type { MethodSymbol } from "../../typer/symbols.js";
import type { PassContext } from "../context.js";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import { isIntrinsic } from "../subtrees.js";
import { isMutableClass, mutableTypeParametersOf } from "./mutable-marks.js";
import {
  changes,
  changing,
  either,
  faultIn,
  idle,
  inTurn,
  isSameProgress,
  placedAt,
  type Progress,
  reading,
  reads,
} from "./staleness.js";

/** Stands for the readers that have no name: function values, and `==` on a type parameter. */
const anonymous = makeId("a function value or `==`", "reader");

interface State {
  readonly context: PassContext;
  readonly definitions: Definitions;
  readonly holdsState: (type: Type) => boolean;
  readonly holdsMutableParameter: (type: Type) => boolean;
  /** Also by a type parameter that has no mark, but for which some call passes such a type. */
  readonly mayHoldState: (type: Type) => boolean;
  /** The functions whose contract speaks of the state on entry. */
  readonly lookingBack: ReadonlySet<Id>;
}

function seesState({ context, mayHoldState }: State, definition: FunctionDefinition): boolean {
  const { id, body, parameters } = definition;
  return (
    !body &&
    !context.findings.storedValues.has(id) &&
    parameters.some(({ type }) => mayHoldState(type))
  );
}

/** Whether a call hands generic code a function that is not spelled out, to apply to some state. */
function lendsFunction({ holdsState }: State, node: Expr): boolean {
  const takesState = ({ kind, type }: Expr): boolean =>
    kind !== "lambda" && type.kind === "function" && type.parameters.some(holdsState);
  return (
    node.kind === "call" && node.typeArguments.some(holdsState) && node.arguments.some(takesState)
  );
}

/** The type parameters that calls instantiate with state, directly or by way of one another. */
function parametersGivenState(
  { functions }: PassContext,
  definitions: Definitions,
  holdsState: (type: Type) => boolean,
): Set<Id> {
  const given: Id[] = [];
  const passedOn = new Map<Id, Id[]>();
  for (const part of [...functions.values()].flatMap(expressionsOf)) {
    forEachNode(part, (node) => {
      if (node.kind !== "call") return;
      definitions.functionOf(node.callee).typeParameters.forEach((parameter, index) => {
        const type = node.typeArguments[index];
        if (holdsState(type)) given.push(parameter);
        for (const source of typeParametersOf(type))
          memo(passedOn, source, () => []).push(parameter);
      });
    });
  }
  return reachable(given, (id) => passedOn.get(id) ?? []);
}

/** Follows one reader through the program. */
class Reader {
  private readonly summaries = new Map<Id, Progress>();
  /** Some lambda reads, and so any application may. */
  private isInLambda = false;

  constructor(
    private readonly state: State,
    private readonly id: Id,
  ) {}

  /** Where the reader is asked about a state that has changed since it was last asked. */
  findFault(): Position | undefined {
    const functions = [...this.state.context.functions.values()].reverse();
    for (let isSettled = false; !isSettled;) {
      const wasInLambda = this.isInLambda;
      const isReadOnEntry = this.readByInvariants();
      isSettled = true;
      for (const definition of functions) {
        const progress = placedAt(this.ofFunction(definition), definition.position);
        isSettled &&= isSameProgress(progress, this.summaryOf(definition.id));
        this.summaries.set(definition.id, progress);
        const onEntry = definition.parameters.some(({ type }) => isReadOnEntry(type));
        const fault = faultIn(inTurn(onEntry ? reading : idle, progress));
        if (fault) return fault;
      }
      isSettled &&= wasInLambda === this.isInLambda;
    }
    return undefined;
  }

  private summaryOf(id: Id): Progress {
    return this.summaries.get(id) ?? idle;
  }

  private readByInvariants(): (type: Type) => boolean {
    const { definitions } = this.state;
    return typeSearch(definitions, (type) => {
      const invariant = type.kind === "data" && definitions.datatypeOf(type.id).invariant;
      return !!invariant && reads(this.summaryOf(invariant));
    });
  }

  private ofFunction(definition: FunctionDefinition): Progress {
    const { context, lookingBack } = this.state;
    const { id, precondition, body, postcondition } = definition;
    const [before, code, after] = [precondition, body, postcondition?.condition].map((part) =>
      part ? this.of(part) : idle,
    );
    const isUnknown = seesState(this.state, definition);
    // A `val` did its reading at some earlier time.
    const isOld = context.findings.storedValues.has(id) && reads(code);
    return inTurn(
      before,
      lookingBack.has(id) && reads(after) ? reading : idle,
      isUnknown && id === this.id ? reading : code,
      isOld || (isUnknown && context.findings.unknownEffects.has(id)) ? changing : idle,
      after,
    );
  }

  private of(node: Expr): Progress {
    if (node.kind === "if")
      return inTurn(
        this.of(node.condition),
        either(this.of(node.whenTrue), this.of(node.whenFalse)),
      );
    if (node.kind === "match") {
      const guards = node.cases.map(({ guard }) => (guard ? this.of(guard) : idle));
      const bodies = node.cases.map(({ body }) => this.of(body));
      return inTurn(this.of(node.scrutinee), ...guards, bodies.reduce(either, idle));
    }
    let parts = idle;
    forEachChild(node, (child) => void (parts = inTurn(parts, this.of(child))));
    if (node.kind !== "lambda") return inTurn(parts, placedAt(this.ofStep(node), node.position));
    this.isInLambda ||= reads(parts);
    // It may run at any later time, and more than once: no reading is safe from it.
    return changes(parts) ? placedAt(inTurn(reading, changing, parts), node.position) : parts;
  }

  private ofStep(node: Expr): Progress {
    const { definitions, holdsState, holdsMutableParameter } = this.state;
    const call = callMadeBy(node, definitions);
    if (call) {
      const inner = this.summaryOf(call.callee).map(({ stage }) => ({ stage }));
      if (!lendsFunction(this.state, node)) return inner;
      // It may be applied at any point of the call, and more than once.
      const applied = inTurn(this.id === anonymous ? reading : idle, changing);
      return inTurn(applied, inner, applied, inner);
    }
    if (node.kind === "primitive" && node.operator === "equals")
      return this.id === anonymous && holdsMutableParameter(node.arguments[0].type)
        ? reading
        : idle;
    if (node.kind !== "apply") return idle;
    const isGivenState = node.arguments.some(({ type }) => holdsState(type));
    const isAsked = isGivenState && this.id === anonymous && node.type.kind !== "unit";
    return inTurn(isAsked || this.isInLambda ? reading : idle, isGivenState ? changing : idle);
  }
}

function looksBack(method: MethodSymbol): boolean {
  return [method, ...method.overridden].some(
    ({ body }) => !!body && someSubtree(body, (part) => isIntrinsic(part, "old")),
  );
}

export function checkHiddenState(context: PassContext, definitions: Definitions): void {
  const families = [...context.datatypes.keys()].flatMap(
    (id) => context.hierarchy.familyById(id) ?? [],
  );
  const owners = [...families.flatMap(({ classes }) => [...classes]), ...context.signatures.keys()];
  const parameters = new Set(
    owners.flatMap(mutableTypeParametersOf).map((symbol) => context.typeParameterId(symbol)),
  );
  const datatypes = new Set(
    families.filter(({ classes }) => [...classes].some(isMutableClass)).map(({ id }) => id),
  );
  if (parameters.size === 0 && datatypes.size === 0) return;
  const isParameter = (type: Type): boolean => type.kind === "parameter" && parameters.has(type.id);
  const holdsMutableParameter = (type: Type): boolean =>
    type.kind !== "function" &&
    (isParameter(type) || typeChildren(type).some(holdsMutableParameter));
  const holdsMutableClass = typeSearch(
    definitions,
    (type) => type.kind === "data" && datatypes.has(type.id),
  );
  const holdsState = (type: Type): boolean =>
    holdsMutableParameter(type) || holdsMutableClass(type);
  const given = parametersGivenState(context, definitions, holdsState);
  const state: State = {
    context,
    definitions,
    holdsState,
    mayHoldState: (type) =>
      holdsState(type) || [...typeParametersOf(type)].some((id) => given.has(id)),
    holdsMutableParameter,
    lookingBack: new Set(
      [...context.signatures]
        .filter(([method]) => method.origin === "user" && looksBack(method))
        .flatMap(([, signatures]) => signatures.map(({ id }) => id)),
    ),
  };
  const readers = [...context.functions.values()].filter(
    (definition) => seesState(state, definition) && definition.resultType.kind !== "unit",
  );
  for (const { id, qualifiedName } of [...readers, { id: anonymous, qualifiedName: undefined }]) {
    const position = new Reader(state, id).findFault();
    if (!position) continue;
    const name = qualifiedName ? `\`${qualifiedName}\`` : displayName(id);
    refuse(
      position,
      `mutable objects are not supported: ${name} is used both before and after a call that may change a \`@mutable\` value; mark the methods that change nothing \`@pure\``,
    );
  }
}
