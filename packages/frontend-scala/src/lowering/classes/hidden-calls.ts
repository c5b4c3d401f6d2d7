/**
 * Through its parent, a subclass of another family is called as an unknown function or a function
 * in a field. This finds the calls that the IR thereby hides, and refuses those that it must not.
 */
import {
  calleesOf,
  datatypesIn,
  type Definitions,
  fieldTypesOf,
  type Id,
  reachable,
  sameType,
  type Type,
  typeChildren,
  typeParametersOf,
} from "@proofbridge/core";
import type { ClassSymbol, MethodSymbol } from "../../typer/symbols.js";
import type { Context } from "../context.js";
import { absorberOf } from "../functions/dispatch.js";
import type { Signature } from "../functions/signature.js";
import { memo } from "../memo.js";
import { refuse } from "../refuse.js";
import { lawsOf } from "./hierarchy.js";
import { descendantsOf, implementationIn, isOverridable } from "./linearisation.js";
import { visibleMethods } from "./slots.js";

interface HiddenCall {
  readonly parent: ClassSymbol;
  readonly method: MethodSymbol;
  readonly datatype: Id;
  /** The parent's functions for the method. */
  readonly callers: readonly Signature[];
  /** The subclasses'. */
  readonly callees: readonly Signature[];
}

function hiddenCallsOf(context: Context, parent: ClassSymbol): HiddenCall[] {
  const { hierarchy } = context;
  const subclasses = hierarchy.foreignChildren(parent).flatMap(descendantsOf);
  if (subclasses.length === 0) return [];
  const { id: datatype, classes } = hierarchy.familyOf(parent);
  const signaturesOf = (methods: readonly MethodSymbol[]): Signature[] =>
    [...new Set(methods)]
      .flatMap((method) => context.signatures.get(method) ?? [])
      .filter(({ id }) => context.functions.has(id));
  const isParents = ({ host, role }: Signature): boolean =>
    !!host && classes.has(host) && role !== "body";
  return visibleMethods(parent)
    .filter(isOverridable)
    .map((method) => {
      const codes = subclasses.map((symbol) => implementationIn(symbol, method));
      return {
        parent,
        method,
        datatype,
        callers: signaturesOf([method, ...method.overridden]).filter(isParents),
        callees: signaturesOf(codes.map((code) => absorberOf(context, code) ?? code)).filter(
          (signature) => !isParents(signature),
        ),
      };
    });
}

function someType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || typeChildren(type).some((child) => someType(child, test));
}

/** What can be had from a value: by its fields, and by the methods that it hides. */
class Contents {
  private readonly inner = new Map<Id, Type[]>();

  constructor(
    private readonly context: Context,
    private readonly calls: readonly HiddenCall[],
  ) {}

  private typesIn(id: Id): Type[] {
    return memo(this.inner, id, () => {
      const datatype = this.context.datatypes.get(id);
      const methods = this.calls.filter((call) => call.datatype === id).flatMap((c) => c.callers);
      return [
        ...(datatype ? fieldTypesOf(datatype) : []),
        ...methods.flatMap(({ parameterTypes, resultType }) => [...parameterTypes, resultType]),
      ];
    });
  }

  private datatypesWithin(ids: Iterable<Id>): Set<Id> {
    return reachable(ids, (id) => this.typesIn(id).flatMap((type) => [...datatypesIn(type)]));
  }

  holds(type: Type, id: Id): boolean {
    return this.datatypesWithin(datatypesIn(type)).has(id);
  }

  some(type: Type, test: (part: Type) => boolean): boolean {
    const inner = [...this.datatypesWithin(datatypesIn(type))].flatMap((id) => this.typesIn(id));
    return [type, ...inner].some((part) => someType(part, test));
  }

  /** Whether a type argument of the datatype can hold it again, as in `Box(step: Step[Box])`. */
  isTied(id: Id): boolean {
    return [...this.context.datatypes.keys()].some((outer) =>
      this.typesIn(outer).some((field) =>
        someType(
          field,
          (type) =>
            type.kind === "data" &&
            this.datatypesWithin([type.id]).has(id) &&
            type.arguments.some((argument) => this.holds(argument, outer)),
        ),
      ),
    );
  }
}

