import {
  booleanType,
  type Expr,
  type FunctionDefinition,
  type Id,
  isTrue,
  type Position,
  typeParametersOf,
  unitLiteral,
  unitType,
  type Variable,
} from "@proofbridge/core";
import {
  type ClassSymbol,
  fullName,
  hasAnnotation,
  type MethodSymbol,
} from "../../typer/symbols.js";
import type { Statement, Tree } from "../../typer/tree.js";
import { ownType } from "../../typer/types.js";
import { hasConditions } from "../classes/conditions.js";
import { localClassAround } from "../classes/hierarchy.js";
import { inClassBody } from "../classes/invariants.js";
import { noteMember } from "../classes/members.js";
import { outermost, refinementOf, satisfies } from "../classes/refinements.js";
import { owingNothing } from "../copies.js";
import { binding, lowerDiscarded, type LoweredStatement, wrapAll } from "../expressions/blocks.js";
import { objectValue } from "../expressions/calls.js";
import { lowerAs } from "../expressions/expressions.js";
import type { Scope } from "../expressions/scope.js";
import { callOf } from "../functions/call.js";
import { requestFunction, requestVirtual } from "../functions/dispatch.js";
import { enclosingOf, laterInClass } from "../functions/methods.js";
import { instanceType, type Signature } from "../functions/signature.js";
import { refuse } from "../refuse.js";
import { definesCode, isIntrinsic } from "../subtrees.js";
import type { Translation } from "../translation.js";
import { topLevelHolderOf } from "./holders.js";
import { isOverriddenField } from "./parameters.js";
import { callOfInitialiser, type Initialiser, isEnumValue, type Role } from "./tables.js";
import { hasUnseenCode, isStrictValue, runsOwnCode, runsUnseen, strictValuesOf } from "./values.js";

/*
 * What the JVM runs to make an instance or an object is one function, with a `let` for each step.
 * A `val` stays a function of its own, which the step calls. `runs.ts` later drops the steps, and
 * the whole functions, that can neither fail nor loop nor change anything.
 */

function runsAnything(symbol: ClassSymbol): boolean {
  return symbol.linearization.some((c) => runsOwnCode(c) || hasConditions(c));
}

function enumValuesOf({ members }: ClassSymbol): ClassSymbol[] {
  return members.filter((member) => member.kind === "class").filter(isEnumValue);
}

/** The initialisers that a class runs before its body: its superclass's, then those of new traits. */
function ancestorsRunBy(symbol: ClassSymbol): ClassSymbol[] {
  if (symbol.form === "trait") return [];
  const ancestors = symbol.linearization.slice(1);
  const superclass = ancestors.find(({ form }) => form !== "trait");
  const mixins = ancestors.filter((ancestor) => !superclass?.linearization.includes(ancestor));
  return [...(superclass ? [superclass] : []), ...mixins.reverse()].filter((ancestor) =>
    ancestor.form === "trait"
      ? runsOwnCode(ancestor) || hasConditions(ancestor)
      : runsAnything(ancestor),
  );
}

function byPosition(left: { position: Position }, right: { position: Position }): number {
  const [a, b] = [left.position, right.position];
  return a.line - b.line || a.column - b.column;
}

/** Stands for the code of an `@ignore`d value or object, so that what runs it lists the assumption. */
function callOfUnseen(context: Translation, value: ClassSymbol | MethodSymbol): Expr {
  const { position } = value;
  const qualifiedName = fullName(value);
  const callee = context.once(`unseen ${qualifiedName}`, `${value.name}_ignored`, (id) =>
    context.addFunction({
      id,
      qualifiedName,
      position,
      origin: "user",
      annotations: [],
      typeParameters: [],
      parameters: [],
      resultType: unitType,
      assumes: [
        `that the value of ${qualifiedName}, which is @ignore'd, is worked out without failing or changing anything`,
      ],
      unwritten: true,
      synthetic: true,
    }),
  );
  return { kind: "call", callee, typeArguments: [], arguments: [], type: unitType, position };
}

