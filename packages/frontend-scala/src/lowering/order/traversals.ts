import {
  and,
  booleanType,
  type Case,
  type DataType,
  type Expr,
  fieldTypes,
  type Id,
  ifThenElse,
  implies,
  instantiate,
  integerType,
  isTrue,
  lambda,
  numberLiteral,
  parameterType,
  type Position,
  predicate,
  primitive,
  project,
  quantify,
  trueLiteral,
  type Type,
  typeKey,
  typeParametersOf,
  typeSearch,
  unitLiteral,
  unitType,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import {
  type ClassSymbol,
  fullName,
  hasAnnotation,
  type MethodSymbol,
} from "../../typer/symbols.js";
import { longestKey } from "../classes/helpers.js";
import type { Variant } from "../classes/hierarchy.js";
import { owingNothing, withOwnBinders } from "../copies.js";
import { callOf } from "../functions/call.js";
import { requestVirtual } from "../functions/dispatch.js";
import { hasPrecondition } from "../functions/outline.js";
import { refuse } from "../refuse.js";
import { allHold, bind } from "../steps.js";
import type { Translation } from "../translation.js";
import type { CallGraph } from "./graph.js";
import { mayHoldObserved } from "./observed-classes.js";

export type Observer = "toString" | "hashCode";

function declaredIn(symbol: ClassSymbol, observer: Observer): MethodSymbol | undefined {
  return symbol.linearization
    .filter(({ origin }) => origin === "user")
    .flatMap(({ declarations }) => declarations.terms.get(observer) ?? [])
    .filter((member) => member.kind === "method")
    .find((method) => !method.isAbstract && !method.extension && method.parameters.length === 0);
}

function isCase({ linearization }: ClassSymbol): boolean {
  return linearization.some(({ modifiers }) => modifiers.has("case"));
}

/** The user's method that runs for a value of the class. `Object.toString` shows the hash. */
function methodRunFor(symbol: ClassSymbol, observer: Observer): MethodSymbol | undefined {
  const own = declaredIn(symbol, observer);
  return own ?? (isCase(symbol) ? undefined : declaredIn(symbol, "hashCode"));
}

/** A member of the user's that the `toString` or `hashCode` of a case class goes through. */
function productMemberOf(symbol: ClassSymbol): MethodSymbol | undefined {
  if (!isCase(symbol)) return undefined;
  return symbol.linearization
    .filter(({ origin }) => origin === "user")
    .flatMap(({ declarations }) => [...declarations.terms])
    .filter(([name]) => /^(product(Prefix|Arity|Element|Iterator)|_\d+)$/.test(name))
    .flatMap(([, members]) => members.filter((member) => member.kind === "method"))
    .find(({ form, isAbstract }) => form !== "field" && !isAbstract);
}

/** Its `hashCode` is that of its field, and `Object.toString` shows that. */
function isValueClass(symbol: ClassSymbol): boolean {
  return symbol.topParents.includes("AnyVal") && !isCase(symbol);
}

export function declaresObserver(context: Translation, observer: Observer): boolean {
  return [...context.datatypes.keys()].some((id) =>
    context.hierarchy
      .familyById(id)
      ?.variants.some(({ symbol }) => declaredIn(symbol, observer) ?? productMemberOf(symbol)),
  );
}

/** Builds either the calls that observing a value makes, or the condition that they require. */
interface Mode {
  readonly name: "run" | "allowed";
  readonly nothing: Expr;
  all(parts: readonly Expr[]): Expr;
  forEach(element: Variable, isMember: Expr, part: Expr): Expr;
}

/** Follows `toString` and `hashCode` through case classes, tuples and collections. */
export class Traversals {
  private readonly context: Translation;
  private readonly running: Mode;
  private readonly allowing: Mode = {
    name: "allowed",
    nothing: trueLiteral,
    all: and,
    forEach: (element, isMember, part) => quantify("forall", [element], implies(isMember, part)),
  };

  private readonly searches = new Map<string, (type: Type) => boolean>();

  constructor(private readonly graph: CallGraph) {
    const { context } = graph;
    this.context = context;
    const all = (parts: readonly Expr[]): Expr =>
      allHold(
        parts
          .filter((part) => part !== unitLiteral)
          .map((p) => bind(context.variable("_", p.type), p)),
        unitLiteral,
      );
    this.running = {
      name: "run",
      nothing: unitLiteral,
      all,
      // The IR cannot go through a set, but a lambda stands for all its arguments.
      forEach: (element, isMember, part) =>
        all([lambda([element], ifThenElse(isMember, part, unitLiteral))]),
    };
  }

  /** Whether observing a value of the type may run a method of the user's; in a mode, one that counts. */
  reaches(observer: Observer, type: Type, mode = this.running): boolean {
    const key = `${observer} ${mode.name}`;
    const counts = (symbol: ClassSymbol): boolean => {
      const method = methodRunFor(symbol, observer);
      if (!method) return mode === this.running && !!productMemberOf(symbol);
      return mode === this.running || [method, ...method.overridden].some(hasPrecondition);
    };
    const holds = (symbol: ClassSymbol): boolean => counts(symbol) || symbol.children.some(holds);
    const search =
      this.searches.get(key) ??
      typeSearch(this.graph.datatypes, (part) => {
        const family =
          part.kind === "data" ? this.context.hierarchy.familyById(part.id) : undefined;
        const showsHash = observer === "toString" && !!family && isValueClass(family.root);
        if (showsHash && this.reaches("hashCode", part, mode)) return true;
        const hidesFields = ({ symbol, isUnknown }: Variant): boolean =>
          mode === this.running &&
          isUnknown &&
          this.context.hierarchy.foreignChildren(symbol).some(mayHoldObserved);
        return !!family?.variants.some((variant) => holds(variant.symbol) || hidesFields(variant));
      });
    this.searches.set(key, search);
    return search(type);
  }

  /** Observes the value, which is repeated. */
  run(observer: Observer, value: Expr, position: Position | undefined): Expr {
    return this.visit(observer, this.running, value, position);
  }

  allows(observer: Observer, value: Expr): Expr {
    return this.visit(observer, this.allowing, value, undefined);
  }

  private visit(observer: Observer, mode: Mode, value: Expr, position: Position | undefined): Expr {
    const { type } = value;
    if (!this.reaches(observer, type, mode)) return mode.nothing;
    const visitAll = (parts: readonly Expr[]): Expr =>
      mode.all(parts.map((part) => this.visit(observer, mode, part, position)));
    switch (type.kind) {
      case "tuple":
        return visitAll(type.elements.map((_, index) => project(value, index)));
      case "set":
      case "bag": {
        const element = this.context.variable("element", type.element);
        const count = primitive("bagCount", [value, element], integerType);
        const isMember =
          type.kind === "set"
            ? predicate("setContains", value, element)
            : predicate("greater", count, numberLiteral(0));
        return mode.forEach(element, isMember, visitAll([element]));
      }
      case "map": {
        const key = this.context.variable("key", type.key);
        const entry = [key, owingNothing(primitive("mapGet", [value, key], type.value))];
        return mode.forEach(key, predicate("mapContains", value, key), visitAll(entry));
      }
      case "data":
        return {
          kind: "call",
          callee: this.functionFor(observer, mode, type, position),
          typeArguments: [...typeParametersOf(type)].map(parameterType),
          arguments: [value],
          type: mode.nothing.type,
          position,
        };
      default:
        return mode.nothing;
    }
  }

  private functionFor(observer: Observer, mode: Mode, type: DataType, site?: Position): Id {
    const { context } = this;
    const family = context.hierarchy.familyById(type.id);
    if (!family) throw new Error(`no class has ${type.id}`);
    const { root, variants } = family;
    const key = `${observer} ${mode.name} ${typeKey(type)}`;
    if (key.length > longestKey)
      refuse(site ?? root.position, `the \`${observer}\` of \`${root.name}\` is not supported`);
    const position = site ?? root.position;
    return context.once(
      key,
      `${root.name}_${observer}${mode === this.running ? "" : "_allowed"}`,
      (id) => {
        this.graph.tables.traversals.add(id);
        const self = context.variable("this", type);
        const cases = variants.map((variant) =>
          this.caseFor(observer, mode, self, variant, position),
        );
        const precondition = mode === this.running ? this.allows(observer, self) : trueLiteral;
        const resultType = mode === this.running ? unitType : booleanType;
        context.addFunction({
          id,
          qualifiedName: `${fullName(root)}.<${observer}>`,
          position,
          origin: "user",
          annotations: [],
          typeParameters: [...typeParametersOf(type)],
          parameters: [self],
          resultType,
          ...(!isTrue(precondition) && { precondition }),
          body: owingNothing({ kind: "match", scrutinee: self, cases, type: resultType }),
          ...(mode === this.running && { opaque: true }),
          synthetic: true,
        });
      },
    );
  }

  private caseFor(
    observer: Observer,
    mode: Mode,
    self: Variable,
    { id, symbol, isUnknown }: Variant,
    position: Position,
  ): Case {
    const { context } = this;
    const binders = fieldTypes(this.graph.datatypes, id, self.type as DataType).map((type) =>
      context.variable("field", type),
    );
    const parts = binders.map((binder) => ({ ...wildcard, binder }));
    const pattern = { kind: "constructor", constructorId: id, parts } as const;
    const hides = (child: ClassSymbol): boolean =>
      methodRunFor(child, observer) !== methodRunFor(symbol, observer) ||
      child.children.some(hides) ||
      (!methodRunFor(child, observer) && mayHoldObserved(child));
    const hidden = isUnknown ? context.hierarchy.foreignChildren(symbol).find(hides) : undefined;
    if (hidden) {
      refuse(
        position,
        `this may run the \`${observer}\` of \`${hidden.name}\`, which is not supported where the value is known only as a \`${symbol.name}\``,
      );
    }
    const method = methodRunFor(symbol, observer);
    if (method) return { pattern, body: this.callOfMethod(mode, self, symbol, method, position) };
    const member = productMemberOf(symbol);
    if (member) {
      refuse(
        position,
        `the \`${observer}\` of \`${symbol.name}\` may run \`${member.name}\`, which is not supported: define \`${observer}\``,
      );
    }
    if (isValueClass(symbol))
      return { pattern, body: this.visit("hashCode", mode, binders[0], position) };
    // A case class shows and hashes its first parameter list.
    const count =
      isCase(symbol) && !isUnknown ? (symbol.parameterLists[0]?.parameters.length ?? 0) : 0;
    const observed = binders
      .slice(0, count)
      .map((field) => this.visit(observer, mode, field, position));
    return { pattern, body: mode.all(observed) };
  }

  private callOfMethod(
    mode: Mode,
    self: Variable,
    known: ClassSymbol,
    method: MethodSymbol,
    position: Position,
  ): Expr {
    const { context } = this;
    if (hasAnnotation(method, "ignore")) {
      refuse(
        position,
        `this runs \`${method.owner.name}.${method.name}\`, which is \`@ignore\`d: make it \`@extern\` to have it trusted`,
      );
    }
    const signature = requestVirtual(context, method, known);
    const receiver = signature.host && self;
    const call = callOf({ context, position, known }, signature, receiver, [], () => unitLiteral);
    if (mode === this.running) return mode.all([call]);
    const callee = context.functions.get(signature.id);
    if (!callee) {
      return refuse(
        position,
        `the inherited \`${method.name}\` of \`${known.name}\` is not supported here`,
      );
    }
    const { precondition = trueLiteral } = callee;
    return withOwnBinders(context, instantiate(precondition, callee, call));
  }
}
