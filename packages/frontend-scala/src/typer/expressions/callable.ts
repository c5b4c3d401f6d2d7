/** Methods, constructors, `copy` and function values, in the one shape that application needs. */
import type { Position } from "@proofbridge/core";

import { narrowable } from "../inference/doubts.js";
import type { Scope } from "../names/scope.js";
import {
  type ClassSymbol,
  isInstanceMember,
  type MethodSymbol,
  type Owner,
  type Parameter,
  type ParameterList,
  type TypeParameterSymbol,
} from "../symbols.js";
import type { Call, Tree } from "../tree.js";
import {
  baseType,
  type ClassType,
  classType,
  ownType,
  resolved,
  type ScalaType,
  substitute,
} from "../types.js";
import { block, isStable, localSymbol, Temporaries, thisTree } from "./build.js";
import { buildIntrinsic } from "./intrinsics.js";

export interface Site {
  readonly receiver: Tree | undefined;
  readonly typeArguments: readonly ScalaType[];
  readonly arguments: readonly Tree[];
  readonly type: ScalaType;
  readonly position: Position;
}

export interface Callable {
  readonly name: string;
  readonly method?: MethodSymbol;
  /** Where it is defined. What a subclass defines ranks higher. */
  readonly owner?: Owner;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly parameterLists: readonly ParameterList[];
  readonly receiver?: Tree;
  /** The instance of the class whose member this is. */
  readonly within?: ClassType;
  /** What an extension method was selected on: its first argument. */
  readonly extended?: Tree;
  resultType(): ScalaType;
  /** `index` counts over all lists. The site has the arguments of the earlier lists. */
  defaultFor(index: number): ((site: Site) => Tree) | undefined;
  build(site: Site): Tree;
}

/** A callable at one use, with a type or a variable for each of its type parameters. */
export interface Instance {
  readonly typeArguments: readonly ScalaType[];
  /** The use has type arguments of its own. */
  readonly isWritten?: boolean;
  see(type: ScalaType): ScalaType;
}

const monomorphic: Instance = { typeArguments: [], see: (type) => type };

export function instanceAt(callable: Callable, typeArguments: readonly ScalaType[]): Instance {
  const { typeParameters, within } = callable;
  if (typeParameters.length === 0 && !within?.arguments.length) return monomorphic;
  // Both at once: the receiver's type may mention the callee's own parameters.
  const parameters = [...typeParameters, ...(within?.symbol.typeParameters ?? [])];
  const args = [...typeArguments, ...(within?.arguments ?? [])];
  return { typeArguments, see: (type) => substitute(type, parameters, args) };
}

export function freshInstance(callable: Callable, { session }: Scope): Instance {
  if (callable.typeParameters.length === 0) return instanceAt(callable, []);
  const variables = session.solver.freshVariables(callable.typeParameters, (bound, args) =>
    instanceAt(callable, args).see(bound),
  );
  return instanceAt(callable, variables);
}

export function methodCallable(
  method: MethodSymbol,
  prefix: Tree | undefined,
  position: Position,
  scope: Scope,
  isSuper = false,
): Callable {
  const owner = isInstanceMember(method) ? method.owner : undefined;
  const receiver = prefix ?? (owner && thisTree(owner, position));
  const within = owner && receiver && baseType(receiver.type, owner);
  const type = prefix && resolved(prefix.type);
  const doubt = type?.kind === "class" ? type.doubt : undefined;
  const isRefined = doubt?.kind === "structural" && doubt.narrows.includes(method.name);
  return {
    name: method.name,
    method,
    owner: method.owner,
    typeParameters: method.typeParameters,
    parameterLists: method.parameterLists,
    receiver,
    within:
      within && isRefined ? { ...within, arguments: within.arguments.map(narrowable) } : within,
    resultType: () => (isRefined ? narrowable(method.resultType) : method.resultType),
    defaultFor(index) {
      const getter = [method, ...method.overridden]
        .map((declared) => (declared.parameters[index] as Parameter).default)
        .find((found) => found !== undefined);
      return getter && ((site) => literalBody(getter, site) ?? callOf(getter, site));
    },
    build(site) {
      if (method.intrinsic !== undefined)
        return buildIntrinsic(method, method.intrinsic, site, scope);
      const call = callOf(method, site);
      if (isSuper) return { ...call, isSuper };
      const isDropped = site.receiver && !owner && !isStable(site.receiver);
      return isDropped ? block([site.receiver], call) : call;
    },
  };
}