/** Builds the steps of one initialiser. */
class Steps {
  readonly statements: LoweredStatement[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly initialiser: Initialiser,
    private readonly self?: Variable,
  ) {}

  add(role: Role, value: Expr, variable?: Variable): void {
    const { context } = this.scope;
    const name = variable ?? context.variable("_", value.type);
    this.initialiser.roles.set(name.id, role);
    this.statements.push(binding(name, value));
  }

  private callOn(signature: Signature, position: Position, known?: ClassSymbol): Expr {
    const site = { context: this.scope.context, position, known };
    const receiver = signature.host && this.self;
    return owingNothing(callOf(site, signature, receiver, [], () => unitLiteral));
  }

  addValue(value: MethodSymbol, host?: ClassSymbol): void {
    const { context } = this.scope;
    if (runsUnseen(value)) return this.add({ kind: "unseen" }, callOfUnseen(context, value));
    const signature = host
      ? requestFunction(context, value, host, "body")
      : requestVirtual(context, value, undefined);
    this.add({ kind: "value", value }, this.callOn(signature, value.position, host));
  }

  /** A field's accessor owes what its argument owes, unless an override takes the argument's place. */
  addArgument(argument: Tree, field: MethodSymbol, host: ClassSymbol): void {
    const { context } = this.scope;
    const isOwed = isOverriddenField(field);
    if (!isOwed && definesCode(argument)) {
      const accessor = requestVirtual(context, field, host);
      return this.add({ kind: "accessor" }, this.callOn(accessor, argument.position, host));
    }
    const code = lowerDiscarded(this.scope, argument).wrap(unitLiteral);
    this.add({ kind: "argument", isOwed }, isOwed ? code : owingNothing(code));
  }

  addStatement(tree: Statement, isCondition: boolean): void {
    if (!("type" in tree)) throw new Error("a definition in a class body is a member");
    if (!isCondition || tree.kind !== "intrinsic") {
      this.statements.push(lowerDiscarded(this.scope, tree));
    } else if (definesCode(tree)) this.add({ kind: "invariant" }, unitLiteral);
    else this.add({ kind: "condition" }, lowerAs(this.scope, tree.operands[0], booleanType));
  }
}

function lowerSteps(outer: Scope, initialiser: Initialiser, symbol: ClassSymbol): Expr {
  const { context } = outer;
  const { host = symbol, self } = initialiser;
  const { position } = symbol;
  const isObject = symbol.form === "object";
  const scope =
    self && !isObject ? inClassBody(outer, { value: self, type: ownType(host) }, symbol) : outer;
  const steps = new Steps(scope, initialiser, self);
  if (hasUnseenCode(symbol)) {
    steps.add({ kind: "unseen" }, callOfUnseen(context, symbol));
    return wrapAll(steps.statements, unitLiteral);
  }
  if (self && isObject) {
    const role: Role = { kind: "self", isOwed: symbol.linearization.some(hasConditions) };
    const value = objectValue(context, symbol, position);
    steps.add(role, role.isOwed ? value : owingNothing(value), self);
  }
  symbol.parentArguments.forEach((argument, index) =>
    steps.addArgument(argument, symbol.parents[0].symbol.fields[index], host),
  );
  for (const ancestor of ancestorsRunBy(symbol)) {
    const inherited = initialiserOf(context, ancestor, context.hierarchy.hostOf(host, ancestor));
    const call = self && callOfInitialiser(inherited, self, position);
    if (!call) refuse(position, `\`${symbol.name}\` cannot run the body of \`${ancestor.name}\``);
    steps.add({ kind: ancestor.form === "trait" ? "mixin" : "superclass" }, call);
  }
  for (const value of enumValuesOf(symbol)) {
    const own = runsAnything(value) ? initialiserOf(context, value, value) : undefined;
    const call = own && callOfInitialiser(own, undefined, value.position);
    steps.add({ kind: "enumValue", value }, call ?? unitLiteral);
  }
  const statements = symbol.initializers.map((tree) => ({
    position: "position" in tree ? tree.position : position,
    tree,
  }));
  for (const action of [...strictValuesOf(symbol), ...statements].sort(byPosition)) {
    if (!("tree" in action)) steps.addValue(action, isObject ? undefined : host);
    else steps.addStatement(action.tree, !isObject && isIntrinsic(action.tree, "require"));
  }
  return wrapAll(steps.statements, unitLiteral);
}

