import { type Id, type Type, typeSearch } from "@proofbridge/core";
import { type ClassSymbol, isLazyObject, type MethodSymbol } from "../../typer/symbols.js";
import { localClassAround } from "../classes/hierarchy.js";
import type { CallGraph } from "./graph.js";
import { type InitialisationStep, type Initialiser, isEnumValue, stepsOf } from "./tables.js";
import { isConstant } from "./values.js";

/** A step, with the initialiser that holds it: the subject's own or an ancestor's. */
export interface PlacedStep {
  readonly step: InitialisationStep;
  readonly within: Initialiser;
}

/** The instance, object or file that is being initialised, with what is not yet set in it. */
export class Subject {
  readonly symbol: ClassSymbol | undefined;
  readonly constructorId: Id | undefined;
  /** Other code can reach it without being given it. */
  readonly isStatic: boolean;
  /** Whether a value of the type could be the subject, hold it, or run code when it is used. */
  readonly mayLieIn: (type: Type) => boolean;
  private readonly unset = new Set<MethodSymbol | ClassSymbol>();

  constructor(
    private readonly graph: CallGraph,
    readonly initialiser: Initialiser,
    readonly userFiles: ReadonlySet<string>,
  ) {
    const { hierarchy } = graph.context;
    const { localClasses } = graph.context.findings;
    const { owner, self } = initialiser;
    const symbol = typeof owner === "string" ? undefined : owner;
    this.symbol = symbol;
    this.isStatic = !symbol || (symbol.form === "object" && !isEnumValue(symbol));
    this.constructorId = symbol && hierarchy.ownVariant(symbol)?.id;
    const own = symbol && hierarchy.familyOf(symbol).id;
    const capturing = new Set([...localClasses.values()].map(({ datatypeId }) => datatypeId));
    this.mayLieIn = typeSearch(graph.datatypes, (type) =>
      type.kind === "data"
        ? type.id === own ||
          capturing.has(type.id) ||
          !!hierarchy.familyById(type.id)?.variants.some(({ isUnknown }) => isUnknown)
        : type.kind === "function" || type.kind === "parameter",
    );
    for (const { step } of this.flattened(initialiser)) {
      const { role } = step;
      if (role?.kind === "enumValue" || (role?.kind === "value" && !isConstant(role.value)))
        this.unset.add(role.value);
    }
    if (symbol && this.isStatic && (self || this.existsOnlyAtEnd)) this.unset.add(symbol);
  }

  /** It is an object that is also a value of a datatype. */
  get isNamed(): boolean {
    return this.isStatic && !!this.initialiser.self;
  }

  get nextUnset(): MethodSymbol | ClassSymbol | undefined {
    return this.unset.values().next().value;
  }

  private get existsOnlyAtEnd(): boolean {
    return !!this.symbol && isLazyObject(this.symbol);
  }

  isUnset(member: MethodSymbol | ClassSymbol): boolean {
    return this.unset.has(member);
  }

  /** Whether the function is a method of the subject's own body. */
  owns(id: Id): boolean {
    return !!this.symbol && this.graph.signatureOf(id)?.method.owner === this.symbol;
  }

  /** Whether the function may capture variables, as a member of a local class does. */
  isLocalCode(id: Id): boolean {
    const { context, tables } = this.graph;
    const owner = this.graph.signatureOf(id)?.method.owner ?? tables.initialisers.get(id)?.host;
    if (owner) return !!localClassAround(owner);
    return [...context.findings.localClasses.values()].some(({ members }) => members.includes(id));
  }

  private *flattened(within: Initialiser): Generator<PlacedStep> {
    for (const step of stepsOf(this.graph.context, within)) {
      const { role, code } = step;
      const isInherited = role?.kind === "superclass" || role?.kind === "mixin";
      const inherited =
        isInherited && code.kind === "call" && this.graph.tables.initialisers.get(code.callee);
      if (inherited) yield* this.flattened(inherited);
      else yield { step, within };
    }
  }

  /** The steps during which something is unset. Asking for the next one completes the last. */
  *steps(): Generator<PlacedStep> {
    const { symbol, initialiser } = this;
    const superclass = symbol?.linearization.slice(1).find(({ form }) => form !== "trait");
    for (const placed of this.flattened(initialiser)) {
      const { role } = placed.step;
      const { owner } = placed.within;
      // An object gets its name once the constructor of its superclass has returned.
      const isInSuperclass =
        placed.within === initialiser
          ? !!role && ["self", "argument", "accessor"].includes(role.kind)
          : !!superclass?.linearization.some((ancestor) => ancestor === owner);
      if (symbol && !isInSuperclass && !this.existsOnlyAtEnd) this.unset.delete(symbol);
      if (this.unset.size === 0) return;
      yield placed;
      if (role?.kind === "value" || role?.kind === "enumValue") this.unset.delete(role.value);
    }
  }
}