function literalBody({ body }: MethodSymbol, { position }: Site): Tree | undefined {
  return body?.kind === "literal" ? { ...body, position } : undefined;
}

function callOf(callee: MethodSymbol, site: Site): Call {
  const { typeArguments, type, position } = site;
  const receiver = isInstanceMember(callee) ? site.receiver : undefined;
  return {
    kind: "call",
    callee,
    receiver,
    typeArguments,
    arguments: site.arguments,
    type,
    position,
  };
}

export function constructorCallable(symbol: ClassSymbol, scope: Scope): Callable {
  const { name, typeParameters, parameterLists } = symbol;
  return {
    name,
    owner: symbol.companion,
    typeParameters,
    parameterLists,
    resultType: () => ownType(symbol),
    defaultFor(index) {
      const getter = parameterLists.flatMap((list) => list.parameters)[index].default;
      const heldBy = symbol.companion;
      return (
        getter && ((site) => ({ ...(literalBody(getter, site) ?? callOf(getter, site)), heldBy }))
      );
    },
    build({ typeArguments, arguments: args, position }) {
      if (symbol.intrinsic !== undefined) {
        return scope.session.refuse(position, `new instances of ${name}`);
      }
      return {
        kind: "construct",
        type: classType(symbol, typeArguments),
        arguments: args,
        position,
      };
    },
  };
}

export function copyCallable(original: Tree, type: ClassType, scope: Scope): Callable {
  const { symbol } = type;
  const constructor = constructorCallable(symbol, scope);
  return {
    ...constructor,
    name: "copy",
    owner: symbol,
    receiver: original,
    // The original is computed even where no default reads it.
    build(site) {
      const ahead = new Temporaries();
      ahead.hold(site.receiver ?? original, "receiver");
      return ahead.around(constructor.build(site));
    },
    defaultFor: (index) =>
      index >= symbol.parameterLists[0].parameters.length
        ? undefined
        : ({ receiver, position }) => {
            const callee = symbol.fields[index];
            const fieldType = substitute(callee.resultType, symbol.typeParameters, type.arguments);
            return {
              kind: "call",
              callee,
              receiver,
              typeArguments: [],
              arguments: [],
              type: fieldType,
              position,
            };
          },
  };
}

/** A value where it competes with methods: an implicit, or an object beside methods of its name. */
export function valueCallable(name: string, value: Tree): Callable {
  return {
    name,
    owner: value.kind === "object" ? value.symbol.owner : undefined,
    typeParameters: [],
    parameterLists: [],
    resultType: () => value.type,
    defaultFor: () => undefined,
    build: () => value,
  };
}

export function functionCallable(target: Tree, type: ClassType): Callable {
  const parameters = type.arguments.slice(0, -1).map((parameter, index): Parameter => ({
    ...localSymbol(`v${index + 1}`, parameter, target.position),
    element: undefined,
    default: undefined,
  }));
  return {
    name: target.kind === "local" ? target.symbol.name : "the function",
    typeParameters: [],
    parameterLists: [{ mode: "plain", parameters }],
    receiver: target,
    resultType: () => type.arguments[parameters.length],
    defaultFor: () => undefined,
    build: ({ receiver = target, arguments: args, type, position }) => {
      return { kind: "apply", target: receiver, arguments: args, type, position };
    },
  };
}

/** The list that takes an extension's receiver. */
export function extendedList({ parameterLists }: Callable): ParameterList | undefined {
  return parameterLists.find(({ mode }) => mode === "plain");
}

/** The list that takes the first arguments written at a use, and how many parameters precede it. */
export function firstList(
  callable: Callable,
  using = false,
): { list: ParameterList; offset: number } | undefined {
  const taken = callable.extended && extendedList(callable);
  let offset = 0;
  for (const list of callable.parameterLists) {
    if (list !== taken && takes(list, using)) return { list, offset };
    offset += list.parameters.length;
  }
  return undefined;
}

export function takes({ mode }: ParameterList, using = false): boolean {
  return mode === "implicit" || (mode === "using") === using;
}