function definitionOf(
  { enclosing }: Scope,
  id: Id,
  position: Position,
  parameters: readonly Variable[],
): FunctionDefinition {
  return {
    ...enclosing,
    id,
    position,
    annotations: [],
    typeParameters: parameters.flatMap(({ type }) => [...typeParametersOf(type)]),
    parameters,
    resultType: unitType,
    synthetic: true,
  };
}

/** The initialiser of a class, for the instances of a host, as `hostOf` gives it for a method. */
function initialiserOf(context: Translation, symbol: ClassSymbol, host: ClassSymbol): Initialiser {
  const tables = context.findings.order;
  const known = tables.find(symbol, host);
  if (known) return known;
  const enclosing = enclosingOf(symbol, `${fullName(host)}.<init>`);
  const id = context.definitionId(`${symbol.name}_init`, enclosing.qualifiedName);
  const type = ownType(host);
  const isObject = symbol.form === "object";
  const hasSelf = !isObject || (!hasUnseenCode(symbol) && symbol.parents.length > 0);
  const self = hasSelf ? context.variable("this", instanceType(context, type)) : undefined;
  const initialiser: Initialiser = { id, owner: symbol, host, self, roles: new Map() };
  tables.add(initialiser);
  laterInClass(context, localClassAround(host) ? host : symbol, enclosing, (scope) => {
    const value = isObject ? undefined : self;
    const precondition =
      value && satisfies(context, value, outermost(refinementOf(context, type), value.type));
    context.addFunction({
      ...definitionOf(scope, id, symbol.position, value ? [value] : []),
      ...(precondition && !isTrue(precondition) && { precondition }),
      body: lowerSteps(scope, initialiser, symbol),
    });
    if (value) noteMember(context, host, id);
  });
  return initialiser;
}

export function requestInitialiser(context: Translation, symbol: ClassSymbol): void {
  const isNeeded =
    symbol.form === "object"
      ? runsAnything(symbol) || enumValuesOf(symbol).some(runsAnything)
      : symbol.linearization.some(runsOwnCode);
  if (isNeeded) initialiserOf(context, symbol, symbol);
  // A case class is made through its companion.
  const companion = symbol.modifiers.has("case") ? symbol.companion : undefined;
  if (companion && hasUnseenCode(companion)) initialiserOf(context, companion, companion);
}

/** The top-level values of a file, and those of a package object, are initialised in order, like those of an object. */
export function requestFileInitialisers(
  context: Translation,
  definitions: readonly (ClassSymbol | MethodSymbol)[],
): void {
  const values = definitions
    .filter((symbol) => symbol.kind === "method")
    .filter((value) => (hasAnnotation(value, "ignore") ? runsUnseen(value) : isStrictValue(value)));
  for (const owner of new Set(values.map(topLevelHolderOf))) {
    const own = values.filter((value) => topLevelHolderOf(value) === owner);
    const [first] = own;
    const enclosing = enclosingOf(first, `${fullName(first)}.<init>`);
    const id = context.definitionId("values_init", enclosing.qualifiedName);
    const initialiser: Initialiser = { id, owner, roles: new Map() };
    context.findings.order.add(initialiser);
    laterInClass(context, first.owner, enclosing, (scope) => {
      const steps = new Steps(scope, initialiser);
      for (const value of own) steps.addValue(value);
      const body = wrapAll(steps.statements, unitLiteral);
      context.addFunction({ ...definitionOf(scope, id, first.position, []), body });
    });
  }
}