/**
 * A function that can be handed to itself loops without any recursive call. For function fields,
 * that is ruled out by strict positivity; this is the like rule for methods.
 */
function checkSelfApplication(
  { parent, method, datatype, callers, callees }: HiddenCall,
  contents: Contents,
  successorsOf: (id: Id) => Iterable<Id>,
): void {
  const isTied = contents.isTied(datatype);
  const holdsParent = (type: Type): boolean =>
    contents.holds(type, datatype) || (isTied && typeParametersOf(type).size > 0);
  const takesParent = (type: Type): boolean =>
    type.kind === "function" && type.parameters.some(holdsParent);
  const mayTakeParent = (type: Type): boolean =>
    takesParent(type) ||
    (type.kind === "data" &&
      type.arguments.some(holdsParent) &&
      contents.some({ ...type, arguments: [] }, (part) => part.kind === "function"));
  for (const { id, host, receiverType, parameterTypes, resultType, ...callee } of callees) {
    const givesFunction = contents.some(resultType, mayTakeParent);
    if (!givesFunction && !parameterTypes.some(holdsParent)) continue;
    const inputs = [...(receiverType ? [receiverType] : []), ...parameterTypes];
    const reached = reachable([id], successorsOf);
    const mayLoop =
      givesFunction ||
      lawsOf(method).length > 0 ||
      callers.some((caller) => reached.has(caller.id)) ||
      inputs.some((type) => contents.some(type, mayTakeParent));
    if (!mayLoop) continue;
    refuse(
      callee.method.position,
      `\`${(host ?? callee.method.owner).name}.${method.name}\` may be given its own receiver as a \`${parent.name}\`, and so loop or prove its own contract without a recursive call; that is not supported where a subclass fixes a type parameter or mixes in an unsealed trait`,
    );
  }
}

/** A function that updates an array gives it back with its result, which a hidden call cannot. */
function checkEffects(
  context: Context,
  { parent, callers, callees }: HiddenCall,
  contents: Contents,
  isCalled: (id: Id) => boolean,
): void {
  const updates = ({ id, resultType }: Signature): boolean =>
    !sameType(context.functions.get(id)?.resultType ?? resultType, resultType);
  const hasArrays = ({ receiverType }: Signature): boolean =>
    !!receiverType && contents.some(receiverType, ({ kind }) => kind === "array");
  const called = callers.filter(({ id }) => isCalled(id));
  const hidden = callees.find(
    (callee) => updates(callee) && called.some((caller) => !updates(caller) || hasArrays(callee)),
  );
  if (!hidden) return;
  refuse(
    hidden.method.position,
    `\`${hidden.qualifiedName}\` updates an array and is called through \`${parent.name}\`; that is not supported where a subclass fixes a type parameter or mixes in an unsealed trait`,
  );
}

export function checkHiddenCalls(context: Context, definitions: Definitions): void {
  const calls = [...context.datatypes.keys()]
    .flatMap((id) => [...(context.hierarchy.familyById(id)?.classes ?? [])])
    .flatMap((parent) => hiddenCallsOf(context, parent));
  if (calls.length === 0) return;
  const contents = new Contents(context, calls);
  const written = (id: Id): ReadonlySet<Id> => calleesOf(definitions.functionOf(id), definitions);
  const hidden = new Map<Id, Id[]>();
  for (const { callers, callees } of calls) {
    for (const caller of callers)
      memo(hidden, caller.id, () => []).push(...callees.map(({ id }) => id));
  }
  const called = new Set([...context.functions.keys()].flatMap((id) => [...written(id)]));
  for (const call of calls) {
    context.attempt(() => {
      checkSelfApplication(call, contents, (id) => [...written(id), ...(hidden.get(id) ?? [])]);
      checkEffects(context, call, contents, (id) => called.has(id));
    });
  }
}
